import type { Needs } from '../needs';
import { placesOf, printedLines } from './figures';
import { sharesOf, type Share } from './rates';
import { itemRows, type Row } from './rows';
import { summaryNote } from './summary-note';
import { totalsOf, type Totals } from './totals';

/** An invoice as accounts take it. Rows add up to shares, and shares to totals, exactly. */
export interface Booking extends Totals {
  shares: Share[];
  /** The decimals that its amounts are reckoned to. */
  places: number;
}

/** Those whose smallest unit in use is a whole one. */
const WHOLE_CURRENCIES = ['JPY', 'KRW', 'VND', 'CLP', 'ISK'];

/** Undefined, with the reason in `needs`, if the invoice's figures do not settle what to book. */
export function bookingOf(needs: Needs): Booking | undefined {
  const currency = needs.require('currency') ?? '';
  const totals = totalsOf(needs);
  if (!totals) return undefined;
  const { isCredit, ...amounts } = totals;
  const places = Math.max(WHOLE_CURRENCIES.includes(currency) ? 0 : 2, placesOf(Object.values(amounts)));
  const shares = sharesOf(needs, totals, places);
  if (!shares) return undefined;
  const note = summaryNote(
    needs.invoice,
    shares.map(({ rate, net, tax }) => ({ rate, base: net, amount: tax })),
  );
  // A rate that was asked for is the user's own.
  if (note && !needs.gaps.some(({ name }) => name === 'taxRate')) needs.note(note);
  return { ...totals, shares, places: Math.max(places, placesOf(shares.flatMap(({ net, tax }) => [net, tax]))) };
}

export const wholeRows = ({ shares }: Booking): Row[] => shares.map((share) => ({ ...share, kind: 'whole' }));

/** The invoice's lines where they add up, and else one row for each rate, with a note. */
export function rowsOf(needs: Needs, booking: Booking): Row[] {
  const rows = itemRows(needs.invoice, booking.shares, booking.places);
  if (!rows && printedLines(needs.invoice).length > 0)
    needs.note('Its lines do not add up to its amounts by tax rate, so it is exported as one row for each rate.');
  return rows ?? wholeRows(booking);
}

const ROW_NAMES = {
  item: 'Item',
  discount: 'Discount',
  shipping: 'Shipping',
  rest: 'Rounding of the lines',
  whole: 'As invoiced',
};

export const rowName = ({ kind, line }: Row): string =>
  line?.description?.value || line?.code?.value || ROW_NAMES[kind];

/** Accounts keep two decimals, and to drop a third would change the amount. */
export function fitsCents(needs: Needs, { places }: Booking): boolean {
  if (places > 2) needs.refuse('Its amounts have more than two decimals.');
  return places <= 2;
}
