import type { OpenDocument, PlacedPicture, TextLayer } from '../intake/format';
import { height, holdsCentre, width, type Box } from '../model/box';
import type { Word } from '../model/page';
import { loadLineReader } from '../ocr/line-reader';
import { meanConfidence } from '../ocr/reading';
import { findPrint } from '../vision/find-print';
import { blank, cut, paste, takeGrey } from '../vision/grey';
import { mapBox, scaling } from '../vision/homography';
import { median } from '../vision/marks';
import { loadOpenCv } from '../vision/opencv';
import { readLines, wordsOfLine } from './read-lines';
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

const mayHoldText = (picture: PlacedPicture): boolean =>
  width(picture.box) >= LEAST_POINTS.width &&
  height(picture.box) >= LEAST_POINTS.height &&
  picture.width >= LEAST_PIXELS.width &&
  picture.height >= LEAST_PIXELS.height;

/** The words in a text page's pictures, in the page's points, where its text layer has none. */
export async function readLetterheads(document: OpenDocument, { page, pictures }: TextLayer): Promise<Word[]> {
  const sheet = (box: Box): Box => ({
    left: Math.max(0, box.left),
    top: Math.max(0, box.top),
    right: Math.min(page.width, box.right),
    bottom: Math.min(page.height, box.bottom),
  });
  const places = pictures.map((picture) => ({ ...picture, box: sheet(picture.box) })).filter(mayHoldText);
  if (places.length === 0) return [];
  await loadOpenCv();
  const longSide = Math.max(page.width, page.height);
  const wanted = LETTER / (CAPITAL * median(page.words.map(({ box }) => height(box))));
  const drawn = takeGrey(await document.picture(page.number, Math.min(LONGEST, wanted * longSide)));
  const scale = drawn.width / page.width;
  const picture = blank(drawn, 255);
  for (const box of places.map((place) => mapBox(scaling(scale), place.box))) paste(picture, cut(drawn, box), box);

  const print = findPrint({ picture, letter: LETTER });
  const written = page.words.map(({ box }) => mapBox(scaling(scale), box));
  const isWritten = (box: Box): boolean => written.some((word) => holdsCentre(word, box) || holdsCentre(box, word));
  const lines = print.lines.filter((line) => !line.marks.every(isWritten));
  const reader = await loadLineReader();
  const level = await readLines(reader, { ...print, lines }, LETTER, new Map());
  return (await withSidewaysLines(reader, print.ink, level, LETTER))
    .filter(({ words }) => meanConfidence(words) >= LEAST_CONFIDENCE && words.some(({ text }) => text.length > 1))
    .flatMap(wordsOfLine)
    .filter(({ box }) => !isWritten(box))
    .map((word) => ({ ...word, box: mapBox(scaling(1 / scale), word.box) }));
}
