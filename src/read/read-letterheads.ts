import type { PlacedPicture, TextLayer } from '../intake/format';
import { height, holdsCentre, overlapY, width, withinPage, type Box, type Homography } from '../model/box';
import type { Page, Word } from '../model/page';
import { loadLineReader } from '../ocr/line-reader';
import { meanConfidence } from '../ocr/reading';
import { findPrint } from '../vision/find-print';
import { blank, cut, paste, takeGrey, type Grey } from '../vision/grey';
import { chain, inverse, mapBox, scaling, shifting } from '../vision/homography';
import { median } from '../vision/marks';
import { loadOpenCv } from '../vision/opencv';
import { loadKernels } from '../vision/pixels';
import { readLines, withScripts, wordsOfLine } from './read-lines';
import { withSidewaysLines } from './read-sideways';

/** The least width and height of a picture that may hold a word: in points on the page, and in its own pixels. */
const [LEAST_POINTS, LEAST_PIXELS] = [
  { width: 30, height: 7 },
  { width: 40, height: 10 },
];
/** The page is drawn so that its capitals are this many pixels high, but no longer than this. */
const [LETTER, LONGEST] = [18, 3200];
/** The height of a capital, as a share of its line of type. */
const CAPITAL = 0.7;
/** Most of a logo is no text, so its lines need this confidence. */
const LEAST_CONFIDENCE = 0.6;
/** As shares of the page's height: the paper that is kept around a picture, and the least gap that parts two bands. */
const [BAND_MARGIN, BAND_GAP] = [0.02, 0.1];

const mayHoldText = (picture: PlacedPicture): boolean =>
  width(picture.box) >= LEAST_POINTS.width &&
  height(picture.box) >= LEAST_POINTS.height &&
  picture.width >= LEAST_PIXELS.width &&
  picture.height >= LEAST_PIXELS.height;

/** The strips across the page that hold the boxes. Most of a page has no picture, and need not be drawn. */
function bandsOver(boxes: Box[], page: Page): Box[] {
  const bands: Box[] = [];
  for (const box of boxes.toSorted((a, b) => a.top - b.top)) {
    const band = { ...withinPage(box, page, BAND_MARGIN * page.height), left: 0, right: page.width };
    const last = bands.at(-1);
    if (last && band.top - last.bottom < BAND_GAP * page.height) last.bottom = Math.max(last.bottom, band.bottom);
    else bands.push(band);
  }
  return bands;
}

/** The words in `places` of a band, where the page has none. `toPixels` maps the page onto the band's picture. */
async function readBand(drawn: Grey, toPixels: Homography, places: Box[], page: Page): Promise<Word[]> {
  const picture = blank(drawn, 255);
  for (const box of places.map((place) => mapBox(toPixels, place))) paste(picture, cut(drawn, box), box);
  const print = findPrint({ picture, letter: LETTER });
  const written = page.words.map(({ box }) => mapBox(toPixels, box));
  const isWritten = (box: Box): boolean => written.some((word) => holdsCentre(word, box) || holdsCentre(box, word));
  const lines = print.lines.filter((line) => !line.marks.every(isWritten));
  const reader = await loadLineReader();
  const level = await readLines(reader, { ...print, lines }, LETTER, new Map());
  return withScripts(await withSidewaysLines(reader, print.ink, level, LETTER), page.words)
    .filter(({ words }) => meanConfidence(words) >= LEAST_CONFIDENCE && words.some(({ text }) => text.length > 1))
    .flatMap(wordsOfLine)
    .filter(({ box }) => !isWritten(box))
    .map((word) => ({ ...word, box: mapBox(inverse(toPixels), word.box) }));
}

/** The words in a text page's pictures, in the page's points, where its text layer has none. */
export async function readLetterheads({ page, pictures, drawParts }: TextLayer): Promise<Word[]> {
  const places = pictures
    .map((picture) => ({ ...picture, box: withinPage(picture.box, page) }))
    .filter(mayHoldText)
    .map(({ box }) => box);
  if (places.length === 0 || !drawParts) return [];
  await Promise.all([loadOpenCv(), loadKernels()]);
  const wanted = LETTER / (CAPITAL * median(page.words.map(({ box }) => height(box))));
  const scale = Math.min(wanted, LONGEST / Math.max(page.width, page.height));
  const bands = bandsOver(places, page);
  const drawn = await drawParts(bands, scale);
  const words: Word[] = [];
  for (const [at, band] of bands.entries()) {
    const [canvas, own] = [drawn[at], places.filter((place) => overlapY(place, band) > 0)];
    if (canvas)
      words.push(...(await readBand(takeGrey(canvas), chain(shifting(0, -band.top), scaling(scale)), own, page)));
  }
  return words;
}
