import { message, verbatim, type Message } from '../messages/message';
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
  label: Message;
  kind: FieldKind;
  /** The words for its codes. */
  words?: Record<string, Message>;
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

const column = (name: string, label: Message, kind: FieldKind = 'text'): Column => ({ name, label, kind });
const coded = (name: string, label: Message, words: Column['words']): Column => ({ name, label, kind: 'text', words });
const field = (name: FieldName): Column => column(name, fieldLabel(name), FIELDS[name]);
const lineField = (name: LineField): Column => column(name, message(`line.${name}`), LINE_FIELDS[name]);
const taxField = (name: TaxField): Column => column(name, message(`tax.${name}`), TAX_FIELDS[name]);

const WHOSE = (['issueDate', 'seller.name', 'invoiceNumber', 'currency'] as const).map(field);
const STATE = coded('state', message('heading.state'), {
  approved: message('cell.approved'),
  ready: message('cell.ready'),
  'to-check': message('cell.toCheck'),
});
const MARKS = [
  coded('duplicate', message('heading.duplicate'), { yes: message('cell.suspected') }),
  column('toCheck', message('heading.toCheck')),
  column('workedOut', message('heading.workedOut')),
];
const TYPE = coded(
  'documentType',
  fieldLabel('documentType'),
  Object.fromEntries(DOCUMENT_TYPES.map((type) => [type, message(`documentType.${type}`)])),
);
const SOURCE = [column('file', message('heading.file')), column('invoice', message('heading.invoice'), 'number')];

/** What a total consists of, and the total. */
export const AMOUNTS = [
  column('netTotal', message('heading.netTotal'), 'amount'),
  field('taxTotal'),
  column('unsplitTotal', message('heading.unsplitTotal'), 'amount'),
  column('restOfTotal', message('heading.restOfTotal'), 'amount'),
  field('total'),
];

const INVOICES_FIRST = [
  ...WHOSE,
  ...AMOUNTS,
  field('dueDate'),
  STATE,
  column('warnings', message('heading.warnings')),
  ...MARKS,
  TYPE,
  column('subtotal', message('heading.subtotal'), 'amount'),
];
const OTHER_FIELDS = FIELD_NAMES.filter((name) => !INVOICES_FIRST.some((first) => first.name === name)).map(field);
/** A released column never moves, so the fields from this one on stand last. */
const LATER = OTHER_FIELDS.findIndex(({ name }) => name === 'citedInvoiceNumber');
const INVOICES = [
  ...INVOICES_FIRST,
  ...OTHER_FIELDS.slice(0, LATER),
  ...SOURCE,
  column('pages', message('heading.pages')),
  ...OTHER_FIELDS.slice(LATER),
];

const LINES = [
  ...WHOSE,
  ...(['description', 'netAmount', 'taxAmount'] as const).map(lineField),
  column('grossAmount', message('heading.grossAmount'), 'amount'),
  ...(['taxRate', 'quantity', 'unit', 'unitPrice', 'discount'] as const).map(lineField),
  coded('discountUnit', message('heading.discountUnit'), DISCOUNT_UNITS),
  column('amount', message('heading.amount'), 'amount'),
  ...(['code', 'gtin'] as const).map(lineField),
  STATE,
  ...MARKS,
  TYPE,
  coded('kind', message('heading.kind'), {
    item: message('bookedRow.item'),
    discount: message('bookedRow.discount'),
    shipping: message('bookedRow.shipping'),
    rounding: message('bookedRow.rounding'),
    rest: message('cell.rest'),
  }),
  ...SOURCE,
  column('line', message('heading.line'), 'number'),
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
    const columns = [...own, ...custom.map((name) => column(customKey(name), verbatim(name)))];
    const isPerson = reader === 'person';
    const said = ({ name, label }: Column): string => (isPerson ? english.say(label) : name);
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
        const word = isPerson && Object.hasOwn(words, cell.value) && words[cell.value];
        return word ? { ...cell, value: english.say(word) } : cell;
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
    warnings: { value: invoice.warnings.map(({ message }) => english.say(message)).join(' ') },
    lines: inRows('lines'),
    taxes: inRows('taxes'),
  };
}

export const invoicesTable = table(INVOICES, (item) => [invoiceRow(item)], [
  column('lines', message('heading.lines')),
  column('taxes', message('heading.taxes')),
]);
export const linesTable = table(LINES, ({ lines }) => lines);
export const taxesTable = table(TAXES, ({ taxes }) => taxes);
