import type { Candidate } from '../model/candidate';
import type { AnyField } from '../model/fields';
import { charactersGround, roleGround } from './grounds';
import { originOf } from './origin';
import { scoreOf } from './score';
import type { Scored } from './scored';
import { ownVetoes } from './vetoes';

/** What a candidate's own evidence comes to for one field. There is nothing where that rules it out. */
export function assess<Field extends AnyField>(field: Field, candidate: Candidate): Scored<Field>[] {
  const { evidence } = candidate;
  const role = roleGround(field, evidence);
  const score = scoreOf(field, evidence, role !== undefined);
  if (score === undefined) return [];
  const isUnlikelyOrder = evidence.dateOrder?.isOther && evidence.dateOrder.by === 'country';
  const grounds = { characters: charactersGround(evidence), role: isUnlikelyOrder ? undefined : role };
  const origin = originOf(field, candidate);
  return [
    { ...candidate, field, score, steps: [], origin, grounds, vetoes: ownVetoes(field, candidate, origin, grounds) },
  ];
}

export const assessAll = <Field extends AnyField>(field: Field, candidates: Candidate[]): Scored<Field>[] =>
  candidates.flatMap((candidate) => assess(field, candidate));
