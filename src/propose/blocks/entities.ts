import type { Party } from './parties';
import { alike, gist, nameOf, sameStreet, streetOf } from './party-facts';
import { CUES, type Cue, type Scene } from './role-cues';

/** What a heading weighs beside the cues. */
const [HEADING_WEIGHT, WEAK_HEADING_WEIGHT] = [6, 3];

function sameParty(a: Party, b: Party): boolean {
  if (a.heading && b.heading?.heading?.weak === false && a.heading.heading?.role !== b.heading.heading?.role)
    return false;
  const [first, second] = [gist(nameOf(a)), gist(nameOf(b))];
  // A delivery address stays apart, so that the same name elsewhere can be the buyer.
  if (a.heading?.heading?.role === 'delivery') return false;
  if (!first || !second) return sameStreet(a, b);
  // Firms of one group share the start of their names.
  const elsewhere = streetOf(a) && streetOf(b) && !sameStreet(a, b) && Math.abs(first.length - second.length) > 2;
  return alike(first, second) && !(elsewhere && a.heading?.heading?.role === 'buyer');
}

/** All the places where one party is printed, and what they say together. */
export interface Entity {
  parties: Party[];
  heading?: Party['heading'];
  cues: Cue[];
  /** Positive for the seller, negative for the buyer. */
  lean: number;
}

const firmness = ({ heading }: Party): number => (heading ? (heading.heading?.weak ? 1 : 2) : 0);

/** Groups the places where each party is printed, and weighs the cues that hold at any of them. */
export function entitiesOf(parties: Party[], scene: Scene): Entity[] {
  const groups: Party[][] = [];
  for (const party of parties.toSorted((a, b) => firmness(b) - firmness(a))) {
    const group = groups.find(([first]) => first && sameParty(first, party));
    if (group) group.push(party);
    else groups.push([party]);
  }
  return groups.map((members) => {
    const heading = members[0]?.heading;
    const cues = CUES.filter((cue) => members.some((party) => cue.holds(party, scene)));
    const headed = heading?.heading
      ? (heading.heading.role === 'seller' ? 1 : -1) * (heading.heading.weak ? WEAK_HEADING_WEIGHT : HEADING_WEIGHT)
      : 0;
    return { parties: members, heading, cues, lean: cues.reduce((sum, cue) => sum + cue.weight, headed) };
  });
}
