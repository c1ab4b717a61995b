import type { TextLine, TextPage } from '../../annotate/document';
import { above, below, gapDown, leftOf, rightOf } from '../../annotate/neighbours';
import { boxOf } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import { centreX, height } from '../../model/box';
import { is, piecesOfLine, type Piece } from './pieces';

// Distances are in heights of the text.
/** A wider gap ends a column; the loose one holds under a heading, and above a part of an address. */
const [COLUMN_GAP, LOOSE_GAP] = [1.9, 3.4];
const ALIGNED = 1.5;
const DOUBLE_SPACE = 2.2;
/** A form has one box for the postcode and one for the town. */
const TOWN_REACH = 8;
/** How far to the right of a heading or lead its value may start. */
const [HEADING_REACH, LEAD_REACH] = [14, 44];

const aligned = ({ box: a }: TextLine, { box: b }: TextLine): boolean =>
  [a.left - b.left, a.right - b.right, centreX(a) - centreX(b)].some(
    (offset) => Math.abs(offset) <= ALIGNED * Math.min(height(a), height(b)),
  );

/** A page's lines as runs of pieces in reading order. A run goes down its column, looser than a block. */
export function columnsOf(page: TextPage): Piece[][] {
  const lines = page.rows.flat();
  const pieces = new Map(lines.map((line) => [line, piecesOfLine(line)]));
  const kindOf = (line: TextLine | undefined, at: number): Piece['kind'] | undefined =>
    line && pieces.get(line)?.at(at)?.kind;
  const used = new Set<TextLine>();

  /** After "Bill to: Alder Ltd", the address may stand under the name rather than under the heading. */
  const alignedWithValue = (line: TextLine, next: TextLine): boolean => {
    const [first, value] = pieces.get(line) ?? [];
    return (
      is(first, 'heading', 'lead') &&
      value !== undefined &&
      Math.abs(boxOf(value).left - next.box.left) <= ALIGNED * height(next.box)
    );
  };

  /** A form may put the address beside the name: "Customer: Alder Ltd   Address: 4 Mill Lane". */
  const isAddressBeside = (line: TextLine): boolean => {
    const [name, heading] = leftOf(line);
    return (
      kindOf(line, 0) === 'lead' &&
      line.captions.some((hit) => meaningOf(hit, 'address')) &&
      ['words', 'organisation'].includes(kindOf(name, -1) ?? '') &&
      [name, heading].some((other) => kindOf(other, 0) === 'heading')
    );
  };

  const isTownOf = (postcode: TextLine | undefined, town: TextLine | undefined): boolean =>
    postcode !== undefined &&
    town !== undefined &&
    kindOf(postcode, 0) === 'postcode' &&
    kindOf(town, 0) === 'words' &&
    town.box.left - postcode.box.right < TOWN_REACH * height(town.box);

  const under = (line: TextLine): TextLine | undefined => {
    const heading = kindOf(line, -1) === 'heading';
    const reach = heading ? { ...line.box, right: line.box.right + 2 * height(line.box) } : line.box;
    const [nearest, ...more] = below(line, reach);
    const next = [nearest, ...more.filter(({ row }) => row === nearest?.row)].find(
      (other) => other && (heading || aligned(line, other) || alignedWithValue(line, other)),
    );
    const [postcode] = next && ['street', 'hint'].includes(kindOf(line, 0) ?? '') ? leftOf(next) : [];
    if (next && postcode && isTownOf(postcode, next) && !used.has(postcode) && gapDown(line, next) < COLUMN_GAP)
      return postcode;
    const expected = heading || ['lead', 'street', 'place'].includes(kindOf(next, 0) ?? '');
    if (!next || used.has(next) || isAddressBeside(next) || gapDown(line, next) > (expected ? LOOSE_GAP : COLUMN_GAP))
      return undefined;
    return heading || !above(next).some((other) => other.row > line.row && aligned(other, next)) ? next : undefined;
  };

  /** The line to the right that a line goes on in: the value of a caption that ends it, or the rest of an address. */
  const valueBeside = (line: TextLine): TextLine | undefined => {
    const kind = kindOf(line, -1);
    const next = rightOf(line).find((other) => /[\p{L}\d]/u.test(other.text));
    // An address may have a double space before its house number or its town.
    const goesOn =
      next &&
      ['street', 'hint', 'postcode', 'words'].includes(kind ?? '') &&
      ['hint', 'place', 'postcode'].includes(kindOf(next, 0) ?? '') &&
      next.box.left - line.box.right < DOUBLE_SPACE * height(line.box);
    if (next && (goesOn || isTownOf(line, next) || isAddressBeside(next)) && !used.has(next)) return next;
    if (
      !next ||
      used.has(next) ||
      (kind !== 'heading' && kind !== 'lead') ||
      next.box.left - line.box.right > (kind === 'lead' ? LEAD_REACH : HEADING_REACH) * height(line.box)
    )
      return undefined;
    const isValue = (other?: TextLine): boolean =>
      ['organisation', 'words', 'street', 'place', 'postcode', 'hint', 'country'].includes(kindOf(other, 0) ?? '');
    const lower = under(line);
    const [lowerValue] = lower && kindOf(lower, -1) === 'lead' ? rightOf(lower) : [];
    return isValue(next) &&
      (kind === 'lead' ||
        !(
          lower &&
          (isValue(lower) || kindOf(lower, 0) === 'lead') &&
          gapDown(line, lower) < COLUMN_GAP &&
          !aligned(lowerValue ?? lower, next)
        ))
      ? next
      : undefined;
  };

  const follow = (line: TextLine | undefined, floor: number): TextLine[] => {
    const run: TextLine[] = [];
    for (let current = line; current && !used.has(current) && current.box.bottom < floor;) {
      used.add(current);
      run.push(current);
      const beside = valueBeside(current);
      const lower = under(current);
      const next = beside && lower && aligned(lower, beside) && !aligned(lower, current) ? undefined : lower;
      run.push(...follow(beside, Math.min(floor, next ? next.box.top + height(next.box) / 2 : Infinity)));
      current = next;
    }
    return run;
  };

  return lines
    .map((line) => follow(line, Infinity).flatMap((member) => pieces.get(member) ?? []))
    .filter((column) => column.length > 0);
}
