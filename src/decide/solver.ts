import type { Candidate, FieldCandidate, LineCandidate, TaxCandidate } from '../model/candidate';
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
  within,
} from '../model/money';
import { EXTRAS, SETTLEMENTS, termSets, written, type Term } from './equations';
import { rank } from './rank';
import { weigh } from './weigh';

export interface Evidence {
  candidates: FieldCandidate[];
  lineSets: LineCandidate[][];
  spareLines: LineCandidate[];
  taxes: TaxCandidate[];
  rates: string[];
}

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
/** A candidate with at least this score has a caption of its own role. */
export const CAPTIONED = 0.55;
/** And with at least this one, some caption speaks for it. */
const GROUNDED = 0.3;
const [MOST_TOTALS, MOST_TAXES, MOST_OF_A_TERM, MOST_PARTS] = [10, 16, 2, 4];
const HIGHEST_TAX_SHARE = '0.35';
/** Tax that was rounded line by line may stray this far from its rate of the base. */
const TAX_TOLERANCE = '0.05';

const keyOf = (value: string): string => canonical(absolute(value));

/** The sums of a set of lines: of their amounts, and of their net amounts where they have both. */
export const lineSums = (lines: Partial<Record<'amount' | 'netAmount', { value: string }>>[]): string[] =>
  (['amount', 'netAmount'] as const).flatMap((field) =>
    lines.some((line) => line[field]) ? [keyOf(sum(lines.flatMap((line) => line[field]?.value ?? [])))] : [],
  );

/** A tax or a base that is printed only in parts, by rate or by authority: the sums of neighbouring parts. */
function sumsOfParts(parts: Candidate[]): Candidate[] {
  const inOrder = parts.filter(({ value }) => !isZero(value)).slice(-4 * MOST_PARTS);
  return inOrder.flatMap((first, start) =>
    Array.from({ length: Math.min(MOST_PARTS, inOrder.length - start) - 1 }, (_, more) => {
      const run = inOrder.slice(start, start + more + 2);
      const value = sum(run.map((part) => part.value));
      const evidence = `Printed only in parts: ${written(
        run.map((part) => part.value),
        value,
      )}`;
      const legibility = Math.min(...run.map((part) => part.legibility));
      return {
        ...first,
        value,
        text: run.map(({ text }) => text).join(' + '),
        evidence,
        legibility,
        derived: true,
        score: 0.75 * Math.min(...run.map(({ score }) => score)),
      };
    }),
  );
}

export const isAbove = (a: Candidate, b: Candidate): boolean =>
  (a.page ?? 0) + (a.box?.[1] ?? 0) < (b.page ?? 0) + (b.box?.[1] ?? 0);

const isRound = ({ value }: { value: string }): boolean => /[05]$|^[^.]*$/.test(value);

/** A total above a rounding line gives way to the rounded amount, whatever that is called, and is never sure itself. */
function afterRounding(totals: Candidate[], roundings: Candidate[]): Candidate[] {
  const rounding = roundings.find(
    ({ value, score }) => score >= CAPTIONED && !isZero(value) && within(value, '0', '1'),
  );
  if (!rounding) return totals;
  const isRounded = (from: Candidate, to: Candidate): boolean =>
    (isAbove(from, rounding) || !isRound(from)) &&
    !isAbove(to, rounding) &&
    keyOf(subtract(to.value, from.value)) === keyOf(rounding.value) &&
    isRound(to);
  const captioned = totals.filter(({ score }) => score >= CAPTIONED);
  return totals.map((total) => {
    const before = captioned.find((other) => isRounded(other, total));
    if (before)
      return {
        ...total,
        score: Math.max(total.score, before.score),
        evidence: total.score < CAPTIONED ? 'The total after rounding' : total.evidence,
      };
    if (totals.some((other) => isRounded(total, other)))
      return { ...total, score: total.score * GROUNDED, sureRole: false };
    const unrounded = isAbove(total, rounding) || isRound({ value: sum([total.value, rounding.value]) });
    return unrounded && !isRound(total) ? { ...total, derived: true } : total;
  });
}

/** Where a column of amounts ends in their sum, the sum is the amount that its heading names. */
function afterParts(candidates: Candidate[]): Candidate[] {
  const factors = new Map<Candidate, number>();
  for (const evidence of new Set(candidates.map((candidate) => candidate.evidence))) {
    const column = candidates.filter((candidate) => candidate.evidence === evidence && !isZero(candidate.value));
    const [parts, whole] = [column.slice(0, -1), column.at(-1)];
    if (
      !whole ||
      parts.length < 2 ||
      parts.length > MOST_PARTS ||
      keyOf(sum(parts.map(({ value }) => value))) !== keyOf(whole.value)
    )
      continue;
    for (const part of parts) factors.set(part, GROUNDED / part.score);
    factors.set(whole, Math.max(...column.map(({ score }) => score)) / whole.score);
  }
  return candidates.map((candidate) => ({ ...candidate, score: candidate.score * (factors.get(candidate) ?? 1) }));
}

/** The candidates of each amount, best first, one for each value. */
export function pools({ candidates, taxes }: Evidence): (field: AmountField) => Candidate[] {
  const of = (field: AmountField): Candidate[] =>
    afterParts(weigh(candidates.filter((candidate) => candidate.field === field)));
  const summary = (field: 'base' | 'amount'): Candidate[] =>
    taxes.flatMap((row) => row[field] ?? []).map((part) => ({ ...part, score: taxes.length > 1 ? 0.6 : part.score }));
  const extra: Partial<Record<AmountField, Candidate[]>> = {
    taxTotal: [
      ...summary('amount'),
      ...sumsOfParts(summary('amount')),
      ...sumsOfParts(of('taxTotal').filter(({ score }) => score >= CAPTIONED)),
    ],
    subtotal: [...summary('base'), ...sumsOfParts(summary('base'))],
  };
  const known = new Map<AmountField, Candidate[]>();
  return (field) =>
    known.get(field) ??
    known
      .set(
        field,
        rank(
          [...(field === 'total' ? afterRounding(of('total'), of('rounding')) : of(field)), ...(extra[field] ?? [])],
          keyOf,
        ),
      )
      .get(field) ??
    [];
}

/** The ways to read the amounts together, best first. Signs are left aside: a credit note may print them either way. */
export function solve(evidence: Evidence, pool: (field: AmountField) => Candidate[]): Solution[] {
  const captioned = (field: AmountField): Candidate[] => pool(field).filter(({ score }) => score >= CAPTIONED);
  const terms = (field: AmountField): Candidate[] =>
    pool(field)
      .filter(({ score }) => score >= CAPTIONED * 0.8)
      .slice(0, MOST_OF_A_TERM);
  const [extraSets, settlementSets] = [termSets(EXTRAS, terms), termSets(SETTLEMENTS, terms)];
  const subtotals = new Map(pool('subtotal').map((candidate) => [keyOf(candidate.value), candidate]));
  const sums = new Set(evidence.lineSets.flatMap(lineSums));
  const byValue = (a: Candidate, b: Candidate): number => compare(absolute(b.value), absolute(a.value));
  const totals = [...new Set([...pool('total').slice(0, MOST_TOTALS), ...pool('total').toSorted(byValue).slice(0, 2)])];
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
  const named = (set: Term<Candidate>[]): Solution['amounts'] =>
    Object.fromEntries(set.map(({ field, amount }) => [field, amount]));

  const solutions = totals.flatMap((total): Solution[] => {
    const gross = absolute(total.value);
    const [settled] = captioned('amountDue')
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
        other.score >= 0.75 &&
        byValue(other, total) < 0 &&
        !within(absolute(other.value), gross, '1') &&
        !explained(other),
    );
    const base =
      WEIGHT.totalCaption * total.score +
      (settled ? WEIGHT.leadsToAmountDue * (settled.set.length > 0 ? 2 : 1) : 0) +
      (outbid ? WEIGHT.outbid : 0) +
      (isZero(gross) ? WEIGHT.outbid : 0);
    const common = { total, ...(settled && { amountDue: settled.due, ...named(settled.set) }) };
    const linesAddUp = (...amounts: string[]): number =>
      amounts.some((amount) => sums.has(keyOf(amount))) ? WEIGHT.linesAddUp : 0;

    const proven = [undefined, ...taxes].flatMap((taxTotal) =>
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
        if (trivial && subtotal.score < CAPTIONED * 0.7) return [];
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
    // Till receipts print the tax that the total includes, and no net amount.
    const included = [...taxes]
      .sort((a, b) => bySummary(b.value) - bySummary(a.value))
      .find(
        ({ value, score }) =>
          score >= GROUNDED && !isZero(value) && isRateOf(absolute(value), subtract(gross, absolute(value))),
      );
    const taxTotal = included ?? captioned('taxTotal').find(({ value }) => compare(absolute(value), gross) < 0);
    const subtotal = included
      ? undefined
      : (captioned('subtotal').find(
          ({ derived, value }) => !derived && (keyOf(value) !== keyOf(gross) || isZero(taxTotal?.value ?? '0')),
        ) ??
        (taxTotal &&
          pool('subtotal').find(
            ({ value, score }) => score >= GROUNDED && sums.has(keyOf(value)) && keyOf(value) !== keyOf(gross),
          )));
    const loose =
      (included ? included.score + 2 * WEIGHT.rate : WEIGHT.unproven * (taxTotal?.score ?? 0)) +
      WEIGHT.unproven * (subtotal?.score ?? 0);
    return [
      ...proven,
      {
        amounts: { ...common, subtotal, taxTotal },
        score: base + loose + linesAddUp(gross, subtotal?.value ?? gross),
        addsUp: false,
      },
    ];
  });
  return solutions.sort((a, b) => b.score - a.score);
}
