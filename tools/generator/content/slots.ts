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
  const { faker, country } = locale.region;
  if (!faker) throw new Error(`${country} needs its own lists of people and places, or a Faker.`);
  faker.seed(random.int(0, 2 ** 31));
  return faker;
}

function place(voice: Voice, list: 'streets' | 'cities' | 'surnames'): string | undefined {
  const phrases = voice.locale.region.places?.[list];
  return phrases && voice.random.phrase(phrases);
}

const surname = (voice: Voice) => place(voice, 'surnames') ?? seededFaker(voice).person.lastName();

const SYLLABLES = 'ba|ri|to|men|sha|ku|del|an|vo|pra|li|gor|es|na|tu|wil|che|om|ja|sen|fi|ra|ut|ko|zi|pe|dam|yo';

function wordOf(random: Random, phrases: string): string {
  const phrase = random.phrase(phrases).replace(/\{\w+\}/g, '');
  return random.pick(phrase.toLowerCase().match(/\p{L}{3,}/gu) ?? ['extra']);
}

function captionWord({ random, locale: { captions, columns } }: Voice): string {
  const { buyer, seller, delivery, name, address } = captions;
  const phrases = random.pick([
    ...Object.values(captions),
    ...Object.values(columns),
    ...[1, 2, 3].flatMap(() => [buyer, seller, delivery, name, address]),
  ]);
  return wordOf(random, phrases);
}

/** A word that tells a reader nothing: from a dictionary, a surname, made up, or a caption's word out of its place. */
export function anyWord(voice: Voice): string {
  const { random, locale } = voice;
  const kind = random.weighted({ dictionary: 5, surname: 1, coined: 3, caption: 1 });
  if (kind === 'caption') return captionWord(voice);
  if (kind === 'coined')
    return Array.from({ length: random.int(1, 4) }, () => random.phrase(locale.syllables ?? SYLLABLES)).join('');
  if (kind === 'surname') return surname(voice).toLowerCase();
  if (!locale.region.faker)
    return wordOf(random, random.pick([locale.goods, locale.services, locale.groceries, locale.legal, locale.letter]));
  return seededFaker(voice).word[random.pick(['noun', 'noun', 'adjective', 'verb'] as const)]();
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const withLegalForm = (name: string, form: string, joint = ' '): string =>
  form.includes('*') ? form.replace('*', () => name) : name + joint + form;

const someWords = (voice: Voice, most: number): string[] =>
  Array.from({ length: voice.random.int(1, most) }, () => anyWord(voice));

const SLOTS: Record<string, (voice: Voice) => string> = {
  tax: ({ locale }) => locale.region.taxName,
  surname,
  words: (voice) => someWords(voice, 4).join(' '),
  Words: (voice) => someWords(voice, 2).map(capitalised).join(' '),
  trade: ({ random, locale }) => random.phrase(locale.trades),
  person: (voice) => {
    const sex = voice.random.pick(['female', 'male'] as const);
    const { people } = voice.locale.region;
    if (people) {
      const [first, family] = [voice.random.phrase(people[sex]), surname(voice)];
      const last = sex === 'female' && people.feminine ? people.feminine(family) : family;
      return people.surnameFirst ? `${last} ${first}` : `${first} ${last}`;
    }
    const { person } = seededFaker(voice);
    return `${person.firstName(sex)} ${place(voice, 'surnames') ?? person.lastName(sex)}`;
  },
  company: (voice) => withLegalForm(surname(voice), voice.random.phrase(voice.locale.region.legalForms)),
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
