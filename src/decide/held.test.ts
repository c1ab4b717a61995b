import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cellSlot } from '../edit/cells';
import { correct } from '../edit/correct';
import { insertRow, removeRows } from '../edit/edit-rows';
import { splitAt } from '../edit/regroup';
import { layOut } from '../layout/lay-out';
import { english } from '../messages/words';
import type { Invoice, Slot } from '../model/invoice';
import { isZero, sum, within } from '../model/money';
import { isClear } from '../model/to-check';
import { readAsInvoice } from '../pipeline/extract';
import { numbered, page, read, warnings } from '../testing/drawn-page';
import { generated } from '../testing/generated-invoices';
import { rowBalance } from './balance';

function typed(invoice: Invoice, slot: Slot, text: string): Invoice {
  const outcome = correct(invoice, slot, { by: 'typing', text });
  if ('problem' in outcome) throw new Error(english.say(outcome.problem));
  return outcome.invoice;
}

const field = (name: 'subtotal' | 'total' | 'taxTotal' | 'invoiceNumber'): Slot => ({ part: 'fields', field: name });
const told = (invoice: Invoice): string[] => invoice.warnings.map(({ message }) => english.say(message));

function withTaxRow(invoice: Invoice, cells: Partial<Record<'rate' | 'base' | 'amount', string>>): Invoice {
  const row = invoice.taxes.length;
  return Object.entries(cells).reduce(
    (soFar, [name, text]) => typed(soFar, cellSlot('taxes', row, name as 'rate'), text),
    insertRow(invoice, 'taxes', row),
  );
}

const drawn = page`
  Description       Quantity     Price     Amount
  Oak shelf                2     50.00     100.00
  Handbook                 4     10.00      40.00

  VAT rate        Net amount      VAT amount
  20%                 100.00           20.00
  5%                   40.00            2.00

                       Subtotal            140.00
                       VAT                  22.00
                       Total               162.00`;
const twoRates = read(drawn);

it('warns of a deleted tax row, and of the last, until it is typed again', () => {
  const shorter = removeRows(twoRates, 'taxes', 1, 1);
  expect(told(shorter)).toEqual([
    'The tax summary comes to 20.00, which is less than the tax of 22.00.',
    'The bases in the tax summary come to 100.00, which is less than the net amount of 140.00.',
  ]);
  expect(warnings(removeRows(shorter, 'taxes', 0, 0))).toEqual(['tax']);
  expect(warnings(typed(shorter, field('invoiceNumber'), 'A-1'))).toEqual(['tax', 'tax']);
  expect(warnings(withTaxRow(shorter, { rate: '5', base: '40', amount: '2' }))).toEqual([]);
});

it('goes on warning of it when a page is split off', () => {
  const pages = numbered([drawn, page(['\nTerms of business'])]).map(layOut);
  const shorter = removeRows(readAsInvoice(pages), 'taxes', 1, 1);
  expect(warnings(splitAt([shorter], 2, pages)[0] as Invoice)).toEqual(['tax', 'tax']);
});

it('warns of an added tax row with a stray base, and not of an empty one', () => {
  const more = 'The bases in the tax summary come to 640.00, which is more than the net amount of 140.00.';
  expect(told(withTaxRow(twoRates, {}))).toEqual([]);
  expect(told(withTaxRow(twoRates, { base: '500' }))).toEqual([more, 'Row 3 of the tax summary has no rate.']);
  expect(told(withTaxRow(twoRates, { rate: '0', base: '500' }))).toEqual([more]);
  expect(told(withTaxRow(twoRates, { rate: '10' }))).toEqual(['Row 3 of the tax summary has no tax.']);
});

it('allows a second tax on the same base', () => {
  const first = typed(typed(twoRates, cellSlot('taxes', 0, 'rate'), '10'), cellSlot('taxes', 0, 'amount'), '10');
  expect(told(withTaxRow(first, { rate: '10', base: '100', amount: '10' }))).toEqual([]);
});

it('allows a summary that was short as it was printed', () => {
  const short = { ...twoRates, taxes: twoRates.taxes.slice(0, 1) };
  expect(warnings(typed(short, field('invoiceNumber'), 'A-1'))).toEqual([]);
});

it('warns of a cleared total until one is typed, and of a cleared tax that has rows', () => {
  const cleared = typed(twoRates, field('total'), '');
  expect(told(cleared)).toEqual(['The total is empty, so the other amounts cannot be checked against it.']);
  expect(warnings(typed(cleared, field('total'), '162'))).toEqual([]);
  expect(warnings(typed(twoRates, field('taxTotal'), ''))).toContain('tax');
});

const priced = (first: string): Invoice =>
  read(
    page([
      `
  Description                   Amount
  Oak shelf                     ${first}
  Brass hook                     20.00

            Subtotal            100.00
            VAT 20%              20.00
            Total               120.00`,
    ]),
  );

it.each([
  ['gross', '100.00', 'total'],
  ['net', ' 80.00', 'subtotal'],
])('holds %s prices against their own sum, however far they are changed', (_, first, target) => {
  let invoice = priced(first);
  for (const [amount, difference] of [
    ['119.99', '99.99'],
    ['39.00', '19.00'],
    ['1.00', '-19.00'],
  ]) {
    invoice = typed(invoice, cellSlot('lines', 1, 'amount'), amount!);
    expect(rowBalance(invoice)).toMatchObject({ target: { field: target }, difference, holds: false });
  }
});

it('takes lines that make the total only with its tax for net ones', () => {
  const changed = typed(typed(priced(' 80.00'), field('subtotal'), '90'), field('total'), '130');
  expect(rowBalance(changed)).toMatchObject({ target: { field: 'subtotal' }, difference: '10.00' });
});

it('holds lines that nearly make the total against that', () => {
  expect(rowBalance(priced(' 99.00'))).toMatchObject({ target: { field: 'total' }, difference: '-1.00' });
});

it('does not let the net amounts cover for a gross one that is changed', () => {
  const gross = priced('100.00');
  const lines = priced(' 80.00').lines.map(({ amount }, at) => ({ ...gross.lines[at], netAmount: amount }));
  expect(warnings(typed({ ...gross, lines }, cellSlot('lines', 1, 'amount'), '25'))).toEqual(['lines-sum']);
});

/** Each breaks a sum, or gives nothing where the invoice has no such sum. */
const BREAKS: Record<string, (invoice: Invoice, pick: number) => Invoice | undefined> = {
  deleteTaxRow(invoice, pick) {
    const row = pick % invoice.taxes.length;
    const isTaxed = invoice.fields.taxTotal && !within(invoice.taxes[row]?.amount?.value ?? '0', '0', '0.05');
    return isTaxed ? removeRows(invoice, 'taxes', row, row) : undefined;
  },
  addBase: (invoice, pick) => withTaxRow(invoice, { base: `${1 + (pick % 900)}` }),
  addTax: (invoice, pick) =>
    invoice.fields.taxTotal && withTaxRow(invoice, { rate: '10', amount: `${1 + (pick % 900)}.37` }),
  clearTotal: (invoice) => invoice.fields.total && typed(invoice, field('total'), ''),
};

const RUNS = { seed: 16, numRuns: 120 };
const seeds = fc.integer({ min: 1, max: 20 });

it('leaves no invoice clear whose sums are broken, whatever else is edited before and after', () => {
  const harmless = fc.array(fc.constantFrom('number', 'line', 'taxRow'), { maxLength: 2 });
  const edited = (invoice: Invoice, acts: string[]): Invoice =>
    acts.reduce(
      (soFar, act) =>
        act === 'number'
          ? typed(soFar, field('invoiceNumber'), 'A-1')
          : insertRow(soFar, act === 'line' ? 'lines' : 'taxes', 0),
      invoice,
    );
  fc.assert(
    fc.property(
      seeds,
      harmless,
      fc.constantFrom(...Object.keys(BREAKS)),
      fc.nat(),
      harmless,
      (seed, first, act, pick, last) => {
        const { invoice } = generated(seed);
        const before = edited(invoice, first);
        expect(before.warnings).toEqual(invoice.warnings);
        const broken = BREAKS[act]!(before, pick);
        fc.pre(broken !== undefined && invoice.warnings.length === 0);
        const after = edited(broken!, last);
        expect([isClear(after), after.warnings.length > 0]).toEqual([false, true]);
      },
    ),
    RUNS,
  );
});

it('shows by how much the lines were raised, with net prices or gross', () => {
  const raises = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 2000 })), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(seeds, raises, (seed, steps) => {
      const { invoice } = generated(seed);
      const before = rowBalance(invoice);
      const isPlain = invoice.lines.every(({ amount, netAmount }) => amount && !netAmount);
      fc.pre(invoice.lines.length > 0 && isPlain && isZero(before.difference ?? '1') && !before.sum.startsWith('-'));
      const after = rowBalance(
        steps.reduce((soFar, [pick, by]) => {
          const row = pick % soFar.lines.length;
          return typed(soFar, cellSlot('lines', row, 'amount'), sum([soFar.lines[row]!.amount!.value, `${by}.99`]));
        }, invoice),
      );
      const raised = sum(steps.map(([, by]) => `${by}.99`));
      expect([after.holds, after.difference]).toEqual([false, raised]);
    }),
    RUNS,
  );
});
