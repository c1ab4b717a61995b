import type { Mark, TextMark } from '../document';
import { fontFile, glyphOf } from '../fonts';

/** The truth's boxes are measured without these. */
const NO_SHAPING = { kern: false, liga: false, clig: false, calt: false, dlig: false, ccmp: false };

export type TextWriter = (pdf: PDFKit.PDFDocument, mark: TextMark) => void;

export function writeText(
  pdf: PDFKit.PDFDocument,
  { text, x, y, face, size }: TextMark,
  { ligatures = false, squeeze = 1 } = {},
): void {
  // The typings know only the list form of `features`, which cannot turn a feature off.
  const features = { ...NO_SHAPING, liga: ligatures } as unknown as PDFKit.Mixins.OpenTypeFeatures[];
  pdf
    .font(fontFile(face))
    .fontSize(size)
    .text(text, x, y, {
      lineBreak: false,
      baseline: 'alphabetic',
      features,
      ...(squeeze < 1 && { horizontalScaling: 100 * squeeze }),
    });
}

export const writeOutlines: TextWriter = (pdf, { text, x, y, face, size }) => {
  pdf
    .save()
    .translate(x, y)
    .scale(size / 1000);
  for (const character of text) {
    const glyph = glyphOf(face, character);
    if (glyph.outline()) pdf.path(glyph.outline()).fill();
    pdf.translate(glyph.advance * 1000, 0);
  }
  pdf.restore();
};

/** Text in rendering mode 3, which is found by a search and not painted. */
export const writeInvisible: TextWriter = (pdf, mark) => {
  pdf.save().addContent('3 Tr');
  writeText(pdf, mark);
  pdf.restore();
};

export function writeMark(pdf: PDFKit.PDFDocument, mark: Mark, textWriter: TextWriter): void {
  if (mark.type === 'fill') {
    const { left, top, right, bottom } = mark.box;
    pdf.rect(left, top, right - left, bottom - top).fill(mark.colour);
    return;
  }
  if (mark.type === 'rule') {
    const { left, top, right, bottom } = mark.box;
    pdf.moveTo(left, top).lineTo(right, bottom).lineWidth(mark.thickness).stroke(mark.colour);
    return;
  }
  pdf.save().fillColor(mark.colour);
  if (mark.opacity !== undefined) pdf.opacity(mark.opacity);
  if (mark.angle) pdf.rotate(mark.angle, { origin: [mark.x, mark.y] });
  if (mark.type === 'text') textWriter(pdf, mark);
  else if (mark.stroke) pdf.translate(mark.x, mark.y).path(mark.path).lineWidth(mark.stroke).stroke(mark.colour);
  else pdf.translate(mark.x, mark.y).path(mark.path).fill();
  pdf.restore();
}
