import type { TextLine } from '../../annotate/document';
import { addressPart } from '../../locale/addresses';
import * as books from '../../locale/books';
import { findBics, findUuids } from '../../locale/identifiers';
import { PhraseBook, type PhraseHit } from '../../locale/phrase-book';
import { blankOut, type Stretch } from '../../locale/text';

/** Something that is known of a stretch of a line. */
export interface Note extends Stretch {
  name: string;
}

/** Books whose meanings are told apart, as the captions' are. */
const KEYED: Record<string, PhraseBook<string>> = {
  column: books.COLUMNS,
  title: books.TITLES,
};
const LISTS: Record<string, PhraseBook<string>> = {
  country: books.COUNTRIES,
  form: books.LEGAL_FORMS,
  trade: books.TRADES,
  street: books.STREETS,
  salutation: books.SALUTATIONS,
  unit: books.UNITS,
  method: books.PAYMENT_METHODS,
  prose: books.PROSE,
};
/** These are the same in any language's invoice, since a party may be foreign. */
const ANY_LANGUAGE = ['country', 'form', 'street'];

const named = (name: string, matches: Stretch[]): Note[] => matches.map(({ start, end }) => ({ start, end, name }));

const keyed = (kind: string, hits: PhraseHit<string>[]): Note[] =>
  hits.flatMap(({ start, end, meanings }) =>
    meanings.map(({ key, weak }) => ({ start, end, name: `${kind} ${weak ? '~' : ''}${key}` })),
  );

/** What the vocabularies say of a line's words. Training hides these at times, as a new wording would. */
export function phrasesIn(line: TextLine): Note[] {
  if (!/[\p{L}#]/u.test(line.text)) return [];
  const text = blankOut(line.text, [...line.emails, ...line.websites, ...line.ibans, ...line.vatNumbers], '|');
  const { languages = [] } = line.search;
  const part = addressPart(text, languages);
  return [
    ...keyed('caption', line.captions),
    ...Object.entries(KEYED).flatMap(([kind, book]) => keyed(kind, book.find(text, { languages }))),
    ...Object.entries(LISTS).flatMap(([kind, book]) =>
      named(kind, book.find(text, ANY_LANGUAGE.includes(kind) ? {} : { languages })),
    ),
    ...(part ? [{ start: 0, end: text.length, name: `address ${part}` }] : []),
  ];
}

/** The kinds of value in a line. */
export function typesIn(line: TextLine): Note[] {
  const types = {
    email: line.emails,
    website: line.websites,
    iban: line.ibans,
    vat: line.vatNumbers,
    uuid: findUuids(line.text),
    date: line.dates,
    bic: findBics(line.text),
    currency: line.currencies,
    percent: line.numbers.filter(({ percent }) => percent),
  };
  return Object.entries(types).flatMap(([name, matches]) => named(name, matches));
}
