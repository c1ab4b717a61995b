import { isCoveringNote } from '../intake/covering-note';
import type { Library } from '../library/library';
import { newFile } from '../library/new-file';
import type { Contents, StoredFile } from '../library/records';
import type { Knowledge } from '../model/knowledge';
import type { Progress, Unpacked } from '../model/reading';
import type { Client } from './client';

export interface StoredReading {
  library: Library;
  client: Pick<Client, 'fileOf' | 'unpack' | 'read'>;
  /** It is asked for as late as can be. */
  knowledge(): Knowledge;
  /** The names of the second reader's data that is at hand. */
  secondData?(): Promise<string[]>;
  /** For the text of a mail, the files that came with it. */
  attachmentsOf(file: StoredFile): StoredFile[];
  onProgress(progress: Progress): void;
  signal: AbortSignal;
}

async function replaceByParts(
  library: Library,
  { id, name, order, folder }: StoredFile,
  parts: Unpacked[],
): Promise<void> {
  const files = [];
  for (const [at, { file, error, ...place }] of parts.entries())
    files.push(
      await newFile(file, { order: order + at / parts.length, origin: { id, name, ...place }, folder, error }),
    );
  await library.add(files, id);
}

async function onlyCovers(
  file: StoredFile,
  contents: Contents,
  { library, attachmentsOf }: StoredReading,
): Promise<boolean> {
  if (!file.origin?.covering) return false;
  const attached = await library.database.contents.bulkGet(attachmentsOf(file).map(({ id }) => id));
  return isCoveringNote(
    contents,
    attached.flatMap((stored) => stored?.contents ?? []),
  );
}

/** Reads one waiting file of the library, and stores the outcome. A mail or an archive is replaced by its files. */
export async function readStored(id: string, reading: StoredReading): Promise<void> {
  const { library, client, knowledge, onProgress, signal } = reading;
  const whole = (await library.begin(id)) && (await library.load(id));
  if (!whole) return;
  const file = client.fileOf(whole.facts.name, whole.original);
  onProgress({ stage: 'opening', share: 0 });
  const unpacking = whole.facts.origin ? undefined : await client.unpack(file, signal);
  if (unpacking?.error) return library.finish(id, { invoices: [], error: unpacking.error }, []);
  if (unpacking) return replaceByParts(library, whole.facts, unpacking.parts);
  const secondData = await reading.secondData?.();
  const { name, pages, ...contents } = await client.read(file, {
    knowledge: knowledge(),
    secondData,
    onProgress,
    signal,
  });
  if (await onlyCovers(whole.facts, contents, reading)) return library.remove([id]);
  const { toStored } = await import('../layout/stored-pages');
  await library.finish(id, contents, pages.map(toStored));
}
