import { flags } from '../model/basis';
import type { Candidate, LineCandidate, TaxCandidate } from '../model/candidate';
import { isFromNetwork } from '../model/evidence';
import { groupOf, type AnyField } from '../model/fields';
import { findingOf, type LineItem, type TaxRow, type Value } from '../model/invoice';
import { assess } from './assess';
import type { Scored } from './scored';
import { judged } from './status';
import { winnersVetoes } from './vetoes';
import { LEAST } from './weights';

export const MOST_RUNNERS_UP = 4;

/**
 * The value that a candidate makes before the checks. `others` are offered as runners-up; `rivals` are those of them
 * that could really be the value instead, best first.
 */
export function toValue(best: Scored, others: Scored[] = [], [rival] = others): Value {
  const { field, score, origin, grounds, evidence } = best;
  const runnersUp = others.slice(0, MOST_RUNNERS_UP).map(findingOf);
  return judged(
    { ...findingOf(best), ...(runnersUp.length > 0 && { runnersUp }) },
    {
      origin,
      grounds,
      vetoes: [...best.vetoes, ...winnersVetoes(best, others, rival)],
      cues: {
        group: groupOf(field),
        score: Math.min(1, score),
        legibility: grounds.characters ? 1 : evidence.legibility,
        rivalry: rival && score > 0 ? Math.min(1, rival.score / score) : 0,
        support: evidence.support,
        ...(isFromNetwork(evidence) && { network: true }),
      },
    },
  );
}

/** The values of a row, or of a statement's fields. `amend` adds what else is known of each. */
export function valuesOf<Key extends string>(
  row: Partial<Record<Key, Candidate>>,
  fieldOf: (key: Key) => AnyField,
  amend = (candidate: Scored): Scored => candidate,
): Partial<Record<Key, Value>> {
  const values: Partial<Record<Key, Value>> = {};
  for (const [key, candidate] of Object.entries(row) as [Key, Candidate][])
    for (const scored of assess(fieldOf(key), candidate)) values[key] = toValue(amend(scored));
  return values;
}

export const lineOf = (line: LineCandidate, amend?: (candidate: Scored) => Scored): LineItem =>
  valuesOf(line, (field) => `line.${field}`, amend);

export const taxRowOf = (row: TaxCandidate, amend?: (candidate: Scored) => Scored): TaxRow =>
  valuesOf(row, (field) => `tax.${field}`, amend);

/** It is more than a guess: its own evidence does not flag it, or it fits its role well and is well read. */
export function isFirm(value?: Value): boolean {
  if (!value?.basis?.vetoes.some(flags)) return value !== undefined;
  const { score, legibility } = value.basis.cues;
  return (score * (1 + legibility)) / 2 >= LEAST.firm;
}

/** A party's name that has a heading, or several cues. */
export const isClearParty = (name?: Value): boolean => (name?.basis?.cues.score ?? 0) >= LEAST.clearParty;
