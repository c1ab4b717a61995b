import { message, type Message } from '../messages/message';
import { DOCUMENT_TYPES, type FieldKind } from '../model/fields';
import type { Conventions } from '../model/invoice';
import { TITLES } from './books';
import { findCurrencies, isCurrencyCode } from './currencies';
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
import type { SharedSigns } from './shared-signs';
import { fold } from './text';
import { readingsOf, type Typist } from './typed';

/** An invoice's conventions, with what its shared signs mean where its pages are at hand. */
type Writing = Conventions & { signs?: SharedSigns };
type Parser = (text: string, conventions: Writing) => string | undefined;

/** The one number in a text. Two leave it open which is meant. */
function onlyNumber(text: string, { decimalMark }: Conventions, percentages: boolean): string | undefined {
  const numbers = findNumbers(text.replaceAll('−', '-'), decimalMark).filter(({ percent }) => percentages || !percent);
  return numbers.length === 1 ? numbers[0]?.value : undefined;
}

function currency(text: string, { signs }: Writing): string | undefined {
  const [found] = findCurrencies(text);
  return isCurrencyCode(text.toUpperCase())
    ? text.toUpperCase()
    : (signs?.[found?.shared ?? '']?.answer ?? found?.value);
}

const documentType = (text: string): string | undefined =>
  DOCUMENT_TYPES.find(
    (type) => fold(type) === fold(text) || TITLES.find(text).some(({ meanings }) => meanings[0]?.key === type),
  );

/** A caption that was caught with the value ends at its colon. */
const afterCaption = (text: string): string => text.replace(/^[^\d:]*:\s*(?=\S)|^#\s*/, '');

const PARSERS: Record<FieldKind, Parser> = {
  text: (text) => text,
  code: afterCaption,
  date: (text, { dateOrder }) => findDates(text, dateOrder)[0]?.value,
  amount: (text, conventions) => onlyNumber(text, conventions, false),
  number: (text, conventions) => onlyNumber(text, conventions, true),
  currency,
  documentType,
  iban: (text) => findIbans(text.toUpperCase())[0]?.value,
  bic: (text) => findBics(afterCaption(text).toUpperCase())[0]?.value,
  taxId: (text) =>
    findTaxIds(text.toUpperCase())[0]?.value ?? (/\d/.test(text) ? compact(afterCaption(text)) : undefined),
  uuid: (text) => findUuids(text)[0]?.value,
  email: (text) => findEmails(text)[0]?.value,
  phone: (text) => findPhones(text)[0]?.value,
  website: (text) => findWebsites(text)[0]?.value ?? (/^\S+\.\p{L}{2,}\S*$/u.test(text) ? text : undefined),
};

/** Why a text gives no value. Where it could be several, these are its `readings`. */
export interface Unread {
  problem: Message;
  readings?: string[];
}

/** Reads a text as a value of one kind, or says why it is none. Without a `typist`, it is written as the page writes. */
export function parseValue(
  kind: FieldKind,
  text: string,
  conventions: Writing,
  typist?: Typist,
): { value: string } | Unread {
  const readings = typist && readingsOf(kind, text, conventions, typist);
  if (readings && readings.length > 1) return { problem: message('unread.ambiguous', { text: text.trim() }), readings };
  const value = readings ? readings[0] : PARSERS[kind](text.trim().replace(/\s+/g, ' '), conventions);
  return value === undefined ? { problem: message(`unread.${kind}`, { text: text.trim() }) } : { value };
}
