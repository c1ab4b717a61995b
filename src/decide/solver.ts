import type { Candidate } from '../model/candidate';
import type { AmountField } from '../model/fields';
import {
  absolute,
  canonical,
  compare,
  isNegative,
  isZero,
  multiply,
  percentOf,
  subtract,
  sum,
  TAX_TOLERANCE,
  within,
} from '../model/money';
import { EXTRAS, SETTLEMENTS, termSets, type Term } from '../model/totals';
import type { Evidence } from './evidence';
import { CAPTIONED, GROUNDED, keyOf, LARGEST_ROUNDING, type Pool } from './pools';

export interface Solution {
  amounts: Partial<Record<AmountField, Candidate>>;
  score: number;
  addsUp: boolean;
  /** It adds up, but that may be chance. */
  coincidental?: boolean;
}

/** What each thing adds to a solution's score, beside the scores of its own captions. */
const WEIGHT = {
  totalCaption: 1.6,
  /** Net and tax make the total. */
  equation: 1.2,
  /** The same with no tax, which is far less of a coincidence. */
  untaxedEquation: 0.3,
  /** The tax is a printed rate of the net amount, or of the total less the tax. */
  rate: 0.4,
  linesAddUp: 0.5,
  /** The tax is that of all the summary's rates, or of only one of several. */
  wholeSummary: 0.6,
  partOfSummary: -0.8,
  /** Neither a caption nor a rate speaks for the tax. */
  bareTax: -0.7,
  leadsToAmountDue: 0.35,
  /** A larger amount is captioned as the total or as due, and nothing explains the difference. */
  outbid: -1.1,
  /** A caption that no arithmetic bears out counts for this share. */
  unproven: 0.45,
};
/** A total is what is left after rounding and stamp duty; a subtotal is best taken after discount and shipping. */
const TERM_WEIGHT: Partial<Record<AmountField, number>> = {
  rounding: 0.45,
  stampDuty: 0.45,
  discount: -0.2,
  shipping: -0.2,
  withholding: -0.5,
};
/** A total with at least this score is plainly captioned. */
export const WELL_CAPTIONED = 0.75;
/** The least scores of a further term of a sum, and of a net amount that only repeats the total. */
const [LEAST_TERM, LEAST_REPEATED] = [CAPTIONED * 0.8, CAPTIONED * 0.7];
/** How many of the best candidates are tried. The largest amounts are tried as the total whatever their scores. */
const [MOST_TOTALS, LARGEST_TOTALS, MOST_TAXES, MOST_OF_A_TERM] = [10, 2, 16, 2];
/** A tax is at most this share of the total. */
const HIGHEST_TAX_SHARE = '0.35';

/** The sums of a set of lines: of their amounts, and of their net amounts where they have both. */
export const lineSums = (lines: Partial<Record<'amount' | 'netAmount', { value: string }>>[]): string[] =>
  (['amount', 'netAmount'] as const).flatMap((field) =>
    lines.some((line) => line[field]) ? [keyOf(sum(lines.flatMap((line) => line[field]?.value ?? [])))] : [],
  );

const captioned = (candidates: Candidate[]): Candidate[] => candidates.filter(({ score }) => score >= CAPTIONED);
const byValue = (a: Candidate, b: Candidate): number => compare(absolute(b.value), absolute(a.value));
const named = (set: Term<Candidate>[]): Solution['amounts'] =>
  Object.fromEntries(set.map(({ field, amount }) => [field, amount]));

/** What every total is tried against. */
function searchIn(evidence: Evidence, pool: Pool) {
  const terms = (field: AmountField): Candidate[] =>
    pool(field)
      .filter(({ score }) => score >= LEAST_TERM)
      .slice(0, MOST_OF_A_TERM);
  const [extraSets, settlementSets] = [termSets(EXTRAS, terms), termSets(SETTLEMENTS, terms)];
  const subtotals = new Map(pool('subtotal').map((candidate) => [keyOf(candidate.value), candidate]));
  const sums = new Set(evidence.lineSets.flatMap(lineSums));
  const taxes = [
    ...new Set([...pool('taxTotal').slice(0, MOST_TAXES), ...pool('taxTotal').filter(({ derived }) => derived)]),
  ];
  const isRateOf = (tax: string, base: string): boolean =>
    evidence.rates.some((rate) => !isZero(rate) && within(percentOf(base, rate), tax, TAX_TOLERANCE));
  const parts = [
    ...new Set(evidence.taxes.flatMap(({ amount }) => (amount && !isZero(amount.value) ? keyOf(amount.value) : []))),
  ];
  const bySummary = (tax: string): number =>
    parts.length < 2
      ? 0
      : keyOf(sum(parts)) === keyOf(tax)
        ? WEIGHT.wholeSummary
        : parts.includes(keyOf(tax))
          ? WEIGHT.partOfSummary
          : 0;
  const linesAddUp = (...amounts: string[]): number =>
    amounts.some((amount) => sums.has(keyOf(amount))) ? WEIGHT.linesAddUp : 0;
  return { pool, extraSets, settlementSets, subtotals, sums, taxes, isRateOf, bySummary, linesAddUp };
}

type Search = ReturnType<typeof searchIn>;

/** What all the readings of one total share. */
interface Start {
  total: Candidate;
  gross: string;
  /** The total, and the amount due with what leads to it. */
  common: Solution['amounts'];
  /** The score that those earn. */
  base: number;
}

function startFrom(total: Candidate, { pool, settlementSets }: Search): Start {
  const gross = absolute(total.value);
  const [settled] = captioned(pool('amountDue'))
    .flatMap((due) =>
      settlementSets
        .filter((set) => keyOf(sum([gross, ...set.map(({ signed }) => signed)])) === keyOf(due.value))
        .map((set) => ({ due, set })),
    )
    .sort((a, b) => Math.sign(b.set.length) - Math.sign(a.set.length));
  const explained = (other: Candidate): boolean =>
    settled !== undefined &&
    keyOf(settled.due.value) === keyOf(other.value) &&
    settled.set.some(({ field }) => field === 'previousBalance');
  const outbid = pool('total').some(
    (other) =>
      other.score >= WELL_CAPTIONED &&
      byValue(other, total) < 0 &&
      !within(absolute(other.value), gross, LARGEST_ROUNDING) &&
      !explained(other),
  );
  const base =
    WEIGHT.totalCaption * total.score +
    (settled ? WEIGHT.leadsToAmountDue * (settled.set.length > 0 ? 2 : 1) : 0) +
    (outbid ? WEIGHT.outbid : 0) +
    (isZero(gross) ? WEIGHT.outbid : 0);
  return { total, gross, base, common: { total, ...(settled && { amountDue: settled.due, ...named(settled.set) }) } };
}

/** The readings in which a printed net amount, a tax and what comes between make the total. */
function addingUp({ total, gross, common, base }: Start, search: Search): Solution[] {
  const { extraSets, subtotals, taxes, isRateOf, bySummary, linesAddUp } = search;
  return [undefined, ...taxes].flatMap((taxTotal) =>
    extraSets.flatMap((set): Solution[] => {
      const tax = absolute(taxTotal?.value ?? '0');
      const net = subtract(gross, sum([tax, ...set.map(({ signed }) => signed)]));
      const subtotal = subtotals.get(canonical(net));
      if (
        !subtotal ||
        isZero(net) ||
        (isZero(gross) && total.score < CAPTIONED) ||
        compare(tax, multiply(gross, HIGHEST_TAX_SHARE)) > 0 ||
        (taxTotal && isZero(tax) && taxTotal.score < CAPTIONED)
      )
        return [];
      const used = [total, subtotal, taxTotal, ...set.map(({ amount }) => amount)].flatMap((part) =>
        part ? `${part.page} ${part.box}` : [],
      );
      const credited =
        taxTotal && isNegative(taxTotal.value) && !isNegative(total.value) && !isNegative(subtotal.value);
      if (new Set(used).size < used.length || credited) return [];
      const trivial = isZero(tax) && set.length === 0;
      if (trivial && subtotal.score < LEAST_REPEATED) return [];
      const rated = !isZero(tax) && (isRateOf(tax, subtract(gross, tax)) || isRateOf(tax, net) || taxTotal?.derived);
      const bare = !isZero(tax) && !rated && (taxTotal?.score ?? 0) < GROUNDED;
      if (bare && subtotal.score < GROUNDED) return [];
      const fit =
        (trivial ? WEIGHT.untaxedEquation : WEIGHT.equation) +
        (rated ? WEIGHT.rate : 0) +
        (bare ? WEIGHT.bareTax : 0) +
        bySummary(tax);
      // Where discount or shipping come before the tax, the subtotal is the amount after them, if that is printed.
      const taxed =
        !isZero(tax) && set.every(({ field }) => field === 'discount' || field === 'shipping')
          ? subtotals.get(keyOf(subtract(gross, tax)))
          : undefined;
      const score =
        base +
        subtotal.score +
        (taxTotal?.score ?? 0) +
        fit +
        linesAddUp(net, gross) +
        set.reduce((more, { field }) => more + (TERM_WEIGHT[field] ?? 0), 0);
      return [
        {
          amounts: { ...common, ...named(set), subtotal: taxed ?? subtotal, taxTotal },
          score,
          addsUp: true,
          coincidental: bare || total.score < GROUNDED,
        },
      ];
    }),
  );
}

/** The reading that captions give where no sum holds. */
function unproven(
  { gross, common, base }: Start,
  { pool, sums, taxes, isRateOf, bySummary, linesAddUp }: Search,
): Solution {
  // Till receipts print the tax that the total includes, and no net amount.
  const included = [...taxes]
    .sort((a, b) => bySummary(b.value) - bySummary(a.value))
    .find(
      ({ value, score }) =>
        score >= GROUNDED && !isZero(value) && isRateOf(absolute(value), subtract(gross, absolute(value))),
    );
  const taxTotal = included ?? captioned(pool('taxTotal')).find(({ value }) => compare(absolute(value), gross) < 0);
  const subtotal = included
    ? undefined
    : (captioned(pool('subtotal')).find(
        ({ derived, value }) => !derived && (keyOf(value) !== keyOf(gross) || isZero(taxTotal?.value ?? '0')),
      ) ??
      (taxTotal &&
        pool('subtotal').find(
          ({ value, score }) => score >= GROUNDED && sums.has(keyOf(value)) && keyOf(value) !== keyOf(gross),
        )));
  const loose =
    (included ? included.score + 2 * WEIGHT.rate : WEIGHT.unproven * (taxTotal?.score ?? 0)) +
    WEIGHT.unproven * (subtotal?.score ?? 0);
  return {
    amounts: { ...common, subtotal, taxTotal },
    score: base + loose + linesAddUp(gross, subtotal?.value ?? gross),
    addsUp: false,
  };
}

/** The ways to read the amounts together, best first. Signs are left aside: a credit note may print them either way. */
export function solve(evidence: Evidence, pool: Pool): Solution[] {
  const search = searchIn(evidence, pool);
  const totals = new Set([
    ...pool('total').slice(0, MOST_TOTALS),
    ...pool('total').toSorted(byValue).slice(0, LARGEST_TOTALS),
  ]);
  return [...totals]
    .map((total) => startFrom(total, search))
    .flatMap((start) => [...addingUp(start, search), unproven(start, search)])
    .sort((a, b) => b.score - a.score);
}
