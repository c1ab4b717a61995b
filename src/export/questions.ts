import { isCurrencyCode } from '../locale/currencies';
import { isoDate } from '../locale/dates';

/** Something that a format may need to know of one invoice. */
export interface Question {
  label: string;
  hint?: string;
  isDate?: boolean;
  choices?: Record<string, string>;
  /** One answer may stand for every invoice that lacks it. */
  isShared?: boolean;
  /** What the text should have been. */
  expects: string;
  parse(text: string): string | undefined;
}

type Kind = Omit<Question, 'label'>;

const TEXT: Kind = { expects: 'text', parse: (text) => text.replace(/\s+/g, ' ') };
const DATE: Kind = {
  isDate: true,
  expects: 'a date, such as 2025-03-31',
  parse(text) {
    const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? [];
    return year && isoDate(year, month, day);
  },
};
/** A comma before three digits may part thousands, so it is not taken for a decimal mark. */
const AMOUNT: Kind = {
  expects: 'an amount, such as 1200.50',
  parse: (text) => (/^-?\d+(\.\d+|,\d\d?)?$/.test(text) ? text.replace(',', '.') : undefined),
};
const REGIONS = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
/** They have names, but are no countries of ISO 3166. */
const NO_COUNTRY = /^(EU|EZ|UN|ZZ|Q[M-Z]|X.)$/;
const COUNTRY: Kind = {
  isShared: true,
  hint: 'Two letters, such as DE',
  expects: 'a country’s code, such as DE',
  parse(text) {
    const region = /^[a-z]{2}$/i.test(text) ? new Intl.Locale(`und-${text}`).region : undefined;
    return region && REGIONS.of(region) && !NO_COUNTRY.test(region) ? region : undefined;
  },
};

/** The codes of UNTDID 5305 for an amount that bears no tax. */
export const UNTAXED = {
  Z: 'Zero rated',
  E: 'Exempt',
  AE: 'Reverse charge',
  K: 'Supply within the EU',
  G: 'Export',
  O: 'Not subject to VAT',
};

const ALL = {
  invoiceNumber: { ...TEXT, label: 'Invoice number' },
  issueDate: { ...DATE, label: 'Issue date' },
  dueDate: { ...DATE, label: 'Due date', isShared: true },
  deliveryDate: { ...DATE, label: 'Delivery date' },
  currency: {
    label: 'Currency',
    hint: 'Such as EUR',
    isShared: true,
    expects: 'a currency, such as EUR',
    parse: (text) => (isCurrencyCode(text.toUpperCase()) ? text.toUpperCase() : undefined),
  },
  subtotal: { ...AMOUNT, label: 'Net amount' },
  taxTotal: { ...AMOUNT, label: 'Tax amount', hint: '0 if it bears none', isShared: true },
  total: { ...AMOUNT, label: 'Total' },
  'seller.name': { ...TEXT, label: 'Seller name' },
  'seller.vatId': { ...TEXT, label: 'Seller VAT number' },
  'seller.companyId': { ...TEXT, label: 'Seller company number' },
  'buyer.name': { ...TEXT, label: 'Buyer name', isShared: true },
  'buyer.vatId': { ...TEXT, label: 'Buyer VAT number', isShared: true },
  // These are no fields of an invoice.
  'seller.country': { ...COUNTRY, label: 'Seller country' },
  'buyer.country': { ...COUNTRY, label: 'Buyer country' },
  'delivery.country': { ...COUNTRY, label: 'Delivery country' },
  taxRate: {
    label: 'Tax rate',
    hint: 'In percent',
    isShared: true,
    expects: 'a rate, such as 7.7',
    parse: (text) => /^(\d\d?(?:[.,]\d+)?) ?%?$/.exec(text)?.[1]?.replace(',', '.'),
  },
  taxCategory: {
    label: 'Reason for no tax',
    choices: UNTAXED,
    isShared: true,
    expects: `one of ${Object.keys(UNTAXED).join(', ')}`,
    parse: (text) => (Object.hasOwn(UNTAXED, text) ? text : undefined),
  },
  euroTotal: { ...AMOUNT, label: 'Total in euros' },
  shortNumber: { ...TEXT, label: 'Shorter number', hint: 'The invoice number is too long' },
} satisfies Record<string, Question>;

export type QuestionName = keyof typeof ALL;
export const QUESTIONS: Record<QuestionName, Question> = ALL;

/** What was typed for one invoice. */
export type Replies = Partial<Record<QuestionName, string>>;
/** By an item's key, or `EVERY`. */
export type Answers = Record<string, Replies>;
/** Stands for each invoice that has no answer of its own. */
export const EVERY = '*';

export function parseAnswer(name: QuestionName, typed = ''): { value?: string; problem?: string } {
  const text = typed.trim();
  if (!text) return {};
  const value = QUESTIONS[name].parse(text);
  return value ? { value } : { problem: `“${text}” is not ${QUESTIONS[name].expects}.` };
}
