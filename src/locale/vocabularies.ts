import type { LanguageCode } from '../model/invoice';
import * as listed from './languages';
import type { Vocabulary } from './vocabulary';

const BY_CODE: Record<LanguageCode, Vocabulary> = listed;

/** English comes first, so that it wins a tie. */
export const LANGUAGE_CODES = [...new Set(['en', ...Object.keys(listed).sort()])];

/** English stands in for a language that a later version stored. */
export const vocabularyOf = (code: LanguageCode): Vocabulary => BY_CODE[code] ?? listed.en;

export const VOCABULARIES = LANGUAGE_CODES.map((code) => ({ code, ...vocabularyOf(code) }));
