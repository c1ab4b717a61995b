import { boxAround, height, width, type Box } from '../../model/box';
import type { Page, Word } from '../../model/page';
import { median } from '../../model/quantile';

/** The detector's grid is this many cells wide, whatever the width of the print. */
export const COLUMNS = 32;
/** In text heights: the height of a cell. */
const ROW_HEIGHT = 0.7;
/** The network halves the grid twice, and is trained on batches of one height. */
const ROW_STEP = 8;
/** A longer page gets taller cells, which bounds the time for it. */
const MOST_ROWS = 640;
/** In text heights: the paper that is kept above and below print. The rest of a blank stretch is cut out. */
const KEPT_BLANK = 1.6;
/** As a share of the print's width: the paper that is kept on each side of it. */
const MARGIN = 0.035;
/** Dirt beside the sheet is read as short or doubtful words, which must not widen the grid. */
const [SURE_LENGTH, SURE_CONFIDENCE] = [3, 0.7];

/** Lays a grid over a page's print, and maps boxes between the two. */
export interface Frame {
  rows: number;
  textHeight: number;
  toGrid(box: Box): Box;
  toPage(box: Box): Box;
}

/** A stretch of the page's height that is kept, and the kept height before it. */
interface Stretch {
  top: number;
  bottom: number;
  before: number;
}

const isSure = ({ text, source, confidence }: Word): boolean =>
  source === 'text' || (text.length >= SURE_LENGTH && confidence >= SURE_CONFIDENCE);

function stretchesOf(boxes: Box[], blank: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { top, bottom } of boxes.toSorted((a, b) => a.top - b.top)) {
    const last = stretches.at(-1);
    const before = last ? last.before + last.bottom - last.top : 0;
    if (last && top - blank <= last.bottom) last.bottom = Math.max(last.bottom, bottom + blank);
    else stretches.push({ top: top - blank, bottom: bottom + blank, before });
  }
  return stretches;
}

/** Undefined for a page without legible print. */
export function frameOf({ words, rules }: Page): Frame | undefined {
  const sure = words.filter((word) => !word.sideways && isSure(word));
  const textHeight = median(sure.map(({ box }) => height(box)));
  const print = boxAround(sure);
  if (!textHeight || !(width(print) > 0)) return undefined;
  const left = print.left - MARGIN * width(print);
  const across = ((1 + 2 * MARGIN) * width(print)) / COLUMNS;
  const marks = [...words.filter(({ sideways }) => !sideways).map(({ box }) => box), ...rules]
    .filter((box) => height(box) < Math.max(width(box), 3 * textHeight))
    .filter((box) => box.right > print.left && box.left < print.right);
  const stretches = stretchesOf(marks, KEPT_BLANK * textHeight);
  const [first] = stretches;
  if (!first) return undefined;
  const keptAbove = (y: number): number => {
    const { top, bottom, before } = stretches.findLast((stretch) => stretch.top <= y) ?? first;
    return before + Math.max(0, Math.min(y, bottom) - top);
  };
  const down = Math.max(ROW_HEIGHT * textHeight, keptAbove(Infinity) / MOST_ROWS);
  const yOf = (row: number): number => {
    const { top, before } = stretches.findLast((stretch) => stretch.before <= row * down) ?? first;
    return top + row * down - before;
  };
  return {
    rows: Math.min(MOST_ROWS, Math.ceil(keptAbove(Infinity) / down / ROW_STEP) * ROW_STEP),
    textHeight,
    toGrid: (box) => ({
      left: (box.left - left) / across,
      top: keptAbove(box.top) / down,
      right: (box.right - left) / across,
      bottom: keptAbove(box.bottom) / down,
    }),
    toPage: (box) => ({
      left: left + box.left * across,
      top: yOf(box.top),
      right: left + box.right * across,
      bottom: yOf(box.bottom),
    }),
  };
}
