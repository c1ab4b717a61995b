import { LANGUAGE } from '../../messages/words';
import type { LanguageCode } from '../../model/invoice';

const NAMES = new Intl.DisplayNames(LANGUAGE, { type: 'language', languageDisplay: 'standard' });

/** Also of a language in a country: "en-GB". */
export const languageName = (code: LanguageCode): string => NAMES.of(code) ?? code;

export const languageList = (codes: LanguageCode[]): string =>
  new Intl.ListFormat(LANGUAGE).format(codes.map(languageName));
