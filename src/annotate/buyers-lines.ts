import { CAPTIONS } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import { height, overlapX } from '../model/box';
import type { LanguageCode } from '../model/invoice';
import type { Line } from '../model/page';

// The seller's country is needed before the parties are found, so the buyer's block is told here by its heading alone.

/** A line, with its page's rows and the index of its own. */
interface Placed {
  line: Line;
  rows: Line[][];
  at: number;
}

/** A party's block has at most this many lines, within this many rows of the page. */
const [BLOCK_LINES, BLOCK_ROWS] = [8, 14];
/** In text heights: a wider gap ends a block. */
const BLOCK_GAP = 2;
/** A heading is sought in this many characters at a line's start. */
const HEADING = 40;

function headingOf({ text }: Line, languages: readonly LanguageCode[]): 'buyer' | 'seller' | undefined {
  const [hit] = CAPTIONS.find(text.slice(0, HEADING), { languages });
  const meaning = hit?.start === 0 ? meaningOf(hit, 'buyer', 'delivery', 'buyerVatId', 'seller', 'bank') : undefined;
  if (!hit || !meaning || (meaning.weak && !/^[ .)]*(?::|$)/.test(text.slice(hit.end)))) return undefined;
  if (/^\W*\d[\d ]*$/.test(text.slice(hit.end)) && meaning.key !== 'buyerVatId') return undefined;
  return meaning.key === 'seller' || meaning.key === 'bank' ? 'seller' : 'buyer';
}

/** Whether the nearest heading over a line, or beside the first line of its block, is the buyer's. */
export function isUnderBuyer(placed: Placed | undefined, languages: readonly LanguageCode[]): boolean {
  if (!placed) return false;
  const { line, rows, at } = placed;
  let [last, count] = [line, 0];
  for (const row of rows.slice(Math.max(0, at - BLOCK_ROWS), at + 1).reverse()) {
    const upper = row.includes(line) ? line : row.find(({ box }) => overlapX(box, line.box) > 0);
    if (!upper) continue;
    if (last.box.top - upper.box.bottom > BLOCK_GAP * height(last.box) || ++count > BLOCK_LINES) return false;
    const left = row[row.indexOf(upper) - 1];
    const isLed = left?.text.endsWith(':') && upper.box.left - left.box.right < BLOCK_LINES * height(left.box);
    const heading = headingOf(upper, languages) ?? (left && isLed ? headingOf(left, languages) : undefined);
    if (heading) return heading === 'buyer';
    last = upper;
  }
  return false;
}
