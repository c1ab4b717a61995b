import type { FieldName, LineField, TaxField } from '../../../src/model/fields';
import type { TextMark, Word, WordLabel } from '../document';
import { faceFor, textWidth, type FontFamily, type FontWeight } from '../fonts';
import { chain, mapBox, shifting } from '../../../src/vision/homography';
import { rotation } from '../matrix';
import { indent, type Align, type Block, type Sheet } from './blocks';

export interface TextStyle {
  font: FontFamily;
  size: number;
  leading: number;
  weight: FontWeight;
  colour: string;
}

/** Text of one style and one meaning. */
export interface Run extends Pick<Word, 'captionOf' | 'row' | 'overlay'> {
  text: string;
  label?: WordLabel;
  /** What the run says in the result format's notation; drawing the run records it as printed. */
  value?: string;
  weight?: FontWeight;
  colour?: string;
  /** No space comes before it. */
  glued?: boolean;
  /** It moves to the next line as a whole. */
  unbroken?: boolean;
}

export type Paragraph = Run[];

/** A word's box reaches this many font sizes above and below the baseline. */
const ASCENT = 0.78;
const DESCENT = 0.22;
/** Sums of widths differ in their last bits, which must not wrap a line that was measured to fit. */
const SLACK = 0.01;

const faceOf = (run: Run, style: TextStyle) => faceFor(run.text, style.font, run.weight ?? style.weight);
const widthOf = (run: Run, style: TextStyle) => textWidth(run.text, faceOf(run, style), style.size);
const spaceBefore = (run: Run, style: TextStyle) => (run.glued ? 0 : textWidth(' ', faceOf(run, style), style.size));

export function lineWidth(line: Paragraph, style: TextStyle): number {
  return line.reduce((sum, run, index) => sum + widthOf(run, style) + (index ? spaceBefore(run, style) : 0), 0);
}

const piecesOf = (run: Run) => (run.unbroken ? [run.text] : run.text.split(' ').filter(Boolean));

/** The width of the longest piece that cannot be wrapped. */
export function narrowestWidth(paragraphs: Paragraph[], style: TextStyle): number {
  const widths = paragraphs.flat().flatMap((run) => piecesOf(run).map((text) => widthOf({ ...run, text }, style)));
  return Math.max(0, ...widths);
}

function wrap(paragraph: Paragraph, style: TextStyle, width: number): Paragraph[] {
  if (lineWidth(paragraph, style) <= width + SLACK) return [paragraph];
  const lines: Paragraph[] = [];
  let line: Paragraph = [];
  for (const run of paragraph) {
    piecesOf(run).forEach((text, index) => {
      const last = line.at(-1);
      const longer =
        index && last ? [...line.slice(0, -1), { ...last, text: `${last.text} ${text}` }] : [...line, { ...run, text }];
      const overflows = last && lineWidth(longer, style) > width + SLACK;
      if (overflows) lines.push(line);
      line = overflows ? [{ ...run, text }] : longer;
    });
  }
  return [...lines, line];
}

function record({ values }: Sheet, { label, value, row = 0 }: Run): void {
  if (!label || label === 'other' || value === undefined) return;
  if (label.startsWith('line.')) (values.lines[row] ??= {})[label.slice(5) as LineField] = value;
  else if (label.startsWith('tax.')) (values.taxes[row] ??= {})[label.slice(4) as TaxField] = value;
  else values.fields[label as FieldName] = value;
}

/** Draws a run from the start of its baseline, and adds its words to the truth. */
function drawRun(sheet: Sheet, run: Run, style: TextStyle, at: Pick<TextMark, 'x' | 'y' | 'angle' | 'opacity'>): void {
  const { text, label = 'other', captionOf, row, overlay } = run;
  const [face, size] = [faceOf(run, style), style.size];
  sheet.page.marks.push({ type: 'text', text, face, size, colour: run.colour ?? style.colour, label, ...at });
  const placing = chain(rotation(at.angle ?? 0), shifting(at.x, at.y));
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const left = textWidth(text.slice(0, index), face, size);
    const box = mapBox(placing, {
      left,
      top: -ASCENT * size,
      right: left + textWidth(word, face, size),
      bottom: DESCENT * size,
    });
    sheet.page.words.push({
      text: word,
      box,
      label,
      captionOf,
      row,
      overlay,
      ...(face.endsWith('/bold') && { bold: true }),
    });
  }
  record(sheet, run);
}

/** Draws runs along one baseline, at any angle. */
export function drawLine(
  sheet: Sheet,
  line: Paragraph,
  style: TextStyle,
  at: Pick<TextMark, 'x' | 'y' | 'angle' | 'opacity'>,
): void {
  const [cos, , , sin] = rotation(at.angle ?? 0);
  let along = 0;
  line.forEach((run, index) => {
    if (index) along += spaceBefore(run, style);
    drawRun(sheet, run, style, { ...at, x: at.x + along * cos, y: at.y + along * sin });
    along += widthOf(run, style);
  });
}

/** Paragraphs wrapped to a width. Where a word is wider than that, the type is made smaller. */
export function text(paragraphs: Paragraph[], wanted: TextStyle, maxWidth: number, align: Align = 'left'): Block {
  const filled = paragraphs.map((runs) => runs.filter((run) => run.text)).filter((runs) => runs.length);
  const style = { ...wanted, size: wanted.size * Math.min(1, (maxWidth + SLACK) / narrowestWidth(filled, wanted)) };
  const lines = filled.flatMap((paragraph) => wrap(paragraph, style, maxWidth));
  const width = Math.max(0, ...lines.map((line) => lineWidth(line, style)));
  const lineHeight = style.size * style.leading;
  return {
    width,
    height: lines.length * lineHeight,
    draw(sheet, x, y) {
      const baseline = y + (lineHeight - style.size) / 2 + ASCENT * style.size;
      lines.forEach((line, index) => {
        drawLine(sheet, line, style, {
          x: x + indent(width - lineWidth(line, style), align),
          y: baseline + index * lineHeight,
        });
      });
    },
  };
}

export const plain = (...lines: string[]): Paragraph[] => lines.map((line) => [{ text: line }]);
