import type { Cell } from 'write-excel-file/universal';
import type { FieldKind } from '../model/fields';
import { decimals } from '../model/money';
import type { Exporter, Item } from './exporter';
import { invoicesTable, isNumber, linesTable, taxesTable, type Table } from './tables';

/** Excel keeps no more digits of a number, and no more characters of a cell. */
const MOST_DIGITS = 15;
const MOST_CHARACTERS = 32_767;
/** In characters. */
const WIDTH = { least: 8, most: 40, margin: 2 };

function cellOf(value: string, kind?: FieldKind): Cell {
  if (value === '') return null;
  if (isNumber(kind, value) && value.replace(/\D/g, '').length <= MOST_DIGITS) {
    const format = kind === 'amount' ? `#,##0.${'0'.repeat(Math.max(2, decimals(value)))}` : undefined;
    return { type: Number, value: Number(value), format };
  }
  if (kind === 'date' && /^(19|20)\d\d-\d\d-\d\d$/.test(value))
    return { type: Date, value: new Date(value), format: 'yyyy-mm-dd' };
  // In the text format, a cell does not turn into a formula or a number even when it is edited.
  return { type: String, value: value.slice(0, MOST_CHARACTERS), format: '@' };
}

const sheetOf = (sheet: string, { columns, rows }: Table) => ({
  sheet,
  stickyRowsCount: 1,
  columns: columns.map(({ heading }, at) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), heading.length);
    return { width: Math.min(WIDTH.most, Math.max(WIDTH.least, longest + WIDTH.margin)) };
  }),
  data: [
    columns.map(({ heading }): Cell => ({ type: String, value: heading, fontWeight: 'bold' })),
    ...rows.map((row) => row.map((value, at) => cellOf(value, columns[at]?.kind))),
  ],
});

export default {
  prepare: (item) => item,
  async *write(items, { stem }) {
    const { default: writeWorkbook } = await import('write-excel-file/universal');
    const blob = await writeWorkbook([
      sheetOf('Invoices', invoicesTable(items, 'person')),
      sheetOf('Lines', linesTable(items, 'person')),
      sheetOf('Taxes', taxesTable(items, 'person')),
    ]).toBlob();
    yield new File([blob], `${stem}.xlsx`, { type: blob.type });
  },
} satisfies Exporter<Item>;
