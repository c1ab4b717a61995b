import { BlobReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';

/** Scans and PDFs are compressed already. */
const isText = ({ type }: File): boolean => /^text\/|\/(json|xml)$/.test(type);

/** Writes a ZIP, which may pass 4 GB. The files pass through one at a time. */
export async function writeZip(files: AsyncIterable<File>, target: WritableStream): Promise<void> {
  const zip = new ZipWriter(target, { useWebWorkers: false });
  for await (const file of files) await zip.add(file.name, new BlobReader(file), isText(file) ? {} : { level: 0 });
  await zip.close();
}

/** One file as it is, and several as a ZIP of that name. Undefined if there is none. */
export async function asOneFile(
  files: AsyncGenerator<File>,
  zipName: string,
  isArchive = false,
): Promise<File | undefined> {
  const first = await files.next();
  if (first.done) return undefined;
  const second = await files.next();
  if (second.done && !isArchive) return first.value;
  async function* all(): AsyncGenerator<File> {
    yield first.value;
    if (!second.done) yield second.value;
    yield* files;
  }
  const { readable, writable } = new TransformStream();
  // A response's body goes to the disk as it grows.
  const [blob] = await Promise.all([new Response(readable).blob(), writeZip(all(), writable)]);
  return new File([blob], zipName, { type: 'application/zip' });
}
