import type { Document } from '../../annotate/document';
import { quoted } from '../../annotate/span';
import type { PartyRole } from '../../locale/vocabulary';
import { entitiesOf, type Entity } from './entities';
import type { Party } from './parties';
import { depth, lineOf } from './party-facts';
import { isInTable } from './pieces';
import { sceneOf } from './role-cues';

export interface Casting {
  party: Party;
  role: PartyRole;
  /** From 0 to 1: how clearly the cues give it this role. */
  score: number;
  evidence: string;
  /** A heading that can mean nothing else gives it the role. */
  sure: boolean;
}

/** The share of the first page's height above which an addressee stands, and the lean from which none is one. */
const [ADDRESSEE, SELLER_LIKE] = [0.6, 2.5];
/** The scores of parties in roles that the cues do not give them outright. */
const SCORE = { delivery: 0.9, deliveryAsBuyer: 0.52, payee: 0.54, bystander: 0.35, swapped: 0.15 };

function cast({ parties, heading, cues }: Entity, role: PartyRole, score: number): Casting[] {
  const telling = cues
    .filter((cue) => cue.weight > 0 === (role === 'seller'))
    .map((cue) => cue.says)
    .slice(0, 2);
  const unheaded =
    telling.length > 0
      ? `Taken as the ${role}: ${telling.join(', and ')}`
      : `Taken as the ${role}, being the other party`;
  const evidence = heading?.heading?.role === role ? `Under ${quoted(heading)}` : unheaded;
  return parties.map((party) => ({
    party,
    role,
    score,
    evidence,
    sure: party.heading?.heading?.role === role && !party.heading.heading.weak,
  }));
}

/** The scores of a choice that only ties with the next best, and of the clearest. */
const [TIED, CLEAREST] = [0.6, 0.95];

/** How sure a choice is that leads the next best by `margin`. */
const certainty = (margin: number): number => Math.min(CLEAREST, TIED + margin / 10);

const THIRD_PARTIES = ['bank', 'carrier', 'payee'];

const isHeaded = (entity: Entity, role: PartyRole): boolean => entity.heading?.heading?.role === role;
const has = (entity: Entity, part: 'name' | 'address'): boolean =>
  entity.parties.some((party) => party[part].length > 0);
const completeness = (entity: Entity): number => Number(has(entity, 'name')) + Number(has(entity, 'address'));
const position = ({ parties: [party] }: Entity): number =>
  party ? (lineOf(party)?.page.number ?? 0) + depth(party) : 0;

function isUnderItems(party: Party): boolean {
  const line = lineOf(party);
  return (
    line !== undefined && line.page.rows.slice(0, line.row).filter(([first]) => first && isInTable(first)).length > 1
  );
}

/** With no heading, the buyer is a party in the upper part of the first page. */
function isAddressed(entity: Entity, { pages, tillRoll }: Document): boolean {
  const fits = (party: Party): boolean =>
    party.name.length > 0 &&
    (party.address.length > 0 || party.name.some(({ kind }) => kind === 'organisation')) &&
    lineOf(party)?.page === pages[0] &&
    depth(party) < ADDRESSEE &&
    !isUnderItems(party);
  return !tillRoll && !entity.heading && entity.parties.some(fits);
}

/**
 * Gives each party its role. Those that are neither seller nor buyer come last, with low scores, for a person to pick.
 * `isBuyer` tells a party that is known to be the buyer.
 */
export function castParties(document: Document, found: Party[], isBuyer?: (party: Party) => boolean): Casting[] {
  const parties = found.filter((party) => party.name.length + party.address.length > 0);
  const entities = entitiesOf(
    parties.filter(({ heading }) => !THIRD_PARTIES.includes(heading?.heading?.role ?? '')),
    sceneOf(document, parties),
  );
  const merit = (entity: Entity): number => entity.lean + completeness(entity);
  const known = isBuyer ? entities.filter(({ parties }) => parties.some(isBuyer)) : [];
  const sellers = entities
    .filter((entity) => !known.includes(entity))
    .filter((entity) => !entity.heading || isHeaded(entity, 'seller'))
    .sort((a, b) => merit(b) - merit(a));
  const [seller] = sellers;
  const headedBuyers = entities
    .filter((entity) => isHeaded(entity, 'buyer') && has(entity, 'name'))
    .sort(
      (a, b) =>
        Number(a.heading?.heading?.weak) - Number(b.heading?.heading?.weak) ||
        completeness(b) - completeness(a) ||
        position(a) - position(b),
    );
  const addressed = entities
    .filter(
      (entity) => entity !== seller && (entity.lean < SELLER_LIKE || seller?.heading) && isAddressed(entity, document),
    )
    .sort((a, b) => a.lean - completeness(a) - b.lean + completeness(b));
  const [buyer, nextBuyer] = new Set([
    ...known.filter((entity) => !isHeaded(entity, 'delivery')).slice(0, 1),
    ...headedBuyers,
    ...entities.filter((entity) => isHeaded(entity, 'buyer') && !has(entity, 'name')),
    ...addressed,
  ]);
  const others = sellers.filter((entity) => entity !== seller && entity !== buyer);
  const rival =
    buyer && !buyer.heading && !known.includes(buyer) ? buyer : others.find((entity) => completeness(entity) === 2);
  const score = certainty((seller?.lean ?? 0) - (rival?.lean ?? -2));
  // A name in the letterhead and an address in the footer are found apart, and both are the seller's.
  const half =
    seller &&
    others.find(
      (entity) =>
        completeness(seller) === 1 &&
        has(entity, has(seller, 'name') ? 'address' : 'name') &&
        (completeness(entity) === 1 || entity.lean > 0),
    );
  const buyerScore =
    buyer && known.includes(buyer) ? certainty(Infinity) : buyer?.heading ? certainty(-buyer.lean) : score;
  return [
    ...(seller ? cast(seller, 'seller', score) : []),
    ...(half ? cast(half, 'seller', certainty(0)) : []),
    ...(buyer
      ? cast(buyer, 'buyer', buyerScore).map((casting) => ({ ...casting, sure: casting.sure && !nextBuyer?.heading }))
      : []),
    ...entities
      .filter((entity) => isHeaded(entity, 'delivery'))
      .slice(0, 1)
      .flatMap((entity) => [
        ...cast(entity, 'delivery', SCORE.delivery),
        ...cast(entity, 'buyer', SCORE.deliveryAsBuyer),
      ]),
    ...others.flatMap((entity) => cast(entity, 'seller', SCORE.bystander + Math.min(0.1, entity.lean / 30))),
    ...parties
      .filter(({ heading }) => heading?.heading?.role === 'payee')
      .flatMap((party) => cast({ parties: [party], cues: [], lean: 0 }, 'seller', SCORE.payee)),
    ...(nextBuyer ? cast(nextBuyer, 'buyer', SCORE.bystander) : []),
    ...(buyer ? cast(buyer, 'seller', SCORE.swapped) : []),
    ...(seller ? cast(seller, 'buyer', SCORE.swapped) : []),
  ];
}
