import { width, type Box } from '../model/box';
import { blank, type Grey } from './grey';
import { baselineAt, type TextLine } from './lines';

/** A line of print cut out, made straight and scaled: dark on light. */
export interface Crop extends Grey {
  /** Where its left edge lies on the page, and how many of the page's pixels each of its own spans. */
  left: number;
  step: number;
}

/** In heights of a line's ink: the paper left above and below it, and before and after. */
const [MARGIN, END_MARGIN] = [0.14, 0.25];
/** In letter heights: where a line of type begins above its baseline, and ends below. */
const [ASCENT, DESCENT] = [1.1, 0.3];
/** The height of a small x, as a share of that of a capital. */
const X_HEIGHT = 0.73;

export function cropLine(ink: Grey, line: TextLine, height: number): Crop {
  const size = line.rise + line.drop;
  const step = (size * (1 + 2 * MARGIN)) / height;
  const left = line.left - END_MARGIN * size;
  const crop = blank({ width: Math.ceil((width(line) + 2 * END_MARGIN * size) / step), height });
  // Large print is sampled several times for each pixel, or its thin strokes would fall between the samples.
  const samples = Math.max(1, Math.round(step));
  const sums = new Float32Array(crop.data.length);
  const { data, width: stride } = ink;
  const lastRow = ink.height - 1;
  const drops = new Float64Array(height * samples).map((_, row) => ((row + 0.5) * step) / samples);
  const starts = new Int32Array(height * samples).map((_, row) => Math.floor(row / samples) * crop.width);
  for (let column = 0; column < crop.width * samples; column++) {
    const x = left + ((column + 0.5) * step) / samples - 0.5;
    if (x < 0 || x >= stride - 1) continue;
    const x0 = x | 0;
    const top = baselineAt(line, x) - line.rise - MARGIN * size - 0.5;
    const [across, cropColumn] = [x - x0, (column / samples) | 0];
    for (let row = 0; row < height * samples; row++) {
      const y = top + (drops[row] ?? 0);
      if (y < 0 || y >= lastRow) continue;
      const y0 = y | 0;
      const at = y0 * stride + x0;
      const upper = (data[at] ?? 0) * (1 - across) + (data[at + 1] ?? 0) * across;
      const lower = (data[at + stride] ?? 0) * (1 - across) + (data[at + stride + 1] ?? 0) * across;
      const to = (starts[row] ?? 0) + cropColumn;
      sums[to] = (sums[to] ?? 0) + upper + (lower - upper) * (y - y0);
    }
  }
  for (let at = 0; at < sums.length; at++) crop.data[at] = 255.5 - (sums[at] ?? 0) / (samples * samples);
  return { ...crop, left, step };
}

/** The box of a word between two places of its line: as tall as the type, whichever letters the line's `text` has. */
export function typeBox(line: TextLine, left: number, right: number, text: string): Box {
  const letter = /^[acegmnopqrsuvwxyz\s.,:-]+$/.test(text) ? line.letter / X_HEIGHT : line.letter;
  const baseline = baselineAt(line, (left + right) / 2);
  return { left, top: baseline - ASCENT * letter, right, bottom: baseline + DESCENT * letter };
}
