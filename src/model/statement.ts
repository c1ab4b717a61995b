import type { FieldName, LineField, TaxField } from './fields';
import type { Finding, LanguageCode } from './invoice';

export type Place = Required<Pick<Finding, 'page' | 'box'>>;

/** A value in its normal form, with its place where that is known. */
export interface Stated extends Pick<Finding, 'value' | 'page' | 'box'> {
  /** A date is given only as this many days after the issue date. */
  days?: number;
}

export type StatementFormat =
  'zugferd' | 'factur-x' | 'ubl' | 'isdoc' | 'fattura-pa' | 'epc' | 'swiss-qr' | 'spayd' | 'e-arsiv';

/** What a file says of its invoice in a form made for machines: an e-invoice's XML, or a payment code. */
export interface Statement {
  source: 'xml' | 'qr';
  format: StatementFormat;
  fields: Partial<Record<FieldName, Stated>>;
  lines: Partial<Record<LineField, Stated>>[];
  taxes: Partial<Record<TaxField, Stated>>[];
  /** Its type is that of a request for payment, which no one books. */
  isProForma?: boolean;
  /** Where a code is printed. */
  place?: Place;
  /** The pages that were typeset from this statement, and so have nothing else to tell. */
  typeset?: { pages: number[]; language: LanguageCode };
}
