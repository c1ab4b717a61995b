import type { InvoiceValues } from '../model/findings';
import { numberOf } from '../model/invoice';
import { apportion, HALF_CENT, isNegative, isZero, multiply, rounded, subtract, sum, within } from '../model/money';
import { asTerm, isTakenOff } from '../model/totals';
import { printedLines, type PrintedLine } from './printed-lines';
import type { Share } from './tax-shares';

export interface Row extends Share {
  /** A `rest` is what rounded lines miss their sum by. A `whole` stands for all the lines of one rate. */
  kind: 'item' | 'discount' | 'shipping' | 'rest' | 'whole';
  line?: PrintedLine['line'];
}

/** A row whose amount may still include its tax. */
type Draft = Pick<Row, 'kind' | 'line' | 'rate'> & { amount: string };

/** The lines, each at one of the invoice's rates. Undefined if a line's rate cannot be told. */
function ratedLines(lines: PrintedLine[], shares: Share[], places: number): Draft[] | undefined {
  const rates = shares.map(({ rate }) => rate);
  const taxed = rates.filter((rate) => rate !== '0');
  const only = rates.length === 1 ? rates[0] : taxed.length === 1 ? taxed[0] : undefined;
  const drafts = lines.flatMap(({ line, amount, rate }): Draft[] => {
    const own = rates.find((other) => other === rate) ?? (isZero(amount) ? rates[0] : only);
    return own === undefined ? [] : [{ kind: 'item', line, rate: own, amount: rounded(amount, places) }];
  });
  return drafts.length === lines.length ? drafts : undefined;
}

/** The rows that make up what the lines of each rate lack, if the printed discount and shipping explain that. */
function adjustments(lacking: Draft[], { fields }: InvoiceValues, slack: string): Draft[] | undefined {
  const discount = asTerm('discount', numberOf(fields.discount));
  const shipping = asTerm('shipping', numberOf(fields.shipping));
  const isSlight = ({ amount }: Draft): boolean => within(amount, '0', slack);
  const total = sum(lacking.map(({ amount }) => amount));
  const named = (kind: 'discount' | 'shipping', drafts: Draft[]): Draft[] | undefined =>
    drafts.every((draft) => isSlight(draft) || isNegative(draft.amount) === isTakenOff(kind))
      ? drafts.map((draft) => (isSlight(draft) ? draft : { ...draft, kind }))
      : undefined;
  if (lacking.every(isSlight)) return lacking;
  if (!isZero(discount) && within(total, discount, slack)) return named('discount', lacking);
  if (!isZero(shipping) && within(total, shipping, slack)) return named('shipping', lacking);
  if (isZero(discount) || isZero(shipping) || !within(total, sum([discount, shipping]), slack)) return undefined;
  for (const shipped of lacking) {
    const rest = lacking.map((draft) =>
      draft === shipped ? { ...draft, amount: subtract(draft.amount, shipping) } : draft,
    );
    const discounts = named('discount', rest);
    if (discounts) return [...discounts, { ...shipped, kind: 'shipping', amount: shipping }];
  }
  return undefined;
}

/** Rows whose net amounts and taxes add up to each share's exactly. Undefined if the printed lines do not. */
export function itemRows(invoice: InvoiceValues, shares: Share[], places: number): Row[] | undefined {
  const items = ratedLines(printedLines(invoice), shares, places);
  if (!items?.length) return undefined;
  const slack = multiply(HALF_CENT, String(items.length + 1));
  for (const areGross of [false, true]) {
    const lacking = shares.map(({ rate, net, tax }): Draft => {
      const amounts = items.flatMap((item) => (item.rate === rate ? item.amount : []));
      return { kind: 'rest', rate, amount: subtract(areGross ? sum([net, tax]) : net, sum(amounts)) };
    });
    const added = adjustments(lacking, invoice, slack)?.filter(({ amount }) => !isZero(amount));
    if (!added) continue;
    const drafts = [...items, ...added];
    const taxes = new Map<Draft, string | undefined>();
    for (const { rate, tax } of shares) {
      const own = drafts.filter((draft) => draft.rate === rate);
      const parts = apportion(
        tax,
        own.map(({ amount }) => amount),
        places,
      );
      own.forEach((draft, at) => taxes.set(draft, parts[at]));
    }
    return drafts.map((draft) => {
      const { amount, ...row } = draft;
      const tax = taxes.get(draft) ?? '0';
      return { ...row, net: areGross ? subtract(amount, tax) : amount, tax };
    });
  }
  return undefined;
}
