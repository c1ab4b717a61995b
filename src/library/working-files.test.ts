import { expect, it, vi } from 'vitest';
import { message } from '../messages/message';
import type { Reading } from '../model/reading';
import { addRead, addWaiting, emptyLibrary, invoiceOf } from '../testing/library';
import { tabOn } from '../testing/working-files';
import type { LoadedFile } from './working-files';

const withTotal = (reading: Reading, total: string): Reading => ({ ...reading, invoices: [invoiceOf({ total })] });
const totalOf = (file?: LoadedFile) => file?.reading.invoices[0]?.fields.total?.value;

async function opened() {
  const library = await emptyLibrary();
  const id = await addRead(library, 'a.pdf', { total: '1.00' });
  const tab = tabOn(library);
  await tab.open(id);
  const type = (total: string) =>
    tab.files.setReading(tab.host.opened()!, withTotal(tab.host.opened()!.reading, total));
  const stored = async () => totalOf(await tabOn(library).open(id));
  return { library, id, type, stored, ...tab };
}

it('holds a change at once, and stores the last of those that come while it saves', async () => {
  const { library, files, host, type, stored } = await opened();
  const save = library.save.bind(library);
  vi.spyOn(library, 'save').mockImplementationOnce((...given) => (void type('3.00'), save(...given)));
  const saved = type('2.00');
  expect([totalOf(host.opened()), files.hasUnsavedFiles()]).toEqual(['2.00', true]);
  await saved;
  expect([totalOf(host.opened()), await stored(), files.hasUnsavedFiles()]).toEqual(['3.00', '3.00', false]);
  expect(host.onConflict).not.toHaveBeenCalled();
  expect(host.onSaving).toHaveBeenLastCalledWith(false);
});

it('keeps a change that the disk refuses, also once another file is open, and stores it later', async () => {
  const { library, id, files, host, type, stored, open } = await opened();
  const full = new DOMException('No room', 'QuotaExceededError');
  vi.spyOn(library, 'save').mockRejectedValueOnce(full);
  await type('2.00');
  expect(host.onTrouble).toHaveBeenCalledWith(full, message('storing.correctionsHeld'));
  await open(await addRead(library, 'b.pdf', { total: '9.00' }));
  expect([totalOf(await files.loadFile(id)), await stored()]).toEqual(['2.00', '1.00']);
  await files.saveFiles();
  expect([await stored(), totalOf(host.opened())]).toEqual(['2.00', '9.00']);
});

it('lets another tab’s change stand, says so, and shows it', async () => {
  const { library, id, host, type, stored } = await opened();
  await tabOn(library).files.changeFile(id, (reading) => withTotal(reading, '5.00'));
  await type('2.00');
  expect(host.onConflict).toHaveBeenCalledWith('a.pdf');
  await vi.waitFor(() => expect(totalOf(host.opened())).toBe('5.00'));
  expect(host.onChangedElsewhere).toHaveBeenCalledWith(id);
  expect(await stored()).toBe('5.00');
});

it('drops a change to a deleted file without a word, and changes none that is not read', async () => {
  const { library, id, files, host, type } = await opened();
  await library.remove([id]);
  await type('2.00');
  const change = vi.fn();
  await files.changeFile(await addWaiting(library, 'b.pdf'), change);
  expect([files.hasUnsavedFiles(), host.onConflict.mock.calls, change.mock.calls]).toEqual([false, [], []]);
});

it('gives the open file the caution that another file causes', async () => {
  const library = await emptyLibrary();
  const first = await addWaiting(library, 'first.pdf', 'same bytes');
  const { files, host, open } = tabOn(library);
  await open(await addRead(library, 'second.pdf', { total: '1.00' }, 'same bytes'));
  expect(host.opened()?.reading.invoices[0]?.warnings).toHaveLength(0);
  await library.finish(first, { invoices: [invoiceOf({ total: '1.00' })] }, []);
  await files.refreshOpened();
  expect(host.opened()?.reading.invoices[0]?.warnings).toHaveLength(1);
  expect(host.onChangedElsewhere).not.toHaveBeenCalled();
});

it.each([
  ['before any of it is written', 0],
  ['when an earlier change has just been written', 1],
  ['when all has just been written', 2],
])('takes up what a tab leaves as it closes %s', async (_, written) => {
  const { library, id, files, type, stored } = await opened();
  const [save, left] = [library.save.bind(library), []];
  const closed = new Promise((close) => {
    const spy = vi.spyOn(library, 'save').mockImplementation(async (...given) => {
      const turn = spy.mock.calls.length;
      if (turn === 1) void type('3.00');
      left.splice(0, 1, ...JSON.parse(JSON.stringify(files.unsavedChanges())));
      if (turn <= written) await save(...given);
      if (turn < written) return;
      spy.mockRestore();
      await new Promise(close);
    });
  });
  void type('2.00');
  await closed;
  const next = tabOn(library);
  await next.files.resume(left[0], vi.fn());
  await next.files.saveFiles();
  expect([await stored(), next.host.onConflict.mock.calls, left[0].id]).toEqual(['3.00', [], id]);
});

it('lets another tab’s change stand against what a closed tab has left', async () => {
  const { library, id, files, type, stored } = await opened();
  vi.spyOn(library, 'save').mockRejectedValueOnce(new Error('closed'));
  await type('2.00');
  const next = tabOn(library);
  await next.files.changeFile(id, (reading) => withTotal(reading, '5.00'));
  await next.files.resume(files.unsavedChanges()[0], vi.fn());
  expect([await stored(), next.host.onConflict.mock.calls]).toEqual(['5.00', [['a.pdf']]]);
});
