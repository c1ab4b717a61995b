import { isGtin } from '../../locale/check-digits';
import type { LineItem, Value } from '../../model/invoice';
import {
  absolute,
  compare,
  equal,
  halfUnit,
  isZero,
  multiply,
  padded,
  percentOf,
  sum,
  within,
} from '../../model/money';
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
  const { sum, target, holds } = rowBalance(invoice);
  if (!target || lines.every(({ amount, netAmount }) => !amount && !netAmount)) return [];
  if (!holds) {
    const name = target.field === 'subtotal' ? 'net amount' : 'total';
    const message = `The lines add up to ${sum}, but the ${name} is ${target.value}. A line may be missing or misread.`;
    return [{ doubts: [], warning: { code: 'lines-sum', message } }];
  }
  return amountColumns(lines).flatMap((column) => {
    const met = [fields.subtotal, fields.total].find((amount) => amount && isSumOf(column, amount.value));
    if (!met || column.length < 2 || column.some(isMended)) return [];
    const reason = `The ${column.length} lines add up to ${met.value}`;
    return [{ proves: [...column, met === fields.subtotal ? met : undefined], reason }];
  });
};

/** Each tax is its rate of its base, to the cent or two that rounding by line may cost. */
export const taxRows: Check = ({ taxes, fields: { subtotal } }) =>
  taxes.flatMap(({ rate, base: printed, amount }): Verdict[] => {
    // A lone rate with no base of its own may be that of the whole net amount.
    const base = printed ?? (taxes.length === 1 ? subtotal : undefined);
    if (!rate || !base || !amount) return [];
    const expected = percentOf(absolute(base.value), rate.value);
    const reason = `${rate.value}% of ${base.value} = ${amount.value}`;
    if (within(expected, absolute(amount.value), '0.005'))
      return isZero(rate.value) ? [] : [{ proves: [rate, amount], reason }];
    if (!printed || within(expected, absolute(amount.value), '0.05')) return [];
    return [
      {
        doubts: [rate, base, amount],
        warning: { code: 'tax', message: `${rate.value}% of ${base.value} is not ${amount.value}.` },
      },
    ];
  });

/** Rows that hold more than all the tax are not all taxes, however well each multiplies out. */
export const taxRowsSum: Check = ({ taxes, fields: { taxTotal } }) => {
  const amounts = taxes.flatMap(({ amount }) => amount ?? []);
  if (!taxTotal || amounts.length === 0) return [];
  const [listed, whole] = [absolute(sum(amounts.map(({ value }) => value))), absolute(taxTotal.value)];
  if (compare(listed, whole) <= 0 || within(listed, whole, '0.05')) return [];
  const message = `The tax summary comes to ${listed}, which is more than the tax of ${whole}.`;
  return [{ doubts: amounts, warning: { code: 'tax', message } }];
};
