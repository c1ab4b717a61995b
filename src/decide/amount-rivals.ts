import { findNumbers } from '../locale/numbers';
import { message } from '../messages/message';
import { withEvidence, type Candidate, type TaxCandidate } from '../model/candidate';
import { absolute, canonical, isNegative, isZero, negate, subtract, sum, within } from '../model/money';
import { assess, assessAll } from './assess';
import { labelFor, rescored } from './score';
import { withRoleIf, withVeto, type Ranked } from './scored';
import { LEAST } from './weights';

// How the candidates for an amount stand to each other: as parts and their sum, and before and after rounding.

/** A sum has at most this many parts, and they are sought among this many of the last amounts. */
const [MOST_PARTS, LAST_PARTS] = [4, 16];
/** Rounding changes a total by at most this much. */
export const LARGEST_ROUNDING = '1';

/** The same for equal amounts, whatever their signs. */
export const amountKey = (value: string): string => canonical(absolute(value));

/** Each rate's base or tax as that of the whole invoice. */
export const fromSummary = (field: 'subtotal' | 'taxTotal', taxes: TaxCandidate[]): Ranked[] =>
  assessAll(
    field,
    taxes.flatMap((row) => row[field === 'subtotal' ? 'base' : 'amount'] ?? []),
  ).map((part) => (taxes.length > 1 ? rescored(part, { by: 'one-rate' }) : part));

/** A tax or a base that is printed only in parts, by rate or by authority: the sums of neighbouring parts. */
export function sumsOfParts(parts: Ranked[]): Ranked[] {
  const inOrder = parts.filter(({ value }) => !isZero(value)).slice(-LAST_PARTS);
  return inOrder.flatMap((first, start) =>
    Array.from({ length: Math.min(MOST_PARTS, inOrder.length - start) - 1 }, (_, more) => {
      const run = inOrder.slice(start, start + more + 2);
      const values = run.map(({ value }) => value);
      const whole = withEvidence(
        { ...first, value: sum(values), text: run.map(({ text }) => text).join(' + ') },
        {
          inferred: { kind: 'sum-of-parts', parts: values },
          legibility: Math.min(...run.map(({ evidence }) => evidence.legibility)),
        },
      );
      const weakest = Math.min(...run.map(({ score }) => score));
      return assess(first.field, whole).map((scored) => rescored(scored, { by: 'sum-of-parts', weakest }));
    }).flat(),
  );
}

const rateOf = (tax: Ranked): string | undefined => {
  const { clue } = tax.evidence;
  const label = clue.kind === 'amount' ? clue.labels.find(({ field }) => field === 'taxTotal') : undefined;
  return label && findNumbers(label.text, '.').find(({ percent }) => percent)?.value;
};

/** Where captions name different rates, each tax is only its rate's. */
export function amongRates(taxes: Ranked[], captioned: Ranked[]): Ranked[] {
  const rated = captioned.filter((tax) => !isZero(tax.value) && rateOf(tax) !== undefined);
  const differ = new Set(rated.map(rateOf)).size > 1 && new Set(rated.map(({ value }) => value)).size > 1;
  return differ ? taxes.map((tax) => (rated.includes(tax) ? rescored(tax, { by: 'one-rate' }) : tax)) : taxes;
}

export const isAbove = (a: Candidate, b: Candidate): boolean =>
  (a.page ?? 0) + (a.box?.[1] ?? 0) < (b.page ?? 0) + (b.box?.[1] ?? 0);

const isRound = ({ value }: { value: string }): boolean => /[05]$|^[^.]*$/.test(value);

/** A total above a rounding line gives way to the rounded amount, whatever that is called, and is never sure itself. */
export function afterRounding(totals: Ranked[], roundings: Ranked[]): Ranked[] {
  const rounding = roundings.find(
    ({ value, score }) => score >= LEAST.captioned && !isZero(value) && within(value, '0', LARGEST_ROUNDING),
  );
  if (!rounding) return totals;
  const isRounded = (from: Candidate, to: Candidate): boolean =>
    (isAbove(from, rounding) || !isRound(from)) &&
    !isAbove(to, rounding) &&
    amountKey(subtract(to.value, from.value)) === amountKey(rounding.value) &&
    isRound(to);
  const captioned = totals.filter(({ score }) => score >= LEAST.captioned);
  return totals.map((total) => {
    const before = captioned.find((other) => isRounded(other, total));
    const origin = total.score < LEAST.captioned ? message('origin.afterRounding') : total.origin;
    if (before) return rescored({ ...total, origin }, { by: 'after-rounding', other: before.score });
    if (totals.some((other) => isRounded(total, other)))
      return rescored(withRoleIf(false, total), { by: 'before-rounding' });
    const unrounded = isAbove(total, rounding) || isRound({ value: sum([total.value, rounding.value]) });
    return unrounded && !isRound(total) ? withVeto(total, { name: 'before-rounding' }) : total;
  });
}

/** Amounts with one label stand in one column. Those with none do so only within a page. */
function columnOf({ field, page, evidence: { clue, inferred } }: Ranked): string {
  const label = clue.kind === 'amount' ? labelFor(field, clue)?.label : undefined;
  return [clue.kind, inferred?.kind === 'second-reader', label ? [label.side === 'beside', label.text] : page].join();
}

/** Where a column of amounts ends in their sum, the sum is the amount that its heading names. */
export function afterParts(candidates: Ranked[]): Ranked[] {
  const columns = new Map<string, Ranked[]>();
  for (const candidate of candidates.filter(({ value }) => !isZero(value))) {
    const key = columnOf(candidate);
    if (!columns.get(key)?.push(candidate)) columns.set(key, [candidate]);
  }
  const changed = new Map<Ranked, Ranked>();
  for (const column of columns.values()) {
    const [parts, whole] = [column.slice(0, -1), column.at(-1)];
    if (!whole || parts.length < 2 || parts.length > MOST_PARTS) continue;
    if (amountKey(sum(parts.map(({ value }) => value))) !== amountKey(whole.value)) continue;
    for (const part of parts) changed.set(part, rescored(part, { by: 'column-part' }));
    changed.set(whole, rescored(whole, { by: 'column-sum', other: Math.max(...parts.map(({ score }) => score)) }));
  }
  return candidates.map((candidate) => changed.get(candidate) ?? candidate);
}

export const isPayment = ({ evidence: { clue, story } }: Candidate): boolean =>
  story === 'payment' || (clue.kind === 'amount' && clue.labels.some(({ field }) => field === 'amountPaid'));

/** A total with no caption of its own has the sign of its net amount. The other is that of its payment. */
export function signedAs(net: Ranked, total: Ranked): Ranked {
  if (isNegative(net.value) === isNegative(total.value) || (total.grounds.role && !isPayment(total))) return total;
  const turned = withEvidence({ ...total, value: negate(total.value) }, { inferred: { kind: 'sign' } });
  return withVeto({ ...turned, origin: message('origin.inferred.sign') }, { name: 'inferred' });
}

/** A negative amount that a row of payments has too is that payment, or its column's sum. It counts only as the one print. */
export function withoutMirrored(amounts: Ranked[], all: Candidate[]): Ranked[] {
  const paid = new Set(all.flatMap(({ value, evidence }) => (evidence.story === 'payment' ? value : [])));
  const printed = new Set(amounts.map(({ value }) => value));
  return amounts.filter(
    ({ value, evidence }) =>
      !isNegative(value) || !paid.has(value) || (evidence.story === 'payment' && !printed.has(absolute(value))),
  );
}
