import type { Cell, CellObject, Feature } from 'write-excel-file/universal';
import {
  findElement,
  getCellAddress,
  getOrderOfSiblings,
  getSelfClosingTagMarkup,
  insertElementMarkupAccordingToOrderOfSiblings,
  replaceElement,
} from 'write-excel-file/utility';
import { summaryNote } from '../books/summary-note';
import { message } from '../messages/message';
import { english } from '../messages/words';
import type { FieldKind } from '../model/fields';
import { numberOf } from '../model/invoice';
import { decimals } from '../model/money';
import type { Exporter } from './exporter';
import { reconciled, type Figure, type Reconciled } from './reconciled';
import { invoicesTable, isNumber, linesTable, taxesTable, type Table } from './tables';
import { totalsTable } from './totals-table';

/** Excel keeps no more digits of a number, and no more characters of a cell. */
const MOST_DIGITS = 15;
const MOST_CHARACTERS = 32_767;
/** In characters. The margin has room for a filter's button, or for the marks between thousands. */
const WIDTH = { least: 8, most: 36, margin: 4 };
const FILLS = { doubt: '#FFE699', duplicate: '#F8CBCB' };

interface Sheet extends Table {
  name: string;
}

function contentOf(value: string, kind?: FieldKind): CellObject {
  if (value === '') return {};
  if (isNumber(kind, value) && value.replace(/\D/g, '').length <= MOST_DIGITS) {
    const format = kind === 'amount' ? `#,##0.${'0'.repeat(Math.max(2, decimals(value)))}` : undefined;
    return { type: Number, value: Number(value), format };
  }
  if (kind === 'date' && /^(19|20)\d\d-\d\d-\d\d$/.test(value))
    return { type: Date, value: new Date(value), format: 'yyyy-mm-dd', align: 'center' };
  // In the text format, a cell does not turn into a formula or a number even when it is edited.
  return { type: String, value: value.slice(0, MOST_CHARACTERS), format: '@' };
}

function cellOf({ value, isInDoubt, isWorkedOut }: Figure, kind?: FieldKind, isDuplicate?: boolean): Cell {
  const backgroundColor = isInDoubt ? FILLS.doubt : isDuplicate ? FILLS.duplicate : undefined;
  if (value === '' && !backgroundColor) return null;
  return { ...contentOf(value, kind), backgroundColor, fontStyle: isWorkedOut ? 'italic' : undefined };
}

function headingOf({ heading, kind }: Table['columns'][number]): Cell {
  const cell = { type: String, value: heading, fontWeight: 'bold' } as const;
  // The indent keeps it clear of the filter's button.
  if (kind === 'amount' || kind === 'number') return { ...cell, align: 'right', indent: 2 };
  return kind === 'date' ? { ...cell, align: 'center' } : cell;
}

const sheetOf = ({ name, columns, rows }: Sheet) => ({
  sheet: name,
  stickyRowsCount: 1,
  columns: columns.map(({ heading }, at) => {
    const longest = rows.reduce((most, { cells }) => Math.max(most, cells[at]?.value.length ?? 0), heading.length);
    return { width: Math.min(WIDTH.most, Math.max(WIDTH.least, longest + WIDTH.margin)) };
  }),
  data: [
    columns.map(headingOf),
    ...rows.map(({ cells, isDuplicate }) => cells.map((cell, at) => cellOf(cell, columns[at]?.kind, isDuplicate))),
  ],
});

const isBlank = ({ rows }: Table, at: number): boolean =>
  rows.length > 0 && rows.every(({ cells }) => !cells[at]?.value && !cells[at]?.isInDoubt);

const rangeOf = ({ columns, rows }: Table): string => `A1:${getCellAddress(rows.length, columns.length - 1)}`;

/** Gives each sheet a filter, and hides its blank columns, which a program still finds in their places. */
const tidying = (sheets: Sheet[]): Feature<Blob> => ({
  files: {
    transform: {
      'xl/worksheets/sheet{id}.xml': {
        transformElementAttributes(tag, attributes, at, _, { sheetIndex }) {
          const sheet = sheets[sheetIndex];
          return tag === 'col' && sheet && isBlank(sheet, at ?? 0) ? { ...attributes, hidden: 1 } : attributes;
        },
        transform(xml, _, { sheetIndex }) {
          const sheet = sheets[sheetIndex];
          if (!sheet) return xml;
          const filter = getSelfClosingTagMarkup('autoFilter', { ref: rangeOf(sheet) });
          const order = getOrderOfSiblings('xl/worksheets/sheet{id}.xml', 'worksheet') ?? [];
          return insertElementMarkupAccordingToOrderOfSiblings(xml, filter, order, 'worksheet');
        },
      },
      'xl/workbook.xml': {
        // A spreadsheet finds a filter's range by this name.
        transform(xml) {
          const names = sheets.map((sheet, at) => {
            const range = rangeOf(sheet).replace(/[A-Z]+|\d+/g, '$$$&');
            return `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">${sheet.name}!${range}</definedName>`;
          });
          const element = findElement(xml, 'definedNames');
          return element ? replaceElement(xml, element, `<definedNames>${names.join('')}</definedNames>`) : xml;
        },
      },
    },
  },
});

export default {
  prepare(item, needs) {
    const entry = reconciled(item);
    const rows = entry.taxes.map(({ rate, base, amount }) => ({
      rate: numberOf(rate),
      base: numberOf(base),
      amount: numberOf(amount),
    }));
    const note = summaryNote(item.invoice, rows, true);
    if (note) needs.note(note);
    const rest = entry.lines.length > 1 && entry.lines.find(({ kind }) => kind?.value === 'rest');
    if (rest && (rest.netAmount ?? rest.taxAmount))
      needs.note(message('workbook.restRow', { row: rest.description?.value ?? '' }));
    return entry;
  },
  async *write(items, { stem }) {
    const { default: writeWorkbook } = await import('write-excel-file/universal');
    const sheets = [
      { name: english.t('sheet.invoices'), ...invoicesTable(items, 'person') },
      { name: english.t('sheet.lines'), ...linesTable(items, 'person') },
      { name: english.t('sheet.taxes'), ...taxesTable(items, 'person') },
      { name: english.t('sheet.totals'), ...totalsTable(items) },
    ];
    const blob = await writeWorkbook(sheets.map(sheetOf), { features: [tidying(sheets)] }).toBlob();
    yield new File([blob], `${stem}.xlsx`, { type: blob.type });
  },
} satisfies Exporter<Reconciled>;
