import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { TestFile } from './documents';

/** A small text PDF that adds up, made without a browser, for tests that need many. */
export async function bill(
  number: number,
  {
    iban = 'GB82 WEST 1234 5698 7654 32',
    name = `bill-${number}.pdf`,
    seller = 'Alder Joinery Ltd',
    date = '14 March 2025',
    currency = 'GBP',
    password = '',
  } = {},
): Promise<TestFile> {
  const pdf = new PDFDocument({ size: 'A4', info: { Title: name }, userPassword: password });
  pdf.fontSize(20).text('Invoice').moveDown().fontSize(11);
  for (const block of [
    `${seller}\n12 Mill Lane\nLeeds LS1 4AB`,
    'Bill to:\nBirch Cafe Ltd\n3 Quay Street\nBristol BS1 2JL',
    `Invoice number: AJ-${2000 + number}\nInvoice date: ${date}`,
    `Subtotal: ${number * 10}.00\nVAT 20%: ${number * 2}.00\nTotal: ${number * 12}.00 ${currency}`,
    `IBAN: ${iban}`,
  ])
    pdf.text(block).moveDown(2);
  pdf.end();
  return { name, mimeType: 'application/pdf', buffer: await buffer(pdf) };
}

export const bills = (count: number): Promise<TestFile[]> =>
  Promise.all(Array.from({ length: count }, (_, at) => bill(at + 1)));
