import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { invoice, ITEMS, print } from './documents';
import { rowsOf, test } from './app';

test('the CSV files hold the corrections, for one file or all', async ({ app, browser }) => {
  await app.review(await print(browser, 'march.pdf', invoice()));
  await app.review(await print(browser, 'april.pdf', invoice()));
  await app.type('Invoice number', '=1+1 Dvořák');
  await app.typeInCell('lines.1.amount', '-20.00');

  const lines = await app.download('Lines CSV');
  expect(lines.name).toBe('april-lines.csv');
  expect(rowsOf(lines)).toMatchObject([
    { invoiceNumber: "'=1+1 Dvořák", description: 'Oak shelf', amount: '80.00' },
    { invoiceNumber: "'=1+1 Dvořák", description: 'Brass hook', amount: '-20.00' },
    { kind: 'rest', netAmount: '100.00', taxAmount: '20.00', grossAmount: '120.00' },
  ]);
  expect(rowsOf(await app.download('Invoices CSV', 'All in the inbox'))).toMatchObject([
    { file: 'march.pdf', invoiceNumber: 'AJ-2041', total: '120.00', state: 'to-check', toCheck: 'iban' },
    { file: 'april.pdf', invoiceNumber: "'=1+1 Dvořák" },
  ]);

  await expect(await app.beginExport('Excel', 'All in the inbox')).toContainText(
    '2 invoices with values still to check',
  );
});

test('JSON of all files is a ZIP with one result each, also for twins and refusals', async ({ app, page, browser }) => {
  const twin = await print(browser, 'twin.pdf', invoice());
  await app.pick(twin, twin, { ...twin, name: 'nothing.pdf', buffer: Buffer.alloc(0) });
  await expect(page.locator('[data-stage=read]')).toHaveCount(3);
  await app.item('twin.pdf').first().getByRole('button').first().click();
  await app.type('Invoice number', 'FIRST');

  const { name, bytes } = await app.download('JSON', 'All in the inbox');
  const results = Object.entries(unzipSync(bytes)).map(([name, json]) => [name, JSON.parse(strFromU8(json))]);
  expect(name).toBe('2-invoices-2025-03-14-json.zip');
  expect(results).toMatchObject([
    ['twin.pdf.json', { formatVersion: 1, invoices: [{ fields: { invoiceNumber: { value: 'FIRST' } } }] }],
    ['twin.pdf (2).json', { invoices: [{ fields: { invoiceNumber: { value: 'AJ-2041' } } }] }],
    ['nothing.pdf.json', { invoices: [], error: { code: 'empty' } }],
  ]);
});

test('markup in a document or in a file name stays text', async ({ app, page, browser }) => {
  const markup = '<img src=x id=injected>';
  const html = invoice(ITEMS.replace('Oak shelf', markup.replace('<', '&lt;')));
  const file = await print(browser, `${markup}.pdf`, html);
  await app.review(file);
  await app.pick({ ...file, name: `${markup}.png`, buffer: Buffer.alloc(0) });
  await expect(app.item(`${markup}.png`)).toContainText(`${markup}.png is empty`);
  await expect(app.value('Line 1 description')).toHaveValue(markup);
  await app.typeInCell('lines.0.description', 'Shelf');
  await app.cell('lines.0.description').click();
  await expect(app.button(markup)).toBeVisible();
  await app.type('Total', markup);
  await expect(page.getByRole('alert')).toContainText(markup);

  expect((await app.download('JSON')).name).toBe('_img src=x id=injected_.pdf.json');
  await expect(page.locator('#injected')).toHaveCount(0);
});
