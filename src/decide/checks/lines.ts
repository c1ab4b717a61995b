import { isGtin } from '../../locale/check-digits';
import { isCreditNote } from '../../model/credit';
import type { LineItem, Value } from '../../model/invoice';
import { equal, halfUnit, isZero, multiply, padded, percentOf, sum, within } from '../../model/money';
import { figuresOf, rowProof } from '../../model/row-arithmetic';
import { amountColumns, isSumOf, rowBalance } from '../balance';
import type { Check, Verdict } from './check';

/** A row is replaced when it is edited, so its proof holds for as long as it lives. */
const PROOFS = new WeakMap<LineItem, ReturnType<typeof rowProof>>();

const isMended = (value?: Value): boolean => Boolean(value?.own?.mended);

/** Quantity × price − discount = amount. */
export const rows: Check = ({ lines }) =>
  lines.flatMap((line, at): Verdict[] => {
    const { quantity, unitPrice, gtin } = line;
    const amount = line.netAmount ?? line.amount;
    const code: Verdict[] = gtin && isGtin(gtin.value) ? [{ proves: [gtin], reason: 'Its check digit holds' }] : [];
    // XML may give a price for several units, and charges that the row does not show.
    if (!quantity || !unitPrice || !amount || [amount, unitPrice].some(({ source }) => source === 'xml')) return code;
    if (!PROOFS.has(line)) PROOFS.set(line, rowProof(figuresOf(line)));
    const proof = PROOFS.get(line);
    if (proof)
      return proof.exact && !isZero(amount.value) && !proof.fields.some((field) => isMended(line[field]))
        ? [...code, { proves: proof.fields.map((field) => line[field]), reason: proof.sum }]
        : code;
    const message = `Line ${at + 1} does not add up: ${quantity.value} × ${unitPrice.value} = ${padded(multiply(quantity.value, unitPrice.value), unitPrice.value)}, but it says ${amount.value}.`;
    return [...code, { doubts: [quantity, unitPrice, amount], warning: { code: 'line', message } }];
  });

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
        reason: `${netAmount.value} + ${taxAmount.value} = ${amount.value}`,
      });
    if (tax && taxAmount && within(tax, taxAmount.value, halfUnit(taxAmount.value)))
      verdicts.push({ proves: [taxRate, taxAmount], reason: `${taxRate.value}% of ${net.value} = ${taxAmount.value}` });
    else if (tax && netAmount && amount && within(sum([net.value, tax]), amount.value, halfUnit(amount.value)))
      verdicts.push({
        proves: [netAmount, taxRate, amount],
        reason: `${net.value} + ${taxRate.value}% = ${amount.value}`,
      });
    return verdicts;
  });

/** The rows add up to the net or the gross total. */
export const rowSum: Check = (invoice): Verdict[] => {
  const { lines, fields } = invoice;
  const { sum, target, holds, isOpposite } = rowBalance(invoice);
  if (!target || lines.every(({ amount, netAmount }) => !amount && !netAmount)) return [];
  if (!holds || (isOpposite && !isCreditNote(invoice))) {
    const name = target.field === 'subtotal' ? 'net amount' : 'total';
    const cause = holds ? 'A sign may be misread, or it is a credit note' : 'A line may be missing or misread';
    const message = `The lines add up to ${sum}, but the ${name} is ${target.value}. ${cause}.`;
    return [{ doubts: [], warning: { code: 'lines-sum', message } }];
  }
  return amountColumns(lines).flatMap((column) => {
    const met = [fields.subtotal, fields.total].find((amount) => amount && isSumOf(column, amount.value));
    if (!met || column.length < 2 || column.some(isMended)) return [];
    const reason = `The ${column.length} lines add up to ${met.value}`;
    return [{ proves: [...column, met === fields.subtotal ? met : undefined], reason }];
  });
};
