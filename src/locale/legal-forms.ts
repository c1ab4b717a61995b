import { LEGAL_FORMS } from './books';
import { COUNTRY_RECORDS, wordsOf } from './country-records';
import { blankOut, fold } from './text';

/** A name with fewer letters than this may be anybody's. */
export const SHORTEST_NAME = 3;

/** Of the forms with two letters, these count even at the end of a name that is all in capitals. */
export const isPlainShortForm = (form: string): boolean => /^(SA|AG|KG|BV|NV|SL|AŞ)$/.test(form);

const LEADING = new Set(
  COUNTRY_RECORDS.flatMap(({ leadingForms }) => wordsOf(leadingForms).map(({ word }) => fold(word))),
);

/** Whether some country's firms put this form before their names. */
export const isLeadingForm = (form: string): boolean => LEADING.has(fold(form));

/** A form at the very start is kept, as it may be the name's first word. */
export function blankLegalForm(name: string): string {
  const forms = LEGAL_FORMS.find(name).filter(({ start }) => start > 0);
  return blankOut(name, forms, ' ');
}

/** The same, unless what is left is too short to tell one supplier from another. */
export function withoutLegalForm(name: string): string {
  const bare = blankLegalForm(name);
  return fold(bare).length >= SHORTEST_NAME ? bare : name;
}
