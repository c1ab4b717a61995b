import type { Line, Order } from './order';
import type { Voice } from './slots';

export interface Tax {
  rate: number;
  base: number;
  amount: number;
  /** CGST or SGST, where the tax is printed in halves. */
  name?: string;
}

/**
 * In minor units, with 0 for what does not apply:
 * subtotal = rows − discount; total = subtotal + tax + shipping + stamp duty + rounding;
 * due = total − withholding + previous balance − paid.
 */
export interface Totals {
  rows: number;
  discount: number;
  subtotal: number;
  taxes: Tax[];
  taxTotal: number;
  shipping: number;
  stampDuty: number;
  rounding: number;
  total: number;
  withholding: number;
  previousBalance: number;
  amountPaid: number;
  amountDue: number;
  /** Whether the rows' amounts include tax. */
  includesTax: boolean;
}

export const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

function taxesOf(lines: Line[], discountRate: number, perRow: boolean): Tax[] {
  return [...new Set(lines.map((line) => line.taxRate))].map((rate) => {
    const taxed = lines.filter((line) => line.taxRate === rate);
    const base = Math.round(sum(taxed.map((line) => line.net)) * (1 - discountRate));
    return { rate, base, amount: perRow ? sum(taxed.map((line) => line.tax)) : Math.round((base * rate) / 100) };
  });
}

function halves({ rate, base }: Tax): Tax[] {
  return ['CGST', 'SGST'].map((name) => ({ name, rate: rate / 2, base, amount: Math.round((base * rate) / 200) }));
}

export const pricesIncludeTax = ({ kind, traps }: Order): boolean => kind === 'receipt' || traps.has('gross-subtotal');

export function addUp({ random, locale, format }: Voice, lines: Line[], order: Order): Totals {
  const { kind, traps } = order;
  const unit = 10 ** format.decimals;
  const includesTax = pricesIncludeTax(order);
  const isBill = kind === 'invoice';
  const hasDiscount =
    (traps.has('discount') || traps.has('gross-before-tax')) && !includesTax && kind !== 'credit-note';
  const whole = taxesOf(
    lines,
    hasDiscount ? random.pick([0.02, 0.05, 0.1]) : 0,
    includesTax || (traps.has('tax-per-row') && !hasDiscount),
  );
  const taxes = traps.has('split-gst') && !includesTax ? whole.flatMap(halves) : whole;
  const subtotal = sum(whole.map((tax) => tax.base));
  const taxTotal = sum(taxes.map((tax) => tax.amount));
  const shipping = isBill && traps.has('shipping') ? (random.int(8, 60) * unit) / 2 : 0;
  const stampDuty = isBill && (traps.has('stamp-duty') || locale.region.country === 'TN') ? unit * random.int(1, 2) : 0;
  const exact = subtotal + taxTotal + shipping + stampDuty;
  const step = locale.region.whole ? unit : unit / 20;
  const rounding = traps.has('rounding') ? Math.round(exact / step) * step - exact : 0;
  const total = exact + rounding + (traps.has('wrong-sum') ? random.int(3, 40) * unit : 0);
  const withholding =
    isBill && traps.has('withholding') ? Math.round(subtotal * random.pick([0.015, 0.05, 0.15, 0.2])) : 0;
  const previousBalance = isBill && traps.has('previous-balance') ? Math.round(total * random.between(0.3, 1.4)) : 0;
  const owed = total - withholding + previousBalance;
  const deposit = traps.has('deposit') ? Math.ceil((owed * random.between(0.1, 0.5)) / unit) * unit : 0;
  const amountPaid = !isBill ? 0 : traps.has('paid-in-full') ? owed : deposit;
  return {
    rows: sum(lines.map((line) => line.amount)),
    discount: sum(lines.map((line) => line.net)) - subtotal,
    subtotal,
    taxes,
    taxTotal,
    shipping,
    stampDuty,
    rounding,
    total,
    withholding,
    previousBalance,
    amountPaid,
    amountDue: owed - amountPaid,
    includesTax,
  };
}
