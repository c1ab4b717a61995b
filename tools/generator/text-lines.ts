import {
  currencyMark,
  formatAmount,
  formatDate,
  formatPercent,
  formatQuantity,
  formatTime,
  pickDate,
  pickFormat,
  upper,
} from './content/format';
import {
  articleCode,
  documentNumber,
  gtin,
  numberShape,
  paymentReference,
  reference,
  uuid,
} from './content/identifiers';
import { makeBank, makeParty, type Bank, type Party } from './content/parties';
import { fill, say, type Voice } from './content/slots';
import { ANY_LANGUAGE, pickLocale, type Locale } from './languages';
import type { CaptionKey, LanguageCode } from './languages/language';
import { Random } from './random';

/** Making a party with valid check digits is the slow step, so each one serves this many lines. */
const LINES_PER_PARTY = 40;
/** Longer sentences are cut to a run of their words, as a column wraps them. */
const MAX_LINE_LENGTH = 64;
/** The share of lines in capitals: till rolls and dot-matrix invoices print little else. */
const CAPITALS_SHARE = 0.25;
/** A script's letters need more lines than its few languages would get by their number. */
const SCRIPT_WEIGHTS = { Latin: 70, Cyrillic: 20, Greek: 10 };

interface Source extends Voice {
  party: Party;
  bank: Bank;
}

function caption(source: Source, key: CaptionKey): string {
  const values = {
    rate: rate(source),
    page: String(source.random.int(1, 3)),
    pages: String(source.random.int(3, 9)),
    value: date(source),
  };
  return fill(source, source.random.phrase(source.locale.captions[key]), values);
}

/** A value alone, its caption alone, or the two together. */
function captioned(source: Source, label: string, value: string | undefined): string {
  const form = source.random.weighted({ both: 5, value: 3, caption: 2 });
  const colon = source.random.pick([':', ':', ' :', '']);
  if (form === 'caption' || !value) return label + colon;
  return form === 'value' ? value : `${label}${colon} ${value}`;
}

function amount({ random, format }: Source): string {
  const step = random.pick([1, 1, 10, 100]);
  const minor = random.chance(0.04) ? 0 : Math.round(random.magnitude(5, random.pick([2e4, 2e5, 2e7])) / step) * step;
  if (random.chance(0.06)) {
    const negative = random.weighted({ minus: 6, trailing: 2, brackets: 1, credit: 1 });
    return formatAmount(-minor, { ...format, negative }, random.chance(0.3));
  }
  return formatAmount(minor, random.chance(0.02) ? { ...format, whole: 'dash' } : format, random.chance(0.3));
}

const date = ({ random, locale }: Source) => formatDate(pickDate(random), random.phrase(locale.region.dates), locale);
const rate = ({ random, locale, format }: Source) => formatPercent(random.pick(locale.region.taxRates), format);
const quantity = ({ random, format }: Source) =>
  formatQuantity(random.chance(0.85) ? Math.floor(random.magnitude(1, 60)) : random.int(1, 9999) / 100, format);
const number = ({ random, locale }: Source) =>
  documentNumber(random, numberShape(random, locale.region.country), random.int(2012, 2030));
const keyed = (source: Source, keys: CaptionKey[], value: string | undefined) =>
  captioned(source, caption(source, source.random.pick(keys)), value);

const AMOUNT_KEYS: CaptionKey[] = [
  'subtotal',
  'taxTotal',
  'total',
  'total',
  'discount',
  'shipping',
  'rounding',
  'stampDuty',
  'withholding',
  'previousBalance',
  'amountPaid',
  'amountDue',
  'taxAtRate',
  'itemsTotal',
  'carried',
];
const DATE_KEYS: CaptionKey[] = [
  'issueDate',
  'issueDate',
  'dueDate',
  'deliveryDate',
  'paymentDate',
  'orderDate',
  'otherDate',
];

/** Each kind of line, with how often it is drawn. */
const LINES: [weight: number, write: (source: Source) => string][] = [
  [14, amount],
  [10, (s) => keyed(s, AMOUNT_KEYS, amount(s))],
  [6, (s) => keyed(s, DATE_KEYS, date(s))],
  [
    2,
    (s) => `${date(s)} ${formatTime(s.random)}${s.locale.code === 'en' ? s.random.pick(['', '', ' AM', ' PM']) : ''}`,
  ],
  [0.5, (s) => keyed(s, ['servicePeriod'], `${date(s)} ${s.random.pick(['-', '–'])} ${date(s)}`)],
  [4, (s) => keyed(s, ['invoiceNumber', 'invoiceNumber', 'creditNumber'], number(s))],
  [3, (s) => keyed(s, ['orderNumber', 'customerNumber', 'otherNumber'], reference(s.random))],
  [0.5, (s) => keyed(s, ['uuid'], uuid(s.random))],
  [0.7, (s) => keyed(s, ['paymentReference'], paymentReference(s.random, s.locale.region))],
  [0.7, (s) => keyed(s, ['paymentTerms'], say(s, s.locale.terms))],
  [0.7, (s) => keyed(s, ['paymentMethod'], say(s, s.locale.methods))],
  [4, (s) => (s.random.chance(0.5) ? s.party.name : fill(s, s.random.pick(['{company}', '{person}'])))],
  [7, (s) => s.random.pick(say(s, s.locale.region.addresses).split(';'))],
  [1, (s) => [s.party.name, ...s.party.address].join(s.random.pick([', ', ' - ', ' · ', ' | ', ' • ']))],
  [
    8,
    (s) => {
      const key = s.random.pick([
        'vatId',
        'vatId',
        'companyId',
        'activityCode',
        'registry',
        'contact',
        'email',
        'phone',
        'fax',
        'website',
      ] as const);
      return keyed(s, [key], s.party[key]);
    },
  ],
  [
    3,
    (s) => {
      const key = s.random.pick(['iban', 'iban', 'bic', 'accountNumber'] as const);
      return keyed(s, [key], s.bank[key]);
    },
  ],
  [
    2,
    (s) =>
      caption(
        s,
        s.random.pick(['seller', 'buyer', 'delivery', 'payment', 'page', 'placeAndDate', 'signature', 'taxBase']),
      ),
  ],
  [1.5, (s) => s.random.phrase(s.random.pick(Object.values(s.locale.titles)))],
  [
    4,
    (s) =>
      fill(s, s.random.phrase(s.random.pick(Object.values(s.locale.columns)))) +
      (s.random.chance(0.1) ? ` (${currencyMark(s.format)})` : ''),
  ],
  [
    9,
    (s) =>
      say(s, s.random.pick([s.locale.goods, s.locale.goods, s.locale.services, s.locale.groceries, s.locale.details])),
  ],
  [
    3,
    (s) =>
      `${s.random.pick([quantity(s), articleCode(s.random), `${quantity(s)} x`])} ${say(s, s.random.pick([s.locale.goods, s.locale.groceries]))}${s.random.chance(0.4) ? ` ${amount(s)}` : ''}`,
  ],
  [
    3,
    (s) =>
      quantity(s) +
      (s.random.chance(0.4) ? ` ${s.random.phrase(`${s.locale.goodsUnits}|${s.locale.serviceUnits}`)}` : ''),
  ],
  [
    2,
    (s) =>
      `${quantity(s)} ${s.random.pick(['x', 'X', '@', '*', '×'])} ${amount(s)}${s.random.chance(0.4) ? ` ${amount(s)}` : ''}`,
  ],
  [1.5, (s) => `${amount(s)}${s.random.pick([' ', ' ', ''])}${s.random.phrase('A|B|T|S|Z|SR|ZR|*|#')}`],
  [1.5, rate],
  [3, (s) => (s.random.chance(0.4) ? gtin(s.random) : articleCode(s.random))],
  [
    5,
    (s) =>
      say(
        s,
        s.random.pick([
          s.locale.notes,
          s.locale.legal,
          s.locale.legal,
          s.locale.decoys,
          s.locale.letter,
          s.locale.debit,
        ]),
      ),
  ],
  [
    3,
    (s) =>
      captioned(
        s,
        fill(s, s.random.phrase(s.locale.till[s.random.pick(['total', 'cash', 'card', 'change'] as const)])),
        amount(s),
      ),
  ],
  [0.7, (s) => captioned(s, s.random.phrase(s.locale.till.number), number(s))],
  [4, (s) => say(s, s.random.pick([s.locale.till.info, s.locale.till.thanks]))],
  [
    0.5,
    (s) =>
      s.random
        .phrase('*** x ***|(x)|[x]|- x -|== x ==|<x>|"x"|x;|# x|x_1')
        .replace('x', () => say(s, s.locale.groceries)),
  ],
];
const TOTAL_WEIGHT = LINES.reduce((sum, [weight]) => sum + weight, 0);

function shorten(random: Random, line: string): string {
  const words = line.split(' ');
  while (words.length > 1 && words.join(' ').length > MAX_LINE_LENGTH) {
    if (random.chance(0.5)) words.pop();
    else words.shift();
  }
  return words.join(' ');
}

function anyLocale(random: Random): Locale {
  const script = new RegExp(`\\p{Script=${random.weighted(SCRIPT_WEIGHTS)}}`, 'u');
  for (;;) {
    const locale = pickLocale(random, ANY_LANGUAGE);
    if (script.test(locale.months)) return locale;
  }
}

/** Runs of the text that invoices and till rolls hold, for training a line reader. */
export function* textLines(
  count: number,
  seed: number | string,
  language: LanguageCode = ANY_LANGUAGE,
): Generator<string> {
  const random = new Random(seed);
  for (let written = 0; written < count;) {
    const locale = language === ANY_LANGUAGE ? anyLocale(random) : pickLocale(random, language);
    const voice = { random, locale, format: pickFormat(random, locale) };
    const source = { ...voice, party: makeParty(voice), bank: makeBank(voice) };
    for (let i = 0; i < LINES_PER_PARTY && written < count; i++, written++) {
      let left = random.next() * TOTAL_WEIGHT;
      const [, write] = LINES.find(([weight]) => (left -= weight) < 0) ?? random.pick(LINES);
      const line = shorten(random, write(source));
      yield random.chance(CAPITALS_SHARE) ? upper(line, locale) : line;
    }
  }
}
