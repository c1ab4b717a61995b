import type { Locale } from '../languages';
import type { Random } from '../random';
import { formatAmount, formatDate, pickDate, type Format } from './format';

/** All that is needed to write in one supplier's voice. */
export interface Voice {
  random: Random;
  locale: Locale;
  format: Format;
}

function seededFaker({ random, locale }: Voice) {
  const { faker } = locale.region;
  faker.seed(random.int(0, 2 ** 31));
  return faker;
}

function place(voice: Voice, list: 'streets' | 'cities' | 'surnames'): string | undefined {
  const phrases = voice.locale.region.places?.[list];
  return phrases && voice.random.phrase(phrases);
}

const surname = (voice: Voice) => place(voice, 'surnames') ?? seededFaker(voice).person.lastName();

const SLOTS: Record<string, (voice: Voice) => string> = {
  tax: ({ locale }) => locale.region.taxName,
  surname,
  person: (voice) => {
    const sex = voice.random.pick(['female', 'male'] as const);
    const { person } = seededFaker(voice);
    return `${person.firstName(sex)} ${place(voice, 'surnames') ?? person.lastName(sex)}`;
  },
  company: (voice) => `${surname(voice)} ${voice.random.phrase(voice.locale.region.legalForms)}`,
  street: (voice) => place(voice, 'streets') ?? seededFaker(voice).location.street(),
  city: (voice) => place(voice, 'cities') ?? seededFaker(voice).location.city(),
  state: (voice) => seededFaker(voice).location[voice.locale.region.country === 'GB' ? 'county' : 'state'](),
  st: (voice) => seededFaker(voice).location.state({ abbreviated: true }),
  house: ({ random }) => String(Math.floor(random.magnitude(1, 250))),
  zip: ({ random, locale }) => random.pattern(random.phrase(locale.region.postcode)),
  month: ({ random, locale }) => random.phrase(locale.months),
  days: ({ random }) => String(random.pick([7, 10, 14, 30, 45, 60])),
  date: ({ random, locale, format }) => formatDate(pickDate(random), format.date, locale),
  amount: ({ random, format }) =>
    formatAmount(random.pick([5, 15, 40, 75, 250, 1000, 7500, 50_000]) * 10 ** format.decimals, format, true),
};

/** Fills the `{slots}` of a phrase; `values` come before made-up ones. */
export function fill(voice: Voice, phrase: string, values: Record<string, string> = {}): string {
  return phrase.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? SLOTS[name]?.(voice);
    if (value === undefined) throw new Error(`The phrase "${phrase}" has the unknown slot ${name}.`);
    return value.trim();
  });
}

/** One of the phrases, with its patterns and slots filled. A `!` or `?` straight after a word is punctuation. */
export function say(voice: Voice, phrases: string, values?: Record<string, string>): string {
  const phrase = voice.random.phrase(phrases).replace(/(?<!\p{L}{2})[!?]|#/gu, (mark) => voice.random.pattern(mark));
  return fill(voice, phrase, values);
}
