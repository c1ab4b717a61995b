import type { Library } from './library';
import { randomId } from './new-file';
import type { Setting } from './records';
import type { FoundFile } from './watch';

// Before files are copied, their names are noted in the library, and the tab holds a lock on the note. The browser
// frees the lock however the tab ends. So a note with no lock names files that never arrived.

const PREFIX = 'arriving ';

interface Expected {
  name: string;
  folder?: string;
  size: number;
}

/** The note as it stands once the first `stored` files are in the library. It is to be stored with them. */
export type NoteAfter = (stored: number) => Setting;

/** This tab's own copying, for a browser that gives no locks. */
const underWay = new Set<Promise<unknown>>();

const notesIn = ({ database }: Library) => database.settings.where('key').startsWith(PREFIX);
const expectedIn = ({ value }: Setting): Expected[] => value as Expected[];
const stampOf = ({ name, size }: Expected): string => `${size} ${name}`;

/** Runs `copy`, which tells its own failures. Files that are brought again are no longer missed. */
export function announced<Outcome>(
  library: Library,
  files: FoundFile[],
  copy: (noteAfter: NoteAfter) => Promise<Outcome>,
  locks?: LockManager,
): Promise<Outcome> {
  const key = PREFIX + randomId();
  const expected = files.map(({ file: { name, size }, folder }): Expected => ({ name, folder, size }));
  const noteAfter: NoteAfter = (stored) => ({ key, value: expected.slice(stored), local: true });
  async function noteAndCopy(): Promise<Outcome> {
    const brought = new Set(expected.map(stampOf));
    await library.changeSettings(async ({ settings }) => {
      for (const note of await notesIn(library).toArray()) {
        const value = expectedIn(note).filter((file) => !brought.has(stampOf(file)));
        if (value.length < expectedIn(note).length) await settings.update(note.key, { value });
      }
      await settings.put(noteAfter(0));
    });
    try {
      return await copy(noteAfter);
    } finally {
      await library.changeSettings(({ settings }) => settings.delete(key)).catch(() => undefined);
    }
  }
  const copying = locks ? locks.request(key, noteAndCopy) : noteAndCopy();
  underWay.add(copying);
  return copying.finally(() => underWay.delete(copying));
}

/** Waits for the files that any tab is copying now. Gives the keys of the notes that there were. */
export async function copyingEnded(library: Library, locks?: LockManager): Promise<string[]> {
  const keys = await notesIn(library).primaryKeys();
  await Promise.allSettled([...underWay, ...keys.map((key) => locks?.request(key, () => undefined))]);
  return keys;
}

/** The paths of the files whose tab ended before they were copied, and the way to forget them. */
export async function neverArrived(
  library: Library,
  locks?: LockManager,
): Promise<{ paths: string[]; forget(): Promise<void> }> {
  const keys = await copyingEnded(library, locks);
  const files = (await library.database.settings.bulkGet(keys)).flatMap((note) => (note ? expectedIn(note) : []));
  return {
    paths: files.map(({ folder, name }) => (folder ? `${folder}/${name}` : name)),
    forget: () => library.changeSettings(({ settings }) => settings.bulkDelete(keys)),
  };
}
