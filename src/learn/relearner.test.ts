import { expect, it, vi } from 'vitest';
import { haveSameValues, keepingEdits } from '../edit/keep-edits';
import type { Invoice } from '../model/invoice';
import { NO_KNOWLEDGE, type Knowledge } from '../model/knowledge';
import type { Reading } from '../model/reading';
import { page, read, values } from '../testing/drawn-page';
import { webLocks } from '../testing/locks';
import { bill, changed, typing } from '../testing/teaching';
import { Relearner } from './relearner';

const [stale, fresh] = ['OLD-1', 'NEW-1'].map((number) => read(page(bill({ number })))) as [Invoice, Invoice];
const withCompany =
  (name: string) =>
  (known: Knowledge): Knowledge => ({ ...known, companies: [{ id: name, name, ids: [] }] });

function kept<Value>(value: Value) {
  return { get: () => value, set: (next: Value) => void (value = next) };
}

/** The files a, b and c, of which b is open. Reading one again finds another invoice number. */
function inbox() {
  const files = ['a', 'b', 'c'].map((id) => ({ id, stage: 'read' }));
  const readings = new Map(files.map(({ id }): [string, Reading] => [id, { name: id, pages: [], invoices: [stale] }]));
  const host = {
    knowledge: kept(NO_KNOWLEDGE),
    isOwed: kept(false),
    files: () => files,
    openId: () => 'b',
    loadContents: async (id: string) => readings.get(id),
    changeFile: async (id: string, change: (reading: Reading) => Reading) =>
      void readings.set(id, change(readings.get(id)!)),
    reread: vi.fn<(id: string) => Promise<Invoice[]>>(async () => [fresh]),
    merging: async () => ({ keepingEdits, haveSameValues }),
    locks: webLocks(),
    onUpdated: vi.fn(),
    onFailed: vi.fn(),
  };
  return {
    files,
    host,
    relearner: new Relearner(host),
    put: (id: string, invoice: Invoice) => readings.set(id, { name: id, pages: [], invoices: [invoice] }),
    valuesOf: (id: string) => values(readings.get(id)!.invoices[0]!),
    order: () => host.reread.mock.calls.map(([id]) => id),
    updated: (count: number) => vi.waitFor(() => expect(host.onUpdated).toHaveBeenLastCalledWith(count)),
  };
}

it('reads the waiting invoices again, the open file first, and no approved one', async () => {
  const { host, relearner, put, valuesOf, order, updated } = inbox();
  put('c', { ...stale, state: 'approved' });
  relearner.changeKnowledge(withCompany('Birch'));
  expect(host.isOwed.get()).toBe(true);
  await updated(2);
  expect([order(), host.isOwed.get()]).toEqual([['b', 'a'], false]);
  expect(['a', 'b', 'c'].map((id) => valuesOf(id).invoiceNumber)).toEqual(['NEW-1', 'NEW-1', 'OLD-1']);
});

it('does nothing for a change that changes nothing', () => {
  const { host, relearner } = inbox();
  relearner.changeKnowledge((known) => ({ ...known }));
  expect(host.isOwed.get()).toBe(false);
});

it('keeps a correction and an approval that are made meanwhile', async () => {
  const { host, relearner, put, valuesOf, updated } = inbox();
  host.reread.mockImplementation(async (id) => {
    put(id, id === 'a' ? changed(stale, 'orderNumber', typing('PO-7')) : { ...stale, state: 'approved' });
    return [fresh];
  });
  relearner.changeKnowledge(withCompany('Birch'));
  await updated(1);
  expect([valuesOf('a'), valuesOf('b')]).toMatchObject([
    { invoiceNumber: 'NEW-1', orderNumber: 'PO-7' },
    { invoiceNumber: 'OLD-1' },
  ]);
});

it('drops what was read with knowledge that has changed since, and reads again', async () => {
  const { host, relearner, order, updated } = inbox();
  host.reread.mockImplementationOnce(
    async () => (relearner.changeKnowledge(withCompany('Cedar')), [read(page(bill()))]),
  );
  relearner.changeKnowledge(withCompany('Birch'));
  await updated(3);
  expect(order()).toEqual(['b', 'b', 'a', 'c']);
});

it('still owes a file that is being read, until it has its result', async () => {
  const { files, host, relearner, updated } = inbox();
  files[2]!.stage = 'waiting';
  relearner.changeKnowledge(withCompany('Birch'));
  await updated(2);
  expect(host.isOwed.get()).toBe(true);
  files[2]!.stage = 'read';
  relearner.update();
  await updated(1);
  expect(host.isOwed.get()).toBe(false);
});

it('takes up what a closed tab has left, and goes on past a file that fails', async () => {
  const { host, relearner, updated } = inbox();
  host.knowledge.set(withCompany('Birch')(NO_KNOWLEDGE));
  host.isOwed.set(true);
  host.reread.mockRejectedValueOnce('no worker');
  relearner.start();
  await updated(2);
  expect(host.onFailed.mock.calls).toEqual([['b', 'no worker']]);
});
