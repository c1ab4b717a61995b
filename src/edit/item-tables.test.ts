import { expect, it } from 'vitest';
import { layOut } from '../layout/lay-out';
import type { Invoice, ItemTable } from '../model/invoice';
import { lineValues, page, read, warnings } from '../testing/drawn-page';
import { correct } from './correct';
import { mergeRows, removeRows, splitLine } from './edit-rows';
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

const withEdgeMoved = (index: number, by: number): ItemTable => ({
  ...table,
  columns: table.columns.with(index, { ...table.columns[index], left: table.columns[index].left + by }),
});

it('changes no line where an edge moves through blank space', () => {
  expect(readRowsAgain(invoice, pages, [withEdgeMoved(4, 0.004)]).lines).toBe(invoice.lines);
});

it('keeps what no column gives, such as a rate that only XML states', () => {
  const taxRate = { ...invoice.lines[0].quantity, value: '20', source: 'xml', page: undefined, box: undefined };
  const stated = { ...invoice, lines: invoice.lines.map((line) => ({ ...line, taxRate })) } as Invoice;
  const tables = [renamed({ code: undefined })];
  for (const drawnAnew of [[], tables])
    expect(lineValues(readRowsAgain(stated, pages, tables, drawnAnew))).toMatchObject([
      { taxRate: '20' },
      { taxRate: '20' },
    ]);
});

it('gives a description only the words that change their column, and takes them back', () => {
  const [shelf, hook] = invoice.lines;
  const short = {
    ...invoice,
    itemTables: [table],
    lines: [{ ...shelf, description: { ...shelf.description!, value: 'Oak shelf' } }, hook],
  };
  const joined = readRowsAgain(short, pages, [{ ...table, columns: table.columns.toSpliced(2, 1) }]);
  expect(joined.lines[0].description?.value).toBe('Oak shelf 7731');
  expect(lineValues(readRowsAgain(joined, pages, [table]))).toEqual(lineValues(short));
});

it('leaves out a row that was passed over, until the table is drawn anew', () => {
  const passed = { ...invoice, itemTables: [table], lines: invoice.lines.slice(1) };
  expect(readRowsAgain(passed, pages, [renamed({ code: undefined })]).lines).toHaveLength(1);
  expect(lineValues(readRowsAgain(passed, pages, [table], [table]))).toEqual(lineValues(invoice));
});

it('counts a line that was typed once, when the frame comes to hold its row', () => {
  const shorter = { ...invoice, lines: [invoice.lines[0], {}] };
  const typed = correct(shorter, { part: 'lines', row: 1, field: 'amount' }, { by: 'typing', text: '20' });
  const after = readRowsAgain((typed as { invoice: Invoice }).invoice, pages, [table]);
  expect([after.lines.length, after.lines[1].description?.value, warnings(after)]).toEqual([2, 'Brass hook', []]);
});

it('counts a row once after a merge and a split, and brings it back only when the merged line is gone', () => {
  const merged = mergeRows(invoice, 'lines', 0, 1);
  const split = splitLine(merged, 0, 'Oak shelf oiled twice'.length, pages);
  const tables = [renamed({ code: undefined })];
  for (const drawnAnew of [[], tables])
    expect(rowBalance(readRowsAgain(split, pages, tables, drawnAnew)).sum).toBe('100.00');
  expect(lineValues(readRowsAgain(removeRows(merged, 'lines', 0, 0), pages, [table], [table]))).toEqual(
    lineValues(invoice),
  );
});

it('gives no column to a value that was found at its twin in another', () => {
  const [shelf, hook] = invoice.lines;
  const lines = [{ ...shelf, quantity: shelf.code, taxRate: shelf.unitPrice }, hook];
  expect(itemTablesOf({ ...invoice, lines }, pages)).toEqual([table]);
});
