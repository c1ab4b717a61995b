import { LEGAL_FORMS } from '../../locale/books';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut, fold, ocrDistance } from '../../locale/text';
import type { CaptionKey, PartyRole } from '../../locale/vocabulary';
import { height } from '../../model/box';
import type { Document, TextLine } from '../document';
import { captioned, findText } from '../search';
import { quoted, textOf } from '../span';
import { isPerson, nameText } from './name';
import type { Party } from './parties';
import { isInTable, MESSRS } from './pieces';

export interface Casting {
  party: Party;
  role: PartyRole;
  /** From 0 to 1: how clearly the cues give it this role. */
  score: number;
  evidence: string;
  /** A heading that can mean nothing else gives it the role. */
  sure: boolean;
}

interface Scene {
  /** The names in the document's e-mail and web addresses, with the line of each. */
  domains: { name: string; line: TextLine; website: boolean }[];
  holders: string[];
  deliveries: Party[];
  usualHeight: number;
  first?: Party;
  tillRoll: boolean;
}

/** A cue speaks for the seller where its weight is positive, and for the buyer where it is negative. */
interface Cue {
  weight: number;
  says: string;
  holds(party: Party, scene: Scene): boolean;
}

/** The share of a page's height above which its letterhead ends, and below which its footer starts. */
const [LETTERHEAD, FOOTER] = [0.12, 0.84];
const [HEADING_WEIGHT, WEAK_HEADING_WEIGHT] = [6, 3];

/** The share of the first page's height above which an addressee stands, and the lean from which none is one. */
const [ADDRESSEE, SELLER_LIKE] = [0.6, 2.5];
/** The scores of parties in roles that the cues do not give them outright. */
const SCORE = { delivery: 0.9, deliveryAsBuyer: 0.52, payee: 0.54, bystander: 0.35, swapped: 0.15 };

const lineOf = ({ name, address, heading }: Party): TextLine | undefined => (name[0] ?? address[0] ?? heading)?.line;
const nameOf = (party: Party): string => nameText(party.name);
const depth = (party: Party): number => (lineOf(party)?.box.top ?? 0) / (lineOf(party)?.page.height ?? 1);
const gist = (name: string): string =>
  fold(
    blankOut(
      name,
      LEGAL_FORMS.find(name).filter(({ start, end }) => end - start > 2 || start > 0),
    ),
  );

function alike(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return (
    short.length >= 3 &&
    (long.startsWith(short) || (short.length >= 5 && long.includes(short)) || ocrDistance(a, b) <= 0.15 * long.length)
  );
}

const streetOf = ({ address }: Party): string =>
  address
    .slice(0, address[0]?.kind === 'street' ? 1 : 2)
    .map((piece) => fold(textOf(piece)))
    .join('');
const sameStreet = (a: Party, b: Party): boolean => streetOf(a).length > 8 && alike(streetOf(a), streetOf(b));

const ownsDomain = (party: Party, name: string): boolean =>
  alike(gist(nameOf(party)), name) ||
  nameOf(party)
    .split(' ')
    .map(fold)
    .some((word) => word.length >= 5 && name.startsWith(word));
const hasDetail = (party: Party, ...keys: CaptionKey[]): boolean =>
  party.pieces.some(({ line, kind }) => kind === 'detail' && line.captions.some((hit) => meaningOf(hit, ...keys)));

const CUES: Cue[] = [
  {
    weight: 2.5,
    says: 'it holds the bank account',
    holds: (party, { holders }) => holders.some((holder) => alike(holder, gist(nameOf(party)))),
  },
  {
    weight: 2,
    says: 'the website bears its name',
    holds: (party, { domains }) => domains.some(({ name, website }) => website && ownsDomain(party, name)),
  },
  {
    weight: 1,
    says: 'an e-mail address bears its name',
    holds: (party, { domains }) => domains.some(({ name, website }) => !website && ownsDomain(party, name)),
  },
  {
    weight: 2,
    says: 'it stands in the footer or margin',
    holds: (party, { tillRoll }) => (depth(party) > FOOTER && !tillRoll) || Boolean(lineOf(party)?.words[0]?.sideways),
  },
  {
    weight: 1.5,
    says: 'it is the sender’s line',
    holds: ({ name, address }) => address.length > 1 && name[0]?.line === address.at(-1)?.line,
  },
  { weight: 2.5, says: 'the invoice is signed for it', holds: (party) => party.signs === true },
  { weight: 1, says: 'it stands in the letterhead', holds: (party) => depth(party) < LETTERHEAD },
  { weight: 1, says: 'it is the first party on the page', holds: (party, { first }) => party === first },
  {
    weight: 0.8,
    says: 'its name is set large',
    holds: ({ name: [piece] }, { usualHeight }) => piece !== undefined && height(piece.line.box) > 1.35 * usualHeight,
  },
  {
    weight: 0.8,
    says: 'its phone or register is given',
    holds: (party) => hasDetail(party, 'phone', 'fax', 'registry', 'website'),
  },
  { weight: 2, says: 'it heads the till roll', holds: (party, { tillRoll, first }) => tillRoll && party === first },
  {
    weight: 1.5,
    says: 'it is named with its legal form',
    holds: ({ name }, { tillRoll }) => tillRoll && name.some(({ kind }) => kind === 'organisation'),
  },
  {
    weight: -2.5,
    says: 'the delivery goes to its address',
    holds: (party, { deliveries }) => deliveries.some((other) => other !== party && sameStreet(other, party)),
  },
  { weight: -1.5, says: 'the customer’s tax number stands with it', holds: (party) => hasDetail(party, 'buyerVatId') },
  {
    weight: -1,
    says: 'it is addressed to a person',
    holds: ({ pieces }) => pieces.slice(0, 3).some(isPerson),
  },
  { weight: -2, says: 'it is addressed as “M/s”', holds: (party) => MESSRS.test(nameOf(party)) },
  {
    weight: -0.7,
    says: 'it stands where a letter is addressed',
    holds: (party, { tillRoll }) =>
      !tillRoll &&
      depth(party) > LETTERHEAD &&
      depth(party) < 0.4 &&
      new Set(party.address.map(({ line }) => line)).size > 1,
  },
];

function sceneOf(document: Document, parties: Party[]): Scene {
  const domain = (address: string): string => fold(/^(?:.*@|https?:\/\/)?(?:www\.)?([^./]+)/i.exec(address)?.[1] ?? '');
  const onFirstPage = parties
    .filter((party) => lineOf(party)?.page === document.pages[0])
    .sort((a, b) => depth(a) - depth(b));
  const addressed = onFirstPage.filter(({ address }) => address.length > 0);
  const heights = document.lines.map((line) => height(line.box)).sort((a, b) => a - b);
  return {
    domains: document.lines.flatMap((line) =>
      [...line.emails, ...line.websites].map(({ value }) => ({
        name: domain(value),
        line,
        website: !value.includes('@'),
      })),
    ),
    holders: captioned(document, 'accountHolder', findText).map(({ match }) => gist(match.value)),
    deliveries: parties.filter(({ heading }) => heading?.heading?.role === 'delivery'),
    tillRoll: document.tillRoll,
    usualHeight: heights[heights.length >> 1] ?? 1,
    // Under a logo, a lone address is the addressee's. Of several, the first is the sender's.
    first:
      addressed.length > 1 || document.tillRoll || onFirstPage.some(({ heading }) => heading?.heading?.role === 'buyer')
        ? (addressed[0] ?? onFirstPage[0])
        : onFirstPage[0],
  };
}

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
interface Entity {
  parties: Party[];
  heading?: Party['heading'];
  cues: Cue[];
  /** Positive for the seller, negative for the buyer. */
  lean: number;
}

const firmness = ({ heading }: Party): number => (heading ? (heading.heading?.weak ? 1 : 2) : 0);

function entitiesOf(parties: Party[], scene: Scene): Entity[] {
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

/** How sure a choice is that leads the next best by `margin`. */
const certainty = (margin: number): number => Math.min(0.95, 0.6 + margin / 10);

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
