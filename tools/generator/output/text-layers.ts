import { boxAround, holdsCentre } from '../../../src/model/box';
import type { Mark, Page, TextMark } from '../document';
import { textWidth } from '../fonts';
import type { Random } from '../random';
import type { TrapName } from '../traps';
import { writeInvisible, writeOutlines, writeText, type TextWriter } from './pdf-marks';

/** The second strike of doubled text is this many points to the right. */
const DOUBLE_STRIKE = 0.3;
/** A gap of this many font sizes inside a word is little to the eye, and a space to a text extractor. */
const FALSE_SPACE = 0.12;
/** A poor OCR engine gets this share of the characters that it can confuse wrong. */
const OCR_ERROR_RATE = 0.3;
const OCR_CONFUSIONS: Record<string, string> = {
  0: 'O',
  1: 'l',
  3: '8',
  5: 'S',
  6: '5',
  7: '1',
  8: 'B',
  9: 'g',
  ',': '.',
  m: 'rn',
  e: 'c',
  i: 'l',
  I: '1',
  a: 'o',
  t: 'f',
  h: 'b',
};

/** Every few letters are squeezed to leave a gap after them, in the room that they would have had. */
function writeSpaced(pdf: PDFKit.PDFDocument, mark: TextMark, random: Random): void {
  const widthOf = (text: string) => textWidth(text, mark.face, mark.size);
  for (let from = 0; from < mark.text.length;) {
    const text = mark.text.slice(from, from + random.int(3, 4));
    const squeeze = from + text.length < mark.text.length ? 1 - (FALSE_SPACE * mark.size) / widthOf(text) : 1;
    writeText(pdf, { ...mark, text, x: mark.x + widthOf(mark.text.slice(0, from)) }, { squeeze });
    from += text.length;
  }
}

export function textWriter(traps: readonly TrapName[], random: Random): TextWriter {
  if (traps.includes('outlined-text')) return writeOutlines;
  if (traps.includes('spaced-words')) return (pdf, mark) => writeSpaced(pdf, mark, random);
  return (pdf, mark) => {
    writeText(pdf, mark, { ligatures: traps.includes('lost-ligatures') });
    if (traps.includes('doubled-text') && mark.face.endsWith('bold'))
      writeText(pdf, { ...mark, x: mark.x + DOUBLE_STRIKE });
    // What an earlier invoice left in the template: other digits, unseen, a line above the true ones.
    if (traps.includes('invisible-text') && (mark.label === 'total' || mark.label === 'invoiceNumber')) {
      writeInvisible(pdf, {
        ...mark,
        y: mark.y - mark.size,
        text: mark.text.replace(/\d/g, (digit) => String((Number(digit) + 3) % 10)),
      });
    }
  };
}

export function misread(text: string, random: Random): string {
  return [...text]
    .map((character) => (random.chance(OCR_ERROR_RATE) ? (OCR_CONFUSIONS[character] ?? character) : character))
    .join('');
}

/** Spoils the Unicode maps of an uncompressed PDF. Nothing changes its length, so the cross-reference table holds. */
export function garble(bytes: Buffer, traps: readonly TrapName[]): Buffer {
  let source = bytes.toString('latin1');
  const blank = (entries: RegExp) => {
    source = source.replace(/(?<=beginbfrange)[^]*?(?=endbfrange)/g, (ranges) =>
      ranges.replace(/\[.*\]/g, (targets) => targets.replace(entries, (entry) => '<0000>'.padEnd(entry.length))),
    );
  };
  if (traps.includes('no-unicode-map'))
    source = source.replace(/\/ToUnicode \d+ 0 R/g, (entry) => ' '.repeat(entry.length));
  // The digits 0 to 4, the hyphen, and a, e and o.
  if (traps.includes('null-characters')) blank(/<00(3[0-4]|2d|6[15f])>/g);
  if (traps.includes('lost-ligatures')) blank(/<\w{4}( ?\w{4})+>/g);
  return Buffer.from(source, 'latin1');
}

/** Parts a page's marks into those of the letterhead, which reaches down to `height`, and the rest. */
export function splitLetterhead(page: Page): { height: number; letterhead: Mark[]; rest: Mark[] } {
  const seller = page.blocks.filter((block) => block.kind === 'seller').slice(0, 1);
  const height = seller.length ? boxAround(seller).bottom + 2 : 0;
  const band = { left: 0, top: 0, right: page.width, bottom: height };
  const isInside = (mark: Mark) => ('box' in mark ? holdsCentre(band, mark.box) : mark.y <= height);
  return { height, letterhead: page.marks.filter(isInside), rest: page.marks.filter((mark) => !isInside(mark)) };
}
