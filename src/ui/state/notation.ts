import { notationOf, type Notation } from '../../locale/notation';
import { defineSetting } from './settings';

/** The locale that dates and numbers are shown and typed in. While it is empty, it is the browser's. */
export const chosenLocale = defineSetting('locale', '');

const known = new Map<string, Notation>();

/** A restored backup, or the browser itself, may give a name that is no locale's. */
function firstValid(...locales: string[]): string {
  const isValid = (locale: string): boolean => {
    try {
      return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
    } catch {
      return false;
    }
  };
  return locales.find(isValid) ?? 'en-GB';
}

export function notationFor(locale: string): Notation {
  const notation = known.get(locale) ?? notationOf(firstValid(locale, navigator.language));
  known.set(locale, notation);
  return notation;
}

export const getNotation = (): Notation => notationFor(chosenLocale.get());
export const useNotation = (): Notation => notationFor(chosenLocale.use());
