import { height } from '../../model/box';
import type { PageLayout } from '../../model/page';
import { median } from '../../model/quantile';
import { turnedSize } from './geometry';

/** At 100% a page is no taller than this many views are wide. */
const TALLEST = 2;
/** A page of at least this many words, and less wide than this many text heights, is a till roll. */
const [FEWEST_WORDS, ROLL_WIDTH] = [15, 40];
/** In pixels: the height of a till roll's text at 100%, about that of an invoice's. */
const ROLL_TEXT = 14;

type Shown = Pick<PageLayout, 'width' | 'height' | 'words'>;

/** Every page is fitted each time that the view is drawn. */
const textHeights = new WeakMap<Shown, number>();

function textHeightOf(page: Shown): number {
  const known = textHeights.get(page) ?? median(page.words.map(({ box }) => height(box))) ?? 0;
  textHeights.set(page, known);
  return known;
}

/** A page's width at 100% in a view with this much room, in pixels. */
export function fittedWidth(page: Shown, turns: number, room: number): number {
  const shape = turnedSize(page, turns);
  const filling = room * Math.min(1, Math.max(1 / TALLEST, (TALLEST * shape.width) / shape.height));
  const text = textHeightOf(page);
  const isRoll = page.words.length >= FEWEST_WORDS && page.width < ROLL_WIDTH * text;
  return isRoll ? Math.min(filling, (shape.width * ROLL_TEXT) / text) : filling;
}
