import type { LanguageCode } from '../../languages/language';
import { cs } from './cs';
import { de } from './de';
import { en, type Words } from './en';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import { nl } from './nl';
import { pl } from './pl';
import { tr } from './tr';

export type { Words };
export const WORDS: Record<LanguageCode, Words> = { en, fr, de, cs, tr, es, it, nl, pl };
export const DECOY_LANGUAGES = Object.keys(WORDS);
