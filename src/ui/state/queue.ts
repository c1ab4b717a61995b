import { oversize } from '../../intake/oversize';
import { newFile, nextOrder, type WholeFile } from '../../library/new-file';
import type { FoundFile } from '../../library/watch';
import { message } from '../../messages/message';
import { isPrivate, library } from './library';
import { readWaiting } from './reader';
import { hasUnsavedSettings, saveSettings } from './settings';
import { getState, notify, openEntry, setState } from './store';
import { hasUnsavedFiles, saveFiles } from './stored';
import { reportTrouble } from './trouble';
import { open } from './view';

/** Files are stored in groups of at most this many, or bytes, so that reading starts while the rest are copied. */
const [GROUP_FILES, GROUP_BYTES] = [50, 30e6];
let adding = 0;

/** Whether to close the tab now would lose something. */
export const wouldLose = (): boolean =>
  adding > 0 ||
  hasUnsavedFiles() ||
  hasUnsavedSettings() ||
  (isPrivate && getState().entries.some(({ gist }) => gist?.invoices && gist.state !== 'exported'));

let hasAsked = false;

/** Without this, a browser may clear the library when the disk runs low. */
export function askToKeep(): void {
  if (!hasAsked && !isPrivate) void (navigator.storage as StorageManager | undefined)?.persist();
  hasAsked = true;
}

/** Copies files into the library, where they wait to be read. Gives their ids if all of them are stored. */
export async function storeFiles(given: FoundFile[]): Promise<string[] | undefined> {
  const files = given.map((found) => ({ ...found, order: nextOrder() }));
  const ids: string[] = [];
  if (files.length === 0) return ids;
  let [group, stored]: [WholeFile[], number] = [[], 0];
  adding++;
  try {
    for (const { file, ...place } of files) {
      group.push(await newFile(file, { ...place, error: await oversize(file) }));
      const bytes = group.reduce((sum, { original }) => sum + original.blob.size, 0);
      if (group.length < GROUP_FILES && bytes < GROUP_BYTES && stored + group.length < files.length) continue;
      await library.add(group);
      ids.push(...group.map(({ facts }) => facts.id));
      [group, stored] = [[], stored + group.length];
    }
    askToKeep();
    notify(message('queue.added', { count: stored }), getState().screen === 'review' ? 'spoken' : 'plain');
    return ids;
  } catch (error) {
    const [name = '', ...more] = files.slice(stored).map(({ file }) => file.name);
    reportTrouble(error, message('storing.notAdded', { name, more: more.length }));
    return undefined;
  } finally {
    adding--;
  }
}

export const addFiles = (files: File[]): void => void storeFiles(files.map((file) => ({ file })));

const orReport = (change: Promise<void>): Promise<void> =>
  change.catch((error: unknown) => reportTrouble(error, message('storing.unchanged')));

export const cancel = (ids: string[]): Promise<void> => orReport(library.cancel(ids));

/** Puts a cancelled or refused file back in the queue. */
export const readAgain = (id: string, password?: string): Promise<void> => orReport(library.requeue(id, password));

/** Deletes files from the library, with all their invoices. */
export const remove = (ids: string[]): Promise<void> => orReport(library.remove(ids));

/** Takes the finished files off the list. They stay in the library. */
export function clearFinished(): void {
  const entries = getState().entries.filter(({ inbox }) => inbox);
  setState({ entries });
  if (!openEntry(getState())) void open(entries[0]?.id, undefined, false);
}

/** After a trouble with storage: stores what was held back, and goes on reading. */
export function tryAgain(): void {
  setState({ trouble: undefined, isPaused: false });
  void saveFiles();
  void saveSettings();
  readWaiting();
}
