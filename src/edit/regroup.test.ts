import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOut } from '../layout/lay-out';
import { readAsInvoice } from '../pipeline/extract';
import { lineValues, numbered, page, values } from '../testing/drawn-page';
import { correct } from './correct';
import { insertRow, removeRows } from './edit-rows';
import { documentsOf } from './file-documents';
import { itemTablesOf, readRowsAgain } from './item-tables';
import { joinWithPrevious, overruled, splitAt } from './regroup';

const invoicePage = (number: string, item: string) =>
  page([
    `
  Invoice no. ${number}                          Date: 3 April 2024

  Description       Quantity     Price     Amount
  ${item} shelf                2     30.00      60.00
  ${item} hook                 4     10.00      40.00

                       Subtotal            100.00
                       VAT 20%              20.00
                       Total               120.00`,
  ]);
const pages = numbered([invoicePage('2041', 'Oak'), invoicePage('2042', 'Ash'), invoicePage('2043', 'Elm')]).map(
  layOut,
);
const [first, second] = pages.map((one) => readAsInvoice([one]));
const typed = (invoice, slot, text) => correct(invoice, slot, { by: 'typing', text }).invoice;
const NUMBER = { part: 'fields', field: 'invoiceNumber' };
const descriptions = (invoice) => lineValues(invoice).map(({ description }) => description);
const joinedAndSplit = (a, b) => splitAt(joinWithPrevious([a, b], 1, pages), 2, pages);

it('gives each correction back to the invoice that holds its page', () => {
  const edited = typed(second, { part: 'lines', row: 1, field: 'description' }, 'Ash peg');
  const [one, two] = joinedAndSplit(typed(first, NUMBER, 'A-1'), edited);
  expect([values(one).invoiceNumber, values(two).invoiceNumber]).toEqual(['A-1', '2042']);
  expect([descriptions(one), descriptions(two)]).toEqual([
    ['Oak shelf', 'Oak hook'],
    ['Ash shelf', 'Ash peg'],
  ]);
});

it('offers the second of two corrections that meet in a join', () => {
  const [{ fields }] = joinWithPrevious([typed(first, NUMBER, 'A-1'), typed(second, NUMBER, 'B-2')], 1, pages);
  expect([fields.invoiceNumber.value, fields.invoiceNumber.runnersUp[0].value]).toEqual(['A-1', 'B-2']);
});

it('keeps what a payment code states, which no reading of the words gives', () => {
  const iban = { ...second.fields.total, value: 'GB82WEST12345698765432', source: 'qr' };
  const [one, two] = joinedAndSplit(first, { ...second, fields: { ...second.fields, iban } });
  expect([values(one).iban, values(two).iban]).toEqual([undefined, iban.value]);
});

it('brings no deleted row back', () => {
  const [joined] = joinWithPrevious([removeRows(first, 'lines', 0, 0), second], 1, pages);
  expect(descriptions(joined).filter((text) => text.startsWith('Oak'))).toEqual(['Oak hook']);
});

it('keeps a table that a person set out', () => {
  const [table] = itemTablesOf(first, pages);
  const changed = { ...table, columns: table.columns.with(0, { ...table.columns[0], field: 'code' }) };
  const [one] = joinedAndSplit(readRowsAgain(first, pages, [changed]), second);
  expect([one.itemTables, lineValues(one)[0].code]).toEqual([[changed], 'Oak shelf']);
});

it('keeps the corrections of an invoice that is set aside', () => {
  expect(values(overruled(overruled(typed(first, NUMBER, 'A-1'), pages), pages)).invoiceNumber).toBe('A-1');
});

const CURRENCY = { part: 'fields', field: 'currency' };
const DONE = { state: 'exported', approvedAt: '2025-03-14T09:00:00Z', exportedAt: '2025-03-14T10:00:00Z' };
const QUOTE = { pages: [1], kind: 'quote', reason: { key: 'aside.unread' } };
const joined = (...documents) => documents.reduce((a, b) => joinWithPrevious([a, b], 1, pages)[0]);

it.each([
  ['a typed value that has no place', first, typed(second, CURRENCY, 'CHF')],
  ['two corrections of one field', typed(first, NUMBER, 'A-1'), typed(second, NUMBER, 'B-2')],
  ['an approval and an export', first, { ...second, ...DONE }],
  ['a quote that is set aside', QUOTE, second],
])('gives back %s when a join is split again', (_, one, two) => {
  expect(joinedAndSplit(one, two)).toEqual([one, two]);
});

it('gives back a run of joins in any order, and stores each part once', () => {
  const all = [first, typed(second, NUMBER, 'B-2'), typed(readAsInvoice([pages[2]]), NUMBER, 'C-3')];
  const whole = joined(...all);
  expect(whole.joined.parts).toEqual(all);
  expect(splitAt(splitAt([whole], 2, pages), 3, pages)).toEqual(all);
  expect(splitAt(splitAt([whole], 3, pages), 2, pages)).toEqual(all);
});

it('reopens only the part that was edited while they were joined', () => {
  const whole = joined({ ...first, ...DONE }, typed({ ...second, ...DONE }, CURRENCY, 'CHF'));
  const [one, two] = splitAt([typed(whole, CURRENCY, 'EUR')], 2, pages);
  expect(one).toEqual({ ...first, ...DONE });
  expect([values(two).currency, two.state, two.exportedAt]).toEqual(['EUR', undefined, DONE.exportedAt]);
});

it('keeps a typed row at the head of the second part with it, until it is deleted', () => {
  const row = (at) => ({ part: 'lines', row: at, field: 'description' });
  const headed = typed(insertRow(second, 'lines', 0), row(0), 'Fee');
  const whole = joined(first, headed);
  const at = descriptions(whole).indexOf('Fee');
  expect(splitAt([typed(whole, row(at), 'Fitting')], 2, pages).map(descriptions)).toEqual([
    descriptions(first),
    ['Fitting', ...descriptions(second)],
  ]);
  expect(splitAt([removeRows(whole, 'lines', at, at)], 2, pages).map(descriptions)).toEqual(
    [first, second].map(descriptions),
  );
});

it('leaves the record of an export on both halves, and on both parts of what was exported as one', () => {
  const { exportedAt } = DONE;
  for (const whole of [readAsInvoice(pages.slice(0, 2)), joined(first, second)])
    expect(splitAt([{ ...whole, ...DONE }], 2, pages).map((one) => [one.exportedAt, one.state])).toEqual([
      [exportedAt, undefined],
      [exportedAt, undefined],
    ]);
});

it('keeps both parts aside once their join is set aside', () => {
  const parts = splitAt([overruled(joined(first, second), pages)], 2, pages);
  expect(parts.map(({ invoice }) => invoice)).toEqual([first, second]);
});

it('holds every page exactly once, whatever is done', () => {
  const acts = fc.array(fc.tuple(fc.constantFrom('split', 'join', 'overrule'), fc.nat(2)), { maxLength: 6 });
  const holdsAll = fc.property(acts, (steps) => {
    const documents = steps.reduce(
      (all, [act, at]) => {
        const index = at % all.length;
        if (act === 'split') return splitAt(all, at + 1, pages);
        return act === 'join' ? joinWithPrevious(all, index, pages) : all.with(index, overruled(all[index], pages));
      },
      documentsOf({ name: 'batch.pdf', pages, invoices: [second] }),
    );
    expect(documents.flatMap((document) => document.pages).sort()).toEqual([1, 2, 3]);
  });
  fc.assert(holdsAll, { seed: 5, numRuns: 12 });
});
