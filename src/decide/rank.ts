import type { Candidate } from '../model/candidate';

/** What each further place that prints the same value adds to its score, for at most this many places. */
const [REPEATED, MOST_REPEATS] = [0.03, 2];
/** A further print counts only if the best one's score is less than this many times its own. */
const OUTSCORED = 3;
/** The shares of a score that are kept however poor the reading is, and that depend on it. */
const [KEPT, BY_LEGIBILITY] = [0.9, 0.1];

/** One candidate for each value, best first. A value that is printed again is likelier, and is proven if any print of it is. */
export function rank<Kind extends Candidate>(candidates: Kind[], keyOf: (value: string) => string): Kind[] {
  const groups = new Map<string, Kind[]>();
  const merit = (candidate: Candidate): number => candidate.score * (KEPT + BY_LEGIBILITY * candidate.legibility);
  for (const candidate of candidates.toSorted((a, b) => merit(b) - merit(a))) {
    const group = groups.get(keyOf(candidate.value));
    if (group) group.push(candidate);
    else groups.set(keyOf(candidate.value), [candidate]);
  }
  return [...groups.values()]
    .flatMap(([best, ...again]) => {
      if (!best) return [];
      const places = new Set(
        again
          .filter(({ box, score }) => String(box) !== String(best.box) && score > best.score / OUTSCORED)
          .map(({ page, box }) => `${page} ${box}`),
      );
      const same = again.filter(({ value, derived }) => value === best.value && !derived);
      const proof = best.proof ?? same.find((other) => other.proof)?.proof;
      const sureRole = best.sureRole || same.some((other) => other.sureRole);
      const support = again.reduce(
        (most, other) => ((other.support ?? 0) > (most ?? 0) ? other.support : most),
        best.support,
      );
      return [
        { ...best, proof, sureRole, support, score: merit(best) + REPEATED * Math.min(places.size, MOST_REPEATS) },
      ];
    })
    .sort((a, b) => b.score - a.score);
}
