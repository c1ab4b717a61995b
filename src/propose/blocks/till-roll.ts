import type { TextPage } from '../../annotate/document';
import { hasMoney } from '../../annotate/money';
import { textOf } from '../../annotate/span';
import { piecesOfLine, type Piece } from './pieces';

/** A row with no longer word than this is a speck, or a part of the logo. */
const SPECK = 2;
/** A price ends its line, but for a currency or a tax letter. */
const PRICE = /\d[.,]\d\d\D{0,5}$/;

/**
 * The pieces in which a till roll may name its shop: those above the first amount, and those below the last. They are
 * centred or ragged, and so make one column each, however they are aligned.
 */
export function headAndFoot({ rows }: TextPage): Piece[][] {
  const priced = rows.map((row) => row.some((line) => PRICE.test(line.text) && hasMoney(line)));
  const [first, last] = [priced.indexOf(true), priced.lastIndexOf(true)];
  return (first < 0 ? [rows] : [rows.slice(0, first), rows.slice(last + 1)]).map((part) =>
    part
      .filter((row) => row.some(({ words }) => words.some(({ text }) => text.length > SPECK)))
      .flat()
      .flatMap(piecesOfLine)
      // One word with no colon, such as "Customer", is more often the title of a copy than a heading.
      .map((piece) =>
        piece.heading && (piece.heading.weak || !textOf(piece).includes(' ')) && !piece.line.text.includes(':')
          ? { ...piece, kind: 'other', heading: undefined }
          : piece,
      ),
  );
}
