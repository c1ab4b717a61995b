import Papa from 'papaparse';
import { message } from '../messages/message';
import type { Exporter, Item } from './exporter';
import { reconciled, type Reconciled } from './reconciled';
import type { Setting } from './settings';
import { FORMULA_START } from './spreadsheet-formulas';
import { isNumber, type Reader, type Table } from './tables';

/** Without it, Excel reads UTF-8 as the computer's old code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const FORMULA = `(?=${FORMULA_START})`;
/** By a file's separator: where a formula would start. A region that expects the other one splits there, even in quotes. */
const FORMULA_STARTS = {
  ',': new RegExp(String.raw`(?<=^|[;\t\r\n])${FORMULA}`, 'g'),
  ';': new RegExp(String.raw`(?<=^|[,;\t\r\n])${FORMULA}`, 'g'),
};

/** Text that no spreadsheet runs as a formula. */
export const asText = (text: string, separator: ',' | ';' = ','): string =>
  text.replace(FORMULA_STARTS[separator], "'");

export const csvText = (rows: string[][], delimiter = ','): string => `${Papa.unparse(rows, { delimiter })}\r\n`;

const DIALECT: Setting = {
  key: 'csv.dialect',
  label: message('setting.dialect'),
  hint: message('setting.dialect.hint'),
  choices: {
    comma: message('setting.dialect.comma'),
    semicolon: message('setting.dialect.semicolon'),
    'semicolon-point': message('setting.dialect.semicolonPoint'),
  },
  initial: 'comma',
};

/** One table as `<stem>-<name>.csv`. */
export const tableCsv = (name: string, tableOf: (items: Reconciled[], reader: Reader) => Table): Exporter<Item> => ({
  settings: [DIALECT],
  prepare: (item) => item,
  *write(items, { stem, settings }) {
    const dialect = settings.get(DIALECT);
    const [separator, mark] = [dialect === 'comma' ? ',' : ';', dialect === 'semicolon' ? ',' : '.'] as const;
    const { columns, rows } = tableOf(items.map(reconciled), 'program');
    const cell = (value: string, at: number): string =>
      isNumber(columns[at]?.kind, value) ? value.replace('.', mark) : asText(value, separator);
    const all = [
      columns.map(({ heading }) => heading),
      ...rows.map(({ cells }) => cells.map(({ value }) => value)),
    ].map((row) => row.map(cell));
    yield new File([BYTE_ORDER_MARK, csvText(all, separator)], `${stem}-${name}.csv`, { type: 'text/csv' });
  },
});
