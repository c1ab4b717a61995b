import { BlobReader, BlobWriter, TextReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { MANIFEST } from '../model/backup-name';
import type { Library } from './library';
import type { WholeFile } from './new-file';

// A backup is a ZIP: MANIFEST, and for each file `files/<id>.json` and its bytes as `originals/<id>`.

export const VERSION = 2;
export const ZIP_OPTIONS = { useWebWorkers: false, checkCrc32: true };

export type Entry = Omit<WholeFile, 'original'> & { original: { type: string; password?: string } };
export type OnShare = (share: number) => void;

async function write(zip: ZipWriter<Blob>, whole: WholeFile): Promise<void> {
  const { id, name, order, hash, origin, folder, stage } = whole.facts;
  const { blob, password } = whole.original;
  const facts = { id, name, order, hash, origin, folder, stage };
  const entry: Entry = { ...whole, facts, original: { type: blob.type, password } };
  await zip.add(`files/${id}.json`, new TextReader(JSON.stringify(entry)));
  await zip.add(`originals/${id}`, new BlobReader(blob), { level: 0 });
}

/**
 * The whole library but its local settings. Files pass through one at a time, so memory does not limit its size.
 * Meanwhile an archive may give way to its files, so it goes on until it holds all that one look at the library lists.
 */
export async function backUp(library: Library, onShare: OnShare = () => undefined): Promise<Blob> {
  const zip = new ZipWriter(new BlobWriter('application/zip'), ZIP_OPTIONS);
  const [tried, written] = [new Set<string>(), new Set<string>()];
  let listed: string[];
  let fresh: string[];
  do {
    listed = (await library.database.files.toArray()).sort((a, b) => a.order - b.order).map(({ id }) => id);
    fresh = listed.filter((id) => !tried.has(id));
    const all = tried.size + fresh.length;
    for (const id of fresh) {
      const whole = await library.load(id);
      if (whole) await write(zip, whole).then(() => written.add(id));
      onShare(tried.add(id).size / all);
    }
  } while (fresh.length > 0);
  const settings = (await library.settings()).filter(({ local }) => !local);
  const files = listed.filter((id) => written.has(id));
  const sellers = await library.database.sellers.toArray();
  await zip.add(MANIFEST, new TextReader(JSON.stringify({ version: VERSION, files, settings, sellers })));
  return zip.close();
}
