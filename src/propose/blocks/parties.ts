import { LEGAL_FORMS, SALUTATIONS, TRADES } from '../../locale/books';
import { height } from '../../model/box';
import { gapDown } from '../neighbours';
import { textOf } from '../span';
import { hasLegalForm, type Piece } from './pieces';

/** One place where a party is printed. */
export interface Party {
  heading?: Piece;
  name: Piece[];
  address: Piece[];
  /** All of its stretch of the column, with its details. */
  pieces: Piece[];
}

/** How many pieces may stand between a name and its address: a department, a person, a building. */
const NAME_REACH = 5;
/** How many pieces of plain words may stand in a row inside an address. */
const PLAIN_REACH = 3;

const is = (piece: Piece | undefined, ...kinds: Piece['kind'][]): boolean =>
  piece !== undefined && kinds.includes(piece.kind);
const isAddress = (piece?: Piece): boolean => is(piece, 'street', 'place', 'hint');
const close = (a: Piece, b: Piece): boolean => a.line === b.line || gapDown(a.line, b.line) < 1.2;

/** Where the address that starts at `start` ends. */
function addressEnd(pieces: Piece[], start: number): number {
  let end = start + 1;
  for (let at = end; at < pieces.length; at++) {
    const [piece, last] = [pieces[at], pieces[end - 1]];
    const sofar = pieces.slice(start, end);
    const placed = sofar.some((part) => is(part, 'place'));
    if (!piece || !last || is(last, 'country') || at - end > PLAIN_REACH) break;
    if (is(piece, 'lead')) continue;
    const streetAgain =
      placed &&
      sofar.some((part) => is(part, 'street', 'hint')) &&
      piece.line !== last.line &&
      isAddress(piece) &&
      (at > end || !is(piece, 'place'));
    if (streetAgain && (at > end || sofar.length > 1) && !/^\d{4,6}$|^\D*$/.test(textOf(piece))) break;
    if (streetAgain && at > end) break;
    if (isAddress(piece) || is(piece, 'country')) end = at + 1;
    else if (!is(piece, 'words')) break;
    else if (
      at === end &&
      (piece.line === last.line || (close(last, piece) && (!placed || last.line.text.endsWith(','))))
    )
      end = at + 1;
  }
  return end;
}

function isRealAddress(parts: Piece[], headed: boolean): boolean {
  const count = (...kinds: Piece['kind'][]): number => parts.filter((part) => is(part, ...kinds)).length;
  if (count('place') > 0)
    return parts.length > 1 || headed || parts.some((part) => /\d.*\p{L}.*\d|\p{L}.*\d.*\p{L}/u.test(textOf(part)));
  return count('street') > 0
    ? parts.length > 1 || headed
    : parts.length > 1 && (headed || count('country') > 0 || count('hint') > 1);
}

/** Whether a name goes on in the next piece: it breaks off at a joining word, or what follows is only its trade and form. */
function wraps(first: Piece, second: Piece): boolean {
  const [head, tail] = [textOf(first), textOf(second)];
  if (!is(second, 'words', 'organisation') || !close(first, second)) return false;
  const generic = [...LEGAL_FORMS.find(tail), ...TRADES.find(tail)].some(({ start }) => start === 0);
  if (
    /(?:[&+-]| and| und| et| ve| de| of| für)$/i.test(first.line === second.line ? head : first.line.text) ||
    /^(?:&|and |und |ve )/i.test(tail)
  )
    return true;
  if (first.line === second.line) return is(first, 'words') && is(second, 'organisation');
  const sameType = Math.abs(height(first.line.box) / height(second.line.box) - 1) < 0.2;
  return !hasLegalForm(head) && is(second, 'organisation') && generic && sameType;
}

const isPerson = (piece: Piece): boolean => SALUTATIONS.find(textOf(piece)).some(({ start }) => start === 0);

/** The name among the pieces before an address: an organisation if there is one, else the first words. */
function nameAmong(pieces: Piece[]): Piece[] {
  const named = pieces.filter(
    (piece) => is(piece, 'organisation', 'words') || (is(piece, 'hint') && !/\d/.test(textOf(piece))),
  );
  const first = named.find((piece) => is(piece, 'organisation')) ?? named.find((piece) => !isPerson(piece)) ?? named[0];
  if (!first) return [];
  const at = pieces.indexOf(first);
  const [before, after] = [pieces[at - 1], pieces[at + 1]];
  if (before && is(before, 'words') && wraps(before, first)) return [before, first];
  return after && wraps(first, after) ? [first, after] : [first];
}

/** The pieces that lead up to `end` and could hold a name. */
function leadingUpTo(pieces: Piece[], floor: number, end: number, headed: boolean): Piece[] {
  let start = end;
  for (; start > floor && (headed || end - start < NAME_REACH); start--) {
    const [piece, next] = [pieces[start - 1], pieces[start]];
    const found = pieces.slice(start, end).some((other) => is(other, 'organisation', 'words'));
    if (!headed && found && piece && next && (is(piece, 'other', 'detail') || !close(piece, next))) break;
  }
  return pieces.slice(start, end);
}

/** The parties under one heading, or in a stretch that has none. */
function partiesInSection(section: Piece[]): Party[] {
  const heading = is(section[0], 'heading') ? section[0] : undefined;
  const parties: Party[] = [];
  let floor = heading ? 1 : 0;
  for (let at = floor; at < section.length; at++) {
    const headed = heading !== undefined && parties.length === 0;
    const piece = section[at];
    const before = section.slice(floor, at);
    const unnamed = !before.some((other) => is(other, 'organisation', 'words', 'hint'));
    // A name may hold a street's word or a number, so a mere hint starts an address only after a name.
    if (
      !piece ||
      !isAddress(piece) ||
      (is(piece, 'hint') && unnamed && (!/\d/.test(textOf(piece)) || (headed && is(section[at + 1], 'street', 'hint'))))
    )
      continue;
    const end = addressEnd(section, at);
    const address = section.slice(at, end).filter((part) => !is(part, 'lead'));
    if (!isRealAddress(address, headed)) continue;
    const leading = leadingUpTo(section, floor, at, headed);
    const name = nameAmong(leading);
    const [fallback] = leading.filter((other) => is(other, 'hint'));
    if (name.length === 0 && fallback) name.push(fallback);
    // Words between the name and a bare postcode or house number are the address's first line.
    const previous = section[at - 1];
    if (
      previous &&
      name.length > 0 &&
      is(previous, 'words') &&
      !name.includes(previous) &&
      leading.indexOf(previous) > leading.indexOf(name[0] ?? previous) &&
      (previous.line === piece.line || is(piece, 'place'))
    )
      address.unshift(previous);
    parties.push({ heading: headed ? heading : undefined, name, address, pieces: [] });
    [floor, at] = [end, end - 1];
  }
  if (heading && parties.length === 0)
    parties.push({ heading, name: nameAmong(section.slice(1, 1 + NAME_REACH - 2)), address: [], pieces: [] });
  const named = new Set(parties.flatMap(({ name, address }) => [...name, ...address]));
  for (const [at, piece] of section.entries())
    if (is(piece, 'organisation') && !named.has(piece) && !(heading && at < floor))
      parties.push({
        name: nameAmong(section.slice(Math.max(0, at - 1), at + 1).filter((other) => !named.has(other))),
        address: [],
        pieces: [],
      });
  const startOf = (party: Party): number =>
    section.indexOf(party.heading ?? party.name[0] ?? party.address[0] ?? (section[0] as Piece));
  parties.sort((a, b) => startOf(a) - startOf(b));
  return parties.map((party, at) => {
    const next = parties[at + 1];
    return { ...party, pieces: section.slice(startOf(party), next && startOf(next)) };
  });
}

/** The parties in one column of pieces. */
export function partiesIn(column: Piece[]): Party[] {
  const sections: Piece[][] = [[]];
  for (const piece of column) {
    const current = sections.at(-1) ?? [];
    // A heading repeated at once, as in a second language, opens nothing new.
    if (!is(piece, 'heading')) current.push(piece);
    else if (!(current.length === 1 && is(current[0], 'heading'))) sections.push([piece]);
  }
  return sections.flatMap(partiesInSection);
}
