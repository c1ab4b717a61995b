import { centreX, centreY, height, width, type Box } from '../../model/box';
import type { Page } from '../../model/page';
import { rowsOf } from '../lines';
import { cuesOf, FIGURE_CUES, WORD_CUES } from './cues';
import { COLUMNS, type Frame } from './frame';

/** The planes of the detector's picture, in order. Changing them needs the detector retrained. */
export const PLANES = [
  ...(['print', 'largePrint', 'lineStart', 'lineEnd', 'levelRule', 'uprightRule'] as const),
  ...FIGURE_CUES,
  ...WORD_CUES,
];

/** A stroke without thickness is painted one cell thick, so that the shades of two cells tell where it lies. */
const uprightAt = (x: number, box: Box): Box => ({ ...box, left: x - 0.5, right: x + 0.5 });
const levelAt = (y: number, box: Box): Box => ({ ...box, top: y - 0.5, bottom: y + 0.5 });

/** A page's words and rules as planes of `frame.rows` by `COLUMNS` cells, each from 0 to 1 by how much is covered. */
export function planesOf(page: Page, frame: Frame): Float32Array {
  const { rows, textHeight, toGrid } = frame;
  const planes = new Float32Array(PLANES.length * rows * COLUMNS);
  function paint(name: (typeof PLANES)[number], { left, top, right, bottom }: Box, strength = 1): void {
    const start = PLANES.indexOf(name) * rows * COLUMNS;
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(rows, bottom); y++) {
      const tall = strength * (Math.min(bottom, y + 1) - Math.max(top, y));
      for (let x = Math.max(0, Math.floor(left)); x < Math.min(COLUMNS, right); x++) {
        const at = start + y * COLUMNS + x;
        planes[at] = Math.min(1, (planes[at] ?? 0) + tall * (Math.min(right, x + 1) - Math.max(left, x)));
      }
    }
  }

  const lines = rowsOf(page)
    .flat()
    .filter(({ words }) => !words[0]?.sideways);
  for (const line of lines) {
    const box = toGrid(line.box);
    paint('lineStart', uprightAt(box.left, box));
    paint('lineEnd', uprightAt(box.right, box));
    for (const word of line.words) {
      const place = toGrid(word.box);
      paint('print', place);
      paint('largePrint', place, Math.min(1, Math.max(0, height(word.box) / textHeight - 1)));
    }
  }
  for (const { name, box, strength } of cuesOf(lines)) paint(name, toGrid(box), strength);
  for (const rule of page.rules) {
    const box = toGrid(rule);
    if (width(rule) > height(rule)) paint('levelRule', levelAt(centreY(box), box));
    else paint('uprightRule', uprightAt(centreX(box), box));
  }
  return planes;
}
