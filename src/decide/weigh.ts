import { fold } from '../locale/text';
import type { ShareBox } from '../model/box';
import type { Candidate, FieldCandidate } from '../model/candidate';
import { FIELDS, type FieldKind } from '../model/fields';

/** How far the graph network moves scores. */
interface Say {
  /** The share of the way to a score of 1 that its agreement takes a rule's candidate. */
  raises: number;
  /** The share of its score that a rule's candidate loses where the network is sure of another. */
  lowers: number;
  /** The score of a value that it alone proposes, and is sure of. */
  alone: number;
}

/** It has most to say on names and addresses, where rules are weakest, and least on amounts, which arithmetic decides. */
const sayOn = (kind: FieldKind): Say =>
  kind === 'text'
    ? { raises: 0.35, lowers: 0.45, alone: 0.7 }
    : kind === 'amount'
      ? { raises: 0.4, lowers: 0.15, alone: 0.6 }
      : { raises: 0.4, lowers: 0.3, alone: 0.52 };

/** The network is too sure of itself on real pages, so only a probability near 1 counts for much. */
const conviction = (probability: number): number => probability ** 6;

/** Just enough for a value with no rival to be reported. The network never takes one below it. */
const REPORTED = 0.43;
/** The network denies a value that it gives less than the first probability, and is firm for one from the second. */
export const [DENIED, FIRM] = [0.15, 0.65];
/** A guess with a lower score than the first, to which the network gives less than the second, is no value at all. */
const [GUESS, DISMISSED] = [0.35, 0.03];
/** The network moves the ends of a text only where it is this sure of each word, and gives those that it cuts less than the second. */
const [SURE_EXTENT, CUT] = [0.9, 0.15];

/** A cut that leaves more than this share takes off an initial or a postcode, which the network often misses. */
const MOST_KEPT = 0.8;

function weighed(candidate: FieldCandidate, lead: number): FieldCandidate {
  const { score, support, learned, field } = candidate;
  if (support === undefined) return candidate;
  const { raises, lowers, alone } = sayOn(FIELDS[field]);
  if (learned) return { ...candidate, score: alone * conviction(support) * (score / (support || 1)) };
  // An amount may still turn out to be part of a sum.
  if (score < GUESS && support < DISMISSED)
    return FIELDS[field] === 'amount'
      ? { ...candidate, doubt: candidate.doubt ?? 'It has no caption, and stands in an unusual place' }
      : { ...candidate, score: score * GUESS };
  const lowered = Math.max(score * (1 - lowers * conviction(lead) * (lead - support)), Math.min(score, REPORTED));
  return { ...candidate, score: lowered + raises * conviction(support) * Math.max(0, 1 - score) };
}

const meet = (a?: ShareBox, b?: ShareBox): boolean =>
  a !== undefined &&
  b !== undefined &&
  a[0] < b[0] + b[2] &&
  b[0] < a[0] + a[2] &&
  a[1] < b[1] + b[3] &&
  b[1] < a[1] + a[3];

/** Whether the network's longer or shorter reading of a text is to be taken for the rule's. */
function movesEnds(own: Candidate, ruled: Candidate): boolean {
  const [ours, theirs] = [fold(own.value), fold(ruled.value)];
  if (own.score < SURE_EXTENT || ruled.sureRole) return false;
  if (ruled.value.split(' ').every((word) => ours.includes(fold(word)))) return true;
  const kept = ours.length / theirs.length;
  if (!theirs.includes(ours)) return (ruled.support ?? 0) < SURE_EXTENT;
  return kept <= MOST_KEPT && (ruled.support ?? 0) < kept + CUT * (1 - kept);
}

/** One field's candidates, with their scores moved by what the graph network makes of them. */
export function weigh(candidates: FieldCandidate[]): FieldCandidate[] {
  const ruled = candidates.filter(({ learned }) => !learned);
  const kind = candidates[0] && FIELDS[candidates[0].field];
  // These belong to the whole document, not to one of its words.
  if (kind === 'documentType' || kind === 'currency') return ruled.length > 0 ? ruled : candidates;
  const lead = candidates.reduce((most, { support = 0 }) => Math.max(most, support), 0);
  const scored = new Map(ruled.map((candidate) => [candidate, weighed(candidate, lead)]));
  const added = candidates
    .filter(({ learned }) => learned)
    .flatMap((own) => {
      const here = ruled.filter(({ page, box }) => page === own.page && meet(box, own.box));
      const [best] = here.sort((a, b) => b.score - a.score);
      const [alone, rival] = [weighed(own, lead), best && scored.get(best)];
      if (!best || !rival) return alone;
      const same = here.find(({ value }) => fold(value) === fold(own.value));
      // Where rules saw the value and thought little of it, the network fills a gap with it but overturns nothing.
      const twin = same && scored.get(same);
      if (same && twin && kind !== 'amount')
        scored.set(same, { ...twin, score: Math.max(twin.score, Math.min(alone.score, REPORTED)) });
      if (same || (kind !== 'text' && kind !== 'email')) return [];
      if (!movesEnds(own, best)) return { ...alone, score: Math.min(alone.score, rival.score / 2) };
      scored.set(best, { ...rival, score: rival.score / 2 });
      const { score } = weighed({ ...best, support: own.support }, lead);
      return {
        ...own,
        score: Math.max(score, alone.score),
        doubt: own.doubt ?? `It may also be “${best.value}”`,
        evidence: best.score > alone.score ? best.evidence : own.evidence,
      };
    });
  return [...scored.values(), ...added];
}

/** The other value that the network is firm for, where it denies the chosen one. */
export const disputing = (chosen: Candidate, others: Candidate[]): Candidate | undefined =>
  (chosen.support ?? 1) < DENIED ? others.find(({ support = 0 }) => support >= FIRM) : undefined;
