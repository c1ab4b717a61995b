import { bookingOf, rowName, type Booking } from '../books/booking';
import { itemRows, type Row } from '../books/rows';
import { totalsOf, type Totals } from '../books/totals';
import { english } from '../messages/words';
import { isCreditNote } from '../model/credit';
import type { InvoiceValues } from '../model/findings';
import { numberOf, type Value } from '../model/invoice';
import { absolute, equal, isZero, percentOf, subtract, sum, TAX_TOLERANCE, within } from '../model/money';
import { exportedSign, withExportedSigns, type Signing } from '../model/signs';
import { missingKeyFields } from '../model/to-check';
import { discountUnitOf } from './discount-unit';
import type { Item } from './exporter';
import { Needs } from './needs';
import { Settings } from './settings';

// An invoice's figures, completed by arithmetic so that its totals, lines and tax rows add up to the same amounts.

export interface Figure {
  value: string;
  /** The invoice does not print it. */
  isWorkedOut?: boolean;
  isInDoubt?: boolean;
}

/** By the names of their columns. */
export type Figures = Partial<Record<string, Figure>>;

export interface Reconciled extends Item {
  fields: Figures;
  lines: Figures[];
  taxes: Figures[];
}

const figuresOf = (values: Partial<Record<string, Value>>): Figures =>
  Object.fromEntries(
    Object.entries(values).map(([name, found]) => [
      name,
      found && { value: found.value, isInDoubt: found.status === 'check' },
    ]),
  );

const workedOut = (value: string): Figure => ({ value, isWorkedOut: true });
const hasValues = (row: Partial<Record<string, Value>>): boolean => Object.values(row).some((cell) => cell?.value);
const prints = (figure: Figure | undefined, value: string): boolean =>
  numberOf(figure) !== undefined && equal(absolute(figure?.value ?? ''), absolute(value));

/** `value`, which counts as worked out unless it is one of the printed figures. */
function settled(value: string, ...printed: (Figure | undefined)[]): Figure {
  const same = printed.find((figure) => prints(figure, value));
  return same ? { ...same, value } : { ...workedOut(value), isInDoubt: printed.some((figure) => figure?.isInDoubt) };
}

/** What `parts` lack of `whole`, unless that is nothing. */
function restOf(whole: Figure | undefined, parts: (Figure | undefined)[]): Figure | undefined {
  const amount = numberOf(whole);
  const rest = amount && subtract(amount, sum(parts.map((part) => numberOf(part) ?? '0')));
  return rest && !isZero(rest) ? workedOut(rest) : undefined;
}

/** The rows, and one more for what each column lacks of its whole. */
function withRest(rows: Figures[], wholes: Figures, names: Figures): Figures[] {
  const rests = Object.entries(wholes).flatMap(([name, whole]) => {
    const parts = rows.map((row) => row[name]);
    const rest = restOf(whole, parts);
    return rest && whole ? [[name, { ...(prints(whole, rest.value) ? whole : rest), value: rest.value }]] : [];
  });
  return rests.length > 0 ? [...rows, { ...names, ...Object.fromEntries(rests) }] : rows;
}

function fieldsOf(invoice: InvoiceValues, totals: Totals | undefined, signed: Signing): Figures {
  const missing = missingKeyFields(invoice).map((name) => [name, { value: '', isInDoubt: true }]);
  const fields: Figures = { ...figuresOf(invoice.fields), ...Object.fromEntries(missing) };
  const { subtotal, total } = fields;
  const taxTotal = totals ? settled(signed(totals.tax), fields.taxTotal) : fields.taxTotal;
  const netTotal = totals ? settled(signed(totals.net), subtotal) : subtotal;
  if (netTotal?.isWorkedOut) netTotal.isInDoubt ||= total?.isInDoubt || taxTotal?.isInDoubt;
  const rest = restOf(total, [netTotal, taxTotal]);
  // To call it the net amount would be to say that there is no tax in it.
  const unsplit = rest && !numberOf(netTotal) ? settled(rest.value, total) : undefined;
  return { ...fields, netTotal, taxTotal, unsplitTotal: unsplit, restOfTotal: unsplit ? undefined : rest };
}

/** What a line prints stands. `booked` gives what it does not. */
function lineOf(printed: Figures, booked: Row | undefined, signed: Signing): Figures {
  const line = { ...printed };
  if (booked) {
    // A tax that is worked out goes with the rate that gave it, such as the sum of two on one base.
    const isRated = numberOf(line.taxRate) && (numberOf(line.taxAmount) || isZero(booked.tax));
    if (!isRated) line.taxRate = settled(booked.rate, line.taxRate);
    if (!numberOf(line.netAmount)) line.netAmount = settled(signed(booked.net), line.amount);
    if (!numberOf(line.taxAmount)) line.taxAmount = workedOut(signed(booked.tax));
  }
  const [net, tax] = [numberOf(line.netAmount), numberOf(line.taxAmount)];
  return { ...line, grossAmount: net && tax ? settled(sum([net, tax]), line.amount) : undefined };
}

/** An invoice's only amount has all its net and tax, whatever their rate, unless it prints another. */
function asWhole(line: Figures, { netTotal, taxTotal, total, restOfTotal }: Figures): Figures {
  const [net, tax, gross] = [netTotal, taxTotal, total].map(numberOf);
  if (!net || !tax) return line;
  const isAll = !restOf(netTotal, [line.amount]) || (gross && !restOfTotal && !restOf(total, [line.amount]));
  const differs = (own: Figure | undefined, whole: string): boolean => !equal(numberOf(own) ?? whole, whole);
  const rate = numberOf(line.taxRate);
  if (rate && !within(percentOf(absolute(net), rate), absolute(tax), TAX_TOLERANCE)) return line;
  if (!isAll || differs(line.netAmount, net) || differs(line.taxAmount, tax)) return line;
  return {
    ...line,
    netAmount: settled(net, line.netAmount, line.amount),
    taxAmount: settled(tax, line.taxAmount),
    grossAmount: settled(sum([net, tax]), line.amount),
  };
}

function linesOf(invoice: InvoiceValues, fields: Figures, booking: Booking | undefined, signed: Signing): Figures[] {
  const booked = (booking && itemRows(invoice, booking.shares, booking.places)) ?? [];
  const byLine = new Map(booked.map((row) => [row.line, row]));
  const priced = invoice.lines.filter(({ amount }) => numberOf(amount));
  const items = invoice.lines.filter(hasValues).map((line, at): Figures => {
    const own = lineOf(figuresOf(line), byLine.get(line), signed);
    const figures = booked.length === 0 && priced.length === 1 && priced[0] === line ? asWhole(own, fields) : own;
    return {
      ...figures,
      discountUnit: { value: discountUnitOf(line) ?? '' },
      kind: { value: 'item' },
      line: { value: String(at + 1) },
    };
  });
  // Where the tax cannot be shared out, the lines' sum may still tell whether they are net or gross.
  const amounts = items.map(({ amount }) => amount);
  const summed = Object.entries({ netAmount: fields.netTotal, grossAmount: fields.total }).filter(
    ([, whole]) => booked.length === 0 && numberOf(whole) && !restOf(whole, amounts),
  );
  for (const [name] of summed) for (const item of items) if (!numberOf(item[name])) item[name] = item.amount;
  const isUnshared = summed.length > 0 && items.every(({ taxAmount }) => !numberOf(taxAmount));
  const restName = items.length === 0 ? 'whole' : isUnshared ? 'notByLine' : 'restOfInvoice';
  const added = booked
    .filter(({ kind }) => kind !== 'item')
    .map((row) => ({
      ...lineOf({}, row, signed),
      kind: { value: row.kind === 'rest' ? 'rounding' : row.kind },
      description: { value: english.say(rowName(row)) },
    }));
  return withRest(
    [...items, ...added],
    { netAmount: fields.netTotal, taxAmount: fields.taxTotal, grossAmount: fields.total },
    { kind: { value: 'rest' }, description: { value: english.t(`bookedRow.${restName}`) } },
  );
}

function taxesOf(invoice: InvoiceValues, fields: Figures, booking: Booking | undefined, signed: Signing): Figures[] {
  const printed = invoice.taxes.filter(hasValues).map(figuresOf);
  const wholes = { base: fields.netTotal, amount: fields.taxTotal };
  if (!booking) return withRest(printed, wholes, {});
  const lineRates = invoice.lines.map((line) => figuresOf(line).taxRate);
  return booking.shares.map(({ rate, net, tax }) => {
    const own = printed.filter((row) => prints(row.rate, rate));
    const column = (name: string) => (own.length > 0 ? own : printed).map((row) => row[name]);
    const isAlone = booking.shares.length === 1;
    return {
      rate: settled(rate, ...column('rate'), ...lineRates),
      base: settled(signed(net), ...column('base'), isAlone ? fields.subtotal : undefined),
      amount: settled(signed(tax), ...column('amount'), isAlone ? figuresOf(invoice.fields).taxTotal : undefined),
    };
  });
}

/** Accounts can take one rate for the sum of several. Tables do not put it in the place of a line's own, other rate. */
function overrulesLines({ shares }: Booking, { lines, taxes }: InvoiceValues): boolean {
  const known = ['0', ...shares.map(({ rate }) => rate), ...taxes.flatMap(({ rate }) => numberOf(rate) ?? [])];
  return lines.some(({ taxRate }) => numberOf(taxRate) && !known.some((rate) => prints(taxRate, rate)));
}

const unanswered = (invoice: InvoiceValues): Needs => new Needs(invoice, new Settings([], {}));

export function reconciled(item: Item): Reconciled {
  const { total, subtotal } = item.invoice.fields;
  const areNumbers = [total, subtotal].every((found) => !found?.value || numberOf(found));
  const totals = areNumbers ? totalsOf(unanswered(item.invoice)) : undefined;
  const isCredit = totals?.isCredit ?? isCreditNote(item.invoice);
  const invoice = withExportedSigns(item.invoice, isCredit);
  const booked = totals && bookingOf(unanswered(invoice));
  const booking = booked && !overrulesLines(booked, invoice) ? booked : undefined;
  const signed = exportedSign(isCredit);
  const fields = fieldsOf(invoice, totals, signed);
  return {
    ...item,
    fields,
    lines: linesOf(invoice, fields, booking, signed),
    taxes: taxesOf(invoice, fields, booking, signed),
  };
}
