import { expect, it } from 'vitest';
import { filesWith, textsIn, written } from '../testing/exports';
import xlsx from './xlsx';

const fields = { issueDate: '2025-03-14', 'seller.name': 'Alder / Sons', invoiceNumber: '0042', total: '-1200.50' };

it('gives a workbook real numbers and dates, and keeps codes and formulas as text', async () => {
  const [workbook] = await written(xlsx, filesWith({ fields: { ...fields, 'buyer.name': '=1+1' } }));
  const parts = await textsIn(workbook);
  const sheet = parts['xl/worksheets/sheet1.xml']!;
  const numbers = [...sheet.matchAll(/<c (?![^>]*t="s")[^>]*><v>(.*?)</g)].map(([, value]) => value);
  // Excel counts days from 30 December 1899.
  expect(numbers).toEqual(['45730', '-1200.5', '-1200.5', '1']);
  expect(sheet).not.toContain('<f>');
  expect(parts['xl/sharedStrings.xml']).toMatch(/>0042<.*>=1\+1</);
  expect(parts['xl/workbook.xml']).toMatch(/"Invoices".*"Lines".*"Taxes"/);
});

it('gives a workbook the words of the screen', async () => {
  const [workbook] = await written(xlsx, filesWith({ fields: { ...fields, documentType: 'credit-note' } }));
  const texts = (await textsIn(workbook))['xl/sharedStrings.xml']!;
  expect(texts).toMatch(/>State<.*>Payment terms<.*>Seller VAT number<.*>To check<.*>Credit note</);
  expect(texts).not.toContain('seller.');
});

it('gives a workbook a filter, hides its blank columns, and marks doubts, duplicates and what is worked out', async () => {
  const files = filesWith({ fields: { ...fields, taxTotal: '-200.00' } });
  files[0]!.invoices[0]!.warnings.push({ code: 'duplicate', message: 'Seen before.' });
  const parts = await textsIn((await written(xlsx, files))[0]);
  const sheet = parts['xl/worksheets/sheet1.xml']!;
  expect(sheet).toMatch(/<\/sheetData><autoFilter ref="A1:[A-Z]+2"\/>/);
  const hidden = [...sheet.matchAll(/<col min="(\d+)"[^>]*hidden="1"/g)].map(([, at]) => Number(at));
  // The two parts of the total that it lacks are blank, and the due date. So is the currency, but it is missed.
  expect(hidden.filter((at) => at <= 14)).toEqual([7, 8, 10]);
  for (const style of ['FFE699', 'F8CBCB', '<i/>']) expect(parts['xl/styles.xml']).toContain(style);
});
