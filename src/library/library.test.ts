import { expect, it, vi } from 'vitest';
import { english } from '../messages/words';
import { addRead, addWaiting, emptyLibrary, invoiceOf } from '../testing/library';
import { Conflict, type Library } from './library';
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

it('deletes a file on a disk that refuses every write, and clears its traces once there is room', async () => {
  const library = await emptyLibrary();
  const { drawers, marks } = library.database;
  const id = await addRead(library, 'alder.pdf', { total: '1.00' });
  const writes = vi.spyOn(drawers, 'bulkPut').mockRejectedValue(new DOMException('No room', 'QuotaExceededError'));
  await library.remove([id]);
  expect([await library.inbox(), await library.load(id), await marks.count()]).toEqual([[], undefined, 1]);

  writes.mockRestore();
  await addWaiting(library, 'birch.pdf');
  expect(await marks.count()).toBe(0);
  expect(JSON.stringify(await drawers.toArray())).not.toContain('alder');
});

it('sets aside a file that the tab dies on each time, and can read it again', async () => {
  const library = await emptyLibrary();
  const id = await addWaiting(library, 'heavy.pdf');
  const begun = [];
  for (let turn = 0; turn < 4; turn++) begun.push(await library.begin(id));
  expect(begun).toEqual([true, true, true, false]);
  expect(english.say((await library.inbox())[0]!.gist!.error!.message)).toMatch(/^heavy.pdf was set aside/);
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

it('approves many invoices in one change, to the same effect as one by one', async () => {
  const approval = { state: 'approved', approvedAt: '2025-04-01T00:00:00Z' } as const;
  async function approvedBy(approve: (library: Library, ids: string[]) => Promise<void>) {
    const library = await emptyLibrary();
    const ids: string[] = [];
    for (let at = 0; at < 30; at++) {
      const fields = { 'seller.name': 'Alder', invoiceNumber: `A-${at % 28}`, iban: `GB0${at % 3}` };
      ids.push(await addRead(library, `${at}.pdf`, fields));
    }
    let changes = 0;
    library.subscribe(() => changes++);
    await approve(library, ids.filter((_, at) => at % 3 !== 2 || at > 2).slice(0, 27));
    const { files, contents, summaries } = library.database;
    const rows = ids.map(async (id) => {
      const { gist, inbox, revision } = (await files.get(id))!;
      const { state, warnings } = (await summaries.get([id, 1]))!;
      return { gist, inbox, revision, state, warnings, contents: (await contents.get(id))?.contents };
    });
    return { changes, rows: await Promise.all(rows) };
  }
  const together = await approvedBy((library, ids) =>
    library.restate(
      [...ids, 'deleted'].map((fileId) => ({ fileId, page: 1 })),
      () => approval,
    ),
  );
  const singly = await approvedBy(async (library, ids) => {
    for (const id of ids) {
      const { invoices } = (await library.load(id))!.contents!;
      await library.save(id, 1, { invoices: invoices.map((invoice) => ({ ...invoice, ...approval })) }, []);
    }
  });
  expect(together).toEqual({ changes: 1, rows: singly.rows });
  expect(together.rows.filter(({ state }) => state === 'approved')).toHaveLength(27);
  expect(together.rows[2]).toMatchObject({ state: 'to-check', warnings: [] });
});
