import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Result } from '../src/export/json';
import { test, type App } from './app';
import { bill } from './bills';
import { putBack } from './database-dump';

const released = (name: string) => fileURLToPath(new URL(`released/${name}`, import.meta.url));

async function restore(app: App, name: string) {
  await app.button('Settings').click();
  const chooser = app.page.waitForEvent('filechooser');
  await app.button('Restore…').click();
  await (await chooser).setFiles(released(name));
}

test('a backup of version 1 opens whole, and what it had learned still works', async ({ app, page }) => {
  await restore(app, 'backup-1.zip');
  await expect(page.getByText('Restored 4 files')).toBeVisible();
  await expect(app.button('Remove Birch Cafe Ltd')).toBeVisible();

  await app.button('Inbox').click();
  await expect(app.item('broken.pdf')).toContainText('damaged');
  await app.open('rows.pdf');
  await app.expectRows(
    'Oak shelves|3|pcs|5.90|17.70',
    'Translation and proofreading|3|hrs|797.80|2,393.40',
    'Software licence, annual|5|h|92.00|460.00',
  );
  await app.open('bill-1.pdf');
  await expect(page.getByAltText('Page 1', { exact: true })).toBeVisible();
  expect((await app.downloadedInvoice()).fields).toMatchObject({
    'seller.name': { value: 'Alder & Sons Ltd', status: 'edited' },
    total: { value: '12.00', status: 'verified' },
  });

  await app.review(await bill(3));
  await expect(app.value('Seller name')).toHaveValue('Alder & Sons Ltd');
  await expect(app.value('Street')).toHaveValue('Mill Lane');

  await app.button('Library').click();
  await expect(page.getByRole('row').filter({ hasText: 'AJ-2002' })).toContainText('Approved');
});

test('an exported invoice of version 1 keeps its state, and what was confirmed and swapped', async ({ app, page }) => {
  await restore(app, 'backup-1-exported.zip');
  await expect(page.getByText('Restored 1 file')).toBeVisible();
  await app.button('Library').click();
  const row = page.getByRole('row').filter({ hasText: 'AJ-2005' });
  await expect(row).toContainText('Exported');
  await row.getByText('Birch Cafe Ltd').click();
  await expect(page.getByAltText('Page 1', { exact: true })).toBeVisible();
  expect((await app.downloadedInvoice()).fields).toMatchObject({
    issueDate: { value: '2025-04-03', status: 'confirmed' },
    'buyer.name': { value: 'Alder Joinery Ltd', status: 'edited' },
    total: { value: '60.00', status: 'verified' },
  });
});

test('a rules file of version 1 is imported', async ({ app, page }) => {
  await app.review(await bill(1));
  await app.button('Settings').click();
  const rules = page.getByRole('region', { name: 'Rules' });
  await rules.locator('input[type=file]').setInputFiles(released('rules-1.json'));
  await app.button('Inbox').click();
  await expect(app.value('Street')).toHaveValue('Mill Lane');
});

// One library of made-up files that holds every kind of stored sentence, saved through the screen of version 1: as its
// backup, as its database, and as the JSON results that it exported.

const textsIn = (zip: Uint8Array): Record<string, string> =>
  Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]));
const resultsIn = (zip: Uint8Array): Record<string, Result> =>
  Object.fromEntries(Object.entries(textsIn(zip)).map(([name, text]) => [name, JSON.parse(text)]));
const RESULTS = resultsIn(readFileSync(released('results-1.zip')));

/** The app is not loaded until its database is there. */
const inPlace = test.extend({
  async page({ page }, use) {
    await page.goto('icon.svg');
    await putBack(page, textsIn(readFileSync(released('library-1.zip')))['database.json']!);
    await use(page);
  },
});

const restored = test.extend({
  async app({ app, page }, use) {
    await restore(app, 'backup-1-whole.zip');
    await expect(page.getByText('Restored 20 files from backup-1-whole.zip.', { exact: true })).toBeVisible();
    await app.button('Inbox').click();
    await use(app);
  },
});

/** The inbox lacks the finished invoices, and the library the files that hold none. */
async function exportAll(app: App): Promise<Record<string, Result>> {
  const inbox = resultsIn((await app.download('JSON', 'All in the inbox')).bytes);
  await app.button('Library').click();
  await expect(app.button('All 17')).toBeVisible();
  return { ...resultsIn((await app.download('JSON')).bytes), ...inbox };
}

const warnings = (app: App) => app.page.getByRole('main').getByRole('list', { name: 'Warnings' }).first();

/** Waits until the file has taken the place of the one that was open. */
async function open(app: App, name: string): Promise<void> {
  await app.open(name);
  await expect(app.page.getByText(/^Open: /)).toContainText(`, in ${name}`);
}

async function expectReason(app: App, label: string, reason: string): Promise<void> {
  await app.value(label).click();
  await expect(app.inspector()).toContainText(reason);
}

/** A stored sentence is shown as it was written, with plain figures. */
const NO_SUM = 'The amounts do not add up: 1000.00 + 200.00 = 1200.00, but the total is 1260.00, 60.00 apart.';
const OTHER_ACCOUNT = /new-account\.pdf has DE89370400440532013000/;
const DUPLICATE = 'Duplicate of bill-1.pdf: the same seller and number, AJ-2001.';

async function expectSentences(app: App): Promise<void> {
  const setAside = app.page.getByRole('region', { name: 'Set aside' });
  await expect(app.item('again.pdf')).toContainText(DUPLICATE);
  await open(app, 'again.pdf');
  await expect(warnings(app)).toContainText(DUPLICATE);
  await open(app, 'totals.pdf');
  await expect(warnings(app).getByRole('listitem')).toHaveText([OTHER_ACCOUNT, NO_SUM]);
  await expectReason(app, 'Total', `To check ${NO_SUM}`);
  await expectReason(app, 'IBAN', 'Verified Beside “IBAN”; its check digits hold');
  await expectReason(app, 'Seller name', 'Likely Taken as the seller: it is the first party on the page');
  await expectReason(app, 'Invoice number', 'Edited Typed by you');
  await expectReason(app, 'Issue date', 'Confirmed Accepted by you as it was read');
  await open(app, 'lines.pdf');
  await expect(warnings(app).getByRole('listitem')).toHaveText([
    'Line 2 does not add up: 40 × 5.00 = 200.00, but it says 250.00.',
    'The lines add up to 1050.00, but the net amount is 1000.00. A line may be missing or misread.',
    'The due date, 2025-03-02, is before the issue date, 2025-03-14.',
  ]);
  await open(app, 'new-account.pdf');
  await expect(warnings(app)).toContainText('The bank account has changed: totals.pdf has GB29NWBK60161331926819');
  await open(app, 'swapped.pdf');
  await expectReason(app, 'Seller name', 'Moved by you from the buyer');
  await open(app, 'code.pdf');
  await expectReason(app, 'IBAN', 'In the EPC payment code; a code has its own error correction');
  await open(app, 'discarded.pdf');
  await expect(setAside).toContainText('You discarded it as a duplicate.');
  await open(app, 'batch.pdf');
  await app.page.getByRole('group', { name: 'Documents in this file' }).getByRole('button').last().click();
  await expect(setAside).toContainText('It is titled “Quotation”: a quote.');
  await expect(app.item('broken.pdf')).toContainText('broken.pdf is a damaged or incomplete PDF.');
  await app.page
    .locator('.queue-item', { hasText: /^locked\.pdf/ })
    .getByRole('button')
    .first()
    .click();
  await expect(app.page.getByRole('heading', { name: 'locked.pdf is locked with a password.' })).toBeVisible();
}

for (const [way, test] of Object.entries({ 'restored from its backup': restored, 'opened in place': inPlace }))
  test.describe(`a library of version 1, ${way},`, () => {
    test('exports the results that it did, and has its settings', async ({ app, page }) => {
      const results = await exportAll(app);
      expect(Object.keys(results).sort()).toEqual(Object.keys(RESULTS).sort());
      // A later release may add keys to a result.
      const expected = structuredClone(RESULTS);
      // It and new-account.pdf are of one day. Version 1 took the one that was added first on trust.
      expected['totals.pdf.json']!.invoices[0]!.warnings.unshift(expect.objectContaining({ code: 'bank-account' }));
      expect(results).toMatchObject(expected);
      await page.reload();
      await app.button('Settings').click();
      await expect(app.button('Remove Birch Cafe Ltd')).toBeVisible();
      await page.getByText('Xero', { exact: true }).click();
      await expect(page.getByLabel('Tax rate name for 20%')).toHaveValue('20% (VAT on Expenses)');
    });

    test('shows its sentences after a reload, is searched, and reads a new file as it was taught', async ({
      app,
      page,
    }) => {
      await app.untilAllRead(18);
      await page.reload();
      await expectSentences(app);
      await open(app, 'unlocked.pdf');
      await expect(page.getByAltText('Page 1', { exact: true })).toBeVisible();

      await app.review(await bill(3));
      await expect(app.value('Seller name')).toHaveValue('Alder & Sons Ltd');
      await expect(app.value('Street')).toHaveValue('Mill Lane');

      await app.button('Library').click();
      await expect(page.getByRole('row', { name: 'AJ-2010' })).toContainText('Approved');
      await expect(page.getByRole('row', { name: 'AJ-2011' })).toContainText('Exported');
      await page.getByRole('searchbox').fill('coat kiln');
      await expect(page.locator('[role=cell].number')).toHaveText(['CP-1187/B']);
    });

    test('asks about its open warnings alone, and runs its checks again after an edit', async ({ app, page }) => {
      const question = page.getByRole('dialog', { name: /as it is/ });
      async function approve(name: string): Promise<void> {
        await app.button('Approve').click();
        await expect(app.item(name)).toContainText('Approved');
      }
      for (const name of ['iban-confirmed.pdf', 'xml-settled.pdf']) {
        await open(app, name);
        await approve(name);
      }
      for (const [name, warning] of [
        ['iban-typed.pdf', 'The check digits of the IBAN GB33BUKB20201555555556 do not hold.'],
        ['again.pdf', DUPLICATE],
        ['xml-open.pdf', 'gives the issue date as 2025-03-14, but the page shows 2025-03-19.'],
      ] as const) {
        await open(app, name);
        await app.button('Approve').click();
        await expect(question).toContainText(warning);
        await app.button('Cancel').click();
      }
      await app.value('Issue date').click();
      await app.inspector().getByRole('button', { name: 'Mar 19, 2025' }).click();
      await approve('xml-open.pdf');

      await open(app, 'totals.pdf');
      await app.type('Total', '1200.00');
      await expect(warnings(app).getByRole('listitem')).toHaveText([OTHER_ACCOUNT]);
      await open(app, 'discarded.pdf');
      await app.button('Read as an invoice').click();
      await expect(warnings(app)).toContainText('Duplicate of bill-1.pdf: the same file.');
      await expect(page.getByText('Saving…')).toHaveCount(0);

      await page.reload();
      await open(app, 'totals.pdf');
      await expect(app.item('xml-open.pdf')).toBeHidden();
      const [before, after] = [RESULTS['totals.pdf.json']!.invoices[0]!, await app.downloadedInvoice()];
      const proven = { status: 'verified', reason: '1000.00 + 200.00 = 1200.00' };
      expect(Object.keys(after.fields).sort()).toEqual(Object.keys(before.fields).sort());
      expect(after).toMatchObject({
        fields: { ...before.fields, subtotal: proven, taxTotal: proven, total: { value: '1200.00', status: 'edited' } },
        lines: before.lines,
        warnings: [{ code: 'bank-account' }],
      });
    });
  });
