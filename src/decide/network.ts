import { fold } from '../locale/text';
import { message } from '../messages/message';
import { hasVeto } from '../model/basis';
import { sharesMeet } from '../model/box';
import { withEvidence } from '../model/candidate';
import { isFromNetwork } from '../model/evidence';
import type { FieldKind } from '../model/fields';
import { isDismissed, rescored } from './score';
import { withVeto, type Ranked } from './scored';
import { NETWORK } from './weights';

/** Whether the network's longer or shorter reading of a text is to be taken for the rule's. */
function movesEnds(own: Ranked, ruled: Ranked): boolean {
  const { sure, cut, mostKept } = NETWORK.extent;
  const [ours, theirs, support = 0] = [fold(own.value), fold(ruled.value), ruled.evidence.support];
  if (own.score < sure || ruled.grounds.role) return false;
  if (ruled.value.split(' ').every((word) => ours.includes(fold(word)))) return true;
  const kept = ours.length / theirs.length;
  if (!theirs.includes(ours)) return support < sure;
  return kept <= mostKept && support < kept + cut * (1 - kept);
}

/** One field's candidates, held against what the graph network makes of them and proposes itself. */
export function besideNetwork(kind: FieldKind, candidates: Ranked[]): Ranked[] {
  const ruled = candidates.filter(({ evidence }) => !isFromNetwork(evidence));
  // These belong to the whole document, not to one of its words.
  if (kind === 'documentType' || kind === 'currency') return ruled.length > 0 ? ruled : candidates;
  const lead = candidates
    .filter((candidate) => !hasVeto(candidate, 'other-story'))
    .reduce((most, { evidence: { support = 0 } }) => Math.max(most, support), 0);
  const weighed = (candidate: Ranked): Ranked => {
    const moved = rescored(candidate, { by: 'network', lead });
    const isUnusual = kind === 'amount' && isDismissed(candidate);
    return isUnusual ? withVeto(moved, { name: 'unusual-place', reason: message('veto.unusualPlace') }) : moved;
  };
  const scored = new Map(ruled.map((candidate) => [candidate, weighed(candidate)]));
  const added = candidates
    .filter(({ evidence }) => isFromNetwork(evidence))
    .flatMap((own) => {
      const here = ruled.filter(({ page, box }) => page === own.page && sharesMeet(box, own.box));
      const [best] = here.sort((a, b) => b.score - a.score);
      const [alone, rival] = [weighed(own), best && scored.get(best)];
      if (!best || !rival) return alone;
      const same = here.find(({ value }) => fold(value) === fold(own.value));
      // Where rules saw the value and thought little of it, the network fills a gap with it but overturns nothing.
      const twin = same && scored.get(same);
      if (same && twin && kind !== 'amount')
        scored.set(same, rescored(twin, { by: 'network-twin', other: alone.score }));
      if (same || (kind !== 'text' && kind !== 'email')) return [];
      if (!movesEnds(own, best)) return rescored(alone, { by: 'rule-at-place', other: rival.score });
      scored.set(best, rescored(rival, { by: 'extent-lost' }));
      const other = weighed(withEvidence(best, { support: own.evidence.support })).score;
      return withVeto(
        {
          ...rescored(alone, { by: 'extent-won', other }),
          origin: best.score > alone.score ? best.origin : own.origin,
        },
        { name: 'other-extent', reason: message('veto.otherExtent', { other: best.value }) },
      );
    });
  return [...scored.values(), ...added];
}
