import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { filesWith, invoiceWith, written } from '../testing/exports';
import { Job } from './job';
import jsonFiles from './json-files';
import originals from './originals';
import xlsx from './xlsx';
import { asOneFile } from './zip';

const fields = { issueDate: '2025-03-14', 'seller.name': 'Alder / Sons', invoiceNumber: '0042', total: '-1200.50' };
const textsIn = async (zip?: File): Promise<Record<string, string>> =>
  Object.fromEntries(
    Object.entries(unzipSync(new Uint8Array(await zip!.arrayBuffer()))).map(([name, bytes]) => [
      name,
      strFromU8(bytes),
    ]),
  );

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

it('names an export by its one file, its one invoice, or its count and dates', () => {
  const files = filesWith({ fields }, { fields: { issueDate: '2025-01-02' } }, { fields: {} }, { fields: {} });
  const stem = (from: typeof files, only?: string[]): string => new Job(xlsx, from, { only }).stem;
  expect(stem(files.slice(0, 1))).toBe('1');
  expect(stem(files, ['1 1'])).toBe('2025-03-14 Alder _ Sons 0042');
  expect(stem(files)).toBe('4-invoices-2025-01-02-to-2025-03-14');
  expect(stem(files.slice(2))).toBe('2-invoices');
});

it('names each original by its date, seller and number, and packs it once', async () => {
  const batch = { id: 'b', name: 'scan.TIF', invoices: [invoiceWith({ fields }), invoiceWith({ fields }, 2)] };
  const files = [...filesWith({ fields }, { fields }, { fields: { issueDate: '2025-01-02' } }), batch];
  const zip = await asOneFile(
    new Job(originals, files).write(async (id) => new Blob([id])),
    'all.zip',
  );
  expect(await textsIn(zip)).toEqual({
    '2025-03-14 Alder _ Sons 0042.pdf': '1',
    '2025-03-14 Alder _ Sons 0042 (2).pdf': '2',
    '2025-01-02 3.pdf': '3',
    '2025-03-14 Alder _ Sons 0042 and 1 more.tif': 'b',
  });
});

it('fails, and does not hang, when an original cannot be fetched', async () => {
  const job = new Job(originals, filesWith({ fields }, { fields }, { fields }));
  const fetched = job.write(async (id) => (id === '3' ? Promise.reject(new Error('gone')) : new Blob([id])));
  await expect(asOneFile(fetched, 'all.zip')).rejects.toThrow('gone');
});

it('joins the results of one mail, and holds only the chosen invoices', async () => {
  const [first, second, alone] = filesWith({ fields }, { fields }, { fields });
  const inMail = [first!, second!].map((file) => ({
    ...file,
    origin: { id: 'm', name: 'm.eml', path: file.name },
  }));
  alone!.invoices.push(invoiceWith({ fields }, 2));
  const files = await written(jsonFiles, [inMail[0]!, alone!, inMail[1]!], { only: ['1 1', '2 1', '3 2'] });
  expect(
    await Promise.all(files.map(async (file) => [file.name, JSON.parse(await file.text()).invoices])),
  ).toMatchObject([
    ['m.eml.json', [{ file: '1.pdf' }, { file: '2.pdf' }]],
    ['3.pdf.json', [{ pages: [2] }]],
  ]);
});
