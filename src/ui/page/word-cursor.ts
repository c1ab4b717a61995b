import { boxAround, centreX, centreY, overlapX, type Box } from '../../model/box';
import type { PageLayout, Word } from '../../model/page';
import type { Point } from './geometry';

// The keyboard's way over a file's words, which is like a caret's over text.

/** A word, by the index of its page, its printed row there, and its place in that row. */
export interface Spot {
  page: number;
  row: number;
  at: number;
}

/** The words from `anchor` to `head`, which are on one page. The arrows move `head`. */
export interface WordCursor {
  anchor: Spot;
  head: Spot;
}

export type Direction = 'left' | 'right' | 'up' | 'down';

const rowOf = (pages: PageLayout[], { page, row }: Omit<Spot, 'at'>): Word[] =>
  pages[page]?.rows[row]?.flatMap(({ words }) => words) ?? [];

export const wordAt = (pages: PageLayout[], spot: Spot): Word | undefined => rowOf(pages, spot)[spot.at];

function nearest<Item>(items: Item[], distance: (item: Item) => number): number {
  const distances = items.map(distance);
  return distances.indexOf(distances.reduce((least, other) => Math.min(least, other), Infinity));
}

const across = ({ left, right }: Box, x: number): number => Math.max(left - x, x - right, 0);

/** The word nearest to a point of a page. Undefined if the file has no words. */
export function spotNear(pages: PageLayout[], page: number, { x, y }: Point): Spot | undefined {
  const row = nearest(pages[page]?.rows ?? [], (lines) => Math.abs(centreY(boxAround(lines)) - y));
  if (row >= 0) return { page, row, at: nearest(rowOf(pages, { page, row }), ({ box }) => across(box, x)) };
  const filled = pages.findIndex(({ rows }) => rows.length > 0);
  return filled < 0 ? undefined : { page: filled, row: 0, at: 0 };
}

/** The row before or after, on the next page that has any if need be. */
function rowBeside(pages: PageLayout[], { page, row }: Spot, step: 1 | -1): Omit<Spot, 'at'> | undefined {
  if (pages[page]?.rows[row + step]) return { page, row: row + step };
  for (let other = page + step; pages[other]; other += step) {
    const count = pages[other]?.rows.length ?? 0;
    if (count > 0) return { page: other, row: step > 0 ? 0 : count - 1 };
  }
  return undefined;
}

function stepped(pages: PageLayout[], spot: Spot, direction: Direction): Spot {
  const step = direction === 'left' || direction === 'up' ? -1 : 1;
  const isSideways = direction === 'left' || direction === 'right';
  if (isSideways && rowOf(pages, spot)[spot.at + step]) return { ...spot, at: spot.at + step };
  const [row, from] = [rowBeside(pages, spot, step), wordAt(pages, spot)];
  if (!row || !from) return spot;
  const words = rowOf(pages, row);
  if (isSideways) return { ...row, at: step > 0 ? 0 : words.length - 1 };
  return { ...row, at: nearest(words, ({ box }) => across(box, centreX(from.box))) };
}

export function moved(pages: PageLayout[], cursor: WordCursor, direction: Direction, extend: boolean): WordCursor {
  const head = stepped(pages, cursor.head, direction);
  if (!extend) return { anchor: head, head };
  return head.page === cursor.anchor.page ? { ...cursor, head } : cursor;
}

/** Over several rows it keeps to the column of its two ends, so an address leaves out what is printed beside it. */
export function wordsUnder(pages: PageLayout[], { anchor, head }: WordCursor): Word[] {
  const [first, last] = (anchor.row - head.row || anchor.at - head.at) <= 0 ? [anchor, head] : [head, anchor];
  if (first.row === last.row) return rowOf(pages, first).slice(first.at, last.at + 1);
  const column = boxAround([first, last].flatMap((spot) => wordAt(pages, spot) ?? []));
  const outside = new Set([...rowOf(pages, first).slice(0, first.at), ...rowOf(pages, last).slice(last.at + 1)]);
  return (pages[first.page]?.rows ?? [])
    .slice(first.row, last.row + 1)
    .flat()
    .filter(({ box }) => overlapX(box, column) > 0)
    .flatMap(({ words }) => words.filter((word) => !outside.has(word)));
}
