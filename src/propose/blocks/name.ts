import { LEGAL_FORMS, SALUTATIONS, TRADES } from '../../locale/books';
import { height } from '../../model/box';
import { textOf } from '../span';
import { close } from './address';
import { hasLegalForm, is, type Piece } from './pieces';

/** Lines whose heights differ by less than this share are set in the same type. */
const SAME_TYPE = 0.2;

/** A name may hold a street's word, or end in a number. */
export const couldName = (piece: Piece): boolean =>
  is(piece, 'organisation', 'words') || (is(piece, 'hint') && !/\d/.test(textOf(piece)));

export const isPerson = (piece: Piece): boolean =>
  SALUTATIONS.find(textOf(piece), { languages: piece.line.search.languages }).some(
    ({ start, end }) => start === 0 && (end > 1 || textOf(piece).charAt(1) === '.'),
  );

/** Whether a name goes on in the next piece: in its line, after a joining word, or with only its trade and form. */
function wraps(first: Piece, second: Piece): boolean {
  if (!couldName(first) || !couldName(second) || !close(first, second)) return false;
  const [head, tail] = [textOf(first), textOf(second)];
  if (hasLegalForm(head)) return /^&/.test(tail) || (first.line !== second.line && first.line.text.endsWith('&'));
  if (first.line === second.line)
    return /^(?:, ?| [-–] )$/.test(first.line.text.slice(first.end, second.start)) && !isPerson(second);
  if (/(?:[&+-]| and| und| et| ve| de| of| für)$/i.test(first.line.text) || /^(?:&|and |und |ve )/i.test(tail))
    return true;
  const generic = [...LEGAL_FORMS.find(tail), ...TRADES.find(tail)].some(({ start }) => start === 0);
  return (
    is(second, 'organisation') && generic && Math.abs(height(first.line.box) / height(second.line.box) - 1) < SAME_TYPE
  );
}

/** The name among the pieces before an address: an organisation if there is one, else the first words. */
export function nameAmong(pieces: Piece[]): Piece[] {
  const named = pieces.filter(couldName);
  const first = named.find((piece) => is(piece, 'organisation')) ?? named.find((piece) => !isPerson(piece)) ?? named[0];
  if (!first)
    return pieces
      .filter(
        (piece) => is(piece, 'hint') || (is(piece, 'detail') && /^(?!www)[\w-]+\.\w+$/.test(textOf(piece).trim())),
      )
      .slice(0, 1);
  const name = [first];
  const at = pieces.indexOf(first);
  for (const piece of pieces.slice(0, at).reverse())
    if (name[0] === pieces[pieces.indexOf(piece) + 1] && name[0] && wraps(piece, name[0])) name.unshift(piece);
  for (const piece of pieces.slice(at + 1)) {
    if (!wraps(name.at(-1) ?? first, piece)) break;
    name.push(piece);
  }
  return name;
}

/** A name as printed, with the punctuation between its pieces. */
export const nameText = (name: Piece[]): string =>
  name
    .map((piece, at) => {
      const before = name[at - 1];
      return (before?.line === piece.line ? piece.line.text.slice(before.end, piece.start) : ' ') + textOf(piece);
    })
    .join('')
    .trim();
