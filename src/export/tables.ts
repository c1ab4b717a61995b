import { english } from '../messages/words';
import {
  customKey,
  DOCUMENT_TYPES,
  FIELD_NAMES,
  FIELDS,
  LINE_FIELDS,
  TAX_FIELDS,
  type FieldKind,
  type FieldName,
  type LineField,
  type TaxField,
} from '../model/fields';
import type { InvoiceValues } from '../model/findings';
import { isDuplicate } from '../model/invoice';
import { fieldLabel } from '../model/labels';
import { isDecimal } from '../model/money';
import { flaggedIn, isClear } from '../model/to-check';
import { DISCOUNT_UNITS } from './discount-unit';
import { pathOf } from './exporter';
import type { Figure, Figures, Reconciled } from './reconciled';

// The tables of the CSV files and of the workbook.

/** Who reads a table: a program is given names and codes, and a person the words of the screen. */
export type Reader = 'program' | 'person';

interface Column {
  name: string;
  label: string;
  kind: FieldKind;
  /** The words for its codes. */
  words?: Record<string, string>;
}

export interface Table {
  columns: { heading: string; kind: FieldKind }[];
  /** An empty value is one that was not found. */
  rows: { cells: Figure[]; isDuplicate?: boolean }[];
}

/** Whether a cell is to be written as a number. */
export const isNumber = (kind: FieldKind | undefined, value: string): boolean =>
  (kind === 'amount' || kind === 'number') && isDecimal(value);

export const stateOf = (invoice: InvoiceValues): string =>
  invoice.approvedAt ? 'approved' : isClear(invoice) ? 'ready' : 'to-check';

const column = (name: string, label: string, kind: FieldKind = 'text'): Column => ({ name, label, kind });
const coded = (name: string, label: string, words: Column['words']): Column => ({ name, label, kind: 'text', words });
const field = (name: FieldName): Column => column(name, english.say(fieldLabel(name)), FIELDS[name]);
const lineField = (name: LineField): Column => column(name, english.t(`line.${name}`), LINE_FIELDS[name]);
const taxField = (name: TaxField): Column => column(name, english.t(`tax.${name}`), TAX_FIELDS[name]);

const WHOSE = (['issueDate', 'seller.name', 'invoiceNumber', 'currency'] as const).map(field);
const STATE = coded('state', 'State', { approved: 'Approved', ready: 'Ready to approve', 'to-check': 'To check' });
const MARKS = [
  coded('duplicate', 'Duplicate', { yes: 'Suspected' }),
  column('toCheck', 'Values in doubt'),
  column('workedOut', 'Worked out'),
];
const TYPE = coded(
  'documentType',
  english.say(fieldLabel('documentType')),
  Object.fromEntries(DOCUMENT_TYPES.map((type) => [type, english.t(`documentType.${type}`)])),
);
const SOURCE = [column('file', 'File'), column('invoice', 'Place in file', 'number')];

/** What a total consists of, and the total. */
export const AMOUNTS = [
  column('netTotal', 'Net after discount and shipping', 'amount'),
  field('taxTotal'),
  column('unsplitTotal', 'Not split into net and tax', 'amount'),
  column('restOfTotal', 'Rounding and other', 'amount'),
  field('total'),
];

const INVOICES_FIRST = [
  ...WHOSE,
  ...AMOUNTS,
  field('dueDate'),
  STATE,
  column('warnings', 'Warnings'),
  ...MARKS,
  TYPE,
  column('subtotal', 'Net as read or typed', 'amount'),
];
const INVOICES = [
  ...INVOICES_FIRST,
  ...FIELD_NAMES.filter((name) => !INVOICES_FIRST.some((first) => first.name === name)).map(field),
  ...SOURCE,
  column('pages', 'Pages'),
];

const LINES = [
  ...WHOSE,
  ...(['description', 'netAmount', 'taxAmount'] as const).map(lineField),
  column('grossAmount', 'Gross', 'amount'),
  ...(['taxRate', 'quantity', 'unit', 'unitPrice', 'discount'] as const).map(lineField),
  coded('discountUnit', 'Discount in', DISCOUNT_UNITS),
  column('amount', 'Amount as read or typed', 'amount'),
  ...(['code', 'gtin'] as const).map(lineField),
  STATE,
  ...MARKS,
  TYPE,
  coded('kind', 'Kind of row', {
    item: 'Item',
    discount: 'Discount',
    shipping: 'Shipping',
    rounding: 'Rounding',
    rest: 'Rest',
  }),
  ...SOURCE,
  column('line', 'Line', 'number'),
];

const TAXES = [...WHOSE, ...(['rate', 'base', 'amount'] as const).map(taxField), STATE, ...MARKS, TYPE, ...SOURCE];

/** What every row of an invoice says of it. */
function contextOf({ file, position, invoice, fields }: Reconciled): Figures {
  const custom = Object.entries(invoice.custom ?? {}).map(([name, { value, status }]) => [
    customKey(name),
    { value, isInDoubt: status === 'check' },
  ]);
  return {
    ...Object.fromEntries([...[...WHOSE, TYPE].map(({ name }) => [name, fields[name]]), ...custom]),
    state: { value: stateOf(invoice) },
    duplicate: { value: invoice.warnings.some(isDuplicate) ? 'yes' : '' },
    file: { value: pathOf(file) },
    invoice: { value: String(position) },
  };
}

/** The custom fields follow the columns `own`. A row may be in doubt for those of `unseen` too, which have no cells. */
const table =
  (own: Column[], rowsOf: (item: Reconciled) => Figures[], unseen: Column[] = []) =>
  (items: Reconciled[], reader: Reader): Table => {
    const custom = [...new Set(items.flatMap(({ invoice }) => Object.keys(invoice.custom ?? {})))].sort();
    const columns = [...own, ...custom.map((name) => column(customKey(name), name))];
    const isPerson = reader === 'person';
    const said = ({ name, label }: Column): string => (isPerson ? label : name);
    function cellsOf(row: Figures): Figure[] {
      const having = (mark: 'isInDoubt' | 'isWorkedOut'): Figure => ({
        value: [...columns, ...unseen]
          .filter(({ name }) => row[name]?.[mark])
          .map(said)
          .join(isPerson ? ', ' : ' '),
      });
      const marks: Figures = { toCheck: having('isInDoubt'), workedOut: having('isWorkedOut') };
      return columns.map(({ name, words = {} }) => {
        const cell = marks[name] ?? row[name] ?? { value: '' };
        return isPerson && Object.hasOwn(words, cell.value) ? { ...cell, value: words[cell.value] ?? '' } : cell;
      });
    }
    return {
      columns: columns.map((each) => ({ heading: said(each), kind: each.kind })),
      rows: items.flatMap((item) => {
        const context = contextOf(item);
        return rowsOf(item).map((row) => ({
          cells: cellsOf({ ...row, ...context }),
          isDuplicate: item.invoice.warnings.some(isDuplicate),
        }));
      }),
    };
  };

function invoiceRow({ invoice, fields }: Reconciled): Figures {
  const inRows = (name: 'lines' | 'taxes'): Figure => ({
    value: '',
    isInDoubt: invoice[name].some((row) => flaggedIn<string>(row).length > 0),
  });
  return {
    ...fields,
    pages: { value: invoice.pages.join(' ') },
    warnings: { value: invoice.warnings.map(({ message }) => message).join(' ') },
    lines: inRows('lines'),
    taxes: inRows('taxes'),
  };
}

export const invoicesTable = table(INVOICES, (item) => [invoiceRow(item)], [
  column('lines', 'Lines'),
  column('taxes', 'Taxes'),
]);
export const linesTable = table(LINES, ({ lines }) => lines);
export const taxesTable = table(TAXES, ({ taxes }) => taxes);
