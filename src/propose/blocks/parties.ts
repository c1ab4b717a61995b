import { textOf } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import { fold } from '../../locale/text';
import { height, overlapX } from '../../model/box';
import { addressFrom, close, isNumbered } from './address';
import { couldName, isTrader, nameAmong } from './name';
import { is, type Piece } from './pieces';

/** One place where a party is printed. */
export interface Party {
  heading?: Piece;
  name: Piece[];
  address: Piece[];
  /** All of its stretch of the column, with its details. */
  pieces: Piece[];
  /** It is named over the signature. */
  signs?: boolean;
}

/** How many pieces may stand between a name and its address: a department, a person, a register number. */
const NAME_REACH = 5;
/** In text heights: how far above an address without a name its name may stand. */
const STITCH_REACH = 7;

/** The pieces that lead up to the end of `pieces` and could hold a name. */
function leadIn(pieces: Piece[], next: Piece): Piece[] {
  const near = pieces.slice(-NAME_REACH);
  const firm = near.findLastIndex((piece) => is(piece, 'organisation'));
  // A register number or a shop's name may stand between a firm and its address.
  const unbroken = firm >= 0 && near.slice(firm).every((piece, at) => close(piece, near[firm + at + 1] ?? next));
  const lead = unbroken ? near.splice(firm) : [];
  for (const piece of near.reverse()) {
    const named =
      lead.some((other) => is(other, 'organisation')) || (lead.some(couldName) && !is(piece, 'organisation'));
    if (named && (is(piece, 'other', 'detail') || !close(piece, lead[0] ?? next))) break;
    lead.unshift(piece);
  }
  return lead;
}

const lacksTown = (address: Piece[]): boolean =>
  address.some((part) => is(part, 'postcode')) && !address.some((part) => is(part, 'place', 'words'));

/** A party whose address starts at `at`, and whose name stands between `floor` and there. */
function partyAt(section: Piece[], floor: number, at: number, heading?: Piece): Party | undefined {
  const [piece, before] = [section[at], section.slice(floor, at)];
  if (!piece || !is(piece, 'street', 'place', 'hint', 'postcode')) return undefined;
  const expected =
    heading !== undefined || is(before.at(-1), 'lead', 'organisation') || before.slice(-1).some(isTrader);
  // What comes first under a heading is the name, even if it has the look of a street.
  const couldBeName =
    is(piece, 'hint') &&
    !isNumbered(piece, section[at + 1]) &&
    !before.some((other) => couldName(other) || is(other, 'hint', 'lead'));
  if (couldBeName && (couldName(piece) || (heading && is(section[at + 1], 'street', 'hint')))) return undefined;
  // A lone figure above plain words is a speck or a page number, not a door's.
  const next = section[at + 1];
  if (
    /^\d\d?$/.test(textOf(piece)) &&
    is(next, 'words') &&
    next?.line.row !== piece.line.row &&
    !before.some(couldName)
  )
    return undefined;
  const address = addressFrom(section, at, expected);
  if (address.length === 0) return undefined;
  // Words just before a postcode or a bare house number are the town or the street, if a name is left without them.
  while (
    is(before.at(-1), 'words') &&
    (is(address[0], 'place', 'postcode') ||
      lacksTown(address) ||
      before.at(-1)?.line === address[0]?.line ||
      /^\d+\w?$/.test(textOf(address[0] ?? piece)))
  ) {
    const [last, lead] = [before.at(-1), heading ? before.slice(0, -1) : leadIn(before, piece).slice(0, -1)];
    const town = last?.line === piece.line && is(piece, 'place', 'postcode');
    if (
      !last ||
      (isTrader(last) && last.line !== piece.line && !lead.some((other) => is(other, 'organisation'))) ||
      (!town && !lead.some((other) => couldName(other) && (other.line !== last.line || is(other, 'organisation'))))
    )
      break;
    address.unshift(...before.splice(-1));
    if (address.length > 1 && address[0]?.line !== piece.line) break;
  }
  const name = nameAmong(heading ? before : leadIn(before, piece));
  return address.length > 1 || name.length > 0 ? { heading, name, address, pieces: [] } : undefined;
}

/** A "recipient" who is followed at once by an IBAN receives the payment, not the invoice. */
function headingOf([first, ...rest]: Piece[]): Piece | undefined {
  if (!first?.heading) return undefined;
  const paid = rest
    .slice(0, 2)
    .some(({ line }) => line.ibans.length > 0 || line.captions.some((hit) => meaningOf(hit, 'iban')));
  return paid && first.heading.role === 'buyer' && first.heading.weak
    ? { ...first, heading: { role: 'payee', weak: true } }
    : first;
}

/** The parties under one heading, or in a stretch that has none. */
function partiesInSection(section: Piece[]): Party[] {
  const heading = headingOf(section);
  const parties: Party[] = [];
  let floor = heading ? 1 : 0;
  for (let at = floor; at < section.length; at++) {
    const party = partyAt(section, floor, at, parties.length === 0 ? heading : undefined);
    const last = party?.address.at(-1);
    if (!party || !last) continue;
    parties.push(party);
    at = section.indexOf(last);
    floor = at + 1;
  }
  if (heading && parties.length === 0)
    parties.push({ heading, name: nameAmong(section.slice(1, NAME_REACH)), address: [], pieces: [] });
  const indexOf = (part?: Piece): number =>
    section.findIndex((piece) => piece.line === part?.line && piece.end >= part.end);
  const startOf = ({ heading: head, name, address }: Party): number => indexOf(head ?? name[0] ?? address[0]);
  const endOf = ({ name, address }: Party): number => indexOf(address.at(-1) ?? name.at(-1));
  section.forEach((piece, at) => {
    const taken = (index: number): boolean => parties.some((party) => index >= startOf(party) && index <= endOf(party));
    if (is(piece, 'organisation') && !taken(at))
      parties.push({
        name: nameAmong(section.slice(at > 0 && !taken(at - 1) ? at - 1 : at, at + 1)),
        address: [],
        pieces: [],
      });
  });
  parties.sort((a, b) => startOf(a) - startOf(b));
  return parties.map((party, at) => {
    const next = parties[at + 1];
    return { ...party, pieces: section.slice(startOf(party), next && startOf(next)) };
  });
}

/** A heading that is said again at once or just under itself, as in a second language, opens nothing new. */
function repeats([first, ...rest]: Piece[], piece: Piece): boolean {
  if (!first || !is(first, 'heading') || first.heading?.role !== piece.heading?.role) return false;
  return rest.every(({ line }) => line.row === first.line.row) && (rest.length === 0 || close(first, piece));
}

/** The parties in one column of pieces. */
export function partiesIn(column: Piece[]): Party[] {
  const sections: Piece[][] = [[]];
  for (const piece of column) {
    const current = sections.at(-1) ?? [];
    if (!is(piece, 'heading')) current.push(piece);
    else if (!repeats(current, piece)) sections.push([piece]);
  }
  return sections.flatMap(partiesInSection);
}

const firstWord = ({ name: [piece] }: Party): string => fold(piece ? (textOf(piece).split(' ')[0] ?? '') : '');

/** Joins each party that has no address to the address that stands under it with no name, or only a department's. */
export function stitch(parties: Party[]): Party[] {
  const joined = new Map<Party, Party>();
  for (const lower of parties.filter(
    ({ heading, name, address }) => !heading && address.length > 0 && !name.some((piece) => is(piece, 'organisation')),
  )) {
    const top = lower.pieces[0]?.line;
    const gapTo = ({ pieces, name, heading }: Party): number => {
      const lines = pieces
        .map(({ line }) => line)
        .filter(({ page, box }) => top && page === top.page && box.top < top.box.top);
      const [first, last] = [(name[0] ?? heading)?.line, lines.at(-1)];
      return top && first && last && overlapX(first.box, top.box) > 0
        ? (top.box.top - last.box.bottom) / height(top.box)
        : Infinity;
    };
    const [upper] = parties
      .filter((party) => party !== lower && gapTo(party) < STITCH_REACH)
      .sort((a, b) => gapTo(a) - gapTo(b));
    const sameWord = (party: Party): boolean =>
      firstWord(party) === firstWord(lower) && party.name.some((piece) => is(piece, 'organisation'));
    if (upper && upper.address.length === 0 && !joined.has(upper) && (lower.name.length === 0 || sameWord(upper)))
      joined.set(upper, lower);
  }
  const absorbed = new Set(joined.values());
  return parties
    .filter((party) => !absorbed.has(party))
    .map((party) => {
      const lower = joined.get(party);
      return lower ? { ...party, address: lower.address, pieces: [...party.pieces, ...lower.pieces] } : party;
    });
}
