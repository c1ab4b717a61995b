import { defineSetting } from './settings';

/** The locale that dates and numbers are shown and typed in. While it is empty, it is the browser's. */
export const chosenLocale = defineSetting('locale', '');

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

/** Keeps what is made for each chosen locale. */
export function perLocale<Made>(make: (locale: string) => Made): (chosen: string) => Made {
  const known = new Map<string, Made>();
  return (chosen) => {
    const made = known.get(chosen) ?? make(firstValid(chosen, navigator.language));
    known.set(chosen, made);
    return made;
  };
}
