import type { Candidate } from '../model/candidate';
import type { AmountField } from '../model/fields';
import { absolute, canonical, isZero, subtract, sum, within } from '../model/money';
import { written } from '../model/totals';
import type { Evidence } from './evidence';
import { rank } from './rank';
import { weigh } from './weigh';

/** A candidate with at least this score has a caption of its own role. */
export const CAPTIONED = 0.55;
/** And with at least this one, some caption speaks for it. */
export const GROUNDED = 0.3;
/** A sum has at most this many parts, and they are sought among this many of the last amounts. */
const [MOST_PARTS, LAST_PARTS] = [4, 16];
/** The share of its weakest part's score that a sum of parts has. */
const OF_PARTS = 0.75;
/** The score of one rate's base or tax as that of the whole invoice, where there are several rates. */
const ONE_OF_SEVERAL = 0.6;
/** Rounding changes a total by at most this much. */
export const LARGEST_ROUNDING = '1';

/** The candidates of an amount, best first, one for each value. */
export type Pool = (field: AmountField) => Candidate[];

/** The same for equal amounts, whatever their signs. */
export const keyOf = (value: string): string => canonical(absolute(value));

/** A tax or a base that is printed only in parts, by rate or by authority: the sums of neighbouring parts. */
function sumsOfParts(parts: Candidate[]): Candidate[] {
  const inOrder = parts.filter(({ value }) => !isZero(value)).slice(-LAST_PARTS);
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
        score: OF_PARTS * Math.min(...run.map(({ score }) => score)),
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
    ({ value, score }) => score >= CAPTIONED && !isZero(value) && within(value, '0', LARGEST_ROUNDING),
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

export function pools({ candidates, taxes }: Evidence): Pool {
  const of = (field: AmountField): Candidate[] =>
    afterParts(weigh(candidates.filter((candidate) => candidate.field === field)));
  const summary = (field: 'base' | 'amount'): Candidate[] =>
    taxes
      .flatMap((row) => row[field] ?? [])
      .map((part) => ({ ...part, score: taxes.length > 1 ? ONE_OF_SEVERAL : part.score }));
  const extra: Partial<Record<AmountField, Candidate[]>> = {
    taxTotal: [
      ...summary('amount'),
      ...sumsOfParts(summary('amount')),
      ...sumsOfParts(of('taxTotal').filter(({ score }) => score >= CAPTIONED)),
    ],
    subtotal: [...summary('base'), ...sumsOfParts(summary('base'))],
  };
  const known = new Map<AmountField, Candidate[]>();
  return (field) => {
    const own = (): Candidate[] => (field === 'total' ? afterRounding(of('total'), of('rounding')) : of(field));
    const pool = known.get(field) ?? rank([...own(), ...(extra[field] ?? [])], keyOf);
    known.set(field, pool);
    return pool;
  };
}
