import { LEGAL_FORMS } from './books';
import { blankOut, fold } from './text';

/** A name with fewer letters than this may be anybody's. */
export const SHORTEST_NAME = 3;

/** Of the forms with two letters, these count even at the end of a name that is all in capitals. */
export const isPlainShortForm = (form: string): boolean => /^(SA|AG|KG|BV|NV|SL|AŞ)$/.test(form);

/** A form at the very start is kept, as it may be the name's first word. */
export function withoutLegalForm(name: string): string {
  const forms = LEGAL_FORMS.find(name).filter(({ start }) => start > 0);
  const bare = blankOut(name, forms, ' ');
  return fold(bare).length >= SHORTEST_NAME ? bare : name;
}
