import { area, type Box } from '../../model/box';
import type { OpenDocument, TextLayer } from '../format';
import { codePlaceOf } from '../payment-codes/size';
import { draw, measurer } from './draw';
import { decodeHtml } from './parse';
import { pageOf, type Sheet } from './sheets';
import { typeset } from './typeset';

/** A sheet is drawn for OCR with this many pixels. */
const OCR_PIXELS = 6e6;
/** With fewer words than this beside pictures that cover this share of it, a sheet is a scan that was pasted in. */
const [FEWEST_WORDS, SCAN_COVER] = [25, 0.3];

function textLayerOf(sheet: Sheet, number: number): TextLayer {
  const page = pageOf(sheet, number);
  const pictures = sheet.marks.flatMap((mark) =>
    mark.kind === 'picture' ? { box: mark.box, width: mark.picture.width, height: mark.picture.height } : [],
  );
  const cover = pictures.reduce((sum, { box }) => sum + area(box), 0) / (sheet.width * sheet.height);
  const sound = page.words.length >= FEWEST_WORDS || cover < SCAN_COVER;
  const drawParts = (boxes: Box[], scale: number): Promise<OffscreenCanvas[]> => {
    const marks = sheet.marks.filter(({ kind }) => kind !== 'word');
    return Promise.all(boxes.map((box) => draw({ ...sheet, marks }, scale, box)));
  };
  return { page, pictures, sound, codePlace: codePlaceOf(pictures), drawParts };
}

export async function openHtml(file: Blob): Promise<OpenDocument> {
  const sheets = typeset(decodeHtml(new Uint8Array(await file.arrayBuffer())), measurer());
  const sheetAt = (number: number): Sheet => sheets[number - 1] ?? { width: 1, height: 1, marks: [] };
  return {
    pageCount: sheets.length,
    textLayer: async (number) => textLayerOf(sheetAt(number), number),
    picture(number, longSide) {
      const { width, height } = sheetAt(number);
      const scale = longSide ? longSide / Math.max(width, height) : Math.sqrt(OCR_PIXELS / (width * height));
      return draw(sheetAt(number), scale);
    },
    close: async () => undefined,
  };
}
