import { expect, it } from 'vitest';
import { correct } from '../../pipeline/correct';
import { insertRow } from '../../pipeline/edit-rows';
import { page, read } from '../../testing/drawn-page';
import { sharingRows } from './sharing';

const invoice = read(page`
  Description       Quantity     Price     Amount
  Oak shelf                2     30.00      60.00
  Brass hook               4     10.00      40.00

                       Total               100.00`);

it.each([
  [
    'an edit',
    correct(invoice, { part: 'lines', row: 0, field: 'quantity' }, { by: 'typing', text: '3' }).invoice,
    [-1, 1],
  ],
  ['a new row', insertRow(invoice, 'lines', 1), [0, -1, 1]],
])('stores again only the rows that %s changes', (_, { lines }, earlier) => {
  const shared = sharingRows(invoice.lines, lines);
  expect(shared).toEqual(lines);
  expect(shared.map((row) => invoice.lines.indexOf(row))).toEqual(earlier);
});
