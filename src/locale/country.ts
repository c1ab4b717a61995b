import type { Conventions } from '../model/invoice';

/** Words separated by commas, each spelt as it is printed. A leading `~` marks one that often means something else. */
export type Words = string;

/** One of the package `stdnum`'s validators, as in `SE.orgnr`, or a test of the number as it is printed. */
export type CheckDigits = `${string}.${string}` | ((printed: string) => boolean);

/** A kind of number that a country's invoices print. */
export interface Scheme {
  /** An `iban` is one that is printed without its country's code. */
  field: 'vatId' | 'companyId' | 'accountNumber' | 'iban' | 'paymentReference';
  /** What it is called, whatever the document's language. */
  names?: Words;
  /** All its printed forms, with nothing about what stands around them. */
  shape: RegExp;
  check?: CheckDigits;
  /**
   * Where its shape and check digits give it away without a name: on any document, on those of this country, or there
   * only at a line's end and for want of any other.
   */
  unnamed?: 'anywhere' | 'at home' | 'ending a line';
}

export interface Currency {
  /** Of ISO 4217. */
  code: string;
  /** A weak one counts only on the country's own documents. */
  signs?: Words;
  /** The last year in which invoices were written in it. */
  until?: number;
}

export interface Country {
  /** The ISO codes of the languages that it bills in, whether or not they have a vocabulary. */
  languages: string[];
  /** Today's first. */
  currencies: [Currency, ...Currency[]];
  /** Signs that several countries share, and that mean its currency in all the others. */
  claims?: Words;
  /** Of its amounts, where they are not two. */
  decimals?: 0 | 3;
  /** The step to which totals are often rounded, for cash at least. */
  rounding?: string;
  decimalMark: Conventions['decimalMark'];
  dateOrder: 'day-first' | 'month-first' | 'year-first' | 'either';
  taxNames?: Words;
  /** In percent, earlier ones too. */
  taxRates?: number[];
  /** Its VAT numbers that start with a country's code. `shape` is what follows the code, without separators. */
  vat?: { prefixes: string[]; shape: RegExp; check: CheckDigits };
  /** Of two with the same name, the longer comes first. */
  numbers?: Scheme[];
  /** The shape of its invoices' numbers, where the law gives one. */
  invoiceNumber?: RegExp;
  /** The code of a bank in its domestic accounts, where that is no plain run of digits. */
  bankCode?: RegExp;
  /** Those that say something of the country; and those that may stand before a name. */
  legalForms?: Words;
  leadingForms?: Words;
  /** Any of its postcodes, which stand before the town unless `isTownFirst`. */
  postcode?: RegExp;
  isTownFirst?: true;
  /** A postcode with as much of its surroundings as no other country's has. */
  address?: RegExp;
  /** Calling codes, with area codes where countries share one. */
  phone: Words;
  /** How numbers under its first calling code look without it, where no other country writes them so. */
  localPhone?: RegExp;
  /** How its web addresses end. A weak one makes a web address only after "www." or "@". */
  domains?: Words;
  /** Its large towns, regions, offices, registers and ways to pay. */
  landmarks?: Words;
}
