import { expect, it } from 'vitest';
import { addRead, addWaiting, emptyLibrary, invoiceOf } from '../testing/library';
import { Conflict } from './library';
import { newFile } from './new-file';

const holding = (total: string) => ({ invoices: [invoiceOf({ total })] });

it('keeps the first result of a file that two tabs have read', async () => {
  const library = await emptyLibrary();
  const id = await addRead(library, 'a.pdf', { total: '1.00' });
  await library.finish(id, holding('2.00'), []);
  expect((await library.inbox()).map(({ gist }) => gist?.total)).toEqual(['1.00']);
});

it('refuses a correction to a revision that is no longer the stored one', async () => {
  const library = await emptyLibrary();
  const id = await addRead(library, 'a.pdf', { total: '1.00' });
  await library.save(id, 1, holding('2.00'), []);
  await expect(library.save(id, 1, holding('3.00'), [])).rejects.toBeInstanceOf(Conflict);
  expect((await library.load(id))?.contents).toEqual(holding('2.00'));
});

it('sets aside a file that the tab dies on each time, and can read it again', async () => {
  const library = await emptyLibrary();
  const id = await addWaiting(library, 'heavy.pdf');
  const begun = [];
  for (let turn = 0; turn < 4; turn++) begun.push(await library.begin(id));
  expect(begun).toEqual([true, true, true, false]);
  expect((await library.inbox())[0]?.gist?.error?.message).toMatch(/^heavy.pdf was set aside/);
  await library.requeue(id);
  expect(await library.begin(id)).toBe(true);
});

it('replaces an archive by its files once', async () => {
  const library = await emptyLibrary();
  const id = await addWaiting(library, 'march.zip');
  for (let tab = 0; tab < 2; tab++) await library.add([await newFile(new File(['a'], 'a.pdf'), { order: 1 })], id);
  expect((await library.inbox()).map(({ name }) => name)).toEqual(['a.pdf']);
});

it('stores a group of files whole or not at all', async () => {
  const library = await emptyLibrary();
  const file = await newFile(new File(['a'], 'a.pdf'), { order: 1 });
  await expect(library.add([file, file])).rejects.toThrow();
  expect(await library.inbox()).toEqual([]);
});

it('leaves nothing of a deleted file', async () => {
  const library = await emptyLibrary();
  await library.remove([await addRead(library, 'a.pdf', { total: '1.00', 'seller.name': 'Alder' })]);
  for (const table of library.database.tables) expect(await table.toArray(), table.name).toEqual([]);
});
