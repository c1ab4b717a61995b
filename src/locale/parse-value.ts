import { DOCUMENT_TYPES, type FieldKind } from '../model/fields';
import type { Conventions } from '../model/invoice';
import { TITLES } from './books';
import { isCurrencyCode, dollarOf, findCurrencies } from './currencies';
import { findDates } from './dates';
import {
  compact,
  findBics,
  findEmails,
  findIbans,
  findPhones,
  findTaxIds,
  findUuids,
  findWebsites,
} from './identifiers';
import { findNumbers } from './numbers';
import { fold } from './text';
import { readingsOf, type Typist } from './typed';

interface Parser {
  /** What the text should have been: "a date, such as 31 March 2025". */
  expects: string;
  parse(text: string, conventions: Conventions): string | undefined;
}

/** The one number in a text. Two leave it open which is meant. */
function onlyNumber(text: string, { decimalMark }: Conventions, percentages: boolean): string | undefined {
  const numbers = findNumbers(text.replaceAll('−', '-'), decimalMark).filter(({ percent }) => percentages || !percent);
  return numbers.length === 1 ? numbers[0]?.value : undefined;
}

function currency(text: string): string | undefined {
  const code = isCurrencyCode(text.toUpperCase()) ? text.toUpperCase() : findCurrencies(text)[0]?.value;
  return code === '$' ? dollarOf() : code;
}

const documentType = (text: string): string | undefined =>
  DOCUMENT_TYPES.find(
    (type) => fold(type) === fold(text) || TITLES.find(text).some(({ meanings }) => meanings[0]?.key === type),
  );

/** A caption that was caught with the value ends at its colon. */
const afterCaption = (text: string): string => text.replace(/^[^\d:]*:\s*(?=\S)|^#\s*/, '');

const PARSERS: Record<FieldKind, Parser> = {
  text: { expects: 'text', parse: (text) => text },
  code: { expects: 'a number or code', parse: afterCaption },
  date: {
    expects: 'a date, such as 31 March 2025',
    parse: (text, { dateOrder }) => findDates(text, dateOrder)[0]?.value,
  },
  amount: {
    expects: 'one amount, such as 1200.50',
    parse: (text, conventions) => onlyNumber(text, conventions, false),
  },
  number: { expects: 'one number', parse: (text, conventions) => onlyNumber(text, conventions, true) },
  currency: { expects: 'a currency, such as EUR', parse: currency },
  documentType: { expects: 'invoice, credit note or receipt', parse: documentType },
  iban: {
    expects: 'an IBAN of the right length for its country',
    parse: (text) => findIbans(text.toUpperCase())[0]?.value,
  },
  bic: { expects: 'a BIC', parse: (text) => findBics(afterCaption(text).toUpperCase())[0]?.value },
  taxId: {
    expects: 'a tax or company number',
    parse: (text) =>
      findTaxIds(text.toUpperCase())[0]?.value ?? (/\d/.test(text) ? compact(afterCaption(text)) : undefined),
  },
  uuid: { expects: 'a UUID', parse: (text) => findUuids(text)[0]?.value },
  email: { expects: 'an e-mail address', parse: (text) => findEmails(text)[0]?.value },
  phone: { expects: 'a phone number', parse: (text) => findPhones(text)[0]?.value },
  website: {
    expects: 'a web address',
    parse: (text) => findWebsites(text)[0]?.value ?? (/^\S+\.\p{L}{2,}\S*$/u.test(text) ? text : undefined),
  },
};

/** Why a text gives no value. Where it could be several, these are its `readings`. */
export interface Unread {
  problem: string;
  readings?: string[];
}

/** Reads a text as a value of one kind, or says why it is none. Without a `typist`, it is written as the page writes. */
export function parseValue(
  kind: FieldKind,
  text: string,
  conventions: Conventions,
  typist?: Typist,
): { value: string } | Unread {
  const { parse, expects } = PARSERS[kind];
  const readings = typist && readingsOf(kind, text, conventions, typist);
  if (readings && readings.length > 1)
    return { problem: `“${text.trim()}” can be read in more than one way.`, readings };
  const value = readings ? readings[0] : parse(text.trim().replace(/\s+/g, ' '), conventions);
  return value === undefined ? { problem: `“${text.trim()}” is not ${expects}.` } : { value };
}
