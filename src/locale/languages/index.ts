import type { LanguageCode } from '../../model/invoice';
import type { Vocabulary } from '../vocabulary';
import { cs } from './cs';
import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import { nl } from './nl';
import { pl } from './pl';
import { tr } from './tr';

export const LANGUAGES: Record<LanguageCode, Vocabulary> = { en, fr, de, cs, tr, es, it, nl, pl };
export const VOCABULARIES = Object.values(LANGUAGES);
