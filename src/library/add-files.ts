import type { Refusal } from '../model/reading';
import { announced, type NoteAfter } from './arrivals';
import type { Library } from './library';
import { newFile, nextOrder, type WholeFile } from './new-file';
import type { FoundFile } from './watch';

/** Files are stored in groups of at most this many, or bytes, so that reading starts while the rest are copied. */
const [GROUP_FILES, GROUP_BYTES] = [50, 30e6];

/** The ids of all the files, or else the names of those that were not stored, and why. */
export type Added = { ids: string[] } | { left: string[]; error: unknown };

/** Copies files into the library, where they wait to be read. Their places in the queue are taken at once. */
export async function addToLibrary(
  library: Library,
  given: FoundFile[],
  refusalOf: (file: File) => Promise<Refusal | undefined>,
  locks?: LockManager,
): Promise<Added> {
  const files = given.map((found) => ({ ...found, order: nextOrder() }));
  const ids: string[] = [];
  async function copy(noteAfter: NoteAfter): Promise<void> {
    let group: WholeFile[] = [];
    for (const { file, ...place } of files) {
      group.push(await newFile(file, { ...place, error: await refusalOf(file) }));
      const bytes = group.reduce((sum, { original }) => sum + original.blob.size, 0);
      if (group.length < GROUP_FILES && bytes < GROUP_BYTES && ids.length + group.length < files.length) continue;
      await library.add(group, undefined, [noteAfter(ids.length + group.length)]);
      ids.push(...group.map(({ facts }) => facts.id));
      group = [];
    }
  }
  try {
    await announced(library, given, copy, locks);
    return { ids };
  } catch (error) {
    return { left: files.slice(ids.length).map(({ file }) => file.name), error };
  }
}
