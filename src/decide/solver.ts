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
import { BEFORE_TAX, EXTRAS, SETTLEMENTS, signedIn, termSets, type Term } from '../model/totals';
import { amountKey, LARGEST_ROUNDING, signedAs } from './amount-rivals';
import type { Proposed } from './proposed';
import type { Ranking } from './rank';
import type { Ranked } from './scored';
import { LEAST, SOLVER } from './weights';

export interface Solution {
  amounts: Partial<Record<AmountField, Ranked>>;
  /** How well its amounts fit their roles and each other. */
  fit: number;
  addsUp: boolean;
  /** It adds up, but that may be chance. */
  coincidental?: boolean;
}

/** How many of the best candidates are tried. The largest amounts are tried as the total whatever their scores. */
const [MOST_TOTALS, LARGEST_TOTALS, MOST_TAXES, MOST_OF_A_TERM] = [10, 2, 16, 2];
/** A tax is at most this share of the total. */
const HIGHEST_TAX_SHARE = '0.35';

export const isTooMuchTax = (tax: string, total: string): boolean =>
  compare(absolute(tax), multiply(absolute(total), HIGHEST_TAX_SHARE)) > 0;

/** The sums of a set of lines: of their amounts, and of their net amounts where they have both. */
export const lineSums = (lines: Partial<Record<'amount' | 'netAmount', { value: string }>>[]): string[] =>
  (['amount', 'netAmount'] as const).flatMap((field) =>
    lines.some((line) => line[field]) ? [amountKey(sum(lines.flatMap((line) => line[field]?.value ?? [])))] : [],
  );

const isInferred = (amount?: Ranked): boolean => amount?.evidence.inferred !== undefined;
const captioned = (candidates: Ranked[]): Ranked[] => candidates.filter(({ score }) => score >= LEAST.captioned);
const byValue = (a: Ranked, b: Ranked): number => compare(absolute(b.value), absolute(a.value));
const named = (set: Term<Ranked>[]): Solution['amounts'] =>
  Object.fromEntries(set.map(({ field, amount }) => [field, amount]));

/** What every total is tried against. */
function searchIn(proposed: Proposed, ranked: Ranking) {
  const terms = (field: AmountField): Ranked[] =>
    ranked(field)
      .filter(({ score }) => score >= LEAST.term)
      .filter(({ evidence }, at) => at < MOST_OF_A_TERM || evidence.inferred?.kind === 'sum-of-parts');
  const [extraSets, settlementSets] = [termSets(EXTRAS, terms), termSets(SETTLEMENTS, terms)];
  const subtotals = new Map(ranked('subtotal').map((candidate) => [amountKey(candidate.value), candidate]));
  const sums = new Set(proposed.lineSets.flatMap(lineSums));
  const taxes = [...new Set([...ranked('taxTotal').slice(0, MOST_TAXES), ...ranked('taxTotal').filter(isInferred)])];
  // Where no rate is printed, a tax is likelier if it is one of the country's.
  const rates = proposed.rates.length > 0 ? proposed.rates : (proposed.usual?.rates ?? []);
  const isRateOf = (tax: string, base: string): boolean =>
    rates.some((rate) => !isZero(rate) && within(percentOf(base, rate), tax, TAX_TOLERANCE));
  const parts = [
    ...new Set(
      proposed.taxes.flatMap(({ base, amount }) =>
        amount && (base || !isZero(amount.value)) ? amountKey(amount.value) : [],
      ),
    ),
  ];
  const bySummary = (tax: string): number =>
    parts.length < 2
      ? 0
      : amountKey(sum(parts)) === amountKey(tax)
        ? SOLVER.wholeSummary
        : parts.includes(amountKey(tax))
          ? SOLVER.partOfSummary
          : 0;
  const linesAddUp = (...amounts: string[]): number =>
    amounts.some((amount) => sums.has(amountKey(amount))) ? SOLVER.linesAddUp : 0;
  return { ranked, extraSets, settlementSets, subtotals, sums, taxes, isRateOf, bySummary, linesAddUp };
}

type Search = ReturnType<typeof searchIn>;

/** What all the readings of one total share. */
interface Start {
  total: Ranked;
  gross: string;
  /** The total, and the amount due with what leads to it. */
  common: Solution['amounts'];
  /** What those add to the fit. */
  base: number;
}

function startFrom(total: Ranked, { ranked, settlementSets }: Search): Start {
  const gross = absolute(total.value);
  const [settled] = captioned(ranked('amountDue'))
    .flatMap((due) =>
      settlementSets
        .filter((set) => amountKey(sum([gross, ...signedIn(set)])) === amountKey(due.value))
        .map((set) => ({ due, set })),
    )
    .sort((a, b) => Math.sign(b.set.length) - Math.sign(a.set.length));
  const explained = (other: Ranked): boolean =>
    settled !== undefined &&
    amountKey(settled.due.value) === amountKey(other.value) &&
    settled.set.some(({ field }) => field === 'previousBalance');
  const outbid = ranked('total').some(
    (other) =>
      other.score >= LEAST.wellCaptioned &&
      byValue(other, total) < 0 &&
      !within(absolute(other.value), gross, LARGEST_ROUNDING) &&
      !explained(other),
  );
  const base =
    SOLVER.totalCaption * total.score +
    (settled ? SOLVER.leadsToAmountDue * (settled.set.length > 0 ? 2 : 1) : 0) +
    (outbid ? SOLVER.outbid : 0) +
    (isZero(gross) ? SOLVER.outbid : 0);
  return { total, gross, base, common: { total, ...(settled && { amountDue: settled.due, ...named(settled.set) }) } };
}

/** The readings in which a printed net amount, a tax and what comes between make the total. */
function addingUp({ total, gross, common, base }: Start, search: Search): Solution[] {
  const { extraSets, subtotals, taxes, isRateOf, bySummary, linesAddUp } = search;
  return [undefined, ...taxes].flatMap((taxTotal) =>
    extraSets.flatMap((set): Solution[] => {
      const tax = absolute(taxTotal?.value ?? '0');
      const net = subtract(gross, sum([tax, ...signedIn(set)]));
      const subtotal = subtotals.get(canonical(net));
      if (
        !subtotal ||
        isZero(net) ||
        (isZero(gross) && total.score < LEAST.captioned) ||
        isTooMuchTax(tax, gross) ||
        (taxTotal && isZero(tax) && taxTotal.score < LEAST.captioned)
      )
        return [];
      const used = [total, subtotal, taxTotal, ...set.map(({ amount }) => amount)].flatMap((part) =>
        part ? `${part.page} ${part.box}` : [],
      );
      const credited =
        taxTotal && isNegative(taxTotal.value) && !isNegative(total.value) && !isNegative(subtotal.value);
      const { inferred } = taxTotal?.evidence ?? {};
      const cancels =
        inferred?.kind === 'sum-of-parts' &&
        set.some(({ amount }) => inferred.parts.map(amountKey).includes(amountKey(amount.value)));
      if (new Set(used).size < used.length || credited || cancels) return [];
      const trivial = isZero(tax) && set.length === 0;
      if (trivial && subtotal.score < LEAST.repeatedNet) return [];
      const rated = !isZero(tax) && (isRateOf(tax, subtract(gross, tax)) || isRateOf(tax, net) || isInferred(taxTotal));
      const bare = !isZero(tax) && !rated && (taxTotal?.score ?? 0) < LEAST.grounded;
      if (bare && subtotal.score < LEAST.grounded) return [];
      const bySums =
        (trivial ? SOLVER.untaxedEquation : SOLVER.equation) +
        (rated ? SOLVER.rate : 0) +
        (bare ? SOLVER.bareTax : 0) +
        bySummary(tax);
      // Where discount or shipping come before the tax, the subtotal is the amount after them, if that is printed.
      const taxed =
        !isZero(tax) && set.every(({ field }) => field in BEFORE_TAX)
          ? subtotals.get(amountKey(subtract(gross, tax)))
          : undefined;
      const fit =
        base +
        subtotal.score +
        (taxTotal?.score ?? 0) +
        bySums +
        linesAddUp(net, gross) +
        set.reduce((more, { field }) => more + (SOLVER.terms[field] ?? 0), 0);
      return [
        {
          amounts: {
            ...common,
            ...named(set),
            total: signedAs(subtotal, total),
            subtotal: taxed ?? subtotal,
            taxTotal,
          },
          fit,
          addsUp: true,
          coincidental: bare || total.score < LEAST.grounded,
        },
      ];
    }),
  );
}

/** The reading that captions give where no sum holds. */
function unproven(
  { gross, common, base }: Start,
  { ranked, sums, taxes, isRateOf, bySummary, linesAddUp }: Search,
): Solution {
  // Till receipts print the tax that the total includes, and no net amount.
  const included = [...taxes]
    .sort((a, b) => bySummary(b.value) - bySummary(a.value))
    .find(
      ({ value, score }) =>
        score >= LEAST.grounded && !isZero(value) && isRateOf(absolute(value), subtract(gross, absolute(value))),
    );
  const taxTotal = included ?? captioned(ranked('taxTotal')).find(({ value }) => compare(absolute(value), gross) < 0);
  const subtotal = included
    ? undefined
    : (captioned(ranked('subtotal')).find(
        (net) => !isInferred(net) && (amountKey(net.value) !== amountKey(gross) || isZero(taxTotal?.value ?? '0')),
      ) ??
      (taxTotal &&
        ranked('subtotal').find(
          ({ value, score }) =>
            score >= LEAST.grounded && sums.has(amountKey(value)) && amountKey(value) !== amountKey(gross),
        )));
  const loose =
    (included ? included.score + 2 * SOLVER.rate : SOLVER.unproven * (taxTotal?.score ?? 0)) +
    SOLVER.unproven * (subtotal?.score ?? 0);
  return {
    amounts: { ...common, subtotal, taxTotal },
    fit: base + loose + linesAddUp(gross, subtotal?.value ?? gross),
    addsUp: false,
  };
}

/** The ways to read the amounts together, best first. Signs are left aside: a credit note may print them either way. */
export function solve(proposed: Proposed, ranked: Ranking): Solution[] {
  const search = searchIn(proposed, ranked);
  const totals = new Set([
    ...ranked('total').slice(0, MOST_TOTALS),
    ...ranked('total').toSorted(byValue).slice(0, LARGEST_TOTALS),
  ]);
  return [...totals]
    .map((total) => startFrom(total, search))
    .flatMap((start) => [...addingUp(start, search), unproven(start, search)])
    .sort((a, b) => b.fit - a.fit);
}
