import { expect, it, vi } from 'vitest';
import { ReadError } from '../model/reading';
import { emptyLibrary } from '../testing/library';
import { addToLibrary } from './add-files';
import type { Library } from './library';

const found = (...names: string[]) => names.map((name) => ({ file: new File([name], name) }));
const none = async () => undefined;
const queueOf = async (library: Library) => (await library.inbox()).sort((a, b) => a.order - b.order);

it('queues files in the order given, also where two calls overlap', async () => {
  const library = await emptyLibrary();
  await Promise.all([addToLibrary(library, found('a', 'b', 'c'), none), addToLibrary(library, found('d'), none)]);
  expect((await queueOf(library)).map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd']);
});

it('keeps the refusal of a file, and not its bytes', async () => {
  const library = await emptyLibrary();
  const refusal = new ReadError('damaged', 'refusal.failedTwice', { cause: 'a test' }).about('a');
  const added = await addToLibrary(library, found('a'), async () => refusal);
  const [file] = await queueOf(library);
  expect([added, file?.gist?.error]).toEqual([{ ids: [file?.id] }, refusal]);
  expect((await library.load(file!.id))?.original.blob.size).toBe(0);
});

it('keeps the groups that were stored, and names the files that were not', async () => {
  const library = await emptyLibrary();
  const add = library.add.bind(library);
  vi.spyOn(library, 'add').mockImplementationOnce(add).mockRejectedValueOnce('full');
  const names = Array.from({ length: 52 }, (_, at) => String(at));
  expect(await addToLibrary(library, found(...names), none)).toEqual({ left: ['50', '51'], error: 'full' });
  expect(await library.inbox()).toHaveLength(50);
});
