import {
  FIELD_NAMES,
  FIELDS,
  LINE_FIELD_NAMES,
  LINE_FIELDS,
  TAX_FIELD_NAMES,
  TAX_FIELDS,
  type FieldKind,
  type FieldName,
} from '../model/fields';
import type { Value } from '../model/invoice';
import { isDecimal } from '../model/money';
import { pathOf, type Item } from './exporter';
import type { InvoiceValues } from './json';
import { withCreditSign } from './signed';

// The tables of the CSV files and of the workbook.

export interface Table {
  columns: { name: string; kind: FieldKind }[];
  /** An empty string is a value that was not found. */
  rows: string[][];
}

type Values<Name extends string> = Partial<Record<Name, Value>>;

/** The invoice's fields that each of its lines and tax rows repeats. */
const CONTEXT: FieldName[] = ['documentType', 'invoiceNumber', 'issueDate', 'seller.name', 'currency'];

/** Whether a cell is to be written as a number. */
export const isNumber = (kind: FieldKind | undefined, value: string): boolean =>
  (kind === 'amount' || kind === 'number') && isDecimal(value);

const columnsOf = <Name extends string>(names: Name[], kinds: Record<Name, FieldKind>): Table['columns'] =>
  names.map((name) => ({ name, kind: kinds[name] }));
const textColumns = (...names: string[]): Table['columns'] => names.map((name) => ({ name, kind: 'text' }));

const cells = <Name extends string>(names: Name[], values: Values<Name>): string[] =>
  names.map((name) => values[name]?.value ?? '');

const toCheck = <Name extends string>(names: Name[], values: Values<Name>): Name[] =>
  names.filter((name) => values[name]?.value && values[name].status === 'check');

const customToCheck = ({ custom = {} }: InvoiceValues): string[] =>
  toCheck(Object.keys(custom), custom).map((name) => `custom.${name}`);

/** Each row starts with the file and the invoice's place in it, and ends with the custom fields. */
function table(items: Item[], columns: Table['columns'], rowsOf: (invoice: InvoiceValues) => string[][]): Table {
  const custom = [...new Set(items.flatMap(({ invoice }) => Object.keys(invoice.custom ?? {})))].sort();
  return {
    columns: [
      ...columnsOf(['file', 'invoice'], { file: 'text', invoice: 'number' }),
      ...columns,
      ...textColumns(...custom.map((name) => `custom.${name}`)),
    ],
    rows: items.flatMap(({ file, position, invoice }) =>
      rowsOf(withCreditSign(invoice)).map((row) => [
        pathOf(file),
        String(position),
        ...row,
        ...cells(custom, invoice.custom ?? {}),
      ]),
    ),
  };
}

export const invoicesTable = (items: Item[]): Table =>
  table(
    items,
    [...textColumns('pages'), ...columnsOf(FIELD_NAMES, FIELDS), ...textColumns('toCheck', 'warnings')],
    (invoice) => {
      const { pages, fields, lines, warnings } = invoice;
      const inLines = lines.some((line) => toCheck(LINE_FIELD_NAMES, line).length > 0) ? ['lines'] : [];
      return [
        [
          pages.join(' '),
          ...cells(FIELD_NAMES, fields),
          [...toCheck(FIELD_NAMES, fields), ...inLines, ...customToCheck(invoice)].join(' '),
          warnings.map(({ message }) => message).join(' '),
        ],
      ];
    },
  );

const rowsTable =
  <Name extends string>(
    rowsOf: (invoice: InvoiceValues) => Values<Name>[],
    names: Name[],
    kinds: Record<Name, FieldKind>,
  ) =>
  (items: Item[]): Table =>
    table(
      items,
      [
        ...columnsOf(CONTEXT, FIELDS),
        { name: 'line', kind: 'number' },
        ...columnsOf(names, kinds),
        ...textColumns('toCheck'),
      ],
      (invoice) =>
        rowsOf(invoice)
          .filter((row) => names.some((name) => row[name]?.value))
          .map((row, index) => [
            ...cells(CONTEXT, invoice.fields),
            String(index + 1),
            ...cells(names, row),
            [...toCheck(CONTEXT, invoice.fields), ...toCheck(names, row), ...customToCheck(invoice)].join(' '),
          ]),
    );

export const linesTable = rowsTable(({ lines }) => lines, LINE_FIELD_NAMES, LINE_FIELDS);
export const taxesTable = rowsTable(({ taxes }) => taxes, TAX_FIELD_NAMES, TAX_FIELDS);
