import type { LanguageCode } from '../model/invoice';
import { COUNTRY_RECORDS, wordsOf } from './country-records';
import { expand, PhraseBook } from './phrase-book';
import { fold } from './text';
import { VOCABULARIES } from './vocabularies';
import type { CaptionKey, ColumnKey, CueKey, EarlyPaymentKey, PageMark, TitleKey, Vocabulary } from './vocabulary';

/** A title with a word for "number" is a sure caption of the invoice number; alone it is a weak one. */
function numberCaptions({ titles, numberWords, captions }: Vocabulary): string {
  const names = [titles.invoice, titles['credit-note'], titles.receipt]
    .flatMap(expand)
    .map((title) => title.replace('~', ''));
  const numbered = names.flatMap((name) =>
    expand(numberWords).flatMap((word) => [`${name} ${word}`, `${word} ${name}`]),
  );
  return [captions.invoiceNumber, ...numbered, ...names.map((name) => `~${name}`)].join(',');
}

/** Every country's name as the browser knows it in that language, with the vocabulary's other names for it. */
function countryNames({ countries }: Vocabulary, code: LanguageCode): Record<string, string> {
  const names = new Intl.DisplayNames(code, { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const regions = letters.flatMap((first) => letters.map((second) => first + second));
  // A code that was replaced, such as UK by GB, still has a name.
  const current = regions.filter((region) => names.of(region) && new Intl.Locale('und', { region }).region === region);
  return Object.fromEntries(
    current.map((region) => [region, [names.of(region)?.replace(/[,(].*/, ''), countries[region]].join()]),
  );
}

const NATIONAL_FORMS = COUNTRY_RECORDS.flatMap(({ legalForms }) => wordsOf(legalForms)).flatMap(({ word, weak }) =>
  !weak && fold(word).length > 3 ? word.replace(/[()]/g, '') : [],
);

export const CAPTIONS = new PhraseBook<CaptionKey>((vocabulary) => ({
  ...vocabulary.captions,
  invoiceNumber: numberCaptions(vocabulary),
  seller: [vocabulary.captions.seller, vocabulary.cues.soldBy].join(),
}));
export const CUES = new PhraseBook<CueKey>(({ cues }) => cues);
export const TITLES = new PhraseBook<TitleKey>(({ titles }) => titles);
export const EARLY_PAYMENT = new PhraseBook<EarlyPaymentKey>(({ earlyPayment }) => earlyPayment);
export const PAGE_MARKS = new PhraseBook<PageMark>(({ pageMarks }) => pageMarks);
export const COLUMNS = new PhraseBook<ColumnKey>(({ columns }) => columns);
export const MONTHS = new PhraseBook(({ months }) =>
  Object.fromEntries(months.map((forms, at) => [String(at + 1), forms])),
);
export const CURRENCY_WORDS = new PhraseBook(({ currencies }) => currencies);
export const COUNTRIES = new PhraseBook(countryNames);

const listOf = (part: keyof Vocabulary & ListName): PhraseBook<'listed'> =>
  new PhraseBook((vocabulary) => ({ listed: vocabulary[part] }));
type ListName =
  | 'dateLeads'
  | 'numberWords'
  | 'series'
  | 'specimens'
  | 'noTaxDocument'
  | 'continued'
  | 'afterCited'
  | 'until'
  | 'paying'
  | 'days'
  | 'units'
  | 'paymentMethods'
  | 'bankCodes'
  | 'trades'
  | 'salutations'
  | 'streets'
  | 'streetEndings'
  | 'prose';

export const DATE_LEADS = listOf('dateLeads');
export const NUMBER_WORDS = listOf('numberWords');
export const SERIES = listOf('series');
export const SPECIMENS = listOf('specimens');
export const NO_TAX_DOCUMENT = listOf('noTaxDocument');
export const CONTINUED = listOf('continued');
export const AFTER_CITED = listOf('afterCited');
export const UNTIL = listOf('until');
export const PAYING = listOf('paying');
export const DAYS = listOf('days');
export const BANK_CODES = listOf('bankCodes');
export const UNITS = listOf('units');
export const PAYMENT_METHODS = listOf('paymentMethods');
/** The longer forms of the country records count in any language, so they go with English, which every search takes in. */
export const LEGAL_FORMS = new PhraseBook<'listed'>(({ legalForms }, code) => ({
  listed: [legalForms, ...(code === 'en' ? NATIONAL_FORMS : [])].join(),
}));
export const TRADES = listOf('trades');
export const SALUTATIONS = listOf('salutations');
export const STREETS = listOf('streets');
export const STREET_ENDINGS = listOf('streetEndings');
export const PROSE = listOf('prose');

/** The words of all the languages for one part, as the choices of a regular expression. `weak` takes in the weak ones. */
export const choicesOf = (
  part: 'dayEndings' | 'beforeMonth' | 'beforeYear' | 'afterYear' | 'nameLinks',
  weak = true,
): string =>
  VOCABULARIES.flatMap((vocabulary) => expand(vocabulary[part] ?? ''))
    .filter((word) => word !== '' && (weak || !word.startsWith('~')))
    .map((word) => word.replace('~', '').replace(/[\\^$.*+?[\]{}]/g, '\\$&'))
    .join('|');
