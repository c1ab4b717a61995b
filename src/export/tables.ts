import {
  customKey,
  FIELD_NAMES,
  FIELDS,
  LINE_FIELD_NAMES,
  LINE_FIELDS,
  TAX_FIELD_NAMES,
  TAX_FIELDS,
  type FieldKey,
  type FieldKind,
  type FieldName,
} from '../model/fields';
import type { Value } from '../model/invoice';
import { DOCUMENT_TYPE_LABELS, fieldLabel, LINE_LABELS, TAX_LABELS } from '../model/labels';
import { isDecimal } from '../model/money';
import { flaggedIn, isClear, missingKeyFields } from '../model/to-check';
import { pathOf, type Item } from './exporter';
import type { InvoiceValues } from './json';
import { withCreditSign } from './signed';

// The tables of the CSV files and of the workbook.

/** Who reads a table: a program is given names and codes, and a person the words of the screen. */
export type Reader = 'program' | 'person';

interface Term {
  name: string;
  label: string;
}

interface Column extends Term {
  kind: FieldKind;
}

export interface Table {
  columns: { heading: string; kind: FieldKind }[];
  /** An empty string is a value that was not found. */
  rows: string[][];
}

type Cell = string | Term[];
type Values<Name extends string> = Partial<Record<Name, Value>>;

/** The invoice's fields that each of its lines and tax rows repeats. */
const CONTEXT: FieldName[] = ['documentType', 'invoiceNumber', 'issueDate', 'seller.name', 'currency'];

const STATES = {
  approved: { name: 'approved', label: 'Approved' },
  ready: { name: 'ready', label: 'Ready to approve' },
  toCheck: { name: 'to-check', label: 'To check' },
};

/** Whether a cell is to be written as a number. */
export const isNumber = (kind: FieldKind | undefined, value: string): boolean =>
  (kind === 'amount' || kind === 'number') && isDecimal(value);

const column = (name: string, label: string, kind: FieldKind = 'text'): Column => ({ name, label, kind });
const fieldColumn = (name: FieldName): Column => column(name, fieldLabel(name), FIELDS[name]);
const fieldTerm = (name: FieldKey): Term => ({ name, label: fieldLabel(name) });
const TO_CHECK = column('toCheck', 'Values in doubt');

const stateOf = (invoice: InvoiceValues): Term =>
  invoice.approvedAt ? STATES.approved : isClear(invoice) ? STATES.ready : STATES.toCheck;

function cells<Name extends string>(names: Name[], values: Values<Name>): Cell[] {
  return names.map((name) => values[name]?.value ?? '');
}

function fieldCells(names: FieldName[], { fields }: InvoiceValues): Cell[] {
  const type = Object.entries(DOCUMENT_TYPE_LABELS).find(([name]) => name === fields.documentType?.value);
  return names.map((name) =>
    name === 'documentType' && type ? [{ name: type[0], label: type[1] }] : (fields[name]?.value ?? ''),
  );
}

/** Those of these fields that are flagged, or are key fields and missing. */
function fieldsInDoubt(names: FieldName[], invoice: InvoiceValues): Term[] {
  const doubts = [...flaggedIn(invoice.fields), ...missingKeyFields(invoice)];
  return names.filter((name) => doubts.includes(name)).map(fieldTerm);
}

const customInDoubt = ({ custom = {} }: InvoiceValues): Term[] => flaggedIn(custom).map(customKey).map(fieldTerm);

/** Each row starts with the file, the invoice's place in it and its state, and ends with the custom fields. */
function table(items: Item[], reader: Reader, own: Column[], rowsOf: (invoice: InvoiceValues) => Cell[][]): Table {
  const custom = [...new Set(items.flatMap(({ invoice }) => Object.keys(invoice.custom ?? {})))].sort();
  const said = ({ name, label }: Term): string => (reader === 'person' ? label : name);
  const text = (cell: Cell): string =>
    typeof cell === 'string' ? cell : cell.map(said).join(reader === 'person' ? ', ' : ' ');
  const columns = [
    column('file', 'File'),
    column('invoice', 'Place in file', 'number'),
    column('state', 'State'),
    ...own,
    ...custom.map((name) => column(customKey(name), name)),
  ];
  return {
    columns: columns.map((each) => ({ heading: said(each), kind: each.kind })),
    rows: items.flatMap(({ file, position, invoice }) => {
      const start = [pathOf(file), String(position), [stateOf(invoice)]];
      const end = cells(custom, invoice.custom ?? {});
      return rowsOf(withCreditSign(invoice)).map((row) => [...start, ...row, ...end].map(text));
    }),
  };
}

export const invoicesTable = (items: Item[], reader: Reader): Table =>
  table(
    items,
    reader,
    [column('pages', 'Pages'), ...FIELD_NAMES.map(fieldColumn), TO_CHECK, column('warnings', 'Warnings')],
    (invoice) => {
      const inRows = (name: 'lines' | 'taxes', label: string): Term[] =>
        invoice[name].some((row) => flaggedIn<string>(row).length > 0) ? [{ name, label }] : [];
      return [
        [
          invoice.pages.join(' '),
          ...fieldCells(FIELD_NAMES, invoice),
          [
            ...fieldsInDoubt(FIELD_NAMES, invoice),
            ...inRows('lines', 'Lines'),
            ...inRows('taxes', 'Taxes'),
            ...customInDoubt(invoice),
          ],
          invoice.warnings.map(({ message }) => message).join(' '),
        ],
      ];
    },
  );

const rowsTable =
  <Name extends string>(
    rowsOf: (invoice: InvoiceValues) => Values<Name>[],
    names: Name[],
    kinds: Record<Name, FieldKind>,
    labels: Record<Name, string>,
  ) =>
  (items: Item[], reader: Reader): Table => {
    const columnOf = (name: Name): Column => column(name, labels[name], kinds[name]);
    const columns = [...CONTEXT.map(fieldColumn), column('line', 'Line', 'number'), ...names.map(columnOf), TO_CHECK];
    return table(items, reader, columns, (invoice) => {
      const [context, inContext] = [fieldCells(CONTEXT, invoice), fieldsInDoubt(CONTEXT, invoice)];
      return rowsOf(invoice)
        .filter((row) => names.some((name) => row[name]?.value))
        .map((row, index) => [
          ...context,
          String(index + 1),
          ...cells(names, row),
          [
            ...inContext,
            ...names.filter((name) => row[name]?.status === 'check').map(columnOf),
            ...customInDoubt(invoice),
          ],
        ]);
    });
  };

export const linesTable = rowsTable(({ lines }) => lines, LINE_FIELD_NAMES, LINE_FIELDS, LINE_LABELS);
export const taxesTable = rowsTable(({ taxes }) => taxes, TAX_FIELD_NAMES, TAX_FIELDS, TAX_LABELS);
