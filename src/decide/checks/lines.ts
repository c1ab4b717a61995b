import { isGtin } from '../../locale/check-digits';
import { figure, message } from '../../messages/message';
import { hasVeto } from '../../model/basis';
import { isCreditNote } from '../../model/credit';
import type { LineItem, Value } from '../../model/invoice';
import {
  decimals,
  equal,
  HALF_CENT,
  halfUnit,
  isNegative,
  isZero,
  multiply,
  padded,
  percentOf,
  sum,
  within,
} from '../../model/money';
import { figuresOf, rowProof } from '../../model/row-arithmetic';
import { added, equation, percentage, times } from '../../model/sums-in-words';
import { amountColumns, isSumOf, rowBalance } from '../balance';
import type { Check, Verdict } from './check';

/** A row is replaced when it is edited, so what is found of it holds for as long as it lives. That spares a long table. */
function forEachRow<Found>(find: (line: LineItem) => Found): (line: LineItem) => Found {
  const known = new WeakMap<LineItem, Found>();
  return (line) => {
    if (!known.has(line)) known.set(line, find(line));
    return known.get(line) as Found;
  };
}

const isMended = (value?: Value): boolean => hasVeto(value?.basis, 'worked-out');

/** What a row's product proves, or that it fails. Two prints of one figure are often misread alike: that is an `echo`. */
const productOf = forEachRow((line): { proven?: Verdict; isEcho?: boolean; fails?: boolean } => {
  const { quantity, unitPrice } = line;
  const amount = line.netAmount ?? line.amount;
  // XML may give a price for several units, and charges that the row does not show.
  if (!quantity || !unitPrice || !amount || [amount, unitPrice].some(({ source }) => source === 'xml')) return {};
  const proof = rowProof(figuresOf(line));
  if (!proof) return { fails: true };
  const hasStrayMinus = isNegative(multiply(quantity.value, unitPrice.value)) && !isNegative(amount.value);
  const cells = proof.fields.map((field) => line[field]);
  if (!proof.exact || hasStrayMinus || isZero(amount.value) || cells.some(isMended)) return {};
  return {
    proven: { proves: cells, reason: proof.sum },
    isEcho: amount.source === 'ocr' && (equal(quantity.value, '1') || decimals(unitPrice.value) === 0),
  };
});

function failureOf({ quantity, unitPrice, netAmount, amount: gross }: LineItem, at: number): Verdict[] {
  const amount = netAmount ?? gross;
  if (!quantity || !unitPrice || !amount) return [];
  const product = padded(multiply(quantity.value, unitPrice.value), unitPrice.value);
  const told = message('warning.line', {
    line: at + 1,
    sum: equation(times(quantity.value, unitPrice.value), product),
    amount: figure(amount.value),
  });
  return [{ doubts: [quantity, unitPrice, amount], warning: { code: 'line', fields: ['lines'], message: told } }];
}

const codeOf = forEachRow(({ gtin }): Verdict[] =>
  gtin && isGtin(gtin.value) ? [{ proves: [gtin], reason: message('proof.checkDigit') }] : [],
);

/** Quantity × price − discount = amount. An echo proves its row only in a table that adds up exactly. */
export const rows: Check = (invoice) => {
  const products = invoice.lines.map(productOf);
  const areEchoesOpen = products.some(({ isEcho }) => isEcho) && !isZero(rowBalance(invoice).difference ?? '1');
  return invoice.lines.flatMap((line, at) => {
    const { proven, isEcho, fails } = products[at] ?? {};
    const product = fails ? failureOf(line, at) : proven && !(isEcho && areEchoesOpen) ? [proven] : [];
    return [...codeOf(line), ...product];
  });
};

/** A scanned amount may have lost its last digits, which would widen what rounding allows. */
const slackOf = ({ value, source }: Value): string =>
  source === 'ocr' && decimals(value) < 2 ? HALF_CENT : halfUnit(value);

/** Where a row prints both totals, its tax lies between them. */
const taxOf = forEachRow(({ netAmount, taxRate, taxAmount, amount }): Verdict[] => {
  const net = netAmount ?? amount;
  if (!net || isZero(net.value) || isMended(amount)) return [];
  const tax = taxRate && !isZero(taxRate.value) && percentOf(net.value, taxRate.value);
  const verdicts: Verdict[] = [];
  if (netAmount && taxAmount && amount && equal(sum([netAmount.value, taxAmount.value]), amount.value))
    verdicts.push({
      proves: [netAmount, taxAmount, amount],
      reason: equation(added([netAmount.value, taxAmount.value]), amount.value),
    });
  if (tax && taxAmount && within(tax, taxAmount.value, slackOf(taxAmount)))
    verdicts.push({
      proves: [taxRate, taxAmount],
      reason: equation(percentage(taxRate.value, net.value), taxAmount.value),
    });
  else if (tax && netAmount && amount && within(sum([net.value, tax]), amount.value, slackOf(amount)))
    verdicts.push({
      proves: [netAmount, taxRate, amount],
      reason: equation(
        message('sum.plusPercent', { before: figure(net.value), term: figure(taxRate.value) }),
        amount.value,
      ),
    });
  return verdicts;
});

export const rowTaxes: Check = ({ lines }) => lines.flatMap(taxOf);

/** The rows add up to the net or the gross total. */
export const rowSum: Check = (invoice): Verdict[] => {
  const { lines, fields } = invoice;
  const { sum, target, holds, isOpposite } = rowBalance(invoice);
  if (!target || lines.every(({ amount, netAmount }) => !amount && !netAmount)) return [];
  if (!holds || (isOpposite && !isCreditNote(invoice))) {
    const told = message(holds ? 'warning.linesSign' : 'warning.linesSum', {
      sum: figure(sum),
      field: target.field,
      target: figure(target.value),
    });
    return [{ doubts: [], warning: { code: 'lines-sum', fields: ['lines', target.field], message: told } }];
  }
  return amountColumns(lines).flatMap((column) => {
    const met = [fields.subtotal, fields.total].find((amount) => amount && isSumOf(column, amount.value));
    if (!met || column.length < 2 || column.some(isMended)) return [];
    const reason = message('proof.linesSum', { count: column.length, sum: figure(met.value) });
    return [{ proves: [...column, met === fields.subtotal ? met : undefined], reason }];
  });
};
