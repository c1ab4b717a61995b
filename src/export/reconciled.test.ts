import fc from 'fast-check';
import { expect, it } from 'vitest';
import { numberOf } from '../model/invoice';
import { canonical, sum } from '../model/money';
import { filesWith, type PlainInvoice } from '../testing/exports';
import { soundInvoice } from '../testing/sound-invoices';
import { itemsOf } from './job';
import { reconciled, type Figures } from './reconciled';
import { totalsTable } from './totals-table';

const all = (...invoices: PlainInvoice[]) =>
  filesWith(...invoices)
    .flatMap(itemsOf)
    .map(reconciled);
const summed = (rows: Figures[], ...names: string[]): string =>
  canonical(sum(rows.flatMap((row) => names.flatMap((name) => numberOf(row[name]) ?? []))));

/** What is worked out stands in brackets. */
const shown = (rows: Figures[], ...names: string[]): string[] =>
  rows.map((row) =>
    names.map((name) => (row[name]?.isWorkedOut ? `(${row[name].value})` : (row[name]?.value ?? '-'))).join(' '),
  );

function tablesOf(invoice: PlainInvoice) {
  const { fields, lines, taxes } = all(invoice)[0]!;
  return {
    totals: shown([fields], 'netTotal', 'taxTotal', 'restOfTotal', 'total')[0],
    lines: shown(lines, 'kind', 'netAmount', 'taxAmount', 'grossAmount'),
    taxes: shown(taxes, 'rate', 'base', 'amount'),
  };
}

it('gives lines and tax rows that add up to the totals, whichever figure is misread or missing', () =>
  fc.assert(
    fc.property(soundInvoice, fc.nat(), fc.constantFrom(undefined, '0', '7', '-13.20'), (sound, pick, wrong) => {
      const invoice = structuredClone(sound);
      const places = [invoice.fields, ...invoice.lines, ...invoice.taxes].flatMap((row) =>
        Object.keys(row).map((name) => [row, name] as const),
      );
      const [row, name] = places[pick % places.length]!;
      Object.assign(row, { [name]: wrong });
      const { fields, lines, taxes } = all(invoice)[0]!;
      const sums = {
        netTotal: [summed(lines, 'netAmount'), summed(taxes, 'base')],
        taxTotal: [summed(lines, 'taxAmount'), summed(taxes, 'amount')],
        total: [summed(lines, 'grossAmount'), summed([fields], 'netTotal', 'taxTotal', 'unsplitTotal', 'restOfTotal')],
      };
      for (const [whole, parts] of Object.entries(sums))
        if (fields[whole]?.value) expect(parts).toEqual(parts.map(() => summed([fields], whole)));
    }),
    { seed: 7, numRuns: 300 },
  ));

it('takes the tax out of a receipt that prints no net amount, and marks each such figure', () =>
  expect(
    tablesOf({ fields: { taxTotal: '2.00', total: '12.00' }, lines: [{ amount: '9.00' }, { amount: '3.00' }] }),
  ).toEqual({
    totals: '(10.00) 2.00 - 12.00',
    lines: ['item (7.50) (1.50) 9.00', 'item (2.50) (0.50) 3.00'],
    taxes: ['(20) (10.00) 2.00'],
  }));

it('gives the net amount after a discount, which has a row, and a credit note its sign', () =>
  expect(
    tablesOf({
      fields: {
        documentType: 'credit-note',
        subtotal: '110.00',
        discount: '10.00',
        taxTotal: '20.00',
        total: '120.00',
      },
      lines: [{ amount: '110.00' }],
      taxes: [{ rate: '20', amount: '20.00' }],
    }),
  ).toEqual({
    totals: '(-100.00) -20.00 - -120.00',
    lines: ['item -110.00 (-22.00) (-132.00)', 'discount (10.00) (2.00) (12.00)'],
    taxes: ['20 (-100.00) -20.00'],
  }));

it('makes up no tax where none is printed, and says why the sums fall short', () => {
  const untaxed = { fields: { currency: 'EUR', total: '12.00' }, lines: [{ amount: '12.00' }] };
  expect(tablesOf(untaxed)).toEqual({ totals: '- - - 12.00', lines: ['item - - 12.00'], taxes: [] });
  const { columns, rows } = totalsTable(all(untaxed, { fields: { currency: 'EUR', taxTotal: '1.00', total: '6.00' } }));
  expect(Object.fromEntries(columns.map(({ heading }, at) => [heading, rows[0]!.cells[at]!.value]))).toMatchObject({
    'Net after discount and shipping': '5.00',
    Tax: '1.00',
    'Not split into net and tax': '12.00',
    'Rounding and other': '',
    Total: '18.00',
    Note: 'No tax stated on 1 invoice',
  });
});

it('shares nothing out among lines that do not add up, and names no rate that does not follow', () =>
  expect(
    tablesOf({ fields: { subtotal: '100.00', taxTotal: '8.37', total: '108.37' }, lines: [{ amount: '60.00' }] }),
  ).toEqual({
    totals: '100.00 8.37 - 108.37',
    lines: ['item - - -', 'rest 100.00 8.37 108.37'],
    taxes: ['- 100.00 8.37'],
  }));

it('tells that lines are net by their sum, even where their tax is unknown', () => {
  const fields = { subtotal: '100.00', taxTotal: '8.37', total: '108.37' };
  const { lines } = all({ fields, lines: [{ amount: '60.00' }, { amount: '40.00' }] })[0]!;
  expect(shown(lines, 'description', 'netAmount', 'taxAmount', 'grossAmount')).toEqual([
    '- 60.00 - -',
    '- 40.00 - -',
    'Not split by line - 8.37 108.37',
  ]);
});

it.each([
  ['100.00', 'item 100.00 (8.37) (108.37)'],
  ['108.37', 'item (100.00) (8.37) 108.37'],
])('gives an only line of %s all the net and tax, at whatever rate', (amount, row) => {
  const fields = { subtotal: '100.00', taxTotal: '8.37', total: '108.37' };
  expect(tablesOf({ fields, lines: [{ amount }] }).lines).toEqual([row]);
});

it('gives an only line no tax that its own rate contradicts', () => {
  const fields = { subtotal: '100.00', taxTotal: '20.00', total: '120.00' };
  const { lines } = all({ fields, lines: [{ taxRate: '10', amount: '100.00' }] })[0]!;
  expect(shown(lines, 'taxRate', 'netAmount', 'taxAmount')).toEqual(['10 100.00 -', '- - 20.00']);
});

it('gives what is taken off one sign, and a credit’s quantity that of its amount', () => {
  const [paid, credit] = all(
    { fields: { total: '90.00', discount: '-10.00', amountPaid: '-90.00' } },
    {
      fields: { documentType: 'credit-note', total: '20.00', amountPaid: '20.00' },
      lines: [{ quantity: '2', unitPrice: '10.00', amount: '-20.00' }],
    },
  );
  expect(shown([paid!.fields, credit!.fields], 'discount', 'amountPaid')).toEqual(['10.00 90.00', '- -20.00']);
  expect(shown(credit!.lines, 'quantity', 'unitPrice', 'amount')).toEqual(['-2 10.00 -20.00']);
});

it('sums each currency by itself, with duplicates apart', () => {
  const items = all(
    ...['USD', 'EUR', undefined, 'EUR', 'EUR'].map((currency) => ({
      fields: { currency, taxTotal: '2.00', total: '12.00' },
    })),
  );
  items[1]!.invoice.warnings.push({ code: 'duplicate', message: 'Seen before.' });
  expect(totalsTable(items).rows.map(({ cells }) => cells.map(({ value }) => value).join('|'))).toEqual([
    'EUR|2|20.00|4.00|||24.00||2|',
    'EUR|1|10.00|2.00|||12.00||1|Suspected duplicates',
    'USD|1|10.00|2.00|||12.00||1|',
    '|1|||||||1|No currency: not summed',
  ]);
});

it('keeps the summary and the lines’ own rates, where the sum of the summary’s rates would overrule them', () => {
  const [{ taxes, lines }] = all({
    fields: { currency: 'USD', subtotal: '100.00', taxTotal: '11.00', total: '111.00' },
    taxes: [
      { rate: '8', amount: '8.00' },
      { rate: '3', amount: '3.00' },
    ].map((row) => ({ ...row, base: '100.00' })),
    lines: [
      { taxRate: '14', amount: '60.00' },
      { taxRate: '9', amount: '40.00' },
    ],
  });
  expect(shown(taxes, 'rate', 'base', 'amount')).toEqual(['8 100.00 8.00', '3 100.00 3.00', '- -100.00 -']);
  expect(shown(lines, 'taxRate', 'netAmount', 'taxAmount')).toEqual(['14 60.00 -', '9 40.00 -', '- - 11.00']);
});
