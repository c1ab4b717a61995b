import { message } from '../messages/message';
import { hasVeto, type Veto } from '../model/basis';
import type { Candidate, TaxCandidate } from '../model/candidate';
import type { AmountField } from '../model/fields';
import { absolute, compare, isNegative, isZero, percentOf, subtract, sum, within } from '../model/money';
import type { TaxedPair } from '../model/taxed-pairs';
import { amountKey, isAbove, isPayment, LARGEST_ROUNDING } from './amount-rivals';
import { labelFor } from './score';
import type { Ranked } from './scored';
import { isTooMuchTax, type Solution } from './solver';
import { LEAST } from './weights';

// A sum shows that figures agree with each other, not that they are this invoice's. These say where they may not be.

export interface Totals {
  best: Solution;
  /** The other readings, best first. */
  others: Solution[];
  /** Every candidate for the total. */
  amounts: Ranked[];
  taxes: TaxCandidate[];
  /** The amounts outside the items and the passages that are followed by their tax. */
  pairs: TaxedPair<Candidate>[];
  /** Every candidate for the amount due, and for the amount paid. */
  dues: Ranked[];
  payments: Ranked[];
  rates: string[];
}

type Finding = { veto: Veto; on: AmountField[] };
type Condition = (totals: Totals) => Finding | Finding[] | undefined;

const TERMS: AmountField[] = ['subtotal', 'taxTotal', 'total'];

const isLarger = (a: Ranked, b: Ranked): boolean =>
  compare(absolute(a.value), absolute(b.value)) > 0 && !within(absolute(a.value), absolute(b.value), LARGEST_ROUNDING);
const placeOf = ({ page, box }: Ranked): string => `${page} ${box}`;
const isOwn = (amount: Ranked): boolean =>
  !hasVeto(amount, 'other-story') && !amount.steps.some(({ by }) => by === 'in-items');

/** Whether a reading has a place for an amount: as one of its terms, or as its total before something is taken off. */
function explains({ amounts }: Solution, { value }: { value: string }): boolean {
  const terms = Object.values(amounts).flatMap((amount) => (amount ? absolute(amount.value) : []));
  const sums = terms.flatMap((term, at) => terms.slice(at + 1).map((other) => sum([term, other])));
  return isZero(value) || [...terms, ...sums].some((term) => amountKey(term) === amountKey(value));
}

/** The document holds another net amount, tax and total, and they are not those of one rate or one part of these. */
const secondStory: Condition = ({ best, others, taxes, amounts }) => {
  const { total, taxTotal: tax } = best.amounts;
  const listed = new Set(taxes.map(({ amount }) => amountKey(amount?.value ?? '0')));
  const parts = listed.has(amountKey(tax?.value ?? '0')) ? new Set() : listed;
  const rival = others.find(
    ({ addsUp, coincidental, amounts: { subtotal, taxTotal, total: other } }) =>
      addsUp &&
      !coincidental &&
      subtotal &&
      taxTotal &&
      other &&
      !isZero(taxTotal.value) &&
      [subtotal, taxTotal, other].every((term) => isOwn(term) && !explains(best, term)) &&
      other.score >= LEAST.captioned &&
      !parts.has(amountKey(taxTotal.value)),
  )?.amounts.total;
  if (!rival || !total) return undefined;
  // A smaller one may be a section of them if the rest is printed too.
  const rest = amountKey(subtract(absolute(total.value), absolute(rival.value)));
  const mayBePart = !isLarger(rival, total) && amounts.some(({ value }) => amountKey(value) === rest);
  const reason = message('veto.secondStory', { rival: rival.text });
  return {
    veto: mayBePart || rival.score < LEAST.wellCaptioned ? { name: 'other-reading' } : { name: 'second-story', reason },
    on: TERMS,
  };
};

/** The parts of a tax are sought among this many. */
const MOST_PARTS = 10;

/** The same where no caption marks them: some amount has its tax, and that is no part of the invoice's. */
const otherTax: Condition = ({ best, pairs }) => {
  const open = pairs.filter(
    ({ net, tax }) =>
      !explains(best, tax) && !explains(best, { value: sum([net, tax].map(({ value }) => absolute(value))) }),
  );
  const [parts, whole] = [
    [...new Set(open.map(({ tax }) => amountKey(tax.value)))],
    best.amounts.taxTotal?.value ?? '0',
  ];
  const sets = parts
    .slice(-MOST_PARTS)
    .reduce<string[][]>((all, part) => [...all, ...all.map((set) => [...set, part])], [[]]);
  const counted = new Set([parts, ...sets].filter((set) => amountKey(sum(set)) === amountKey(whole)).flat());
  return counted.size < parts.length ? { veto: { name: 'other-reading' }, on: TERMS } : undefined;
};

/** What is still to pay after a payment stands under what was to pay before it, and after too large a payment it is a credit. */
const laterDue: Condition = ({ best, dues, payments }) => {
  const { amountDue: due, total, amountPaid, previousBalance } = best.amounts;
  const isLeft = (other: Ranked): boolean =>
    due !== undefined && isOwn(other) && other.score >= LEAST.grounded && isAbove(due, other) && isLarger(due, other);
  const isOverpaid =
    due &&
    total &&
    amountPaid &&
    !previousBalance &&
    isLarger(amountPaid, total) &&
    !isNegative(due.value) &&
    !isZero(due.value);
  const isPaid =
    due &&
    !amountPaid &&
    !isZero(due.value) &&
    payments.some(({ evidence }) => evidence.story === 'payment' || evidence.story === 'deducted');
  return isOverpaid || isPaid || dues.some(isLeft) ? { veto: { name: 'later-total' }, on: ['amountDue'] } : undefined;
};

/** An amount among the totals that the reading does not explain: a larger one, or a plain total after it. */
const unexplained: Condition = ({ best, amounts }) => {
  const { total } = best.amounts;
  if (!total) return undefined;
  // The other reading of a misread figure is no further amount.
  const places = new Set(Object.values(best.amounts).map((term) => term && placeOf(term)));
  const open = amounts.filter((other) => isOwn(other) && !explains(best, other) && !places.has(placeOf(other)));
  const larger = open.find(
    (other) =>
      isLarger(other, total) &&
      (other.score >= LEAST.captioned || (total.score < LEAST.captioned && other.page === total.page)),
  );
  if (larger && larger.score >= total.score)
    return [
      { veto: { name: 'larger-amount', reason: message('veto.largerAmount', { amount: larger.text }) }, on: ['total'] },
      { veto: { name: 'unexplained-amount' }, on: ['subtotal', 'taxTotal'] },
    ];
  if (larger) return { veto: { name: 'unexplained-amount' }, on: TERMS };
  const isFollowed = open.some((other) => other.score >= LEAST.wellCaptioned && isAbove(total, other));
  return isFollowed ? { veto: { name: 'later-total' }, on: ['total'] } : undefined;
};

/** The tax is that of one rate, and the summary has another. */
const oneRate: Condition = ({
  best: {
    amounts: { taxTotal, subtotal },
  },
  taxes,
}) => {
  const rows = taxes.filter(({ base, amount }) => base && amount && !isZero(amount.value));
  const isChosen = ({ amount }: TaxCandidate): boolean =>
    amountKey(amount?.value ?? '') === amountKey(taxTotal?.value ?? '0');
  const own = rows.find(isChosen);
  const rest = rows.filter((row) => !isChosen(row));
  const restsTax = amountKey(sum(rest.map(({ amount }) => amount?.value ?? '0')));
  if (!own || !subtotal || rest.length === 0 || restsTax === amountKey(taxTotal?.value ?? '0')) return undefined;
  return { veto: { name: 'one-rate', reason: message('veto.oneRate') }, on: TERMS };
};

/** An item or a fee does not become tax because it makes a sum. */
const taxWords: Condition = ({
  best: {
    amounts: { taxTotal, total },
  },
}) => {
  if (!taxTotal || isZero(taxTotal.value)) return undefined;
  const { clue } = taxTotal.evidence;
  const isUnnamed =
    clue.kind === 'network' || (clue.kind === 'amount' && labelFor('taxTotal', clue)?.label?.field !== 'taxTotal');
  return isUnnamed
    ? { veto: { name: 'no-tax-words' }, on: total?.grounds.role ? ['taxTotal', 'subtotal'] : TERMS }
    : undefined;
};

/** Where no sum holds, a caption that has slipped a line gives a tax or a net amount just as well. */
const noSum: Condition = ({ best }) =>
  best.addsUp ? undefined : { veto: { name: 'no-sum' }, on: ['subtotal', 'taxTotal'] };

/** Where no tax is found, an amount that only repeats the total may well include it. */
const grossSubtotal: Condition = ({ best, rates }) => {
  const { subtotal, taxTotal, total, rounding } = best.amounts;
  const mayBeTaxed = rates.some((rate) => !isZero(rate)) || subtotal?.source === 'ocr' || rounding !== undefined;
  return subtotal && total && !taxTotal && mayBeTaxed
    ? { veto: { name: 'other-reading' }, on: ['subtotal'] }
    : undefined;
};

/** What is left after withholding is the total only by its own caption. */
const afterWithholding: Condition = ({
  best: {
    amounts: { total, withholding, amountDue },
  },
}) =>
  total && withholding && !total.grounds.role && !(amountDue && isLarger(total, amountDue))
    ? { veto: { name: 'other-reading' }, on: ['total'] }
    : undefined;

/** No country's rate gives this share of a net amount, so that is more likely a section's. */
const HIGHEST_RATE = '31';

const smallNet: Condition = ({
  best: {
    amounts: { subtotal, taxTotal },
  },
}) =>
  subtotal && taxTotal && compare(absolute(taxTotal.value), percentOf(absolute(subtotal.value), HIGHEST_RATE)) > 0
    ? { veto: { name: 'chance-sum' }, on: ['subtotal', 'taxTotal'] }
    : undefined;

const hugeTax: Condition = ({
  best: {
    amounts: { taxTotal, total },
  },
}) =>
  taxTotal && total && !isZero(total.value) && isTooMuchTax(taxTotal.value, total.value)
    ? { veto: { name: 'huge-tax', reason: message('veto.hugeTax', { origin: taxTotal.origin }) }, on: ['taxTotal'] }
    : undefined;

/** Nothing but a payment gives the total, and no net amount tells whose its minus sign is. */
const paymentsSign: Condition = ({
  best: {
    amounts: { total, subtotal },
  },
}) =>
  total && !subtotal && isNegative(total.value) && isPayment(total)
    ? { veto: { name: 'payments-sign', reason: message('veto.paymentsSign') }, on: ['total'] }
    : undefined;

/** A credit note may print only its total with a minus, but so may a bill that is paid. */
const mixedSigns: Condition = ({
  best: {
    amounts: { total, subtotal },
  },
}) =>
  total && subtotal && isNegative(total.value) !== isNegative(subtotal.value)
    ? { veto: { name: 'other-reading' }, on: ['total'] }
    : undefined;

const CONDITIONS = [
  secondStory,
  otherTax,
  laterDue,
  unexplained,
  oneRate,
  taxWords,
  noSum,
  grossSubtotal,
  afterWithholding,
  smallNet,
  hugeTax,
  paymentsSign,
  mixedSigns,
];

/** What speaks against each term of the best reading. */
export function vetoesOn(totals: Totals): (field: AmountField) => Veto[] {
  const found = CONDITIONS.flatMap((condition) => condition(totals) ?? []);
  return (field) => found.filter(({ on }) => on.includes(field)).map(({ veto }) => veto);
}
