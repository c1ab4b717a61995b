import type { Candidate } from '../model/candidate';
import { findingOf, type Cues, type Standing, type Value } from '../model/invoice';
import { disputing } from './weigh';

/** A rival within this much of the winner's score is close. */
const CLOSE = 0.06;
/** A rival with at least this share of the winner's score keeps it from being verified. */
const SERIOUS = 0.8;
/** Below these, a reading is poor and a role is a guess. */
const [LEGIBLE, GROUNDED] = [0.85, 0.35];
export const MOST_RUNNERS_UP = 4;

type Own = Omit<Standing, 'confidence'>;

function standingOf(best: Candidate, rival?: Candidate, disputed?: Candidate): Own {
  const check = (reason: string): Own => ({ status: 'check', reason });
  if (best.doubt) return check(best.doubt);
  if (rival && rival.score > best.score - CLOSE)
    return check(`${best.evidence}, but “${rival.text || rival.value}” fits as well`);
  if (!best.proof && best.legibility < LEGIBLE) return check(`${best.evidence}, but it is hard to read`);
  if (best.score < GROUNDED) return check(`${best.evidence}, but nothing else confirms it`);
  if (disputed) {
    const reason = `${best.evidence}, but “${disputed.text || disputed.value}” stands where invoices usually print this`;
    return best.sureRole ? { status: 'likely', reason } : check(reason);
  }
  const rivalled = rival && (rival.sureRole || rival.score >= SERIOUS * best.score);
  if (best.proof && best.sureRole && !best.derived && !rivalled)
    return { status: 'verified', reason: `${best.evidence}; ${best.proof}` };
  return { status: 'likely', reason: best.evidence };
}

const cuesOf = (best: Candidate, rival?: Candidate): Cues => ({
  score: Math.min(1, best.score),
  legibility: best.proof ? 1 : best.legibility,
  rivalry: rival && best.score > 0 ? Math.min(1, rival.score / best.score) : 0,
  support: best.support,
  proof: Boolean(best.proof),
  sureRole: Boolean(best.sureRole),
  derived: Boolean(best.derived),
  doubt: Boolean(best.doubt),
  learned: Boolean(best.learned),
});

/**
 * The value that a candidate makes by its own evidence. `others` are offered as runners-up; `rivals` are those of them
 * that could really be the value instead, best first. Its confidence is its score until the checks have run.
 */
export function toValue(best: Candidate, others: Candidate[] = [], rivals = others): Value {
  const disputed = disputing(best, others);
  const standing = standingOf(best, rivals[0], disputed);
  const provable = !best.derived && !disputed && !(rivals[0] && rivals[0].score > best.score - CLOSE);
  const runnersUp = others.slice(0, MOST_RUNNERS_UP).map(findingOf);
  return {
    ...findingOf(best),
    ...standing,
    confidence: best.score,
    own: { ...standing, cues: cuesOf(best, rivals[0]), provable, ...(best.mended && { mended: true }) },
    ...(runnersUp.length > 0 && { runnersUp }),
  };
}

export function valuesOf<Key extends string>(row: Partial<Record<Key, Candidate>>): Partial<Record<Key, Value>> {
  const values: Partial<Record<Key, Value>> = {};
  for (const [field, candidate] of Object.entries(row) as [Key, Candidate][]) values[field] = toValue(candidate);
  return values;
}
