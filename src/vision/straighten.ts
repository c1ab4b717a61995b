import { centreX, centreY, height, width, type Homography } from '../model/box';
import { faintestInk, groundOf, inkOf, maskOf } from './flatten';
import { inverted, percentiles, scaled, warped, type Grey } from './grey';
import { chain, mapBox, mapPoint, rotating, scaling, shifting, wholeOf, IDENTITY } from './homography';
import { couldBeLetter, marksOf, quantile } from './marks';
import { findSheet, squaring } from './sheet';
import { skewOf } from './skew';

export interface Straightened {
  picture: Grey;
  /** From the source's pixels to the picture's. */
  map: Homography;
  /** The height of a capital or a digit of the body text, in the picture's pixels. */
  letter: number;
}

const SURVEY_PIXELS = 1.2e6;
const LETTER = 20;

export function straighten(source: Grey): Straightened | undefined {
  const shrink = Math.ceil(Math.sqrt(source.data.length / SURVEY_PIXELS));
  let small = scaled(source, 1 / shrink);
  const sheet = findSheet(small);
  const dark = !sheet && (percentiles(small.data, [0.8])[0] ?? 0) < 90;
  if (dark) small = inverted(small);
  const ink = inkOf(small, groundOf(small, 10));
  const marks = marksOf(maskOf(ink, faintestInk(ink))).filter(couldBeLetter);
  if (marks.length < 5) return undefined;
  const squared = sheet ? squaring(sheet) : { map: IDENTITY, ...small };
  const size = quantile(
    marks.map((mark) => Math.min(height(mark), 2 * width(mark))),
    0.7,
  );
  const centres = marks.map((mark) => mapPoint(squared.map, { x: centreX(mark), y: centreY(mark) }));
  const turn = rotating(-skewOf(centres, size));
  const frame = mapBox(turn, wholeOf(squared));
  const scale = Math.min(LETTER / size, Math.sqrt(8e6 / (width(frame) * height(frame))));
  const map = chain(scaling(1 / shrink), squared.map, turn, shifting(-frame.left, -frame.top), scaling(scale));
  const page = { width: Math.round(width(frame) * scale), height: Math.round(height(frame) * scale) };
  return { picture: warped(dark ? inverted(source) : source, map, page, scale > shrink), map, letter: size * scale };
}
