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

/** A row is replaced when it is edited, so its proof holds for as long as it lives. */
const PROOFS = new WeakMap<LineItem, ReturnType<typeof rowProof>>();

const isMended = (value?: Value): boolean => hasVeto(value?.basis, 'worked-out');

/** Quantity × price − discount = amount. */
export const rows: Check = (invoice) => {
  // Two prints of one figure are often misread alike, so a quantity of one proves a scanned row only in a table that adds up exactly.
  const echoes =
    invoice.lines.some(({ amount }) => amount?.source === 'ocr') && !isZero(rowBalance(invoice).difference ?? '1');
  return invoice.lines.flatMap((line, at): Verdict[] => {
    const { quantity, unitPrice, gtin } = line;
    const amount = line.netAmount ?? line.amount;
    const code: Verdict[] = gtin && isGtin(gtin.value) ? [{ proves: [gtin], reason: message('proof.checkDigit') }] : [];
    // XML may give a price for several units, and charges that the row does not show.
    if (!quantity || !unitPrice || !amount || [amount, unitPrice].some(({ source }) => source === 'xml')) return code;
    if (!PROOFS.has(line)) PROOFS.set(line, rowProof(figuresOf(line)));
    const proof = PROOFS.get(line);
    const isEcho = echoes && (equal(quantity.value, '1') || decimals(unitPrice.value) === 0);
    const hasStrayMinus = isNegative(multiply(quantity.value, unitPrice.value)) && !isNegative(amount.value);
    if (proof)
      return proof.exact &&
        !isEcho &&
        !hasStrayMinus &&
        !isZero(amount.value) &&
        !proof.fields.some((field) => isMended(line[field]))
        ? [...code, { proves: proof.fields.map((field) => line[field]), reason: proof.sum }]
        : code;
    const product = padded(multiply(quantity.value, unitPrice.value), unitPrice.value);
    const told = message('warning.line', {
      line: at + 1,
      sum: equation(times(quantity.value, unitPrice.value), product),
      amount: figure(amount.value),
    });
    return [
      ...code,
      { doubts: [quantity, unitPrice, amount], warning: { code: 'line', fields: ['lines'], message: told } },
    ];
  });
};

/** A scanned amount may have lost its last digits, which would widen what rounding allows. */
const slackOf = ({ value, source }: Value): string =>
  source === 'ocr' && decimals(value) < 2 ? HALF_CENT : halfUnit(value);

/** Where a row prints both totals, its tax lies between them. */
export const rowTaxes: Check = ({ lines }) =>
  lines.flatMap(({ netAmount, taxRate, taxAmount, amount }): Verdict[] => {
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
