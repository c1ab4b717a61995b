import { expect, it, vi } from 'vitest';
import type { Library } from '../library/library';
import type { StoredFile } from '../library/records';
import { NO_KNOWLEDGE } from '../model/knowledge';
import type { Reading, Unpacked } from '../model/reading';
import { addWaiting, emptyLibrary, invoiceOf } from '../testing/library';
import { webLocks } from '../testing/locks';
import type { ReadOptions } from './client';
import { Scheduler } from './scheduler';

/** A tab with two workers, each of which reads until the test lets it finish. */
async function tabOn(library: Library, { locks = webLocks(), parts = [] as Unpacked[] } = {}) {
  const reading = new Map<string, () => void>();
  const state = { files: [] as StoredFile[], isPaused: false };
  const client = {
    workers: 2,
    fileOf: (name: string) => new File([], name),
    unpack: async ({ name }: File) => (name.endsWith('.eml') ? { parts } : undefined),
    read: ({ name }: File, { signal }: ReadOptions = {}) =>
      new Promise<Reading>((resolve, reject) => {
        reading.set(name, () => resolve({ name, pages: [], invoices: [invoiceOf({ total: '1.00' })] }));
        signal?.addEventListener('abort', () => reject(signal.reason));
      }).finally(() => reading.delete(name)),
  };
  const scheduler = new Scheduler(library, client, {
    files: () => state.files,
    knowledge: () => NO_KNOWLEDGE,
    locks,
    isPaused: () => state.isPaused,
    pause: () => void (state.isPaused = true),
    onProgress: () => undefined,
  });
  async function list(): Promise<void> {
    state.files = (await library.inbox()).sort((a, b) => a.order - b.order);
    scheduler.update();
  }
  library.subscribe(() => void list());
  await list();
  /** It looks twice, since a file too many would start a moment later. */
  async function expectReading(...names: string[]): Promise<void> {
    await vi.waitFor(() => expect([...reading.keys()].sort()).toEqual(names), 10_000);
    await new Promise((resolve) => setTimeout(resolve, 30));
    expect([...reading.keys()].sort()).toEqual(names);
  }
  const expectStages = (stages: Record<string, string>) =>
    vi.waitFor(
      () => expect(Object.fromEntries(state.files.map(({ name, stage }) => [name, stage]))).toEqual(stages),
      10_000,
    );
  return { scheduler, state, expectReading, expectStages, finish: (name: string) => reading.get(name)!() };
}

async function holding(...names: string[]): Promise<[Library, ...string[]]> {
  const [library, ids] = [await emptyLibrary(), [] as string[]];
  for (const name of names) ids.push(await addWaiting(library, name));
  return [library, ...ids];
}

it('reads in the order of the queue, with no more files than workers', async () => {
  const [library] = await holding('a', 'b', 'c', 'd');
  const { expectReading, expectStages, finish } = await tabOn(library);
  await expectReading('a', 'b');
  finish('b');
  await expectReading('a', 'c');
  await expectStages({ a: 'waiting', b: 'read', c: 'waiting', d: 'waiting' });
});

it('stops reading a file that is cancelled, and goes on with the next', async () => {
  const [library, a] = await holding('a', 'b', 'c');
  const { state, expectReading } = await tabOn(library);
  await expectReading('a', 'b');
  await library.cancel([a!]);
  await expectReading('b', 'c');
  expect(state.isPaused).toBe(false);
});

it('reads a file that was cut off twice last, and alone', async () => {
  const [library, heavy] = await holding('heavy', 'b');
  await library.begin(heavy!);
  await library.begin(heavy!);
  const { expectReading, finish } = await tabOn(library);
  await expectReading('b');
  finish('b');
  await expectReading('heavy');
  await addWaiting(library, 'c');
  await expectReading('heavy');
  finish('heavy');
  await expectReading('c');
});

it('passes over a file that another tab reads, and takes it up when that tab ends', async () => {
  const [[library, a], locks] = [await holding('a', 'b'), webLocks()];
  const end = await new Promise<(value?: unknown) => void>(
    (held) => void locks.request(`reading ${a}`, () => new Promise(held)),
  );
  const { expectReading } = await tabOn(library, { locks });
  await expectReading('b');
  end();
  await expectReading('a', 'b');
});

it('pauses when a result cannot be stored, and does not hold that against the file', async () => {
  const [library] = await holding('a');
  vi.spyOn(library, 'finish').mockRejectedValueOnce('full');
  const { scheduler, state, expectReading, finish } = await tabOn(library);
  await expectReading('a');
  finish('a');
  await expectReading();
  await expect.poll(() => state).toMatchObject({ isPaused: true, files: [{ stage: 'waiting', starts: 0 }] });
  state.isPaused = false;
  scheduler.update();
  await expectReading('a');
});

it('replaces a mail by its files, reads its text last, and drops a text that only announces them', async () => {
  const [library] = await holding('mail.eml');
  const parts = [
    { path: 'text', file: new File(['text'], 'text'), covering: true },
    { path: 'bill', file: new File(['bill'], 'bill') },
  ] as Unpacked[];
  const { expectReading, expectStages, finish } = await tabOn(library, { parts });
  await expectReading('bill');
  finish('bill');
  await expectReading('text');
  finish('text');
  await expectStages({ bill: 'read' });
});
