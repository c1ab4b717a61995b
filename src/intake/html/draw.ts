import { boxOfSize, centreX, centreY, height, width, type Box } from '../../model/box';
import { blankSheet } from '../sheet';
import { BASELINE } from './lines';
import type { Mark } from './marks';
import type { Sheet } from './sheets';
import type { Font } from './style';
import type { Measure } from './text-runs';

/** Text is measured at this size and scaled, as small sizes are measured coarsely. */
const MEASURING_SIZE = 100;
const [INK, FAINT, RULE, TINT] = ['#16191d', '#16191d40', '#9aa1a9', '#eef0f2'];
const RULE_WIDTH = 0.6;

/** Faces of the same widths on every system, so that lines break alike. */
const [SANS, MONOSPACE] = [
  'Arial, Helvetica, "Liberation Sans", sans-serif',
  '"Courier New", "Liberation Mono", monospace',
];

const fontOf = ({ bold, italic, monospace }: Font, size: number): string =>
  `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size}px ${monospace ? MONOSPACE : SANS}`;

export function measurer(): Measure {
  const context = blankSheet({ width: 1, height: 1 });
  const known = new Map<string, Map<string, number>>();
  let current = '';
  return (text, font) => {
    const face = fontOf(font, MEASURING_SIZE);
    const widths = known.get(face) ?? new Map<string, number>();
    known.set(face, widths);
    // Letter by letter: kerning is not worth a call to the browser for each word.
    let whole = 0;
    for (const letter of text) {
      if (!widths.has(letter)) {
        if (current !== face) context.font = current = face;
        widths.set(letter, context.measureText(letter).width);
      }
      whole += widths.get(letter) ?? 0;
    }
    return (whole * font.size) / MEASURING_SIZE;
  };
}

function write(context: OffscreenCanvasRenderingContext2D, mark: Mark & { kind: 'word' }): void {
  const { box, text, style, degrees } = mark;
  const [across, size] = [width(box), height(box)];
  context.save();
  context.translate(centreX(box), centreY(box));
  context.rotate((degrees * Math.PI) / 180);
  context.font = fontOf(style, size);
  context.fillStyle = degrees % 90 === 0 ? INK : FAINT;
  context.fillText(text, -across / 2, (BASELINE - 0.5) * size, across);
  if (style.struck) context.fillRect(-across / 2, 0, across, RULE_WIDTH);
  context.restore();
}

/** A sheet, or a `part` of it, at `scale` pixels to a point. The words go on last, so that nothing hides what was read. */
export async function draw(sheet: Sheet, scale: number, part: Box = boxOfSize(sheet)): Promise<OffscreenCanvas> {
  const context = blankSheet({ width: width(part) * scale, height: height(part) * scale });
  context.scale(scale, scale);
  context.translate(-part.left, -part.top);
  context.fontKerning = 'none';
  context.imageSmoothingQuality = 'high';
  for (const mark of sheet.marks) {
    const place = [mark.box.left, mark.box.top, width(mark.box), height(mark.box)] as const;
    if (mark.kind === 'panel') {
      context.fillStyle = mark.tinted ? TINT : 'white';
      context.fillRect(...place);
    } else if (mark.kind === 'picture') {
      const bitmap = await createImageBitmap(new Blob([mark.picture.bytes])).catch(() => undefined);
      if (bitmap) context.drawImage(bitmap, ...place);
      bitmap?.close();
    }
  }
  context.fillStyle = RULE;
  for (const { kind, box } of sheet.marks)
    if (kind === 'rule') context.fillRect(box.left, box.top, width(box) + RULE_WIDTH, height(box) + RULE_WIDTH);
  for (const mark of sheet.marks) if (mark.kind === 'word') write(context, mark);
  context.resetTransform();
  return context.canvas;
}
