import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import PDFDocument from 'pdfkit';
import { test } from './app';
import { expectAccessible } from './axe';
import type { TestFile } from './documents';

/** Its docket and site stand under its rows, and so lower on each later bill. No heading says who is who. */
async function bill(number: number): Promise<TestFile> {
  const pdf = new PDFDocument({ size: 'A4' });
  pdf.fontSize(20).text('Invoice').moveDown().fontSize(11);
  for (const block of [
    'Alder Joinery Ltd\n12 Mill Lane\nLeeds LS1 4AB',
    'Birch Cafe Ltd\n3 Quay Street\nBristol BS1 2JL',
    `Invoice number: AJ-${2000 + number}\nInvoice date: 14 March 2025`,
    'Fitting of oak shelves\n'.repeat(2 * number),
    `Subtotal: ${number * 10}.00\nVAT 20%: ${number * 2}.00\nTotal: ${number * 12}.00 GBP`,
    `Docket: K-${number}07\nSite: B-${number}4`,
  ])
    pdf.text(block).moveDown(2);
  pdf.end();
  return { name: `bill-${number}.pdf`, mimeType: 'application/pdf', buffer: await buffer(pdf) };
}

test('a correction teaches the waiting and the next invoices, until it is undone or forgotten', async ({
  app,
  page,
}) => {
  const number = app.value('Invoice number');
  await app.pick(await bill(1), await bill(2), await bill(3), await bill(4));
  await app.open('bill-3.pdf');
  await expect(number).toHaveValue('AJ-2003');
  await app.button('Approve').click();
  await app.button('Approve anyway').click();
  await expect(app.item('bill-3.pdf')).toContainText('Approved');
  await app.open('bill-4.pdf');
  await expect(number).toHaveValue('AJ-2004');
  await app.type('Invoice number', 'Mine 4');
  await app.open('bill-1.pdf');
  await expect(number).toHaveValue('AJ-2001');
  await number.click();
  await app.button('Take from page').click();
  await app.word('K-107').click();
  await expect(app.inspector()).toContainText('Not remembered, as invoice AJ-2003, which you approved, would then');
  await app.button('Remember anyway').click();
  await expect(app.inspector()).toContainText('Remembered for this supplier');
  await expect(app.notice()).toHaveText('Updated 1 waiting invoice with what you taught.');
  for (const [name, value] of [
    ['bill-3.pdf', 'AJ-2003'],
    ['bill-4.pdf', 'Mine 4'],
    ['bill-2.pdf', 'K-207'],
  ] as const) {
    await app.open(name);
    await expect(number).toHaveValue(value);
  }
  await number.click();
  await expect(app.inspector()).toContainText('At the place that you showed for this supplier');

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(number).toHaveValue('AJ-2001');
  await app.open('bill-2.pdf');
  await expect(number).toHaveValue('AJ-2002');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(number).toHaveValue('K-107');
  await app.button('Remember anyway').click();
  await app.open('bill-2.pdf');
  await expect(number).toHaveValue('K-207');

  await page.reload();
  await app.review(await bill(5));
  await expect(number).toHaveValue('K-507');
  await app.button('Settings').click();
  await expect(page.getByRole('group', { name: 'Alder Joinery Ltd' })).toContainText('Read beside “docket”');
  await app.button('Forget Invoice number').click();
  await expect(page.getByText('Nothing is learned yet.')).toBeVisible();
  await app.button('Inbox').click();
  await expect(number).toHaveValue('AJ-2005');
});

test('a date that is another field’s teaches nothing, and a remembered value leads to its lesson', async ({
  app,
  page,
}) => {
  const order = app.value('Order number');
  await app.pick(await bill(1), await bill(2));
  await app.untilRead('bill-2.pdf');
  await app.open('bill-1.pdf');
  await app.type('Due date', '14 March 2025');
  await app.value('Due date').click();
  await expect(app.inspector()).toContainText('Not remembered, as the page prints this value for “Issue date”');
  await page
    .getByRole('button', { name: /more fields of/ })
    .first()
    .click();
  await app.type('Order number', 'K-107');
  await app.open('bill-2.pdf');
  await expect(order).toHaveValue('K-207');
  await expect(app.value('Issue date')).not.toHaveValue('');
  await expect(app.value('Due date')).toHaveValue('');

  await page.reload();
  await app.open('bill-2.pdf');
  await order.click();
  await expect(app.inspector()).toContainText(
    'Learned for Alder Joinery Ltd: Read beside “docket”, where you gave “K-107”',
  );
  await expectAccessible(page);
  await app.button('Forget').click();
  await expect(order).toHaveValue('');
  await expect(order).toBeFocused();
});

test('a suggested or entered company settles who is the buyer', async ({ app, page }) => {
  await app.pick(await bill(1), await bill(2));
  await app.untilRead('bill-2.pdf');
  await app.open('bill-1.pdf');
  await expect(app.value('Buyer name')).toHaveValue('Birch Cafe Ltd');
  await app.button('Settings').click();
  await app.button('This is mine: Birch Cafe Ltd').click();
  await app.button('Remove Birch Cafe Ltd').click();
  await app.button('Add a company').click();
  await app.button('Save company').click();
  await expect(page.getByRole('alert')).toHaveText('The company needs a name.');
  await page.getByLabel('Name, as invoices print it').fill('Alder Joinery');
  await page.keyboard.press('Enter');
  await app.button('Inbox').click();
  await expect(app.value('Buyer name')).toHaveValue('Alder Joinery Ltd');
  await expect(app.value('Seller name')).toHaveValue('Birch Cafe Ltd');
});

test('a rule is previewed, fills a field of its own, and travels in a file', async ({ app, page }) => {
  await app.review(await bill(1));
  await app.button('Add a rule').click();
  const preview = page.getByRole('group', { name: 'Preview' });
  await page.getByLabel('Field name').fill('Cost centre');
  await page.getByLabel('Captions').fill('Site');
  await expect(preview.locator('mark')).toHaveText('B-14');
  await page.getByLabel('Pattern').fill('B-(\\d+');
  await expect(preview).toContainText('The pattern is not valid');
  await page.getByLabel('Pattern').fill('B-(\\d+)');
  await expect(preview.locator('mark')).toHaveText('14');
  await app.button('Save rule').click();
  await expect(app.value('Cost centre')).toHaveValue('14');
  await app.type('Cost centre', 'Head office');
  expect((await app.downloadedInvoice()).custom?.['Cost centre']).toMatchObject({
    value: 'Head office',
    status: 'edited',
  });

  await app.button('Settings').click();
  const started = page.waitForEvent('download');
  await app.button('Export rules').click();
  const saved = await readFile(await (await started).path());
  await app.button('Remove the rule for Cost centre').click();
  const rules = page.getByRole('region', { name: 'Rules' });
  const load = (bytes: Buffer) =>
    rules
      .locator('input[type=file]')
      .setInputFiles({ name: 'rules.json', mimeType: 'application/json', buffer: bytes });
  await load(Buffer.from(saved.toString().replace('either', 'left')));
  await expect(rules).toContainText('rules.json has a fault in rule 1. “side” must be one of');
  await load(saved);
  await app.button('Edit the rule for Cost centre').click();
  await expect(preview.locator('mark')).toHaveText('14');
  await expectAccessible(page);
  await app.button('Inbox').click();
  await app.review(await bill(2));
  await expect(app.value('Cost centre')).toHaveValue('24');

  await app.type('Cost centre', 'K-207');
  await app.value('Cost centre').click();
  await expect(app.inspector()).toContainText('Remembered for this supplier');
  await app.button('Settings').click();
  await app.button('Remove the rule for Cost centre').click();
  await expect(page.getByRole('dialog')).toContainText('for Alder Joinery Ltd');
  await app.button('Remove rule and lessons').click();
  await expect(page.getByText('Nothing is learned yet.')).toBeVisible();
  await expect(rules).toBeFocused();
});
