import { isBic } from '../locale/check-digits';
import { isCurrencyCode } from '../locale/currencies';
import { daysAfter, isoDate } from '../locale/dates';
import { compact, findEmails, findUuids, isPlaceholder } from '../locale/identifiers';
import {
  FIELDS,
  LINE_FIELDS,
  TAX_FIELDS,
  type FieldKind,
  type FieldName,
  type LineField,
  type TaxField,
} from '../model/fields';
import { isZero } from '../model/money';
import type { Stated, Statement, StatementFormat } from '../model/statement';

export type Raw<Field extends string> = Partial<Record<Field, string | undefined>>;

/** What a format's reader gives: values as the format writes them. */
export interface RawStatement {
  format: StatementFormat;
  fields: Raw<FieldName>;
  /** The dates that are given only as a count of days after the issue date. */
  days?: Raw<'dueDate' | 'earlyDiscountDate'>;
  lines?: Raw<LineField>[];
  taxes?: Raw<TaxField>[];
  isProForma?: boolean;
  /** The ISO code of the seller's country. */
  country?: string;
}

/** An XML Schema decimal as a plain one. Anything else, such as a decimal comma, is not guessed at. */
export function decimal(text = ''): string | undefined {
  const [, sign = '', whole = '', fraction = ''] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text.trim()) ?? [];
  if (whole === '' && fraction === '') return undefined;
  return `${sign === '-' && /[1-9]/.test(text) ? '-' : ''}${whole.replace(/^0+/, '') || '0'}${fraction && `.${fraction}`}`;
}

export function date(text = ''): string | undefined {
  const [, year, month, day] = /^(\d{4})-?(\d\d)-?(\d\d)(?!\d)/.exec(text) ?? [];
  return year && isoDate(year, month, day);
}

/** A text in its kind's normal form. One that lacks the form gives nothing, whatever its element is called. */
const NORMAL: Partial<Record<FieldKind, (text: string) => string | undefined>> = {
  amount: decimal,
  number: decimal,
  date,
  // One of the wrong length is kept, for the checks to warn of.
  iban: (text) => /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.exec(compact(text))?.[0],
  bic: (text) => (/^[A-Z\d ]+$/i.test(text) && isBic(compact(text)) ? compact(text) : undefined),
  currency: (text) => (isCurrencyCode(text.toUpperCase()) ? text.toUpperCase() : undefined),
  taxId: (text) => (/\d.*\d/.test(text) && !isPlaceholder(text) ? text.replaceAll(' ', '') : undefined),
  uuid: (text) => findUuids(text)[0]?.value,
  email: (text) => findEmails(text)[0]?.value,
  phone: (text) => (/(\d\D*){4}/.test(text) ? text : undefined),
  website: (text) => (/^[^\s@]+\.\p{L}{2,}\S*$/u.test(text) ? text : undefined),
};

/** A company's number may be a register's entry in words. A VAT number is one code. */
const isVatShaped = (text: string): boolean => /^[A-Z]{0,6}\d[A-Z\d]{4,19}$/.test(compact(text));

export const isIbanShaped = (text = ''): boolean => NORMAL.iban?.(text) !== undefined;

function normal<Field extends string>(
  raw: Raw<Field>,
  kinds: Record<Field, FieldKind>,
): Partial<Record<Field, Stated>> {
  const stated: Partial<Record<Field, Stated>> = {};
  for (const field of Object.keys(kinds) as Field[]) {
    const text = raw[field]?.trim().replace(/\s+/g, ' ').normalize('NFC');
    const value = text && (NORMAL[kinds[field]] ?? String)(text);
    if (value && (!field.endsWith('vatId') || isVatShaped(value))) stated[field] = { value };
  }
  return stated;
}

function workedOut(issueDate: Stated | undefined, days: RawStatement['days'] = {}): Statement['fields'] {
  const dates = Object.entries(days).flatMap(([field, count = '']) => {
    const value = issueDate && /^\d{1,3}$/.test(count) && daysAfter(issueDate.value, Number(count));
    return value ? [[field, { value, days: Number(count) }]] : [];
  });
  return Object.fromEntries(dates);
}

export function toStatement(
  source: Statement['source'],
  { format, fields, days, lines = [], taxes = [], isProForma }: RawStatement,
): Statement {
  // What stands in an IBAN's place and is none is a national account number.
  const account = fields.iban && !isIbanShaped(fields.iban) ? fields.iban : undefined;
  const stated = normal({ ...fields, accountNumber: fields.accountNumber ?? account }, FIELDS);
  return {
    source,
    format,
    ...(isProForma && { isProForma }),
    fields: { ...workedOut(stated.issueDate, days), ...stated },
    // Headings and notes are written as lines of nothing.
    lines: lines
      .filter(({ quantity = '', amount = '' }) => !isZero(quantity + amount))
      .map((line) => normal(line, LINE_FIELDS)),
    taxes: taxes.map((row) => normal(row, TAX_FIELDS)),
  };
}

export const joined = (separator: string, ...parts: (string | undefined)[]): string | undefined =>
  parts
    .map((part) => part?.trim())
    .filter(Boolean)
    .join(separator) || undefined;
