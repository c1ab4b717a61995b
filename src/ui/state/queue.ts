import type { Reading } from '../../model/reading';
import { counted } from '../labels';
import { client } from './client';
import { getState, isRead, notify, openEntry, setState, updateEntry, type Entry } from './store';
import { open } from './view';

const running = new Map<number, AbortController>();
let idsGiven = 0;

function finish({ id, file }: Entry, reading: Reading): void {
  updateEntry(id, () => ({ id, file, stage: 'read', reading, saved: reading.invoices }));
  notify(reading.error?.message ?? `${file.name} is read.`, 'spoken');
  // The file may have been opened while it was read, and its first document need not be an invoice.
  if (getState().openId === id) open(id, undefined, getState().chosen);
  const shown = openEntry(getState());
  const showsPages = isRead(shown) && shown.reading.pages.length > 0;
  if (!getState().chosen && !showsPages && reading.invoices.length > 0) open(id, undefined, false);
}

export async function read(entry: Entry): Promise<void> {
  const { id, file } = entry;
  const controller = new AbortController();
  const { signal } = controller;
  running.set(id, controller);
  updateEntry(id, () => ({ id, file, stage: 'waiting' }));
  try {
    const reading = await client.read(file, {
      onProgress: (progress) => signal.aborted || updateEntry(id, () => ({ id, file, stage: 'reading', progress })),
      signal,
    });
    if (!signal.aborted) finish(entry, reading);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    if (running.get(id) === controller) running.delete(id);
  }
}

export function addFiles(files: Iterable<File>): void {
  const added = [...files].map((file): Entry => ({ id: idsGiven++, file, stage: 'waiting' }));
  const [first] = added;
  if (!first) return;
  setState(({ entries }) => ({ entries: [...entries, ...added] }));
  if (!openEntry(getState())) open(first.id, undefined, false);
  notify(`${counted(added.length, 'file')} added.`, 'spoken');
  for (const entry of added) void read(entry);
}

export function cancel({ id, file }: Entry): void {
  running.get(id)?.abort();
  updateEntry(id, (entry) => (isRead(entry) ? entry : { id, file, stage: 'cancelled' }));
}

/** The file's steps leave the history with it. */
export function remove({ id }: Entry): void {
  running.get(id)?.abort();
  const { entries, openId, done, undone } = getState();
  const position = entries.findIndex((entry) => entry.id === id);
  setState({
    entries: entries.filter((entry) => entry.id !== id),
    done: done.filter(({ entryId }) => entryId !== id),
    undone: undone.filter(({ entryId }) => entryId !== id),
  });
  if (openId === id) open((entries[position + 1] ?? entries[position - 1])?.id, undefined, false);
}
