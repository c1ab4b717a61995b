import { readFileSync } from 'node:fs';
import type { Browser } from '@playwright/test';

export interface TestFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

/** A file whose type the browser does not know. */
export const file = (name: string, bytes: Uint8Array): TestFile => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(bytes),
});

const sample = (name: string, mimeType: string): TestFile => ({
  name,
  mimeType,
  buffer: readFileSync(new URL(`../public/samples/${name}`, import.meta.url)),
});

export const samplePdf = (): TestFile => sample('invoice.pdf', 'application/pdf');
export const samplePhoto = (): TestFile => sample('photo.jpg', 'image/jpeg');

const STYLE = `<style>
  body { margin: 50px; font: 15px sans-serif }
  p { margin: 24px 0; white-space: pre-line }
  table { width: 100%; border-collapse: collapse }
  td { padding: 6px; border: 1px solid }
  td + td, .sums { text-align: right }
</style>`;

const printed = new Map<string, Buffer>();

/** A text PDF of some HTML, for the tests that must know each word of their page. */
export async function print(browser: Browser, name: string, html: string): Promise<TestFile> {
  if (!printed.has(html)) {
    const page = await browser.newPage();
    await page.setContent(STYLE + html);
    printed.set(html, await page.pdf({ format: 'A4' }));
    await page.close();
  }
  return { name, mimeType: 'application/pdf', buffer: printed.get(html)! };
}

export const ITEMS = `
  <tr><td>Oak shelf<td>2<td>40.00<td>80.00
  <tr><td>Brass hook<td>4<td>5.00<td>20.00`;

/** It adds up, and only its IBAN is in doubt: the check digits are wrong. */
export const invoice = (items = ITEMS): string => `
  <h1>Invoice</h1>
  <p><b>Alder Joinery Ltd</b>
     12 Mill Lane
     Leeds LS1 4AB</p>
  <p>Bill to:
     Birch Cafe Ltd
     3 Quay Street
     Bristol BS1 2JL</p>
  <p>Invoice number: AJ-2041
     Invoice date: 14 March 2025
     Due date: 13 April 2025</p>
  <table><tr><td>Description<td>Quantity<td>Unit price<td>Amount${items}</table>
  <p class="sums">Subtotal: 100.00
     VAT 20%: 20.00
     Total: 120.00 GBP</p>
  <p>Fitted by Rowan Ashby on 21 February 2025</p>
  <p style="break-before: page">IBAN: GB00 WEST 1234 5698 7654 32</p>`;

/** Also in doubt: the order number and the buyer’s contact, which have rivals, and the second line, which does not add up. It has no currency. */
export const doubtful = (): string =>
  invoice(ITEMS.replace('<td>4<', '<td>5<'))
    .replace('Due date: 13 April 2025</p>', '$&<p>Order number: PO-771</p><p>Order number: PO-982</p>')
    .replace('BS1 2JL', '$&\nContact: Ann Reed\nContact: Tom Hale')
    .replace(' GBP', '');

export const LETTER = `
  <p>Dear neighbours,</p>
  <p>The garden will be open on Sunday. Please come, and bring a friend.</p>`;
