import type { LanguageCode } from '../model/invoice';
import { STREET_ENDINGS, STREETS } from './books';
import { COUNTRY_RECORDS } from './country-records';
import { memoised } from './memo';
import { fold } from './text';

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
/** A word in small letters and a year say since when a firm has been there. */
const SINCE = /^\p{Ll}+ (?:1[89]|20)\d\d$/u;
const LONGEST_ENDING = 8;

const TELLING = COUNTRY_RECORDS.filter(({ address }) => address);

/** The country whose postcodes alone look so. */
export const countryOfPostcode = memoised((text): string | undefined =>
  /\d\d|\d\p{Lu}/u.test(text) ? TELLING.find(({ address }) => address?.test(text))?.code : undefined,
);

/** By country: its postcode by itself, and with its town. The space between them may be lost. */
const POSTCODES = new Map(
  COUNTRY_RECORDS.flatMap(({ code, postcode, isTownFirst }) => {
    const shape = `(?:${postcode?.source})`;
    const placed = isTownFirst
      ? String.raw`\p{L}{2},? (?:- )?${shape}\.?$`
      : String.raw`(?:^|[ ,])${shape}(?:[,.]? \p{Lu}\p{L}{2}|\p{Lu}\p{L}{3})`;
    return postcode ? [[code, { bare: new RegExp(`^${shape}$`, 'u'), placed: new RegExp(placed, 'u') }]] : [];
  }),
);

export const hasPostcodeOf = (text: string, country = ''): boolean =>
  POSTCODES.get(country)?.placed.test(text) ?? false;

function hasStreetWord(text: string, languages: readonly LanguageCode[]): boolean {
  // An address is in its own country's language, whatever the invoice's. Only the longer words are safe in any.
  const listed = STREETS.find(text).some(
    ({ start, end, meanings }) =>
      end - start > (/\d/.test(text) ? 2 : 3) || meanings.some(({ language }) => languages.includes(language)),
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
 * of a street that counts only beside the others. `home` is the seller's country.
 */
export function addressPart(
  text: string,
  languages: readonly LanguageCode[],
  home = '',
): 'place' | 'postcode' | 'street' | 'hint' | undefined {
  const street = hasStreetWord(text, languages);
  if (countryOfPostcode(text)) return 'place';
  if (street && /^\d{4,5} [^\d]*$|^[^\d]*\d+$/.test(text) && !/cedex/i.test(text)) return 'street';
  if (POSTCODE_FIRST.test(text) || POSTCODE_LAST.test(text)) return 'place';
  if (hasPostcodeOf(text, home) && (!street || /\d{4}/.test(text))) return 'place';
  if (street && /\d/.test(text)) return 'street';
  if (BARE_POSTCODE.test(text) || (text.length > 3 && POSTCODES.get(home)?.bare.test(text))) return 'postcode';
  return street || (NUMBERED.test(text) && !SINCE.test(text)) || DOOR.test(text) ? 'hint' : undefined;
}
