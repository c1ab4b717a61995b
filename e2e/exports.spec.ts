import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { test } from './app';
import { expectAccessible } from './axe';
import { bill } from './bills';

test('Xero asks for settings and for what an invoice lacks, and remembers both', async ({ app, page }) => {
  await app.pick(await bill(1), await bill(2));
  await app.untilRead('bill-2.pdf');
  await app.open('bill-1.pdf');
  const dialog = await app.beginExport('Xero', 'All in the inbox');
  const button = dialog.getByRole('button', { name: /^Export/ });
  await expect(dialog).toContainText('Fill in the settings first.');
  await dialog.getByLabel('Account code', { exact: true }).fill('429');
  await dialog.getByLabel('Date order').selectOption('day-first');
  await dialog.getByLabel('Tax rate name for 20%').fill('20% (VAT on Expenses)');
  await expect(dialog).toContainText('2 invoices will be left out.');
  await expect(button).toBeDisabled();
  await dialog.getByLabel('Due date of Alder Joinery Ltd AJ-2001 (bill-1.pdf)').fill('2025-04-13');
  await expect(button).toContainText('Export 1 of 2');
  await expectAccessible(page, 'dialog[open]');

  const { name, bytes } = await app.finishExport();
  expect(name).toBe('2025-03-14 Alder Joinery Ltd AJ-2001-xero.csv');
  expect(bytes.toString().split('\r\n').slice(1)).toEqual([
    'Alder Joinery Ltd,,,,,,,,,,AJ-2001,14/03/2025,13/04/2025,12.00,,As invoiced,1,10.00,429,20% (VAT on Expenses),2.00,,,,,GBP',
    '',
  ]);
  await expect(app.button('Export')).toBeFocused();
  await expect(app.value('Due date')).toHaveValue('Apr 13, 2025');
  await expect(await app.beginExport('Xero', 'All in the inbox')).toContainText(
    '1 invoice that went into an export before',
  );

  await page.reload();
  await app.button('Settings').click();
  await page.getByText('Xero', { exact: true }).click();
  await expect(page.getByLabel('Tax rate name for 20%')).toHaveValue('20% (VAT on Expenses)');
});

test('approved invoices that have left the inbox are still proposed, and what is left out is said', async ({
  app,
  page,
}) => {
  const [first, dialog] = [await bill(1), app.exportDialog()];
  async function approve(name: string): Promise<void> {
    await app.open(name);
    await app.button('Approve').click();
    await expect(app.item(name)).toContainText('Approved');
  }
  await app.pick(first);
  await approve('bill-1.pdf');
  await page.reload();
  await expect(page.getByText('1 approved invoice is not yet exported.')).toBeVisible();
  await app.button('Export').click();
  await expect(dialog).toHaveAccessibleName('Export 1 invoice');
  await app.press('Escape');

  await app.pick(await bill(2), { ...first, name: 'empty.pdf', buffer: Buffer.alloc(0) });
  await app.untilAllRead(2);
  await approve('bill-2.pdf');
  await app.beginExport('Invoices CSV');
  await expect(dialog).toHaveAccessibleName('Export 2 invoices');
  await expect(dialog.getByRole('list', { name: 'Left out' })).toHaveText(
    'This leaves out 1 file in the inbox that was refused or holds no invoice.',
  );
  await dialog.getByRole('radio', { name: 'All in the inbox' }).check();
  await expect(dialog).toContainText('This leaves out 1 approved invoice not yet exported.');
  await dialog.getByRole('radio', { name: 'Approved, not yet exported' }).check();
  expect((await app.finishExport()).bytes.toString().match(/AJ-\d+/g)).toEqual(['AJ-2001', 'AJ-2002']);
  await expect(await app.beginExport('Excel')).toContainText('1 invoice that went into an export before');
  await expect(dialog.getByRole('radio', { name: 'Approved, not yet exported' })).toHaveCount(0);
});

test('the library warns of a duplicate and a changed account, and can leave them out', async ({ app }) => {
  const first = await bill(1);
  await app.pick(first, { ...first, name: 'again.pdf' }, await bill(2, { iban: 'DE89 3704 0044 0532 0130 00' }));
  await app.untilAllRead(3);
  await app.button('Library').click();
  await expect(app.page.getByText('AJ-2002')).toBeVisible();

  const dialog = await app.beginExport('UBL');
  await expect(dialog).toContainText('1 invoice will be left out as a suspected duplicate.');
  await dialog.getByRole('radio', { name: 'Originals' }).check();
  await expect(dialog.getByRole('button', { name: /^Export anyway/ })).toBeEnabled();
  await expect(dialog.getByRole('list', { name: 'Warnings' })).toContainText('1 invoice with a changed bank account');
  await dialog.getByLabel('Leave out 1 invoice that may be a duplicate').check();
  await expect(dialog.getByRole('button', { name: 'Export 2 of 3 anyway' })).toBeEnabled();
  const originals = unzipSync((await app.finishExport()).bytes);
  expect(Object.keys(originals).sort()).toEqual([1, 2].map((at) => `2025-03-14 Alder Joinery Ltd AJ-200${at}.pdf`));
  expect(Buffer.from(originals['2025-03-14 Alder Joinery Ltd AJ-2001.pdf']!)).toEqual(first.buffer);
});

test.describe('in a German browser, on a phone', () => {
  test.use({ locale: 'de-DE', viewport: { width: 390, height: 720 } });

  test('one invoice is exported as CSV with semicolons, as a workbook and as UBL', async ({ app }) => {
    await app.review(await bill(1));
    expect((await app.download('Invoices CSV')).bytes.toString()).toContain(';GBP;10,00;2,00;;;12,00;');
    const workbook = await app.download('Excel');
    expect(workbook.name).toBe('bill-1.xlsx');
    expect(strFromU8(unzipSync(workbook.bytes)['xl/sharedStrings.xml']!)).toContain('AJ-2001');

    const dialog = await app.beginExport('UBL');
    await dialog.getByLabel('Seller VAT number of Alder Joinery Ltd AJ-2001 (bill-1.pdf)').fill('GB980780684');
    await dialog.getByLabel('Due date of Alder Joinery Ltd AJ-2001 (bill-1.pdf)').fill('2025-04-13');
    await expect(dialog.getByRole('button', { name: /^Export/ })).toBeInViewport({ ratio: 1 });
    expect((await app.finishExport()).bytes.toString()).toMatch(
      /en16931.*<cbc:PayableAmount currencyID="GBP">12\.00</s,
    );
  });
});
