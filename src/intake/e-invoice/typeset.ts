import { message } from '../../messages/message';
import { english } from '../../messages/words';
import {
  FIELD_NAMES,
  FIELDS,
  LINE_FIELD_NAMES,
  LINE_FIELDS,
  TAX_FIELD_NAMES,
  type DocumentType,
  type FieldName,
} from '../../model/fields';
import type { Page } from '../../model/page';
import type { Stated, Statement } from '../../model/statement';
import { MARGIN, SHEET, Sheets, type Cell, type Measure } from './sheets';

// In points.
const [LEFT, MIDDLE, RIGHT] = [MARGIN, SHEET.width / 2 + 8, SHEET.width - MARGIN];
const [LABEL_WIDTH, GUTTER, SECTION_GAP, WIDEST_COLUMN] = [82, 9, 16, 72];
const [BODY, SMALL, TITLE] = [9, 8, 20];

const PAYMENT: FieldName[] = [
  'iban',
  'bic',
  'bankCode',
  'accountNumber',
  'paymentReference',
  'paymentMethod',
  'paymentTerms',
  'earlyDiscountRate',
  'earlyDiscount',
  'earlyDiscountDate',
];
const HOME: FieldName[] = ['homeCurrency', 'exchangeRate', 'homeSubtotal', 'homeTaxTotal', 'homeTotal'];
/** In the order in which they add up. */
const AMOUNTS: FieldName[] = [
  'discount',
  'shipping',
  'subtotal',
  'taxTotal',
  'stampDuty',
  'total',
  'rounding',
  'withholding',
  'amountPaid',
  'amountDue',
];
const GENERAL = FIELD_NAMES.filter(
  (field) =>
    field !== 'documentType' &&
    !field.includes('.') &&
    FIELDS[field] !== 'amount' &&
    ![...PAYMENT, ...HOME].includes(field),
);

type Entry = { label: string; shows?: Stated; bold?: boolean };

function pair({ label, shows, bold }: Entry, left: number, right: number, alignRight = false): Cell[] {
  const caption = { text: label, left, right: shows ? left + LABEL_WIDTH : right, size: BODY, bold: bold ?? !shows };
  return shows
    ? [caption, { text: shows.value, left: left + LABEL_WIDTH + GUTTER, right, size: BODY, bold, alignRight, shows }]
    : [caption];
}

function sideBySide(sheets: Sheets, left: Entry[], right: Entry[]): void {
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const [first, second] = [left[at], right[at]];
    sheets.row([
      ...(first ? pair(first, LEFT, MIDDLE - 2 * GUTTER) : []),
      ...(second ? pair(second, MIDDLE, RIGHT) : []),
    ]);
  }
  if (left.length + right.length > 0) sheets.skip(SECTION_GAP);
}

/** A table of the columns that any row fills. The one named `wide` takes the room that the others leave. */
function table<Field extends string>(
  sheets: Sheets,
  measure: Measure,
  rows: Partial<Record<Field, Stated>>[],
  labels: [Field, string][],
  left: number,
  wide: Field,
  isText: (field: Field) => boolean,
): void {
  const columns = labels.filter(([field]) => field === wide || rows.some((row) => row[field]));
  const needs = ([field, label]: [Field, string]): number =>
    Math.min(
      WIDEST_COLUMN,
      1 +
        rows.reduce(
          (most, row) => Math.max(most, measure(row[field]?.value ?? '', { size: SMALL })),
          measure(label, { size: SMALL, bold: true }),
        ),
    );
  const spare =
    RIGHT - left - columns.reduce((sum, column) => sum + (column[0] === wide ? 0 : needs(column) + GUTTER), 0);
  let x = left;
  const frames = columns.map((column) => {
    const frame = {
      field: column[0],
      text: column[1],
      left: x,
      right: x + (column[0] === wide ? Math.max(spare, WIDEST_COLUMN / 2) : needs(column)),
      size: SMALL,
      alignRight: !isText(column[0]),
    };
    x = frame.right + GUTTER;
    return frame;
  });
  const header = frames.map((frame) => ({ ...frame, bold: true }));
  sheets.row(header);
  for (const row of rows) {
    sheets.rule(left);
    sheets.row(
      frames.map((frame) => ({ ...frame, text: row[frame.field]?.value ?? '', shows: row[frame.field] })),
      header,
    );
  }
  sheets.skip(SECTION_GAP);
}

/** Sets an e-invoice as readable pages, numbered from `firstPage`, and gives each of its values its place there. */
export function typeset(statement: Statement, measure: Measure, firstPage: number): Page[] {
  const { fields, lines, taxes } = statement;
  const sheets = new Sheets(measure, firstPage);
  const entries = (names: FieldName[]): Entry[] =>
    names.flatMap((field) => (fields[field] ? { label: english.t(`field.${field}`), shows: fields[field] } : []));
  const headed = (label: string, names: FieldName[]): Entry[] =>
    entries(names).length > 0 ? [{ label }, ...entries(names)] : [];
  const party = (role: 'seller' | 'buyer' | 'delivery'): Entry[] =>
    headed(
      english.t(`typeset.${role}`),
      FIELD_NAMES.filter((field) => field.startsWith(`${role}.`)),
    );

  sheets.row([
    {
      text: english.t(
        statement.isProForma ? 'otherDocument.pro-forma' : `documentType.${fields.documentType?.value as DocumentType}`,
      ),
      left: LEFT,
      right: MIDDLE,
      size: TITLE,
      bold: true,
      shows: fields.documentType,
    },
    {
      text: english.t('typeset.source', { statement: message(`statement.${statement.format}`) }),
      left: MIDDLE,
      right: RIGHT,
      size: SMALL,
      alignRight: true,
    },
  ]);
  sheets.rule();
  sheets.skip(GUTTER);
  sideBySide(sheets, party('seller'), party('buyer'));
  sideBySide(sheets, headed(english.t('typeset.details'), GENERAL), party('delivery'));
  if (lines.length > 0)
    table(
      sheets,
      measure,
      lines,
      LINE_FIELD_NAMES.map((field) => [field, english.t(`line.${field}`)]),
      LEFT,
      'description',
      (field) => LINE_FIELDS[field] === 'text' || LINE_FIELDS[field] === 'code',
    );
  if (taxes.length > 0)
    table(
      sheets,
      measure,
      taxes,
      TAX_FIELD_NAMES.map((field) => [field, english.t(`tax.${field}`)]),
      MIDDLE,
      'rate',
      (field) => field === 'rate',
    );
  for (const entry of entries(AMOUNTS))
    sheets.row(pair({ ...entry, bold: entry.shows === fields.total }, MIDDLE, RIGHT, true));
  sheets.skip(SECTION_GAP);
  for (const entry of entries(HOME)) sheets.row(pair(entry, MIDDLE, RIGHT, true));
  for (const entry of headed(english.t('typeset.payment'), PAYMENT)) sheets.row(pair(entry, LEFT, RIGHT));
  return sheets.pages;
}
