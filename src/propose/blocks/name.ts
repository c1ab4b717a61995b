import { letterCount, piecesOf, textOf, trimmed } from '../../annotate/span';
import { choicesOf, LEGAL_FORMS, SALUTATIONS, TRADES } from '../../locale/books';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut } from '../../locale/text';
import { height } from '../../model/box';
import { close } from './address';
import { hasLegalForm, is, type Piece } from './pieces';

/** Lines whose heights differ by less than this share are set in the same type. */
const SAME_TYPE = 0.2;
const ENDS_IN_LINK = new RegExp(`(?:[&+-]| (?:${choicesOf('nameLinks')}))$`, 'i');
const STARTS_WITH_LINK = new RegExp(`^(?:&|(?:${choicesOf('nameLinks', false)}) )`, 'i');
const QUOTE = /[«»„“”"]/;
const CLOSES_QUOTE = /^[^«»„“”"]*[\p{L}\d.][»“”"](?![\p{L}\d])/u;

/** A name may hold a street's word, or end in a number. */
export const couldName = (piece: Piece): boolean =>
  is(piece, 'organisation', 'words') || (is(piece, 'hint') && !/\d/.test(textOf(piece)));

/** Whether words end in a trade, as a firm's name does that has no legal form: "Alder Trading". */
export const isTrader = (piece: Piece): boolean =>
  is(piece, 'words') &&
  TRADES.find(textOf(piece)).some(({ start, end }) => start > 0 && end === piece.end - piece.start);

/** What OCR makes of a logo has a mean confidence below this. */
const SMUDGE = 0.45;

export function isSmudge(piece: Piece): boolean {
  const words = piecesOf(piece).map(({ word }) => word);
  return (
    words.reduce((sum, { confidence }) => sum + confidence, 0) < SMUDGE * words.length && !is(piece, 'organisation')
  );
}

/** Where nothing else names a party: words with a number, a bare domain, or the one that it is marked for. */
function lastResort(piece: Piece): Piece[] {
  if (
    (is(piece, 'hint') && letterCount(textOf(piece)) > 2) ||
    (is(piece, 'detail') && /^(?!www)[\w-]+\.\w+$/.test(textOf(piece).trim()))
  )
    return [piece];
  const caption = piece.line.captions.find((hit) => hit.start === piece.start && meaningOf(hit, 'contact'));
  const rest = caption && trimmed({ ...piece, start: caption.end });
  return rest && letterCount(textOf(rest)) > 2 && !/[\d@]/.test(textOf(rest)) ? [{ ...rest, kind: 'words' }] : [];
}

export const isPerson = (piece: Piece): boolean =>
  SALUTATIONS.find(textOf(piece), { languages: piece.line.search.languages }).some(
    ({ start, end }) => start === 0 && (end > 1 || textOf(piece).charAt(1) === '.'),
  );

/** Whether a name goes on in the next piece: in its row, after a joining word or an open bracket, or with only its trade and form. */
function wraps(first: Piece, second: Piece): boolean {
  if (!couldName(first) || !couldName(second) || !close(first, second)) return false;
  const [head, tail] = [textOf(first), textOf(second)];
  if (LEGAL_FORMS.find(`${head} ${tail}`).some(({ start, end }) => start < head.length && end > head.length))
    return true;
  // A leading form may be left alone in its line, and the name in quotes after it may wrap.
  const isQuoted = QUOTE.test(head)
    ? CLOSES_QUOTE.test(tail)
    : LEGAL_FORMS.lookUp(head).length > 0 && QUOTE.test(tail.charAt(0));
  if (isQuoted) return true;
  if (hasLegalForm(head)) return /^&/.test(tail) || (first.line !== second.line && first.line.text.endsWith('&'));
  if (first.line === second.line)
    return /^(?:, ?| [-–] )$/.test(first.line.text.slice(first.end, second.start)) && !isPerson(second);
  if (first.line.row === second.line.row || /\([^)]*$/.test(head)) return true;
  if (ENDS_IN_LINK.test(first.line.text) || STARTS_WITH_LINK.test(tail)) return true;
  const kinds = [...LEGAL_FORMS.find(tail), ...TRADES.find(tail)];
  const sameType =
    Math.abs(height(first.line.box) / height(second.line.box) - 1) < SAME_TYPE &&
    first.line.words[0]?.bold === second.line.words[0]?.bold;
  if (letterCount(blankOut(tail, kinds)) === 0) return true;
  // A person's name has two words, and a line that wrapped is the longer one.
  const ranOver =
    head.split(' ').length > 2 && !isPerson(first) && head.length > tail.length && tail.split(' ').length <= 4;
  return (
    sameType &&
    (is(second, 'organisation') || /\([^)]*$/.test(tail)) &&
    (ranOver || !head.includes(' ') || kinds.some(({ start }) => start === 0))
  );
}

/** The name among the pieces before an address: an organisation if there is one, else the first words. */
export function nameAmong(pieces: Piece[]): Piece[] {
  const named = pieces.filter((piece) => couldName(piece) && !isSmudge(piece));
  const first =
    named.find((piece) => is(piece, 'organisation')) ??
    named.slice(0, named[0] && textOf(named[0]).includes(' ') ? 0 : 2).find(isTrader) ??
    named.find((piece) => !isPerson(piece) && !/^\p{Ll}+ \p{Ll}/u.test(textOf(piece))) ??
    named[0];
  if (!first) return pieces.flatMap(lastResort).slice(0, 1);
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
