import { expect, it } from 'vitest';
import { layOut } from '../layout/lay-out';
import { message } from '../messages/message';
import { lineValues, page, read, warnings } from '../testing/drawn-page';
import { cellSlot } from './cells';
import { correctCells, insertRow, likelySplit, mergeRows, removeRows, splitLine } from './edit-rows';
import { itemTablesOf, readRowsAgain } from './item-tables';

const drawn = page`
  Invoice no. 2041                          Date: 3 April 2024

  Description       Quantity     Price     Amount
  Oak shelf                2     30.00      60.00
  Brass hook               3     10.00      30.00
  Iron hook                1     10.00      10.00

                       Subtotal            100.00
                       VAT 20%              20.00
                       Total               120.00`;
const [invoice, pages] = [read(drawn), [layOut(drawn)]];
const pasted = (...cells) =>
  correctCells(
    invoice,
    'lines',
    cells.map(([row, field, text]) => ({ slot: cellSlot('lines', row, field), correction: { by: 'pasting', text } })),
  );

it('warns when a removed line breaks the sum', () => {
  const shorter = removeRows(insertRow(invoice, 'lines', 3), 'lines', 0, 1);
  expect([lineValues(shorter).map(({ amount }) => amount), warnings(shorter)]).toEqual([
    ['10.00', undefined],
    ['lines-sum'],
  ]);
});

it('adds rows for cells past the end, and runs the checks', () => {
  const longer = pasted([4, 'amount', '5.00']).invoice;
  expect([lineValues(longer).slice(3), warnings(longer)]).toEqual([[{}, { amount: '5.00' }], ['lines-sum']]);
});

it.each([
  ['£1,200.50', '1200.50'],
  ['1 200,50 Kč', '1200.50'],
  ['EUR 12.00', '12.00'],
  ['(189.00)', '-189.00'],
  ['-3', '-3'],
])('takes the pasted figure %s', (text, value) => {
  expect(pasted([0, 'amount', text]).invoice.lines[0].amount.value).toBe(value);
});

it.each(['two', 'Shelf, 120 cm', '=5', 'A4', '1.2E+3', '#REF!'])(
  'keeps the cell where %s is pasted for a number',
  (text) => {
    const { invoice: after, refusals } = pasted([0, 'quantity', text], [0, 'unit', 'pcs']);
    expect(lineValues(after)[0]).toMatchObject({ quantity: '2', unit: 'pcs' });
    expect(refusals).toEqual([
      { slot: cellSlot('lines', 0, 'quantity'), problem: message('unread.pastedNumber', { text }) },
    ]);
  },
);

it('takes a value that comes back unchanged for no correction', () => {
  expect(pasted([0, 'amount', '60'], [0, 'description', 'Oak shelf'], [0, 'unit', '']).invoice).toBe(invoice);
});

it('merges rows of one price into a row that adds up', () => {
  const merged = mergeRows(invoice, 'lines', 1, 2);
  expect(lineValues(merged)[1]).toEqual({
    description: 'Brass hook Iron hook',
    quantity: '4',
    unitPrice: '10.00',
    amount: '40.00',
  });
  expect(warnings(merged)).toEqual([]);
});

it('invents no price for rows whose prices differ, and offers each', () => {
  const [merged] = mergeRows(invoice, 'lines', 0, 1).lines;
  expect([merged.quantity.value, merged.unitPrice.value, merged.amount.value]).toEqual(['', '', '90.00']);
  expect(merged.unitPrice.runnersUp.map(({ value }) => value)).toEqual(['30.00', '10.00']);
});

it.each([
  ['deleted', removeRows(invoice, 'lines', 1, 1)],
  ['merged', mergeRows(invoice, 'lines', 1, 2)],
])('brings no %s row back when the table is read again', (_, changed) => {
  const [table] = itemTablesOf(invoice, pages);
  const wider = { ...table, box: table.box.with(2, table.box[2] + 0.05) };
  expect(lineValues(readRowsAgain(changed, pages, [wider]))).toEqual(lineValues(changed));
});

it('splits after the first printed row, and each figure goes with the row that it stands on', () => {
  const [shelf, hook] = invoice.lines;
  const joined = mergeRows(
    {
      ...invoice,
      lines: [
        { description: shelf.description, quantity: shelf.quantity },
        { description: hook.description, amount: hook.amount },
      ],
    },
    'lines',
    0,
    1,
  );
  const split = splitLine(joined, 0, likelySplit(joined.lines[0].description, pages), pages);
  expect(lineValues(split)).toEqual([
    { description: 'Oak shelf', quantity: '2' },
    { description: 'Brass hook', amount: '30.00' },
  ]);
  expect(split.lines[1].description.box).toEqual(hook.description.box);
});
