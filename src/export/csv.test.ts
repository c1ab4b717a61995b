import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { FIELD_NAMES, LINE_FIELD_NAMES } from '../model/fields';
import type { Invoice, Status, Value } from '../model/invoice';
import { invoicesCsv, linesCsv } from './csv';
import type { Exported, Exporter } from './exporter';

const RUNS = { seed: 7, numRuns: 200 };

const value = (text: string, status: Status = 'likely'): Value => ({
  value: text,
  text,
  status,
  source: 'text',
  confidence: 0.9,
  reason: '',
});

const invoice = (parts: Partial<Invoice>): Invoice => ({
  pages: [1],
  language: 'en',
  conventions: { decimalMark: '.' },
  fields: {},
  lines: [],
  taxes: [],
  warnings: [],
  ...parts,
});

const file = (parts: Partial<Invoice>, name = 'a.pdf'): Exported => ({ name, invoices: [invoice(parts)] });

async function rowsOf(exporter: Exporter, ...files: Exported[]): Promise<Record<string, string>[]> {
  const options = { header: true, skipEmptyLines: true, delimiter: ',', newline: '\r\n' } as const;
  const { data, errors } = Papa.parse<Record<string, string>>(await exporter.write(files).text(), options);
  expect(errors).toEqual([]);
  return data;
}

/** Text that is rich in what troubles a CSV file or a spreadsheet. */
const awkward = fc.string({ minLength: 1, unit: fc.constantFrom(...'=+-@",;\t\r\n a1.é€ř') });

/** A file with `text` in every kind of place that a document's text can reach. */
const filledWith = (text: string): Exported =>
  file(
    {
      fields: Object.fromEntries(FIELD_NAMES.map((name) => [name, value(text)])),
      lines: [Object.fromEntries(LINE_FIELD_NAMES.map((name) => [name, value(text)]))],
      warnings: [{ code: 'sum', message: text }],
    },
    text,
  );

describe.each([invoicesCsv, linesCsv])('$label', (exporter) => {
  it('starts with a byte-order mark, and has the same columns whatever was found', async () => {
    const [bare, full] = [exporter.write([{ name: 'a', invoices: [] }]), exporter.write([filledWith('x')])];
    expect([...new Uint8Array(await bare.arrayBuffer()).slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(await bare.text()).toBe(`${(await full.text()).split('\r\n')[0]}\r\n`);
  });

  it('gives any text back whole, but for added apostrophes', () =>
    fc.assert(
      fc.asyncProperty(awkward, async (text) => {
        const rows = await rowsOf(exporter, filledWith(text));
        expect(rows.map((row) => [row.file, row['seller.name']].map((cell) => cell?.replaceAll("'", '')))).toEqual([
          [text, text],
        ]);
      }),
      RUNS,
    ));

  it.each([',', ';'])('holds no formula when a spreadsheet splits it at "%s"', (delimiter) =>
    fc.assert(
      fc.asyncProperty(awkward, async (text) => {
        const { data } = Papa.parse<string[]>(await exporter.write([filledWith(text)]).text(), { delimiter });
        const formulas = data.flat().filter((cell) => /^\s*[=+\-@]/.test(cell) && !/^-\d+(\.\d+)?$/.test(cell));
        expect(formulas).toEqual([]);
      }),
      RUNS,
    ),
  );
});

it('writes every amount as the number it is, but a number-like code as text', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ max: -1 }), fc.nat(999), async (whole, fraction) => {
      const amount = value(`${whole}.${fraction}`);
      const credit = file({ fields: { total: amount, invoiceNumber: amount }, lines: [{ quantity: amount, amount }] });
      expect(await rowsOf(invoicesCsv, credit)).toMatchObject([
        { total: amount.value, invoiceNumber: `'${amount.value}` },
      ]);
      expect(await rowsOf(linesCsv, credit)).toMatchObject([{ quantity: amount.value, amount: amount.value }]);
    }),
    RUNS,
  ));

it('adds nothing to ordinary text', async () => {
  const name = 'Müller-Dvořák "A+B"; Söhne, info@example.com';
  expect(await rowsOf(invoicesCsv, file({ fields: { 'seller.name': value(name) } }))).toMatchObject([
    { 'seller.name': name },
  ]);
});

it('names the values that are still to check', async () => {
  const doubtful = file({
    fields: { issueDate: value('2024-03-10', 'check'), total: value('5.00', 'verified'), iban: value('X', 'check') },
    lines: [{ amount: value('2.00', 'edited') }, { amount: value('3.00', 'check') }],
  });
  expect(await rowsOf(invoicesCsv, doubtful)).toMatchObject([{ toCheck: 'issueDate iban lines' }]);
  expect(await rowsOf(linesCsv, doubtful)).toMatchObject([{ toCheck: 'issueDate' }, { toCheck: 'issueDate amount' }]);
});

it('numbers the invoices of each file, and leaves out lines that hold nothing', async () => {
  const lines = [{}, { amount: value('') }, { amount: value('1.00') }];
  const batch = { name: 'batch.pdf', invoices: [invoice({ lines }), invoice({ lines })] };
  expect(await rowsOf(linesCsv, batch, { name: 'letter.pdf', invoices: [] }, file({ lines }))).toMatchObject([
    { file: 'batch.pdf', invoice: '1', line: '1' },
    { file: 'batch.pdf', invoice: '2', line: '1' },
    { file: 'a.pdf', invoice: '1', line: '1' },
  ]);
});
