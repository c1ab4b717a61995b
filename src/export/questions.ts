import { isCurrencyCode } from '../locale/currencies';
import { isoDate } from '../locale/dates';
import { list, message, type Message } from '../messages/message';
import { fieldLabel } from '../model/labels';

/** Something that a format may need to know of one invoice. */
export interface Question {
  label: Message;
  hint?: Message;
  isDate?: boolean;
  choices?: Record<string, Message>;
  /** One answer may stand for every invoice that lacks it. */
  isShared?: boolean;
  parse(text: string): string | undefined;
  /** Says what a text that `parse` does not take should have been. */
  problem(text: string): Message;
}

type Kind = Omit<Question, 'label'>;

const TEXT: Kind = {
  problem: (text) => message('mistyped.text', { text }),
  parse: (text) => text.replace(/\s+/g, ' '),
};
const DATE: Kind = {
  isDate: true,
  problem: (text) => message('mistyped.date', { text }),
  parse(text) {
    const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? [];
    return year && isoDate(year, month, day);
  },
};
/** A comma before three digits may part thousands, so it is not taken for a decimal mark. */
const AMOUNT: Kind = {
  problem: (text) => message('mistyped.amount', { text }),
  parse: (text) => (/^-?\d+(\.\d+|,\d\d?)?$/.test(text) ? text.replace(',', '.') : undefined),
};
const REGIONS = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
/** They have names, but are no countries of ISO 3166. */
const NO_COUNTRY = /^(EU|EZ|UN|ZZ|Q[M-Z]|X.)$/;
const COUNTRY: Kind = {
  isShared: true,
  hint: message('question.country.hint'),
  problem: (text) => message('mistyped.country', { text }),
  parse(text) {
    const region = /^[a-z]{2}$/i.test(text) ? new Intl.Locale(`und-${text}`).region : undefined;
    return region && REGIONS.of(region) && !NO_COUNTRY.test(region) ? region : undefined;
  },
};

/** The codes of UNTDID 5305 for an amount that bears no tax. */
export const UNTAXED = {
  Z: message('untaxed.zeroRated'),
  E: message('untaxed.exempt'),
  AE: message('untaxed.reverseCharge'),
  K: message('untaxed.withinEu'),
  G: message('untaxed.export'),
  O: message('untaxed.outsideVat'),
};

const ALL = {
  invoiceNumber: { ...TEXT, label: fieldLabel('invoiceNumber') },
  issueDate: { ...DATE, label: fieldLabel('issueDate') },
  dueDate: { ...DATE, label: fieldLabel('dueDate'), isShared: true },
  deliveryDate: { ...DATE, label: fieldLabel('deliveryDate') },
  currency: {
    label: fieldLabel('currency'),
    hint: message('question.currency.hint'),
    isShared: true,
    problem: (text) => message('mistyped.currency', { text }),
    parse: (text) => (isCurrencyCode(text.toUpperCase()) ? text.toUpperCase() : undefined),
  },
  subtotal: { ...AMOUNT, label: message('question.subtotal') },
  taxTotal: { ...AMOUNT, label: message('question.taxTotal'), hint: message('question.taxTotal.hint'), isShared: true },
  total: { ...AMOUNT, label: fieldLabel('total') },
  'seller.name': { ...TEXT, label: fieldLabel('seller.name') },
  'seller.vatId': { ...TEXT, label: fieldLabel('seller.vatId') },
  'seller.companyId': { ...TEXT, label: fieldLabel('seller.companyId') },
  'buyer.name': { ...TEXT, label: fieldLabel('buyer.name'), isShared: true },
  'buyer.vatId': { ...TEXT, label: fieldLabel('buyer.vatId'), isShared: true },
  // These are no fields of an invoice.
  'seller.country': { ...COUNTRY, label: message('question.sellerCountry') },
  'buyer.country': { ...COUNTRY, label: message('question.buyerCountry') },
  'delivery.country': { ...COUNTRY, label: message('question.deliveryCountry') },
  taxRate: {
    label: message('question.taxRate'),
    hint: message('question.taxRate.hint'),
    isShared: true,
    problem: (text) => message('mistyped.rate', { text }),
    parse: (text) => /^(\d\d?(?:[.,]\d+)?) ?%?$/.exec(text)?.[1]?.replace(',', '.'),
  },
  taxCategory: {
    label: message('question.taxCategory'),
    choices: UNTAXED,
    isShared: true,
    problem: (text) => message('mistyped.choice', { text, choices: list(Object.keys(UNTAXED)) }),
    parse: (text) => (Object.hasOwn(UNTAXED, text) ? text : undefined),
  },
  euroTotal: { ...AMOUNT, label: message('question.euroTotal') },
  shortNumber: { ...TEXT, label: message('question.shortNumber'), hint: message('question.shortNumber.hint') },
} satisfies Record<string, Question>;

export type QuestionName = keyof typeof ALL;
export const QUESTIONS: Record<QuestionName, Question> = ALL;

/** What was typed for one invoice. */
export type Replies = Partial<Record<QuestionName, string>>;
/** By an item's key, or `EVERY`. */
export type Answers = Record<string, Replies>;
/** Stands for each invoice that has no answer of its own. */
export const EVERY = '*';

export function parseAnswer(name: QuestionName, typed = ''): { value?: string; problem?: Message } {
  const text = typed.trim();
  if (!text) return {};
  const value = QUESTIONS[name].parse(text);
  return value ? { value } : { problem: QUESTIONS[name].problem(text) };
}
