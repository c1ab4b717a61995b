import { expect, it, vi } from 'vitest';
import { applyRegrouping } from '../edit/apply-regrouping';
import { documentsOf } from '../edit/file-documents';
import type { Regrouping } from '../edit/regrouping';
import { toStored } from '../layout/stored-pages';
import type { Reading } from '../model/reading';
import { page, read, values } from '../testing/drawn-page';
import { addRead, addWaiting, emptyLibrary } from '../testing/library';
import { bill, changed, laidOut, typing } from '../testing/teaching';
import { tabOn } from '../testing/working-files';
import { Regrouper, type RegrouperHost, type RegroupRequest } from './regrouper';

const drawn = ['AJ-1', 'AJ-2', 'AJ-3'].map((number) => page(bill({ number })));
const whole = read(...drawn);

const withOrder = (number: string, at: number) => (reading: Reading) => ({
  ...reading,
  invoices: reading.invoices.with(at, changed(reading.invoices[at]!, 'orderNumber', typing(number))),
});

/** An open file whose three pages were taken for one invoice. */
async function opened() {
  const library = await emptyLibrary();
  const fileId = await addWaiting(library, 'batch.pdf');
  await library.finish(fileId, { invoices: [whole] }, laidOut(...drawn).map(toStored));
  const tab = tabOn(library);
  await tab.open(fileId);
  const host = {
    regroup: vi.fn<RegrouperHost<RegroupRequest>['regroup']>(async (act, touched, pages) =>
      applyRegrouping(act, touched, pages),
    ),
    isHeldUp: vi.fn(() => false),
    onPending: vi.fn(),
    onDone: vi.fn(),
    onOutdated: vi.fn(),
    onFailed: vi.fn(),
  };
  const regrouper = new Regrouper<RegroupRequest>(tab.files, host);
  function ask(act: Regrouping['act'], page: number): RegroupRequest {
    const request = { fileId, act, page };
    regrouper.ask(request);
    return request;
  }
  /** Does something while the worker has the next request. */
  const meanwhile = (act: () => unknown) =>
    host.regroup.mockImplementationOnce(
      async (regrouping, touched, pages) => (await act(), applyRegrouping(regrouping, touched, pages)),
    );
  /** What another tab finds in the end. */
  async function stored(): Promise<Reading> {
    await tab.files.saveFiles();
    expect(host.onPending).toHaveBeenLastCalledWith([]);
    return (await tabOn(library).open(fileId)).reading;
  }
  const storedPages = async () => documentsOf(await stored()).map(({ pages }) => pages);
  return { library, fileId, tab, host, regrouper, ask, meanwhile, stored, storedPages };
}

it('carries out each request on the outcome of the one before, and a repeated one once', async () => {
  const { host, ask, stored } = await opened();
  ask('split', 2);
  ask('split', 2);
  ask('split', 3);
  ask('setAside', 1);
  const { invoices, others } = await stored();
  expect([invoices.map((invoice) => values(invoice).invoiceNumber), others]).toMatchObject([
    ['AJ-2', 'AJ-3'],
    [{ pages: [1] }],
  ]);
  expect(host.regroup.mock.calls.map(([, , pages]) => pages.map(({ number }) => number))).toEqual([
    [1, 2, 3],
    [2, 3],
    [1],
  ]);
  expect([host.onDone.mock.calls.length, host.onOutdated.mock.calls]).toEqual([3, []]);
});

it('keeps a correction that is made meanwhile, by reading again', async () => {
  const { fileId, tab, host, ask, meanwhile, stored } = await opened();
  meanwhile(() => tab.files.changeFile(fileId, withOrder('PO-7', 0)));
  ask('split', 2);
  expect((await stored()).invoices.map((invoice) => values(invoice).orderNumber)).toEqual(['PO-7', undefined]);
  expect(host.regroup).toHaveBeenCalledTimes(2);
});

it('keeps a correction of another document without reading again', async () => {
  const { fileId, tab, host, ask, meanwhile, stored } = await opened();
  ask('split', 2);
  await stored();
  meanwhile(() => tab.files.changeFile(fileId, withOrder('PO-7', 0)));
  ask('split', 3);
  expect((await stored()).invoices.map((invoice) => values(invoice).orderNumber)).toEqual([
    'PO-7',
    undefined,
    undefined,
  ]);
  expect(host.regroup).toHaveBeenCalledTimes(2);
});

it('changes its own file once another is open', async () => {
  const { library, tab, host, ask, meanwhile, storedPages } = await opened();
  const other = await addRead(library, 'other.pdf', { total: '1.00' });
  meanwhile(() => tab.open(other));
  ask('split', 3);
  expect(await storedPages()).toEqual([[1, 2], [3]]);
  expect(tab.host.opened()).toMatchObject({ id: other, revision: 1 });
  expect(host.regroup).toHaveBeenCalledTimes(1);
});

it('waits while a person types', async () => {
  const { host, ask, storedPages } = await opened();
  host.isHeldUp.mockReturnValue(true);
  ask('split', 3);
  await vi.waitFor(() => expect(host.isHeldUp.mock.calls.length).toBeGreaterThan(1), 10_000);
  expect(host.onDone).not.toHaveBeenCalled();
  host.isHeldUp.mockReturnValue(false);
  expect(await storedPages()).toEqual([[1, 2], [3]]);
});

it('leaves out a request that is withdrawn, whether it runs or waits', async () => {
  const { host, regrouper, ask, meanwhile, storedPages } = await opened();
  meanwhile(() => requests.forEach((request) => regrouper.withdraw(request)));
  const requests = [ask('split', 2), ask('split', 3)];
  expect(await storedPages()).toEqual([[1, 2, 3]]);
  expect([host.onDone.mock.calls, host.onFailed.mock.calls]).toEqual([[], []]);
});

it('tells of a failure, and of a request that no longer fits, and goes on with the next', async () => {
  const { host, ask, storedPages } = await opened();
  host.regroup.mockRejectedValueOnce('no worker');
  const [split, join] = [ask('split', 2), ask('join', 2), ask('split', 3)];
  expect(await storedPages()).toEqual([[1, 2], [3]]);
  expect([host.onFailed.mock.calls, host.onOutdated.mock.calls]).toEqual([[[split, 'no worker']], [[join]]]);
});

it('does not bring back a file that is deleted meanwhile', async () => {
  const { library, fileId, tab, host, ask, meanwhile } = await opened();
  meanwhile(() => library.remove([fileId]));
  ask('split', 2);
  await tab.files.saveFiles();
  expect([await library.inbox(), host.onFailed.mock.calls]).toEqual([[], []]);
});
