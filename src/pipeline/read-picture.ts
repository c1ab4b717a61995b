import { centreY, height } from '../model/box';
import type { Page, Word } from '../model/page';
import { readWithTesseract } from '../ocr/tesseract';
import { faintestInk, groundOf, inkOf } from '../vision/flatten';
import { inverted, takeGrey } from '../vision/grey';
import { chain, scaling } from '../vision/homography';
import { median, quantile } from '../vision/marks';
import { loadOpenCv } from '../vision/opencv';
import { liftRules } from '../vision/rules';
import { straighten } from '../vision/straighten';

export async function readPicture(canvas: OffscreenCanvas, number: number): Promise<Page> {
  await loadOpenCv();
  const source = takeGrey(canvas);
  const straight = straighten(source);
  if (!straight) return { number, width: source.width, height: source.height, words: [], rules: [] };
  const { picture, map, letter } = straight;
  const ink = inkOf(picture, groundOf(picture, letter));
  const rules = liftRules(ink, letter, faintestInk(ink));
  const words = (await readWithTesseract(inverted(ink), 'en')).flatMap((line) => {
    const middle = median(line.map(({ box }) => centreY(box)));
    const half =
      0.6 *
      quantile(
        line.map(({ box }) => height(box)),
        0.5,
      );
    return line
      .filter(({ text, confidence }) => confidence > 0.15 && !/^[|_]+$/.test(text))
      .map((word): Word => ({
        ...word,
        source: 'ocr',
        box: { ...word.box, top: middle - half, bottom: middle + half },
      }));
  });
  const fromSource = chain(scaling(source.width, source.height), map, scaling(1 / ink.width, 1 / ink.height));
  return { number, width: ink.width, height: ink.height, words, rules, fromSource };
}
