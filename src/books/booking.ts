import { message, verbatim, type Message } from '../messages/message';
import { placesOf } from '../model/money';
import type { BookingNeeds } from './needs';
import { printedLines } from './printed-lines';
import { itemRows, type Row } from './rows';
import { summaryNote } from './summary-note';
import { sharesOf, type Share } from './tax-shares';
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
export function bookingOf(needs: BookingNeeds): Booking | undefined {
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
  if (note && !needs.wasAsked('taxRate')) needs.note(note);
  return { ...totals, shares, places: Math.max(places, placesOf(shares.flatMap(({ net, tax }) => [net, tax]))) };
}

export const wholeRows = ({ shares }: Booking): Row[] => shares.map((share) => ({ ...share, kind: 'whole' }));

/** The invoice's lines where they add up, and else one row for each rate, with a note. */
export function rowsOf(needs: BookingNeeds, booking: Booking): Row[] {
  const rows = itemRows(needs.invoice, booking.shares, booking.places);
  if (!rows && printedLines(needs.invoice).length > 0) needs.note(message('booking.linesDoNotAddUp'));
  return rows ?? wholeRows(booking);
}

export function rowName({ kind, line }: Row): Message {
  const printed = line?.description?.value || line?.code?.value;
  return printed ? verbatim(printed) : message(`bookedRow.${kind}`);
}

/** Accounts keep two decimals, and to drop a third would change the amount. */
export function fitsCents(needs: BookingNeeds, { places }: Booking): boolean {
  if (places > 2) needs.refuse(message('booking.tooManyDecimals'));
  return places <= 2;
}
