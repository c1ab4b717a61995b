import { expect, it } from 'vitest';
import { layOut } from '../layout/lay-out';
import type { Invoice, ItemTable } from '../model/invoice';
import { lineValues, page, read, warnings } from '../testing/drawn-page';
import { correct } from './correct';
import { drawnTable, itemTablesOf, readRowsAgain, rowBalance } from './item-tables';

const drawn = page`
  Code     Description     Lot      Qty      Price      Amount
  SH-20    Oak shelf       7731       2      40.00       80.00
           oiled twice
  HK-5     Brass hook      7790       4       5.00       20.00

  Total                                                 100.00`;
const pages = [layOut(drawn)];
const invoice = read(drawn);
const [table] = itemTablesOf(invoice, pages);

const renamed = (names: Record<string, string | undefined>): ItemTable =>
  ({
    ...table,
    columns: table.columns.map((column) =>
      String(column.field) in names ? { ...column, field: names[String(column.field)] } : column,
    ),
  }) as ItemTable;

it('outlines the table, with a column for what no field took', () => {
  expect(table.columns.map(({ field }) => field)).toEqual([
    'code',
    'description',
    undefined,
    'quantity',
    'unitPrice',
    'amount',
  ]);
});

it('reads the same rows from their own outline', () => {
  expect(lineValues(readRowsAgain({ ...invoice, itemTables: [] }, pages, [table]))).toEqual(lineValues(invoice));
});

it('follows a column’s new meaning, and checks the rows again', () => {
  const changed = readRowsAgain(invoice, pages, [renamed({ undefined: 'quantity', quantity: undefined })]);
  expect([changed.lines[0].quantity?.value, warnings(changed)]).toEqual(['7731', ['line', 'line']]);
});

it('follows a column’s edge', () => {
  const changed = readRowsAgain(invoice, pages, [{ ...table, columns: table.columns.toSpliced(2, 1) }]);
  expect(changed.lines[1].description?.value).toBe('Brass hook 7790');
});

it('keeps what a person typed', () => {
  const typed = correct(invoice, { part: 'lines', row: 1, field: 'description' }, { by: 'typing', text: 'Coat hook' });
  const changed = readRowsAgain((typed as { invoice: Invoice }).invoice, pages, [renamed({ code: undefined })]);
  expect(lineValues(changed)[1]).toEqual({
    description: 'Coat hook',
    quantity: '4',
    unitPrice: '5.00',
    amount: '20.00',
  });
});

it('finds the columns of a table that a person draws', () => {
  const empty = readRowsAgain(invoice, pages, []);
  expect(rowBalance(empty)).toMatchObject({ sum: '0', difference: '-100.00', holds: false });
  const again = readRowsAgain(empty, pages, [drawnTable(empty, pages, 1, [0, 0, 0.8, 0.085])]);
  expect(lineValues(again)).toEqual(lineValues(invoice));
  expect(rowBalance(again)).toMatchObject({ sum: '100.00', target: { field: 'total' }, holds: true });
});
