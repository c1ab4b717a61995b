import type { LanguageCode } from '../model/invoice';
import { STREET_ENDINGS, STREETS } from './books';
import { memoised } from './memo';
import { fold } from './text';

const US_STATES =
  'A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY]';

/** Postcodes whose shape tells their country. */
const NATIONAL_POSTCODES: [string, RegExp][] = [
  ['US', new RegExp(String.raw`(?:^|\p{L}[,.]? )(?:${US_STATES})[,.]? \d{5}(?:-\d{4})?(?!\d)`, 'u')],
  ['GB', /\b[A-Z]{1,2}\d[A-Z\d]? \d[ABD-HJLNP-UW-Z]{2}\b/],
  ['IE', /\b[AC-FHKNPRTV-Y]\d[\dW] [\dAC-FHKNPRTV-Y]{4}$/],
  ['CA', /\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b/],
  ['AU', /\b(?:NSW|VIC|QLD|WA|SA|TAS|ACT|NT),? \d{4}\b(?![-/ ]\d)/],
  ['NL', /(?:^|[ ,])[1-9]\d{3} ?[A-Z]{2},? +['’\p{Lu}]\p{L}/u],
  ['PL', /(?:^|[ ,])\d\d-\d{3} \p{Lu}\p{L}/u],
];

const POSTCODE_FIRST =
  /(?:^|(?<!\bISO|\bDIN)[ ,]|(?<=\p{L})\.)(?:[A-Z]{1,2}[- ]{1,3})?(?:\d{4,6}|\d{3} \d\d|\d{4}-\d{3})(?: - |[ -])\p{Lu}(?:[\p{L}.'’]|1\p{Lu})/u;
/** A few letters tied to a number by a hyphen are a code, not a town. */
const POSTCODE_LAST = /(?:\p{L}\p{L}[.)]?(?: -? ?|- )|\p{L}{4}-)\(?(?:\d{5,6}|\d{3} \d{2,3}|\d{5}-\d{4})[.)]?$/u;
const BARE_POSTCODE = /^(?:\d{4,6}|\d{3} \d\d|\d{5}-\d{4}|\d\d-\d{3}|\d{4} ?[A-Z]{2})\.?$/;
const HOUSE = String.raw`\d{1,5} ?[A-Za-z]?(?: ?[-/] ?\d{1,4}[A-Za-z]?)*`;
const NUMBERED = new RegExp(
  String.raw`^(?:#?${HOUSE} (?:\(?\p{L}|0['’])[\p{L}\d .'’)-]{2,}|\p{L}[\p{L} .'’-]{2,}[ .]${HOUSE})$`,
  'u',
);
/** A house, lot or flat by its number alone: 12, No. 4 & 6, A-16-1. */
const DOOR = /^(?!.*\d{6})(?:[Nn][Oo0°º]\.? ?:? ?|#|\p{Lu}{1,2}-?)?\d[\d\p{Lu}º&/. -]{0,14}$/u;
const LONGEST_ENDING = 8;

export const countryOfPostcode = memoised((text): string | undefined =>
  /\d/.test(text) ? NATIONAL_POSTCODES.find(([, shape]) => shape.test(text))?.[0] : undefined,
);

function hasStreetWord(text: string, languages: readonly LanguageCode[]): boolean {
  // An address is in its own country's language, whatever the invoice's. Only the longer words are safe in any.
  const listed = STREETS.find(text).some(
    ({ start, end, meanings }) => end - start > 2 || meanings.some(({ language }) => languages.includes(language)),
  );
  const endsAsStreet = (word: string): boolean =>
    Array.from({ length: LONGEST_ENDING - 2 }, (_, at) => word.slice(-3 - at)).some(
      (ending) => ending !== word && STREET_ENDINGS.lookUp(ending).length > 0,
    );
  return (
    listed ||
    /^C\/ ?\p{L}/u.test(text) ||
    (/\d/.test(text) &&
      text
        .split(/[ \d]+/)
        .map(fold)
        .some(endsAsStreet))
  );
}

/**
 * What a piece of text may be in an address: a `place` with its postcode, a bare `postcode`, a `street`, or a `hint`
 * of a street that counts only beside the others.
 */
export function addressPart(
  text: string,
  languages: readonly LanguageCode[],
): 'place' | 'postcode' | 'street' | 'hint' | undefined {
  const street = hasStreetWord(text, languages);
  if (countryOfPostcode(text)) return 'place';
  if (street && /^\d{4,5} [^\d]*$|^[^\d]*\d+$/.test(text) && !/cedex/i.test(text)) return 'street';
  if (POSTCODE_FIRST.test(text) || POSTCODE_LAST.test(text)) return 'place';
  if (street && /\d/.test(text)) return 'street';
  if (BARE_POSTCODE.test(text)) return 'postcode';
  return street || NUMBERED.test(text) || DOOR.test(text) ? 'hint' : undefined;
}
