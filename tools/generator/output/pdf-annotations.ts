import type { Mark, TextMark, WordLabel } from '../document';
import { textWidth } from '../fonts';

/** The values that someone types into a form. */
const TYPED: WordLabel[] = ['invoiceNumber', 'issueDate', 'dueDate', 'subtotal', 'taxTotal', 'total', 'amountDue'];
/** A viewer that redraws a field pads it, so the field asks for type this much smaller. */
const FIELD_TYPE = 0.8;
/** The flag that makes an annotation print. */
const PRINT = 4;

/** Annotations are set in the standard Helvetica, so a value with other characters stays on the page. */
export const isTyped = (mark: Mark): mark is TextMark =>
  mark.type === 'text' && TYPED.includes(mark.label) && /^[ -~£€]+$/.test(mark.text);

function appearance(pdf: PDFKit.PDFDocument, { text, face, size, colour }: TextMark, width: number, height: number) {
  const font = { Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' };
  const stream = pdf.ref({
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, width, height],
    Resources: { Font: { Helv: font } },
  });
  const stretch = (100 * textWidth(text, face, size)) / textWidth(text, 'arimo/regular', size);
  const ink = colour === '#ffffff' ? 1 : 0;
  const codes = Buffer.from(text.replace('€', '\x80'), 'latin1').toString('hex');
  stream.end(
    `BT ${ink} g /Helv ${size.toFixed(2)} Tf ${stretch.toFixed(1)} Tz 1 ${(size / 4).toFixed(2)} Td <${codes}> Tj ET`,
  );
  return stream;
}

/** Writes a value as a form's text field or as a free-text annotation, and not into the page's content. */
export function annotate(pdf: PDFKit.PDFDocument, mark: TextMark, as: 'field' | 'note', name: string): void {
  const [width, height] = [textWidth(mark.text, mark.face, mark.size) + 2, mark.size * 1.2];
  const [left, top] = [mark.x - 1, mark.y + mark.size / 4 - height];
  // PDFKit writes a String object as a PDF string, and a plain string as a name.
  const common = {
    F: PRINT,
    AP: { N: appearance(pdf, mark, width, height) },
    DA: new String(`/Helv ${mark.size.toFixed(2)} Tf 0 g`),
  };
  if (as === 'field')
    pdf
      .font('Helvetica')
      .formText(name, left, top, width, height, { ...common, value: mark.text, fontSize: mark.size * FIELD_TYPE });
  else
    pdf.annotate(left, top, width, height, {
      ...common,
      Subtype: 'FreeText',
      Contents: new String(mark.text),
    } as unknown as PDFKit.Mixins.AnnotationOption);
}
