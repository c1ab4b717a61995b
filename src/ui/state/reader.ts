import { isAttachedTo, isCoveringNote } from '../../intake/covering-note';
import { newFile } from '../../library/new-file';
import type { Contents, StoredFile } from '../../library/records';
import { message } from '../../messages/message';
import type { Progress, Unpacked } from '../../model/reading';
import { client } from './client';
import { knowledge } from './learning';
import { library } from './library';
import { getState, setState } from './store';
import { fileOf } from './stored';
import { reportTrouble } from './trouble';

// Reads the library's waiting files. Every tab does, and a lock on each file keeps them apart.

const running = new Map<string, AbortController>();
/** Files that another tab is reading. */
const elsewhere = new Set<string>();
/** A file that has been cut off this often is read alone, so that a crash is laid at the right door. */
const SUSPECT = 2;
let isAlone = false;

function setProgress(id: string, progress?: Progress): void {
  setState(({ progress: { [id]: earlier, ...others } }) => ({
    progress: progress ? { ...others, [id]: progress } : others,
  }));
}

async function replaceByParts({ id, name, order, folder }: StoredFile, parts: Unpacked[]): Promise<void> {
  const files = [];
  for (const [at, { file, error, ...place }] of parts.entries())
    files.push(
      await newFile(file, { order: order + at / parts.length, origin: { id, name, ...place }, folder, error }),
    );
  await library.add(files, id);
}

/** For the text of a mail, the files that came with it. */
function attachmentsOf({ origin: text }: StoredFile): StoredFile[] {
  if (!text?.covering) return [];
  return getState().entries.filter(({ origin }) => origin?.id === text.id && isAttachedTo(text.path, origin.path));
}

async function onlyCovers(file: StoredFile, contents: Contents): Promise<boolean> {
  if (!file.origin?.covering) return false;
  const attached = await library.database.contents.bulkGet(attachmentsOf(file).map(({ id }) => id));
  return isCoveringNote(
    contents,
    attached.flatMap((stored) => stored?.contents ?? []),
  );
}

async function read(id: string, signal: AbortSignal): Promise<void> {
  const whole = (await library.begin(id)) && (await library.load(id));
  if (!whole) return;
  const file = fileOf(whole.facts.name, whole.original);
  setProgress(id, { stage: 'opening', share: 0 });
  const unpacking = whole.facts.origin ? undefined : await client.unpack(file, signal);
  if (unpacking?.error) return library.finish(id, { invoices: [], error: unpacking.error }, []);
  if (unpacking) return replaceByParts(whole.facts, unpacking.parts);
  const onProgress = (progress: Progress): void => setProgress(id, progress);
  const { name, pages, ...contents } = await client.read(file, { knowledge: knowledge.get(), onProgress, signal });
  if (await onlyCovers(whole.facts, contents)) return library.remove([id]);
  const { toStored } = await import('../../layout/stored-pages');
  await library.finish(id, contents, pages.map(toStored));
}

/** The browser frees a tab's locks however the tab ends, and the file is then taken up here. */
async function readLocked(id: string, signal: AbortSignal): Promise<void> {
  // Without locks two tabs may read one file, of which one result is stored.
  if (!navigator.locks) return read(id, signal);
  const name = `reading ${id}`;
  const wasFree = await navigator.locks.request(name, { ifAvailable: true }, async (lock) => {
    if (lock) await read(id, signal);
    return lock !== null;
  });
  if (wasFree) return;
  elsewhere.add(id);
  void navigator.locks.request(name, () => elsewhere.delete(id)).then(readWaiting);
}

async function run(id: string): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  try {
    await readLocked(id, controller.signal);
  } catch (error) {
    if (controller.signal.aborted) return;
    reportTrouble(error, message('storing.paused'));
    setState({ isPaused: true });
    await library.postpone(id).catch(() => undefined);
  } finally {
    running.delete(id);
    isAlone = false;
    setProgress(id);
    readWaiting();
  }
}

/** Stops reading what has ceased to wait, and starts on what waits, as far as there are workers. */
export function readWaiting(): void {
  const { entries, isPaused } = getState();
  const waiting = new Map(entries.flatMap((entry) => (entry.stage === 'waiting' ? [[entry.id, entry]] : [])));
  for (const [id, controller] of running) if (!waiting.has(id)) controller.abort();
  if (isPaused) return;
  const next = [...waiting.values()]
    .filter(({ id }) => !running.has(id) && !elsewhere.has(id))
    .sort((a, b) => a.starts - b.starts);
  for (const file of next) {
    const { id, starts } = file;
    if (isAlone || running.size >= (starts >= SUSPECT ? 1 : client.workers)) return;
    // A mail's text is judged by what its attachments turn out to be.
    if (attachmentsOf(file).some(({ stage }) => stage === 'waiting')) continue;
    isAlone = starts >= SUSPECT;
    void run(id);
  }
}
