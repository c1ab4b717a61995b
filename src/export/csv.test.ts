import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { verbatim } from '../messages/message';
import { FIELD_NAMES, LINE_FIELD_NAMES } from '../model/fields';
import type { Invoice, Status, Value } from '../model/invoice';
import { KEY_FIELDS } from '../model/to-check';
import { written } from '../testing/exports';
import type { Exported, Exporter } from './exporter';
import invoicesCsv from './invoices-csv';
import linesCsv from './lines-csv';

const RUNS = { seed: 7, numRuns: 200 };

const value = (text: string, status: Status = 'likely'): Value => ({
  value: text,
  text,
  status,
  source: 'text',
  confidence: 0.9,
  reason: verbatim(''),
});

const KEYED = Object.fromEntries([...KEY_FIELDS].map((name) => [name, value('1')]));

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

const file = (parts: Partial<Invoice>, name = 'a.pdf'): Exported => ({ id: name, name, invoices: [invoice(parts)] });

const csvOf = async (exporter: Exporter, files: Exported[], dialect = 'comma'): Promise<File> =>
  (await written(exporter, files, { settings: { 'csv.dialect': dialect } }))[0]!;

async function rowsOf(exporter: Exporter, ...files: Exported[]): Promise<Record<string, string>[]> {
  const options = { header: true, skipEmptyLines: true, delimiter: ',', newline: '\r\n' } as const;
  const { data, errors } = Papa.parse<Record<string, string>>(await (await csvOf(exporter, files)).text(), options);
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
      warnings: [{ code: 'totals', message: text }],
    },
    text,
  );

describe.each(Object.entries({ invoicesCsv, linesCsv }))('%s', (_, exporter) => {
  it('starts with a byte-order mark, and has the same columns whatever was found', async () => {
    const [bare, full] = [
      await csvOf(exporter, [{ id: 'a', name: 'a', invoices: [] }]),
      await csvOf(exporter, [filledWith('x')]),
    ];
    expect([...new Uint8Array(await bare.arrayBuffer()).slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(await bare.text()).toBe(`${(await full.text()).split('\r\n')[0]}\r\n`);
  });

  it('gives any text back whole, but for added apostrophes', () =>
    fc.assert(
      fc.asyncProperty(awkward, async (text) => {
        const rows = (await rowsOf(exporter, filledWith(text))).filter(({ kind }) => kind !== 'rest');
        expect(rows.map((row) => [row.file, row['seller.name']].map((cell) => cell?.replaceAll("'", '')))).toEqual([
          [text, text],
        ]);
      }),
      RUNS,
    ));

  it.each([',', ';'])('holds no formula when a spreadsheet splits it at "%s"', (delimiter) =>
    fc.assert(
      fc.asyncProperty(awkward, fc.constantFrom('comma', 'semicolon'), async (text, dialect) => {
        const csv = await (await csvOf(exporter, [filledWith(text)], dialect)).text();
        const { data } = Papa.parse<string[]>(csv, { delimiter });
        const formulas = data.flat().filter((cell) => /^\s*[=+\-@]/.test(cell) && !/^-\d[\d.,;]*$/.test(cell));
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

it('keeps its columns in their released order', async () => {
  const [invoices, lines] = await Promise.all(
    [invoicesCsv, linesCsv].map(async (exporter) =>
      Object.keys((await rowsOf(exporter, filledWith('x')))[0]!).join(' '),
    ),
  );
  expect(invoices).toMatch(
    /^issueDate seller.name invoiceNumber currency netTotal taxTotal unsplitTotal restOfTotal total dueDate state warnings duplicate toCheck workedOut documentType subtotal orderNumber .* delivery.address file invoice pages citedInvoiceNumber citedInvoiceDate exchangeRate homeCurrency homeSubtotal homeTaxTotal homeTotal earlyDiscountRate earlyDiscount earlyDiscountDate bankCode$/,
  );
  expect(lines).toBe(
    'issueDate seller.name invoiceNumber currency description netAmount taxAmount grossAmount taxRate quantity unit unitPrice discount discountUnit amount code gtin state duplicate toCheck workedOut documentType kind file invoice line',
  );
  expect(invoices!.split(' ')).toEqual(expect.arrayContaining(FIELD_NAMES));
  expect(lines!.split(' ')).toEqual(expect.arrayContaining(LINE_FIELD_NAMES));
});

it('adds nothing to ordinary text', async () => {
  const name = 'Müller-Dvořák "A+B"; Söhne, info@example.com';
  expect(await rowsOf(invoicesCsv, file({ fields: { 'seller.name': value(name) } }))).toMatchObject([
    { 'seller.name': name },
  ]);
});

it('names the values that are still to check', async () => {
  const doubtful = file({
    taxes: [{ rate: value('7', 'check') }],
    fields: {
      ...KEYED,
      currency: undefined,
      issueDate: value('2024-03-10', 'check'),
      total: value('5.00', 'verified'),
      iban: value('X', 'check'),
    },
    lines: [{ amount: value('2.00', 'edited') }, { amount: value('3.00', 'check') }],
  });
  expect(await rowsOf(invoicesCsv, doubtful)).toMatchObject([{ toCheck: 'issueDate currency iban lines taxes' }]);
  expect(await rowsOf(linesCsv, doubtful)).toMatchObject([
    { toCheck: 'issueDate currency' },
    { toCheck: 'issueDate currency grossAmount amount' },
  ]);
});

it('says of each invoice whether it is approved, ready or to check', async () => {
  const fields = { ...KEYED, 'seller.phone': value('1', 'check') };
  const rows = await rowsOf(
    invoicesCsv,
    file({ fields }),
    file({ fields, warnings: [{ code: 'split', message: 'Unsure.' }] }),
    file({ fields: { ...fields, currency: undefined } }),
    file({ fields: { ...fields, currency: value('', 'confirmed') } }),
    file({ approvedAt: '2025-03-14T10:00:00Z' }),
  );
  expect(rows.map(({ state }) => state)).toEqual(['ready', 'to-check', 'to-check', 'ready', 'approved']);
  expect(rows[0]!.toCheck).toBe('seller.phone');
});

it('numbers the invoices of each file, and leaves out lines that hold nothing', async () => {
  const lines = [{}, { amount: value('') }, { amount: value('1.00') }];
  const batch = { id: 'b', name: 'batch.pdf', invoices: [invoice({ lines }), invoice({ lines })] };
  expect(await rowsOf(linesCsv, batch, { id: 'l', name: 'letter.pdf', invoices: [] }, file({ lines }))).toMatchObject([
    { file: 'batch.pdf', invoice: '1', line: '1' },
    { file: 'batch.pdf', invoice: '2', line: '1' },
    { file: 'a.pdf', invoice: '1', line: '1' },
  ]);
});

it('writes semicolons and decimal commas for the regions that expect them', async () => {
  const files = [file({ lines: [{ code: value('1.5'), quantity: value('1.5'), amount: value('-1200.50') }] })];
  expect(await (await csvOf(linesCsv, files, 'semicolon')).text()).toContain(';1,5;;;;;-1200,50;1.5;');
  expect(await (await csvOf(linesCsv, files, 'semicolon-point')).text()).toContain(';1.5;;;;;-1200.50;1.5;');
});

it('gives each custom field a column, after all the others', async () => {
  const files = [
    file({ fields: KEYED, custom: { Project: value('=P7', 'check') } }),
    file({ custom: { Meter: value('0042') } }, 'b.pdf'),
  ];
  const rows = await rowsOf(invoicesCsv, ...files);
  expect(Object.keys(rows[0]!).slice(-3)).toEqual(['bankCode', 'custom.Meter', 'custom.Project']);
  expect(rows).toMatchObject([
    { 'custom.Meter': '', 'custom.Project': "'=P7", toCheck: 'custom.Project' },
    { 'custom.Meter': '0042', 'custom.Project': '' },
  ]);
});
