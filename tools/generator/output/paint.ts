import { createCanvas, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import type { Mark, Page, TextMark } from '../document';
import { glyphOf, type Glyph } from '../fonts';

/** Red, green, blue and alpha bytes, row by row. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

const outlines = new WeakMap<Glyph, Path2D>();

/** Glyphs are filled as outlines, so that the picture does not depend on the machine's fonts or hinting. */
function paintText(context: SKRSContext2D, { text, face, size }: TextMark): void {
  context.scale(size / 1000, size / 1000);
  for (const character of text) {
    const glyph = glyphOf(face, character);
    const outline = outlines.get(glyph) ?? new Path2D(glyph.outline());
    outlines.set(glyph, outline);
    context.fill(outline);
    context.translate(glyph.advance * 1000, 0);
  }
}

function paintMark(context: SKRSContext2D, mark: Mark): void {
  context.fillStyle = context.strokeStyle = mark.colour;
  if (mark.type === 'fill' || mark.type === 'rule') {
    const { left, top, right, bottom } = mark.box;
    const reach = mark.type === 'rule' ? mark.thickness : 0;
    context.fillRect(left - reach / 2, top - reach / 2, right - left + reach, bottom - top + reach);
    return;
  }
  context.save();
  context.globalAlpha = mark.opacity ?? 1;
  context.translate(mark.x, mark.y);
  context.rotate(((mark.angle ?? 0) * Math.PI) / 180);
  if (mark.type === 'text') paintText(context, mark);
  else if (mark.stroke) {
    context.lineWidth = mark.stroke;
    context.stroke(new Path2D(mark.path));
  } else context.fill(new Path2D(mark.path));
  context.restore();
}

/** A page on white paper, at `scale` pixels to the point. */
export function paint(page: Pick<Page, 'width' | 'height' | 'marks'>, scale: number): Raster {
  const [width, height] = [Math.round(page.width * scale), Math.round(page.height * scale)];
  const context = createCanvas(width, height).getContext('2d');
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, width, height);
  context.scale(scale, scale);
  for (const mark of page.marks) paintMark(context, mark);
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}
