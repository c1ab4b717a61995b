import { cs } from './cs';
import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import type { Country, Language, LanguageCode, Region } from './language';
import { nl } from './nl';
import { pl } from './pl';
import { tr } from './tr';
import type { Random } from '../random';

export const LANGUAGES: Record<LanguageCode, Language> = { en, fr, de, cs, tr, es, it, nl, pl };
export const LANGUAGE_CODES = Object.keys(LANGUAGES) as LanguageCode[];

/** How often each language is drawn when none is asked for. English has the most regions to cover. */
const LANGUAGE_WEIGHTS: Record<LanguageCode, number> = {
  en: 30,
  fr: 13,
  de: 12,
  cs: 11,
  tr: 11,
  es: 6,
  it: 5,
  nl: 5,
  pl: 7,
};
/** The share of documents that come from a language's first region before the draw among all of them. */
const HOME_SHARE = { en: 0, other: 0.55 };

/** A language as one region writes it. */
export interface Locale extends Omit<Language, 'regions'> {
  region: Region;
}

function localise({ regions, ...language }: Language): Locale[] {
  return regions.map((region) => ({
    ...language,
    region,
    months: region.months ?? language.months,
    titles: { ...language.titles, ...region.titles },
    captions: { ...language.captions, ...region.captions },
    columns: { ...language.columns, ...region.columns },
    asides: { ...language.asides, ...region.asides },
    groceries: `${language.groceries}|${region.groceries ?? ''}`,
    notes: `${language.notes}|${region.notes ?? ''}`,
  }));
}

export const LOCALES = Object.values(LANGUAGES).flatMap(localise);

export function pickLocale(random: Random, language?: LanguageCode, country?: Country): Locale {
  const code = language ?? (country ? undefined : random.weighted(LANGUAGE_WEIGHTS));
  const fitting = LOCALES.filter(
    (locale) => (!code || locale.code === code) && (!country || locale.region.country === country),
  );
  const [home] = fitting;
  if (!home) throw new Error(`The generator has no region ${country} for the language ${code}.`);
  return random.chance(code === 'en' ? HOME_SHARE.en : HOME_SHARE.other) ? home : random.pick(fitting);
}
