import { randomBytes } from 'node:crypto';
import { expect, type Page } from '@playwright/test';
import { App, test } from './app';
import { bill, bills } from './bills';

const stored = (page: Page) => page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name));

test('a duplicate and a changed bank account are warned of, while their cause stands', async ({ app, page }) => {
  const moved = await bill(2, { iban: 'DE89 3704 0044 0532 0130 00' });
  await app.pick(await bill(1), await bill(1, { name: 'again.pdf' }), moved);
  const warnings = page.getByRole('list', { name: 'Warnings' });
  await app.open('bill-2.pdf');
  await expect(warnings).toContainText('The bank account has changed');
  await app.open('again.pdf');
  await expect(warnings).toContainText('Duplicate of bill-1.pdf: the same seller and number, AJ-2001.');
  await app.button('Delete: bill-1.pdf').click();
  await app.button('Delete 1 invoice').click();
  await expect(warnings).toBeHidden();
});

test('a backup brings back all that was deleted', async ({ app, page }) => {
  await app.pick(...(await bills(2)));
  await app.open('bill-2.pdf');
  await app.button('Approve').click();
  await app.open('bill-1.pdf');
  await app.type('Invoice number', 'KEEP-1');
  await app.button('Settings').click();
  const saved = page.waitForEvent('download');
  await app.button('Back up').click();
  const backup = await (await saved).path();
  await app.button('Delete everything…').click();
  await app.button('Delete everything').click();
  await expect(page.getByText('It holds 0 files')).toBeVisible();

  await page.reload();
  await expect(page.getByText('Drop or paste')).toBeVisible();
  await app.button('Settings').click();
  for (const [file, outcome] of [
    [await bill(1), 'bill-1.pdf is not a Tallyproof backup'],
    [backup, 'Restored 2 files'],
  ] as const) {
    const chooser = page.waitForEvent('filechooser');
    await app.button('Restore…').click();
    await (await chooser).setFiles(file);
    await expect(page.getByText(outcome)).toBeVisible();
  }
  await app.button('Inbox').click();
  await expect(app.value('Invoice number')).toHaveValue('KEEP-1');
  await expect(page.getByAltText('Page 1')).toBeVisible();
  // What is approved stays in the library, out of the inbox.
  await expect(app.item('bill-2.pdf')).toBeHidden();
});

test('files that a closed tab had not yet copied are named, until they are added again', async ({
  app,
  context,
  page,
}) => {
  const closing = new App(await context.newPage());
  await closing.page.addInitScript(() => (File.prototype.arrayBuffer = () => new Promise(() => undefined)));
  await closing.page.goto(page.url());
  const files = await bills(2);
  await closing.pick(...files);
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).pending?.length)).toBeTruthy();
  const missed = page.getByRole('list', { name: 'Files that did not arrive' }).getByRole('listitem');
  await expect(missed).toHaveCount(0);
  await closing.page.close();
  await expect(missed).toHaveText(['bill-1.pdf', 'bill-2.pdf']);
  await app.pick(files[0]!);
  await expect(missed).toHaveText(['bill-2.pdf']);
  await page.reload();
  await expect(missed).toHaveText(['bill-2.pdf']);
  await app.button('Dismiss').click();
  await expect(page.getByRole('alert')).toBeHidden();
});

test('two tabs share one queue and see each other’s corrections', async ({ app, context, page }) => {
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await app.pick(...(await bills(6)));
  for (const tab of [app, other]) {
    await expect(tab.page.locator('.queue-item[data-stage=read]')).toHaveCount(6);
    await tab.open('bill-3.pdf');
  }
  await app.type('Invoice number', 'FIRST-TAB');
  await expect(other.value('Invoice number')).toHaveValue('FIRST-TAB');
  await other.type('Buyer name', 'Second Tab');
  await expect(app.value('Buyer name')).toHaveValue('Second Tab');
  await expect(app.value('Invoice number')).toHaveValue('FIRST-TAB');
  // To undo here would overwrite what the other tab did.
  await expect(app.button('Undo')).toBeDisabled();
  await expect(page.locator('.queue-item')).toHaveCount(6);
});

test('a full disk is told of, and loses nothing', async ({ app, context, page }) => {
  const session = await context.newCDPSession(page);
  const origin = new URL(page.url()).origin;
  // The browser notes the free space at a write, and trusts that for a while.
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 2e6 });
  await page.reload();
  await app.pick(await bill(2));
  await app.untilRead('bill-2.pdf');
  await app.review(await bill(1));
  await app.pick({ name: 'large.pdf', mimeType: 'application/pdf', buffer: randomBytes(3e6) });
  await expect(page.getByRole('alert')).toContainText(/The disk is full.*large.pdf was not added/);
  await app.button('Delete: bill-2.pdf').click();
  await app.button('Delete 1 invoice').click();
  await expect(app.item('bill-2.pdf')).toBeHidden();
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await app.button('Go on').click();

  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      IDBObjectStore.prototype.put = put;
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await app.type('Invoice number', 'HELD-1');
  await expect(page.getByRole('alert')).toContainText('held in this tab only');
  await app.button('Go on').click();
  await expect(page.getByText('Saving…')).toHaveCount(0);
  await expect(page.getByRole('alert')).toBeHidden();
  await page.reload();
  await expect(app.value('Invoice number')).toHaveValue('HELD-1');
  await expect(page.locator('.queue-item')).toHaveCount(1);
});

test('a worker that dies or hangs is replaced, and a file that does it twice is set aside', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    let hasDied = false;
    // What the page sees of a worker that fails on a file: an error, or silence.
    Worker.prototype.postMessage = function (this: Worker, message, transfer) {
      const name = message?.path?.[0] === 'readFile' ? message.argumentList[0].value.name : '';
      const dies = name === 'fatal.pdf' || (name === 'once.pdf' && !hasDied && (hasDied = true));
      if (dies) this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' }));
      else if (name !== 'endless.pdf') postMessage.call(this, message, transfer as Transferable[]);
    };
  });
  await page.clock.install();
  await page.reload();
  await app.pick(await bill(1, { name: 'once.pdf' }), await bill(2, { name: 'fatal.pdf' }));
  await expect(app.item('fatal.pdf')).toContainText('fatal.pdf was set aside after two tries: out of memory');
  await expect(app.item('once.pdf')).toContainText('12.00 GBP');
  await app.pick(await bill(3, { name: 'endless.pdf' }));
  await expect(async () => {
    await page.clock.runFor(20_000);
    await expect(app.item('endless.pdf')).toContainText('was set aside', { timeout: 100 });
  }).toPass({ intervals: [0] });
  await expect(app.item('endless.pdf')).toContainText('stopped answering');
});

test('a private tab stores nothing, and asks before it forgets', async ({ browser, baseURL }) => {
  const page = await browser.newPage();
  await page.goto(`${baseURL}#private`);
  const app = new App(page);
  await expect(page.getByText('Private: nothing is stored')).toBeVisible();
  await app.review(await bill(1));
  await app.type('Invoice number', 'SECRET-1');
  await expect(page.getByText('Saving…')).toHaveCount(0);
  expect(await stored(page)).toEqual([]);
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
  const asked = page.waitForEvent('dialog').then(async (dialog) => (await dialog.accept(), dialog.type()));
  await page.reload();
  expect(await asked).toBe('beforeunload');
  await expect(page.getByText('Drop or paste')).toBeVisible();
  await page.close();
});
