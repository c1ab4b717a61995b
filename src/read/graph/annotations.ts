import { addressPart } from '../../locale/addresses';
import * as books from '../../locale/books';
import { usageOf } from '../../locale/conventions';
import { findCurrencies } from '../../locale/currencies';
import { findDates } from '../../locale/dates';
import { detectLanguages } from '../../locale/detect';
import { findBics, findEmails, findIbans, findUuids, findVatNumbers, findWebsites } from '../../locale/identifiers';
import { findNumbers, type NumberMatch } from '../../locale/numbers';
import type { PhraseBook } from '../../locale/phrase-book';
import { mendDigits } from '../../locale/slips';
import { blankOut, type Match, type Stretch } from '../../locale/text';
import type { Line } from '../../model/page';

/** Something that is known of a stretch of a line. */
export interface Note extends Stretch {
  name: string;
}

export interface Annotated {
  /** What the vocabularies say of its words. Training hides these at times, as a new wording would. */
  phrases: Note[];
  /** The kinds of value in it. */
  types: Note[];
  dates: Match[];
  numbers: NumberMatch[];
  /** E-mail and web addresses. */
  domains: Match[];
}

/** Books whose meanings are told apart, and in which OCR's slips are allowed for. */
const KEYED: Record<string, PhraseBook<string>> = {
  caption: books.CAPTIONS,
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

/** The app's own findings in each line of a page: the kinds of value, and the vocabularies' phrases. */
export function annotationsOf(lines: readonly Line[]): Annotated[] {
  const languages = detectLanguages(lines.flatMap(({ words }) => words));
  const texts = lines.map(({ text }) => text);
  const { dateOrder, decimalMark } = usageOf(texts, languages);

  function phrasesIn(text: string, tolerant: boolean): Note[] {
    const keyed = Object.entries(KEYED).flatMap(([kind, book]) =>
      book
        .find(text, { languages, tolerant: tolerant && kind === 'caption' })
        .flatMap(({ start, end, meanings }) =>
          meanings.map(({ key, weak }) => ({ start, end, name: `${kind} ${weak ? '~' : ''}${key}` })),
        ),
    );
    const listed = Object.entries(LISTS).flatMap(([kind, book]) =>
      named(kind, book.find(text, ANY_LANGUAGE.includes(kind) ? {} : { languages })),
    );
    const part = addressPart(text, languages);
    return [...keyed, ...listed, ...(part ? [{ start: 0, end: text.length, name: `address ${part}` }] : [])];
  }

  return lines.map(({ text, words }) => {
    const tolerant = words.some(({ source }) => source === 'ocr');
    const [hasLetters, hasDigits] = [/\p{L}/u.test(text), /\d/.test(text)];
    const sought = (isPossible: boolean, find: (text: string) => Match[]): Match[] => (isPossible ? find(text) : []);
    const identifiers = {
      email: sought(text.includes('@'), findEmails),
      website: sought(hasLetters, findWebsites),
      iban: sought(hasLetters && hasDigits, findIbans),
      vat: sought(hasLetters && hasDigits, findVatNumbers),
      uuid: sought(hasDigits, findUuids),
    };
    const rest = blankOut(text, Object.values(identifiers).flat(), '|');
    const figures = tolerant ? mendDigits(rest) : rest;
    const dates = findDates(figures, dateOrder);
    const numbers = hasDigits ? findNumbers(blankOut(figures, dates), decimalMark) : [];
    const types = {
      ...identifiers,
      date: dates,
      bic: sought(hasLetters, findBics),
      currency: findCurrencies(figures, languages),
      percent: numbers.filter(({ percent }) => percent),
    };
    return {
      phrases: hasLetters || text.includes('#') ? phrasesIn(rest, tolerant) : [],
      types: Object.entries(types).flatMap(([name, matches]) => named(name, matches)),
      dates,
      numbers,
      domains: [...identifiers.email, ...identifiers.website],
    };
  });
}
