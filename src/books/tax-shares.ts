import { figure, list, message, type Message } from '../messages/message';
import { numberOf } from '../model/invoice';
import {
  absolute,
  apportion,
  canonical,
  compare,
  equal,
  halfUnit,
  isNegative,
  isZero,
  multiply,
  percentOf,
  quotient,
  rounded,
  subtract,
  sum,
  within,
} from '../model/money';
import { bookedSign } from '../model/signs';
import { asTerm } from '../model/totals';
import type { BookingNeeds } from './needs';
import { printedLines, type PrintedLine } from './printed-lines';
import type { Totals } from './totals';

/** What is taxed at one rate. */
export interface Share {
  rate: string;
  net: string;
  tax: string;
}

/** The whole and half rates that a lone tax amount is tried against. */
const ROUND_RATES = Array.from({ length: 60 }, (_, step) => String((step + 1) / 2));

/** Adds up the entries of each rate. */
function byRate(shares: Share[]): Share[] {
  return [...new Set(shares.map(({ rate }) => rate))].map((rate) => {
    const own = shares.filter((share) => share.rate === rate);
    return { rate, net: sum(own.map(({ net }) => net)), tax: sum(own.map(({ tax }) => tax)) };
  });
}

/** Readings of the tax summary, most literal first. */
function fromSummary({ invoice }: BookingNeeds, totals: Totals, lines: PrintedLine[], places: number): Share[][] {
  const signed = bookedSign(invoice.taxes.map(({ amount }) => numberOf(amount)));
  const signedBase = bookedSign(invoice.taxes.map(({ base }) => numberOf(base)));
  const rows = invoice.taxes.flatMap((row) => {
    const [rate, base, tax] = [numberOf(row.rate), numberOf(row.base), numberOf(row.amount)];
    if (!rate || isZero(rate) || (tax && isZero(tax) && isZero(base ?? '0'))) return [];
    return { rate: canonical(absolute(rate)), base: base && signedBase(base), tax: tax ? signed(tax) : totals.tax };
  });
  if (rows.length === 0) return [];
  type Row = (typeof rows)[number];
  const withBases = (own: Row[], baseOf: (row: Row) => string): Share[] =>
    own.map((row) => ({ rate: row.rate, net: row.base ?? baseOf(row), tax: row.tax }));
  const worked = ({ rate, tax }: Row): string => quotient(multiply(tax, '100'), rate, places);
  const ofLines = ({ rate }: Row): string => sum(lines.flatMap((line) => (line.rate === rate ? line.amount : [])));
  // Two taxes on one base, such as India's central and state GST, are one rate to the books.
  const stacked = (keyOf: (row: Row) => string | undefined): Row[] =>
    [...new Set(rows.map(keyOf))].map((key) =>
      rows
        .filter((row) => keyOf(row) === key)
        .reduce((a, b) => ({ ...a, rate: canonical(sum([a.rate, b.rate])), tax: sum([a.tax, b.tax]) })),
    );
  const shipping = asTerm('shipping', numberOf(invoice.fields.shipping));
  const hasUntaxedRow = invoice.taxes.some(({ rate }) => isZero(numberOf(rate) ?? '1'));
  return [rows, stacked(({ base }) => base && canonical(base)), stacked(({ rate }) => rate)].flatMap((own) => {
    const sharing = (taxed: string): Share[] => {
      const bases = apportion(taxed, own.map(worked), places);
      return withBases(own, (row) => bases[own.indexOf(row)] ?? '0');
    };
    return [
      withBases(own, ofLines),
      sharing(totals.net),
      sharing(subtract(totals.net, shipping)),
      // A gross amount may be printed where the base is expected.
      withBases(own, ofLines).map((share) => ({ ...share, net: subtract(share.net, share.tax) })),
      // Only a row for 0% says that the rest bears no tax.
      hasUntaxedRow ? withBases(own, worked) : [],
    ];
  });
}

/** Readings of the lines' rates, with their amounts as net and as gross. */
function fromLines({ tax, net }: Totals, lines: PrintedLine[], places: number): Share[][] {
  const sums = byRate(
    lines.flatMap(({ rate, amount }) => (rate && !isZero(rate) ? { rate, net: amount, tax: '0' } : [])),
  );
  const withTax = (weigh: (share: Share) => string): Share[] => {
    const taxes = apportion(tax, sums.map(weigh), places);
    return sums.map((share, at) => ({ ...share, tax: taxes[at] ?? '0' }));
  };
  const asNet = withTax((share) => percentOf(share.net, share.rate));
  const asGross = withTax((share) => quotient(multiply(share.net, share.rate), sum(['100', share.rate]), places + 2));
  return [
    asNet,
    asGross.map((share) => ({ ...share, net: subtract(share.net, share.tax) })),
    ...(sums.length === 1 ? [asNet.map((share) => ({ ...share, net }))] : []),
  ];
}

/** Says which rates fail to give the tax, and where they stand. */
function mismatchOf({ invoice }: BookingNeeds, { net, tax }: Totals, lines: PrintedLine[], places: number): Message {
  const taxed = (rates: (string | undefined)[]): string[] => [
    ...new Set(rates.flatMap((rate) => (rate && !isZero(rate) ? canonical(absolute(rate)) : []))),
  ];
  const inSummary = taxed(invoice.taxes.map(({ rate }) => numberOf(rate)));
  const rates = inSummary.length > 0 ? inSummary : taxed(lines.map(({ rate }) => rate));
  const expected = rounded(percentOf(net, rates[0] ?? '0'), places);
  const bases = absolute(sum(invoice.taxes.map(({ base }) => numberOf(base) ?? '0')));
  if (inSummary.length > 0 && invoice.taxes.every(({ base }) => numberOf(base)) && compare(bases, net) > 0)
    return message('booking.basesAboveNet', { bases: figure(bases), net: figure(net) });
  const advice = message(inSummary.length > 0 ? 'booking.checkTaxRows' : 'booking.checkLineRates');
  const common = { net: figure(net), tax: figure(tax), advice };
  if (rates.length === 1 && !equal(expected, tax))
    return message('booking.rateMisses', { ...common, rate: figure(rates[0] ?? '0'), expected: figure(expected) });
  const percents = rates.map((rate) => message('booking.percent', { rate: figure(rate) }));
  return message('booking.ratesMiss', { ...common, rates: list(percents) });
}

/** The net amount and the tax by rate. They add up exactly, and each tax is its rate of its net amount. */
export function sharesOf(needs: BookingNeeds, totals: Totals, places: number): Share[] | undefined {
  const { net, tax } = totals;
  if (isZero(tax)) return [{ rate: '0', net, tax }];
  const lines = printedLines(needs.invoice);
  // Tax may have been rounded on each line.
  const slack = (amount: string): string => sum([halfUnit(amount), multiply('0.005', String(lines.length + 2))]);
  const isRight = (share: Share): boolean => within(percentOf(share.net, share.rate), share.tax, slack(share.tax));
  const untaxed = (shares: Share[]): string => subtract(net, sum(shares.map((share) => share.net)));
  const fits = (shares: Share[]): boolean =>
    shares.length > 0 && equal(sum(shares.map((share) => share.tax)), tax) && shares.every(isRight);
  const discount = asTerm('discount', numberOf(needs.invoice.fields.discount));
  const complete = (shares: Share[]): Share[] | undefined => {
    const rest = untaxed(shares);
    if (isZero(rest)) return byRate(shares);
    // A cent or two between the bases and the net amount is rounding, and no untaxed amount.
    const largest = shares.reduce((a, b) => (compare(b.net, a.net) > 0 ? b : a));
    if (within(rest, '0', '0.02'))
      return byRate(shares.map((share) => (share === largest ? { ...share, net: sum([share.net, rest]) } : share)));
    const isPossible = !isNegative(rest) || equal(rest, discount) || lines.some(({ rate }) => rate === '0');
    return isPossible ? [...byRate(shares), { rate: '0', net: rest, tax: '0' }] : undefined;
  };

  const readings = [...fromSummary(needs, totals, lines, places), ...fromLines(totals, lines, places)];
  const fitting = readings.filter(fits);
  const found = [...fitting.filter((shares) => isZero(untaxed(shares))), ...fitting].map(complete).find(Boolean);
  if (found) return found;
  if (readings.some((shares) => shares.length > 0)) return needs.refuse(mismatchOf(needs, totals, lines, places));
  const [only, rival] = ROUND_RATES.filter((rate) => within(percentOf(net, rate), tax, sum([halfUnit(tax), '0.005'])));
  const rate = only && !rival ? only : needs.require('taxRate');
  if (rate === undefined) return undefined;
  const share = { rate: canonical(rate), net, tax };
  return isRight(share)
    ? [share]
    : needs.refuse(message('booking.wrongRate', { tax: figure(tax), rate: figure(rate), net: figure(net) }));
}
