import { create } from 'zustand';
import { oversize } from '../../intake/oversize';
import { Watch, type FoundFile } from '../../library/watch';
import { message } from '../../messages/message';
import { library } from '../state/library';
import { askToKeep } from '../state/queue';
import { defineSetting } from '../state/settings';
import { getState, notify, setState } from '../state/store';
import { reportTrouble } from '../state/trouble';
import { listFolder } from './folders';

/** Only permission to read is ever asked for, so nothing in the folder can be changed. */
const READ = { mode: 'read' } as const;

export interface Folder extends FileSystemDirectoryHandle {
  queryPermission(options: typeof READ): Promise<PermissionState>;
  requestPermission(options: typeof READ): Promise<PermissionState>;
}

declare global {
  interface Window {
    showDirectoryPicker?(options: typeof READ & { id: string }): Promise<Folder>;
  }
}

/** A handle is no JSON, and means nothing on another computer. `id` tells one choice of a folder from the next. */
export const watched = defineSetting<{ id: string; folder: Folder } | null>('watch.folder', null, { local: true });

/** Why the folder cannot be looked at: the browser wants to be asked again, or the folder is gone. */
export const useHindrance = create<'permission' | 'missing' | undefined>(() => undefined);
const setHindrance = (hindrance?: 'permission' | 'missing'): void => useHindrance.setState(hindrance, true);

/** Milliseconds between looks. A large folder gets `REST` times as long as its listing takes. */
const [PAUSE, REST] = [1500, 10];

const watch = new Watch(library, oversize);
const alone = <Result>(work: () => Promise<Result>): Promise<Result> => navigator.locks.request('watching', work);

let isSought = false;

/** The settings are long, so the section scrolls into view when it is sought from the menu. */
export function showWatchSettings(): void {
  isSought = true;
  setState({ screen: 'settings' });
}

export function revealIfSought(section: HTMLElement | null): void {
  if (!section || !isSought) return;
  isSought = false;
  section.scrollIntoView();
  section.querySelector('button')?.focus();
}

export const pickFolder = async (): Promise<Folder | undefined> =>
  window.showDirectoryPicker?.({ ...READ, id: 'watched' }).catch((error: unknown) => {
    if (!(error instanceof DOMException && error.name === 'AbortError')) notify(message('watch.barred'), 'problem');
    return undefined;
  });

export async function startWatching(folder: Folder, passedOver: FoundFile[] = []): Promise<void> {
  try {
    watched.set(null);
    await alone(() => watch.passOver(passedOver));
    setHindrance();
    watched.set({ id: crypto.randomUUID(), folder });
  } catch (error) {
    reportTrouble(error, message('watch.notStarted'));
  }
}

/** The browser asks only in answer to a click. */
export async function askAgain(folder: Folder): Promise<void> {
  if ((await folder.requestPermission(READ).catch(() => 'denied')) === 'granted') setHindrance();
  else notify(message('watch.notAllowed'), 'problem');
}

async function list(folder: Folder): Promise<FoundFile[] | undefined> {
  const isAllowed = (await folder.queryPermission(READ).catch(() => 'denied')) === 'granted';
  const found = isAllowed ? await listFolder(folder).catch(() => undefined) : undefined;
  setHindrance(found ? undefined : isAllowed ? 'missing' : 'permission');
  return found;
}

/** Gives the milliseconds that the listing took. */
async function look(id: string): Promise<number> {
  const isWanted = (): boolean => watched.get()?.id === id && !getState().isPaused;
  const folder = isWanted() ? watched.get()?.folder : undefined;
  const start = performance.now();
  const found = folder && (await list(folder));
  const took = performance.now() - start;
  try {
    const count = found && isWanted() ? await watch.look(found, performance.now(), isWanted) : 0;
    if (count === 0) return took;
    askToKeep();
    notify(message('watch.taken', { count, folder: folder?.name ?? '' }));
  } catch (error) {
    reportTrouble(error, message('watch.filesWait'));
    setState({ isPaused: true });
  }
  return took;
}

/** Looks at the watched folder again and again. Gives the way to stop. */
export function keepWatching(id: string): () => void {
  let isOn = true;
  async function next(): Promise<void> {
    if (!isOn) return;
    const took = await alone(() => look(id));
    setTimeout(() => void next(), Math.max(PAUSE, REST * took));
  }
  void next();
  return () => void (isOn = false);
}
