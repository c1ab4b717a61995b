import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { english } from '../messages/words';
import { canonical, multiply, negate, sum } from '../model/money';
import { filesWith, written, type PlainInvoice } from '../testing/exports';
import { printedNegative, soundInvoice } from '../testing/sound-invoices';
import datev from './datev';
import { Job } from './job';
import quickbooks from './quickbooks';
import xero from './xero';

const RUNS = { seed: 7, numRuns: 100 };
const byRate = (key: string, value: (rate: string) => string) =>
  Object.fromEntries(['0', '5.5', '7', '19'].map((rate) => [`${key}.${rate}`, value(rate)]));
const settings = {
  'xero.account': '429',
  'xero.dates': 'day-first',
  ...byRate('xero.tax', (rate) => `VAT ${rate}`),
  'quickbooks.account': 'Supplies',
  'quickbooks.dates': 'month-first',
  'quickbooks.taxing': 'codes',
  ...byRate('quickbooks.tax', (rate) => `S ${rate}`),
  'datev.adviser': '1001',
  'datev.client': '7',
  'datev.account': '4900',
  'datev.creditor': '70000',
  ...byRate('datev.tax', (rate) => (rate === '0' ? 'none' : '9')),
};

const bill = (changes: PlainInvoice['fields'] = {}): PlainInvoice => ({
  fields: {
    ...{ invoiceNumber: 'R-1', issueDate: '2025-03-14', dueDate: '2025-04-13', 'seller.name': 'Linde GmbH' },
    ...{ currency: 'EUR', subtotal: '100.00', taxTotal: '19.00', total: '119.00', ...changes },
  },
  lines: [{ description: '=Shelf', quantity: '4', unitPrice: '25.00', amount: '100.00' }],
});
const rowsIn = async (file?: File) =>
  Papa.parse<Record<string, string>>(await file!.text(), { header: true, skipEmptyLines: true, delimiter: ',' }).data;
/** A sound invoice as it may be printed, with the total that the books must show. */
const printed = fc.tuple(soundInvoice, fc.boolean()).map(([invoice, isNegative]) => {
  const [isCredit, total] = [invoice.fields.documentType === 'credit-note', invoice.fields.total!];
  return {
    files: filesWith(isCredit && isNegative ? printedNegative(invoice) : invoice),
    owed: canonical(isCredit ? negate(total) : total),
  };
});

describe('Xero', () => {
  it('multiplies out to the total, which is negative for a credit note', () =>
    fc.assert(
      fc.asyncProperty(printed, async ({ files, owed }) => {
        const rows = await rowsIn((await written(xero, files, { settings }))[0]);
        const terms = rows.flatMap((row) => [multiply(row['*Quantity']!, row['*UnitAmount']!), row.TaxAmount!]);
        expect([canonical(sum(terms)), canonical(rows[0]!.Total!)]).toEqual([owed, owed]);
      }),
      RUNS,
    ));

  it('takes a receipt to be due on its date', async () => {
    const files = filesWith(bill({ dueDate: undefined, documentType: 'receipt' }));
    const [file] = await written(xero, files, { settings: { ...settings, 'xero.dueDays': '30' } });
    expect(await file!.text()).toContain(',R-1,14/03/2025,14/03/2025,');
  });

  it('fills the template from the invoice and the settings', async () => {
    const own = { ...settings, 'xero.account.Linde GmbH': '310', 'xero.dueDays': '30' };
    const [file] = await written(xero, filesWith(bill({ dueDate: undefined })), { settings: own });
    expect((await file!.text()).split('\r\n')[1]).toBe(
      "Linde GmbH,,,,,,,,,,R-1,14/03/2025,13/04/2025,119.00,,'=Shelf,4,25.00,310,VAT 19,19.00,,,,,EUR",
    );
  });

  it('keeps two bills with one number in different files', async () => {
    const files = await written(
      xero,
      filesWith(bill(), bill({ 'seller.name': 'Other' }), bill({ invoiceNumber: 'R-2' })),
      { settings },
    );
    expect(await Promise.all(files.map(async (file) => [file.name, (await rowsIn(file)).length]))).toEqual([
      ['3-invoices-2025-03-14-xero-1.csv', 2],
      ['3-invoices-2025-03-14-xero-2.csv', 1],
    ]);
  });

  it('writes nothing without its settings, and leaves out only the invoice that lacks something', async () => {
    const files = filesWith(bill(), bill({ dueDate: undefined }), bill({ taxTotal: '20.00', total: '120.00' }));
    expect(await written(xero, files)).toEqual([]);
    expect(new Job(xero, files, { settings }).review).toMatchObject({
      ready: ['1 1'],
      remarks: [
        { label: '1.pdf', isReady: true },
        { label: '2.pdf', gaps: [{ name: 'dueDate' }] },
        { label: '3.pdf', unsetSettings: [{ key: 'xero.tax.20' }] },
      ],
    });
  });

  it('refuses a third decimal', () => {
    const dinars = bill({ currency: 'TND', subtotal: '100.100', taxTotal: '19.019', total: '119.119' });
    expect(new Job(xero, filesWith(dinars), { settings }).review.remarks[0]!.refusals.map(english.say)).toEqual([
      'Its amounts have more than two decimals.',
    ]);
  });
});

describe('QuickBooks', () => {
  it('gives tax its own column, or adds it to the cost', async () => {
    const lineWith = async (taxing: string) =>
      (
        await (
          await written(quickbooks, filesWith(bill()), { settings: { ...settings, 'quickbooks.taxing': taxing } })
        )[0]!.text()
      ).split('\r\n')[1];
    expect(await lineWith('codes')).toBe("R-1,Linde GmbH,03/14/2025,04/13/2025,Supplies,'=Shelf,100.00,S 19,19.00,EUR");
    expect(await lineWith('cost')).toBe("R-1,Linde GmbH,03/14/2025,04/13/2025,Supplies,'=Shelf,119.00,,,EUR");
  });

  it('holds 100 bills in a file', async () => {
    const bills = Array.from({ length: 101 }, (_, at) => bill({ invoiceNumber: `R-${at}` }));
    const files = await written(quickbooks, filesWith(...bills), { settings });
    expect((await Promise.all(files.map(rowsIn))).map(({ length }) => length)).toEqual([100, 1]);
  });

  it('refuses a credit note, and cuts no number short', async () => {
    const files = filesWith(bill({ documentType: 'credit-note' }), bill({ invoiceNumber: '1'.repeat(22) }));
    expect(new Job(quickbooks, files, { settings }).review.ready).toEqual([]);
    const [file] = await written(quickbooks, files, { settings, answers: { '2 1': { shortNumber: '1-22' } } });
    expect(await rowsIn(file)).toMatchObject([{ '*BillNo': '1-22' }]);
  });
});

describe('DATEV', () => {
  // Node's decoder takes this code page for Latin-1, which does for all but a few signs.
  const cellsIn = async (file?: File) =>
    Papa.parse<string[]>(Buffer.from(await file!.arrayBuffer()).toString('latin1'), {
      delimiter: ';',
      skipEmptyLines: true,
    }).data;

  it('credits the creditor with the total, in rows of 125 cells', () =>
    fc.assert(
      fc.asyncProperty(printed, async ({ files, owed }) => {
        const [header, columns, ...rows] = await cellsIn((await written(datev, files, { settings }))[0]);
        expect([header, columns, ...rows].map((row) => row!.length)).toEqual([31, 125, ...rows.map(() => 125)]);
        const amounts = rows.map(([amount, side]) => `${side === 'S' ? '-' : ''}${amount!.replace(',', '.')}`);
        expect(canonical(sum(amounts))).toBe(owed);
        for (const row of rows) expect(row[10]).toMatch(/^(?![+-])[A-Za-z\d$&%*+/-]{0,36}$/);
      }),
      RUNS,
    ));

  it('writes Windows-1252, and an unlocked batch', async () => {
    const invoice = bill({ 'seller.name': 'Dvořák "€" Süß', invoiceNumber: 'Rč 25.1' });
    const [file] = await written(datev, filesWith(invoice), { settings });
    const [header, , row] = Buffer.from(await file!.arrayBuffer())
      .toString('latin1')
      .split('\r\n');
    expect(header).toMatch(
      /^"EXTF";700;21;"Buchungsstapel";13;\d{17};;"RE";"";"";1001;7;20250101;4;20250314;20250314;"Tallyproof";"";1;0;0;"EUR"/,
    );
    expect(row).toBe(
      `119,00;"H";"EUR";;;;70000;4900;"9";1403;"Rc25-1";;;"Dvorák ""\x80"" Süß"${';'.repeat(100)}0;;;13042025;;;;;;;;`,
    );
  });

  it('starts a file with each fiscal and calendar year', async () => {
    const bills = ['2025-07-01', '2025-06-30', '2024-12-31', '2025-01-02'].map((issueDate) => bill({ issueDate }));
    const files = await written(datev, filesWith(...bills), { settings: { ...settings, 'datev.firstMonth': '7' } });
    expect((await Promise.all(files.map(cellsIn))).map(([header]) => header!.slice(12, 16).join(' '))).toEqual([
      '20240701 4 20241231 20241231',
      '20240701 4 20250102 20250630',
      '20250701 4 20250701 20250701',
    ]);
  });

  it('asks what a foreign invoice cost in euros', async () => {
    const files = filesWith(bill({ currency: 'USD' }));
    expect(new Job(datev, files, { settings }).review.ready).toEqual([]);
    const [file] = await written(datev, files, { settings, answers: { '1 1': { euroTotal: '100' } } });
    expect((await cellsIn(file))[2]!.slice(0, 6)).toEqual(['119,00', 'H', 'USD', '1,190000', '100,00', 'EUR']);
  });

  it.each([
    [{ homeTotal: '95.20' }, '1,250000'],
    [{ homeTotal: '95.20', exchangeRate: '1.2501' }, '1,250100'],
    [{ homeTaxTotal: '15.20', exchangeRate: '1.25' }, '1,250000'],
    [{ homeTaxTotal: '15.20', exchangeRate: '0.8' }, '1,250000'],
    [{ homeSubtotal: '80.00', exchangeRate: '80' }, '1,250000'],
  ])('takes the euros from %j, and gives what one of them costs', async (home, rate) => {
    const [file] = await written(datev, filesWith(bill({ currency: 'USD', homeCurrency: 'EUR', ...home })), {
      settings,
    });
    expect((await cellsIn(file))[2]!.slice(0, 6)).toEqual(['119,00', 'H', 'USD', rate, '95,20', 'EUR']);
  });

  it.each([
    { homeCurrency: 'CZK', homeTotal: '2737.00' },
    { homeCurrency: 'EUR', exchangeRate: '1.25' },
    { homeCurrency: 'EUR', exchangeRate: '1.25', homeTaxTotal: '12.00' },
  ])('still asks for the euros beside %j', (home) => {
    const { remarks } = new Job(datev, filesWith(bill({ currency: 'USD', ...home })), { settings }).review;
    expect(remarks[0]!.gaps).toEqual([{ name: 'euroTotal', isOptional: false }]);
  });

  it('notes a discount that is on offer, and books none', async () => {
    const offer = { earlyDiscountRate: '2', earlyDiscount: '2.38', earlyDiscountDate: '2025-03-24' };
    const [, columns, row] = await cellsIn((await written(datev, filesWith(bill(offer)), { settings }))[0]);
    expect(['Skonto', 'Beleginfo - Inhalt 1'].map((name) => row![columns!.indexOf(name)])).toEqual([
      '',
      '2,00 % / 2,38 / 24.03.2025',
    ]);
  });

  it('says what is wrong with a setting', () => {
    const { isBlocked, settings: fields } = new Job(datev, [], { settings: { ...settings, 'datev.creditor': '1600' } })
      .review;
    expect([isBlocked, ...fields.flatMap(({ problem }) => (problem ? english.say(problem) : []))]).toEqual([
      true,
      '“1600” is not an account of 5 digits.',
    ]);
  });
});
