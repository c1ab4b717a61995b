import type { Document } from '../../annotate/document';
import type { PartyCandidate, PartyPrint } from '../../model/candidate';
import type { PartyCue } from '../../model/party';
import type { Party } from './parties';
import { alike, depth, gist, lineOf, nameOf, sameStreet, streetOf } from './party-facts';
import { isInTable } from './pieces';
import { CUES, type Scene } from './role-cues';

/** The share of the first page's height above which an addressee stands. */
const ADDRESSEE = 0.6;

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

const firmness = ({ heading }: Party): number => (heading ? (heading.heading?.weak ? 1 : 2) : 0);

function isUnderItems(party: Party): boolean {
  const line = lineOf(party);
  return (
    line !== undefined && line.page.rows.slice(0, line.row).filter(([first]) => first && isInTable(first)).length > 1
  );
}

/** With no heading, the buyer is a party in the upper part of the first page. */
const mayBeAddressee = (party: Party, { pages, tillRoll }: Document): boolean =>
  !tillRoll &&
  party.name.length > 0 &&
  (party.address.length > 0 || party.name.some(({ kind }) => kind === 'organisation')) &&
  lineOf(party)?.page === pages[0] &&
  depth(party) < ADDRESSEE &&
  !isUnderItems(party);

/** Groups the places where each party is printed, and notes the cues that hold at any of them. */
export function entitiesOf(document: Document, prints: Map<Party, PartyPrint>, scene: Scene): PartyCandidate[] {
  const groups: [Party, ...Party[]][] = [];
  for (const party of [...prints.keys()].sort((a, b) => firmness(b) - firmness(a))) {
    const group = groups.find(([first]) => sameParty(first, party));
    if (group) group.push(party);
    else groups.push([party]);
  }
  return groups.map((members) => {
    const [first] = members;
    return {
      prints: members.flatMap((party) => prints.get(party) ?? []),
      heading: prints.get(first)?.heading,
      cues: (Object.keys(CUES) as PartyCue[]).filter((cue) => members.some((party) => CUES[cue](party, scene))),
      position: (lineOf(first)?.page.number ?? 0) + depth(first),
      addressed: !first.heading && members.some((party) => mayBeAddressee(party, document)),
    };
  });
}
