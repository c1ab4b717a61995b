import {
  withEvidence,
  type FieldCandidate,
  type Parties,
  type PartyCandidate,
  type PartyPrint,
  type Proposal,
} from '../model/candidate';
import type { RolePick } from '../model/evidence';
import type { PartyRole } from '../model/party';
import { withOwners } from './owners';
import { leanOf, roleScore } from './score';
import { LEAST, WEIGHTS } from './weights';

// Which party is the seller, and which the buyer.

/** A party in a role. A low pick only offers it for a person to choose. */
interface Choice {
  party: Pick<PartyCandidate, 'prints' | 'heading' | 'cues'>;
  role: PartyRole;
  pick: RolePick;
  /** Another party has a heading for the same role. */
  isShared?: boolean;
}

const isHeaded = ({ heading }: Pick<PartyPrint, 'heading'>, role: PartyRole): boolean => heading?.role === role;
const has = ({ prints }: PartyCandidate, part: 'name' | 'address'): boolean => prints.some((print) => print[part]);
const completeness = (party: PartyCandidate): number => Number(has(party, 'name')) + Number(has(party, 'address'));

/** The likeliest first. */
function buyersAmong(parties: PartyCandidate[], known: PartyCandidate[], seller?: PartyCandidate): PartyCandidate[] {
  const headed = parties.filter((party) => isHeaded(party, 'buyer'));
  const named = headed
    .filter((party) => has(party, 'name'))
    .sort(
      (a, b) =>
        Number(a.heading?.weak) - Number(b.heading?.weak) ||
        completeness(b) - completeness(a) ||
        a.position - b.position,
    );
  const addressed = parties
    .filter((party) => party !== seller && party.addressed && (leanOf(party) < LEAST.sellersLean || seller?.heading))
    .sort((a, b) => leanOf(a) - completeness(a) - leanOf(b) + completeness(b));
  const own = known.filter((party) => !isHeaded(party, 'delivery')).slice(0, 1);
  return [...new Set([...own, ...named, ...headed, ...addressed])];
}

function choicesAmong(
  { candidates: parties, payees, issuer }: Parties,
  isBuyer?: (print: PartyPrint) => boolean,
): Choice[] {
  const merit = (party: PartyCandidate): number => leanOf(party) + completeness(party);
  const isNamed = (party: PartyCandidate): number =>
    Number(issuer !== undefined && isHeaded(party, 'seller') && has(party, 'name'));
  const known = isBuyer ? parties.filter(({ prints }) => prints.some(isBuyer)) : [];
  const [seller, ...sellers] = parties
    .filter((party) => !known.includes(party) && (!party.heading || isHeaded(party, 'seller')))
    .sort((a, b) => isNamed(b) - isNamed(a) || merit(b) - merit(a));
  const [buyer, nextBuyer] = buyersAmong(parties, known, seller);
  const others = sellers.filter((party) => party !== buyer);
  const isKnown = buyer !== undefined && known.includes(buyer);
  const nearest = buyer && !buyer.heading && !isKnown ? buyer : others.find((party) => completeness(party) === 2);
  // Who has written the invoice for another is no rival to the seller that it names.
  const rival = seller && isNamed(seller) ? others.find(isNamed) : nearest;
  const lead: RolePick = {
    by: 'lead',
    margin: (seller ? leanOf(seller) : 0) - (rival ? leanOf(rival) : WEIGHTS.party.noRival),
  };
  // A name in the letterhead and an address in the footer are found apart, and both are the seller's.
  const half =
    seller && completeness(seller) === 1
      ? others.find(
          (party) =>
            has(party, has(seller, 'name') ? 'address' : 'name') && (completeness(party) === 1 || leanOf(party) > 0),
        )
      : undefined;
  const buyersPick: RolePick = isKnown
    ? { by: 'known' }
    : buyer?.heading
      ? { by: 'lead', margin: -leanOf(buyer) }
      : lead;
  const delivery = parties.find((party) => isHeaded(party, 'delivery'));
  const as = (party: Choice['party'] | undefined, role: PartyRole, pick: RolePick, isShared?: boolean): Choice[] =>
    party ? [{ party, role, pick, isShared }] : [];
  return [
    ...as(seller, 'seller', lead),
    ...as(half, 'seller', { by: 'half' }),
    ...as(buyer, 'buyer', buyersPick, nextBuyer?.heading !== undefined),
    ...as(delivery, 'delivery', { by: 'delivery' }),
    ...as(delivery, 'buyer', { by: 'deliveryAsBuyer' }),
    ...others.flatMap((party) => as(party, 'seller', { by: 'bystander', lean: leanOf(party) })),
    ...payees.flatMap((print) => as({ prints: [print], cues: [] }, 'seller', { by: 'payee' })),
    ...as(nextBuyer, 'buyer', { by: 'bystander' }),
    ...as(buyer, 'seller', { by: 'swapped' }),
    ...as(seller, 'buyer', { by: 'swapped' }),
  ];
}

/** On an invoice that the buyer has written, the letterhead is the buyer's. Headings that name a role still hold. */
function asSelfBilled(choices: Choice[]): Choice[] {
  const isPlain = ({ party: { heading }, role, pick }: Choice): boolean =>
    pick.by === 'known' || (pick.by === 'lead' && heading?.role === role && !heading.weak);
  const other = { seller: 'buyer', buyer: 'seller', delivery: 'delivery' } as const;
  if (choices.some(isPlain)) return choices;
  // With no addressee, the seller is one of the other parties.
  const hasAddressee = choices.some(({ role, pick }) => role === 'buyer' && pick.by === 'lead');
  return choices.map((choice) =>
    choice.pick.by === 'bystander' && !hasAddressee ? choice : { ...choice, role: other[choice.role], isShared: true },
  );
}

/**
 * Where a whole party stands under the seller's heading, and the letterhead is another's, that other has written the invoice:
 * a platform if there is a buyer besides, and else the buyer.
 */
function withIssuer(parties: Parties): Parties {
  const { candidates, details, issuer } = parties;
  const numbers = details.filter(({ key }) => key === 'vatId');
  const numberOf = ({ prints }: PartyCandidate): string | undefined =>
    numbers.find(({ inside }) => inside.some((print) => prints.includes(print)))?.value;
  const own = candidates.filter((party) => isHeaded(party, 'seller') && completeness(party) === 2).map(numberOf)[0];
  const writer = candidates.find(
    (party) => !party.heading && leanOf(party) >= LEAST.sellersLean && (numberOf(party) ?? own) !== own,
  );
  if (issuer || !own || !writer) return parties;
  const hasBuyer = candidates.some(
    (party) => isHeaded(party, 'buyer') || (party !== writer && party.addressed && completeness(party) === 2),
  );
  return { ...parties, issuer: hasBuyer ? 'platform' : 'buyer' };
}

/** A proposal with its parties as candidates for their roles' fields. `isBuyer` tells one that is known to be the buyer. */
export function withRoles(proposal: Proposal, isBuyer?: (print: PartyPrint) => boolean): Proposal {
  if (!proposal.parties) return proposal;
  const parties = withIssuer(proposal.parties);
  const choices = choicesAmong(parties, isBuyer);
  const prints = (parties.issuer === 'buyer' ? asSelfBilled(choices) : choices).flatMap(
    ({ party, role, pick, isShared }) =>
      party.prints.map((print) => ({
        print,
        role,
        pick,
        heading: isHeaded(party, role) ? party.heading?.text : undefined,
        cues: party.cues,
        exclusive: isHeaded(print, role) && !print.heading?.weak && !isShared && parties.issuer !== 'buyer',
      })),
  );
  const named = prints.flatMap(({ print, ...facts }) =>
    (['name', 'address'] as const).flatMap((part): FieldCandidate[] =>
      print[part] ? [withEvidence({ ...print[part], field: `${facts.role}.${part}` }, { role: facts })] : [],
    ),
  );
  const roles = prints.filter(({ pick }) => roleScore(pick) >= LEAST.owningParty);
  // What the buyer writes is an invoice, whatever its title.
  const type = named
    .filter(({ field }) => field === 'seller.name' && parties.issuer === 'buyer' && !proposal.parties?.issuer)
    .slice(0, 1)
    .map((name): FieldCandidate => ({
      ...name,
      field: 'documentType',
      value: 'invoice',
      evidence: { clue: { kind: 'situation', situation: 'selfBilled' }, legibility: 1 },
    }));
  return { ...proposal, parties, fields: [...named, ...type, ...withOwners(parties, roles)], roles };
}
