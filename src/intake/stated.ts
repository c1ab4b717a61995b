import { isoDate } from '../locale/dates';
import { compact, isPlaceholder } from '../locale/identifiers';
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
  lines?: Raw<LineField>[];
  taxes?: Raw<TaxField>[];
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

const NORMAL: Partial<Record<FieldKind, (text: string) => string | undefined>> = {
  amount: decimal,
  number: decimal,
  date,
  // One of the wrong length is kept, for the checks to warn of.
  iban: (text) => /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.exec(compact(text))?.[0],
  bic: compact,
  currency: (text) => (/^[A-Z]{3}$/i.test(text) ? text.toUpperCase() : undefined),
  taxId: (text) => (isPlaceholder(text) ? undefined : text.replaceAll(' ', '')),
};

function normal<Field extends string>(
  raw: Raw<Field>,
  kinds: Record<Field, FieldKind>,
): Partial<Record<Field, Stated>> {
  const stated: Partial<Record<Field, Stated>> = {};
  for (const field of Object.keys(kinds) as Field[]) {
    const text = raw[field]?.trim().replace(/\s+/g, ' ').normalize('NFC');
    const value = text && (NORMAL[kinds[field]] ?? String)(text);
    if (value) stated[field] = { value };
  }
  return stated;
}

export function toStatement(
  source: Statement['source'],
  { format, fields, lines = [], taxes = [] }: RawStatement,
): Statement {
  // What stands in an IBAN's place and is none is a national account number.
  const account = fields.iban && !NORMAL.iban?.(fields.iban) ? fields.iban : undefined;
  return {
    source,
    format,
    fields: normal({ ...fields, accountNumber: fields.accountNumber ?? account }, FIELDS),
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
