import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import PDFDocument from 'pdfkit';
import sharp from 'sharp';
import { prepareZXingModule, writeBarcode } from 'zxing-wasm/writer';
import { E_INVOICES, facturX, fatturaPa } from '../src/testing/e-invoices';
import { test } from './app';
import { invoice, print } from './documents';

const IBAN = 'DE02120300000000202051';
const EPC_CODE = `BCD\n002\n1\nSCT\n\nAlder Joinery Ltd\n${IBAN}\nEUR120.00`;

const xmlFile = (name, xml) => ({ name, mimeType: 'text/xml', buffer: Buffer.from(xml) });

function qrCode(text) {
  const wasm = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/writer/zxing_writer.wasm'));
  prepareZXingModule({ overrides: { wasmBinary: wasm } });
  return writeBarcode(text, { format: 'QRCode', scale: 5 });
}

async function pdfWith(xml, date) {
  const pdf = new PDFDocument();
  pdf.text(`Invoice no: MF-2041\nInvoice date: ${date}\n\nSubtotal: 100.00\nVAT 20%: 20.00\nTotal: 120.00 EUR`);
  pdf.file(Buffer.from(xml), { name: 'factur-x.xml' });
  pdf.end();
  return { name: 'hybrid.pdf', mimeType: 'application/pdf', buffer: await buffer(pdf) };
}

test('shows a lone XML file as a readable invoice, with its markup as text', async ({ app, browser }) => {
  await app.review(xmlFile('peppol.xml', E_INVOICES.UBL.replace('Birch Cafe Ltd', '&lt;b&gt;Birch&lt;/b&gt;')));
  await expect(app.value('Total')).toHaveValue('120.00');
  await expect(app.value('Buyer name')).toHaveValue('<b>Birch</b>');
  await app.place('iban').click();
  await expect(app.inspector()).toContainText('In the UBL XML');
  expect((await app.downloadedInvoice()).lines[1].amount).toMatchObject({
    value: '20.00',
    status: 'verified',
    source: 'xml',
    page: 1,
  });

  await test.step('its pages are ours, so they teach nothing', async () => {
    await app.value('Buyer name').focus();
    await app.confirm();
    await app.review(await print(browser, 'alder.pdf', invoice()));
    await app.value('Due date').focus();
    await app.confirm();
    await app.button('Settings').click();
    await expect(app.page.locator('.taught li')).toHaveText([/^Due date.*where you confirmed/]);
  });
});

test('gives each invoice of one XML file a tab', async ({ app, page }) => {
  await app.review(xmlFile('lot.xml', fatturaPa('A-7', 'A-8')));
  await expect(app.value('Invoice number')).toHaveValue('A-7');
  await page.getByRole('navigation').getByRole('button', { name: /A-8/ }).click();
  await expect(app.value('Invoice number')).toHaveValue('A-8');
});

test('names the cause where XML is damaged or no invoice', async ({ app }) => {
  await app.pick(xmlFile('cut.xml', E_INVOICES.UBL.slice(0, 400)), xmlFile('other.xml', '<catalogue/>'));
  await expect(app.item('cut.xml')).toContainText('cut.xml is damaged XML');
  await expect(app.item('other.xml')).toContainText('other.xml is XML, but no');
});

test('warns where embedded XML and page disagree, and offers both', async ({ app, page }) => {
  await app.review(await pdfWith(facturX(), '18 March 2025'));
  await expect(
    page.getByText('gives the issue date as Mar 14, 2025, but the page shows Mar 18, 2025').first(),
  ).toBeVisible();
  await app.value('Issue date').click();
  await app.inspector().getByRole('button', { name: 'Mar 18, 2025' }).click();
  const { fields, lines } = await app.downloadedInvoice();
  expect(fields).toMatchObject({
    issueDate: { value: '2025-03-18', status: 'edited' },
    total: { status: 'verified', source: 'xml', page: 1 },
  });
  expect(lines).toHaveLength(2);
});

test('reads a payment code that a PDF draws, and one in a picture', async ({ app, browser }) => {
  const { svg, image } = await qrCode(EPC_CODE);
  const html = invoice()
    .replace('GBP', 'EUR')
    .replace(/<p style="break-before.*/, '');
  const drawn = await print(
    browser,
    'drawn.pdf',
    `<div style="float: right; width: 150px; height: 150px; zoom: 0.6">${svg}</div>${html}`,
  );
  const sheet = await browser.newPage({ viewport: { width: 1240, height: 1000 } });
  await sheet.setContent(
    `<body style="margin: 80px; font: 22px sans-serif; white-space: pre-line">Invoice no: AJ-2041\nInvoice date: 14 March 2025\n\nTotal: 120.00 EUR`,
  );
  const picture = await sharp(await sheet.screenshot())
    .composite([{ input: Buffer.from(await image.arrayBuffer()), left: 800, top: 500 }])
    .jpeg()
    .toBuffer();
  await app.pick(drawn, { name: 'scan.jpg', mimeType: 'image/jpeg', buffer: picture });
  for (const name of ['drawn.pdf', 'scan.jpg']) {
    await app.open(name);
    expect((await app.downloadedInvoice()).fields.iban, name).toMatchObject({
      value: IBAN,
      status: 'verified',
      source: 'qr',
      page: 1,
    });
  }
});
