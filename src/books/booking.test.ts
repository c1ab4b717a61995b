import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Needs } from '../export/needs';
import type { Replies } from '../export/questions';
import { Settings } from '../export/settings';
import { english } from '../messages/words';
import { equal, rounded, sum } from '../model/money';
import { invoiceWith, type PlainInvoice } from '../testing/exports';
import { soundInvoice } from '../testing/sound-invoices';
import { bookingOf, rowsOf } from './booking';

function book(invoice: PlainInvoice, replies?: Replies) {
  const needs = new Needs(invoiceWith(invoice), new Settings([], {}), { currency: 'EUR', ...replies });
  const booking = bookingOf(needs);
  const rows = booking ? rowsOf(needs, booking) : [];
  const lacks = needs.gaps.flatMap(({ name, value }) => (value ? [] : name));
  const shown = rows.map(({ kind, net, tax, rate }) => `${kind} ${rounded(net, 2)} + ${rounded(tax, 2)} at ${rate}`);
  return {
    booking,
    rows,
    shown,
    lacks,
    notes: needs.notes.map(english.say),
    refusals: needs.refusals.map(english.say),
  };
}

const amounts = (...all: string[]) => all.map((amount) => ({ amount }));
const TOTALS = { subtotal: '100.00', taxTotal: '20.00', total: '120.00' };

it('books the printed total or nothing, whichever figure is misread or missing', () =>
  fc.assert(
    fc.property(
      soundInvoice,
      fc.nat(),
      fc.constantFrom(undefined, '0.01', '7', '-13.20', '999.99'),
      (sound, pick, wrong) => {
        const invoice = structuredClone(sound);
        const places = [
          ...['subtotal', 'taxTotal', 'discount', 'shipping'].map((name) => [invoice.fields, name] as const),
          ...invoice.lines.flatMap((row) => ['amount', 'taxRate'].map((name) => [row, name] as const)),
          ...invoice.taxes.flatMap((row) => ['rate', 'base', 'amount'].map((name) => [row, name] as const)),
        ];
        const [row, name] = places[pick % places.length]!;
        Object.assign(row, { [name]: wrong });
        const { booking, rows, lacks, refusals } = book(invoice);
        if (!booking) return lacks.length + refusals.length > 0;
        expect(equal(sum([...rows.flatMap(({ net, tax }) => [net, tax]), booking.rounding]), sound.fields.total!)).toBe(
          true,
        );
        expect(equal(sum(rows.map(({ tax }) => tax)), booking.tax)).toBe(true);
      },
    ),
    { seed: 7, numRuns: 500 },
  ));

it('takes the tax out of lines that include it', () => {
  const receipt = {
    fields: { total: '12.00' },
    taxes: [{ rate: '20', amount: '2.00' }],
    lines: amounts('9.00', '3.00'),
  };
  expect(book(receipt).shown).toEqual(['item 7.50 + 1.50 at 20', 'item 2.50 + 0.50 at 20']);
});

it('gives a discount and untaxed shipping their own rows', () => {
  const fields = { subtotal: '90.00', discount: '-10.00', shipping: '5.00', taxTotal: '18.00', total: '113.00' };
  expect(book({ fields, taxes: [{ rate: '20', amount: '18.00' }], lines: amounts('100.00') }).shown).toEqual([
    'item 100.00 + 20.00 at 20',
    'discount -10.00 + -2.00 at 20',
    'shipping 5.00 + 0.00 at 0',
  ]);
});

it('takes two taxes on one base for one rate', () => {
  const half = { rate: '9', amount: '9.00' };
  const fields = { subtotal: '100.00', total: '118.00' };
  for (const row of [half, { ...half, base: '100.00' }])
    expect(book({ fields, taxes: [row, row] }).shown).toEqual(['whole 100.00 + 18.00 at 18']);
});

it('works out the bases that a tax summary leaves out', () => {
  const taxes = [
    { rate: '19', amount: '19.00' },
    { rate: '7', amount: '3.50' },
  ];
  expect(book({ fields: { subtotal: '150.00', shipping: '4.00', total: '176.50' }, taxes }).shown).toEqual([
    'whole 100.00 + 19.00 at 19',
    'whole 50.00 + 3.50 at 7',
    'whole 4.00 + 0.00 at 0',
  ]);
});

it('books the totals, and says so, where a line is missing', () => {
  expect(book({ fields: TOTALS, lines: amounts('80.00') })).toMatchObject({
    shown: ['whole 100.00 + 20.00 at 20'],
    notes: [expect.stringContaining('rate is worked out'), expect.stringContaining('do not add up')],
  });
});

it('refuses amounts that contradict each other', () => {
  expect(book({ fields: { ...TOTALS, total: '130.00' } }).refusals).toEqual([
    'Its net amount of 100.00 and tax of 20.00 do not make its total of 130.00.',
  ]);
  expect(book({ fields: TOTALS, taxes: [{ rate: '7', amount: '20.00' }] }).refusals).toEqual([
    expect.stringMatching(/^7% of its net amount of 100.00 is 7.00, but its tax is 20.00. Open .* each tax row/),
  ]);
});

it('says so when the bases of the tax rows exceed the net amount', () =>
  expect(book({ fields: TOTALS, taxes: [{ rate: '20', base: '108.00', amount: '20.00' }] }).refusals).toEqual([
    expect.stringContaining('add up to 108.00, but its net amount is 100.00'),
  ]));

it('asks for a tax that is not printed, and for a rate that is not plain', () => {
  expect(book({ fields: { total: '50.00' } }).lacks).toEqual(['taxTotal']);
  expect(book({ fields: { total: '50.00' } }, { taxTotal: '0' }).shown).toEqual(['whole 50.00 + 0.00 at 0']);
  const swiss = { fields: { subtotal: '100.00', taxTotal: '8.10', total: '108.10' } };
  expect(book(swiss).lacks).toEqual(['taxRate']);
  expect(book(swiss, { taxRate: '8,1' }).shown).toEqual(['whole 100.00 + 8.10 at 8.1']);
  expect(book(swiss, { taxRate: '7.7' }).booking).toBeUndefined();
});

it('owes the same whether a withholding is printed before or after the total, and ignores payments', () => {
  for (const printed of [{ total: '105.00' }, { amountDue: '105.00' }, { amountPaid: '5.00', amountDue: '100.00' }])
    expect(book({ fields: { ...TOTALS, withholding: '15.00', ...printed } }).booking).toMatchObject({
      owed: '105.00',
      withholding: '-15.00',
    });
});
