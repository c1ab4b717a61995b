import type { Notation } from '../../locale/notation';
import type { FieldKind } from '../../model/fields';
import { padded } from '../../model/money';

// Values are stored as plain decimals and ISO dates, and shown in the user's notation.

const WITHOUT_CENTS = new Set(['JPY', 'KRW', 'VND', 'CLP', 'ISK', 'XAF', 'XOF']);

/** Money has at least its currency's decimals, and loses none. A custom field's value may be no number at all. */
export const withCents = (amount: string, currency = ''): string =>
  /^-?\d+(?:\.\d+)?$/.test(amount) ? padded(amount, WITHOUT_CENTS.has(currency) ? '0' : '0.00') : amount;

export function shownValue(notation: Notation, kind: FieldKind, value = '', currency?: string): string {
  if (kind === 'amount') return notation.amount(withCents(value, currency));
  return kind === 'number' || kind === 'date' ? notation[kind](value) : value;
}

/** For a list, where nothing is edited, so it has a true minus. */
export const shownMoney = (notation: Notation, amount: string, currency?: string): string =>
  shownValue(notation, 'amount', amount, currency).replace('-', '−');

/** The ISO date on which a moment falls, by this computer's clock. Swedish writes dates as ISO does. */
export const localDate = (moment: string | number): string => new Date(moment).toLocaleDateString('sv');

export const shownDay = (notation: Notation, moment: string | number): string => notation.date(localDate(moment));

/** Nobody can misread it, whatever they are used to: "3 April 2025". */
export const spelledDate = (iso: string): string =>
  new Date(iso).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
