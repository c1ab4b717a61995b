import { oversize } from '../../intake/oversize';
import { addToLibrary } from '../../library/add-files';
import type { FoundFile } from '../../library/watch';
import { message } from '../../messages/message';
import { isPrivate, library } from './library';
import { scheduler } from './scheduler';
import { hasUnsavedSettings, saveSettings } from './settings';
import { getState, notify, openEntry, setState } from './store';
import { reportTrouble } from './trouble';
import { open } from './view';
import { hasUnsavedFiles, saveFiles } from './working-files';

let adding = 0;

/** Whether to close the tab now would lose something. */
export const wouldLose = (): boolean =>
  adding > 0 ||
  getState().regroupings.length > 0 ||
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
  if (given.length === 0) return [];
  adding++;
  const added = await addToLibrary(library, given, oversize, navigator.locks).finally(() => adding--);
  if ('error' in added) {
    const [name = '', ...more] = added.left;
    reportTrouble(added.error, message('storing.notAdded', { name, more: more.length }));
    return undefined;
  }
  askToKeep();
  notify(message('queue.added', { count: given.length }), getState().screen === 'review' ? 'spoken' : 'plain');
  return added.ids;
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
  scheduler.update();
}
