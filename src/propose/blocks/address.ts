import { gapDown } from '../../annotate/neighbours';
import { letterCount, textOf } from '../../annotate/span';
import { is, type Piece } from './pieces';

/** How many pieces of plain words may stand in a row inside an address: a district, a town, a county. */
const PLAIN_REACH = 3;
/** In text heights: lines closer than this plainly belong together. */
const CLOSE = 1.2;

export const close = (a: Piece, b: Piece): boolean => a.line === b.line || gapDown(a.line, b.line) < CLOSE;

/** A street's word and a house number make a street, though a comma parts them. */
export const isNumbered = (a: Piece, b?: Piece): boolean =>
  b?.line === a.line && is(a, 'hint') && is(b, 'hint') && /\d/.test(textOf(a)) !== /\d/.test(textOf(b));

/** Whether a piece goes on with an address, after `skipped` pieces of plain words. */
function continues(parts: Piece[], piece: Piece, skipped: number): boolean {
  const last = parts.at(-1);
  const sameLine = piece.line === last?.line && skipped === 0;
  const has = (...kinds: Piece['kind'][]): boolean => parts.some((part) => is(part, ...kinds));
  const placed = has('place', 'postcode');
  if (is(last, 'country')) return is(piece, 'postcode') && !placed && skipped === 0;
  if (is(piece, 'country')) return true;
  if (is(piece, 'words'))
    return (
      sameLine ||
      (skipped === 0 &&
        last !== undefined &&
        close(last, piece) &&
        (last.line.text.endsWith(',') || (is(last, 'postcode') && parts.at(-2)?.line !== last.line)))
    );
  if (is(piece, 'postcode')) return !placed || skipped <= 1;
  if (
    is(piece, 'place') &&
    is(parts[0], 'place') &&
    parts.filter((part) => is(part, 'place')).length === 1 &&
    /^\d/.test(textOf(parts[0] ?? piece))
  )
    return skipped <= 1;
  // A long house number looks like a postcode, and some countries put the street after the town.
  return (
    !placed ||
    sameLine ||
    (!has('street', 'hint') && skipped <= (is(piece, 'place') ? 1 : 0)) ||
    (skipped === 0 && is(last, 'postcode') && is(piece, 'place'))
  );
}

const isRegion = (last: Piece, piece: Piece): boolean =>
  gapDown(last.line, piece.line) < CLOSE / 2 && /^\p{Lu}[\p{L}.]*(?: \p{L}+\.?)?$/u.test(piece.line.text);

/** The address that starts at `start`, or nothing where what starts there is too slight to be one. */
export function addressFrom(pieces: Piece[], start: number, expected: boolean): Piece[] {
  const parts = pieces.slice(start, start + 1);
  let pending: Piece[] = [];
  for (const piece of pieces.slice(start + 1).filter((next) => !is(next, 'lead'))) {
    if (!is(piece, 'street', 'place', 'postcode', 'hint', 'country', 'words')) break;
    if (continues(parts, piece, pending.length)) {
      parts.push(...pending, piece);
      pending = [];
    } else if (!is(piece, 'words') || pending.push(piece) > PLAIN_REACH) break;
  }
  const count = (...kinds: Piece['kind'][]): number => parts.filter((part) => is(part, ...kinds)).length;
  // With no postcode, the words after the street are its town.
  if (count('place', 'postcode', 'country') === 0)
    for (const piece of pending) if (close(parts.at(-1) ?? piece, piece)) parts.push(piece);
  // One more line of a word or two, which starts no other party, is the state or county.
  const [region] = pending;
  const after = region && pieces[pieces.indexOf(region) + 1];
  if (
    region &&
    count('place', 'postcode') > 0 &&
    count('country') === 0 &&
    isRegion(parts.at(-1) ?? region, region) &&
    !is(after, 'street', 'place', 'hint', 'organisation')
  )
    parts.push(region);
  const numbered = parts.some((part, at) => isNumbered(part, parts[at + 1]));
  const firm =
    Number(numbered) +
    count('street', 'place') * 2 +
    count('postcode', 'country', 'hint') +
    Number(count('words') > 0 && (expected || count('street', 'postcode') > 0)) +
    Number(expected);
  const worded = parts.some((part) => letterCount(textOf(part)) > 2);
  return worded && (count('place') > 0 || (firm >= 3 && (expected || numbered || count('hint') < parts.length)))
    ? parts
    : [];
}
