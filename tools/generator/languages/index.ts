import { variants, type Random } from '../random';
import type {
  CaptionKey,
  ColumnKey,
  CommonCaption,
  Country,
  Language,
  LanguageCode,
  Phrases,
  Region,
} from './language';
import { bg } from './bg';
import { bs } from './bs';
import { ca } from './ca';
import { cs } from './cs';
import { da } from './da';
import { de } from './de';
import { el } from './el';
import { en } from './en';
import { es } from './es';
import { et } from './et';
import { fi } from './fi';
import { fr } from './fr';
import { hr } from './hr';
import { hu } from './hu';
import { is } from './is';
import { it } from './it';
import { lt } from './lt';
import { lv } from './lv';
import { nb } from './nb';
import { nl } from './nl';
import { pl } from './pl';
import { pt } from './pt';
import { ro } from './ro';
import { ru } from './ru';
import { sk } from './sk';
import { sl } from './sl';
import { sr } from './sr';
import { sv } from './sv';
import { tr } from './tr';
import { uk } from './uk';

/** Seeds depend on the order, so a new language goes last. */
const LANGUAGES = {
  en,
  fr,
  de,
  cs,
  tr,
  es,
  it,
  nl,
  pl,
  ru,
  el,
  bg,
  uk,
  sr,
  hr,
  bs,
  sl,
  sk,
  ro,
  hu,
  lt,
  lv,
  et,
  fi,
  is,
  nb,
  da,
  sv,
  pt,
  ca,
};

/** In place of a language's code, asks for a draw among all of them. */
export const ANY_LANGUAGE = 'any';
/** How much of that draw follows the languages' shares, so that English has documents for its many regions. */
const ANY_BY_SHARE = 0.25;
/** The share of documents that come from a language's first region before the draw among all of them. */
const HOME_SHARE = { en: 0, other: 0.55 };

/** A language as one region writes it. */
export interface Locale extends Omit<Language, 'regions' | 'captions' | 'columns'> {
  code: LanguageCode;
  region: Region;
  captions: Record<CaptionKey, Phrases>;
  columns: Record<ColumnKey, Phrases>;
}

function commonCaptions({ captions, columns }: Pick<Language, 'captions' | 'columns'>): Record<CommonCaption, Phrases> {
  return {
    uuid: 'UUID',
    iban: 'IBAN',
    bic: 'BIC|SWIFT|SWIFT/BIC',
    email: 'E-mail|Email',
    phone: 'Tel.|Tel',
    fax: 'Fax',
    website: 'Web|Internet',
    numberAndDate: `${variants(captions.number)[0]} / ${variants(columns.date)[0]}`,
    placeAndDate: '{city}, {value}',
    taxAtRate: '{tax} {rate}|{rate} {tax}',
  };
}

/** Every string in a plain record, however deep, in another spelling. */
function respelled<T>(value: T, spelling: (text: string) => string): T {
  if (typeof value === 'string') return spelling(value) as T;
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, respelled(each, spelling)])) as T;
}

function localise(code: LanguageCode, { regions, ...language }: Language): Locale[] {
  const { captions, columns } = language;
  return regions.map((region) => {
    const locale: Locale = {
      ...language,
      code,
      region,
      months: region.months ?? language.months,
      titles: { ...language.titles, ...region.titles },
      // Seeds pick captions by their place, so the language's own keep theirs.
      captions: Object.assign({ ...captions }, commonCaptions(language), captions, region.captions),
      columns: { ...columns, gtin: columns.gtin ?? 'EAN|GTIN', ...region.columns },
      asides: { ...language.asides, ...region.asides },
      till: { ...language.till, ...region.till },
      groceries: `${language.groceries}|${region.groceries ?? ''}`,
      notes: `${language.notes}|${region.notes ?? ''}`,
    };
    return region.spelling ? respelled(locale, region.spelling) : locale;
  });
}

export const LANGUAGE_CODES: LanguageCode[] = Object.keys(LANGUAGES);
export const LOCALES = Object.entries(LANGUAGES).flatMap(([code, language]) => localise(code, language));
/** Those that a seed alone draws from. */
export const USUAL_LOCALES = LOCALES.filter(({ share }) => share);
export const ENGLISH = LOCALES.find(({ code }) => code === 'en') as Locale;

const SHARES = Object.fromEntries(LOCALES.flatMap(({ code, share }) => (share ? [[code, share]] : [])));

function drawLanguage(random: Random, isAny: boolean): LanguageCode {
  return isAny && !random.chance(ANY_BY_SHARE) ? random.pick(LANGUAGE_CODES) : random.weighted(SHARES);
}

export function pickLocale(random: Random, language?: LanguageCode, country?: Country): Locale {
  const isAny = language === ANY_LANGUAGE;
  const code = (isAny ? undefined : language) ?? (country ? undefined : drawLanguage(random, isAny));
  const all = LOCALES.filter(
    (locale) => (!code || locale.code === code) && (!country || locale.region.country === country),
  );
  const usual = all.filter(({ share }) => share);
  const fitting = isAny || usual.length === 0 ? all : usual;
  const [home] = fitting;
  if (!home) throw new Error(`The generator has no region ${country} for the language ${code}.`);
  return random.chance(code === 'en' ? HOME_SHARE.en : HOME_SHARE.other) ? home : random.pick(fitting);
}
