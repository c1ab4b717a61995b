import { height, width, type Box } from '../model/box';
import { blank, cut, FINE_SAMPLE, inverted, morph, paste, percentiles, type Grey } from './grey';
import { mapBox, shifting } from './homography';
import { findLines } from './lines';
import { marksOf } from './marks';
import { eachRun } from './runs';

/** In letter heights: light strokes up to this wide are print. */
const STROKE_WINDOW = 0.9;
/** A pixel is part of a stroke when it lies this share of the way from the ground to the lightest nearby. */
const STROKE_SHARE = 0.35;
/** In letter heights: the least length of a panel, and the most that its print interrupts it from top to bottom. */
const [PANEL_LENGTH, PANEL_TEXT] = [3, 4];
/** The share of the row above a light line, and of the row below it, that is ground. */
const GROUND_SHARE = 0.88;
/** On one side, the next line may take this much more of the row. */
const CROWDING = 0.2;
/** In line heights: the margin within which a light line's accents and punctuation lie. */
const [MARGIN, END_MARGIN] = [0.35, 0.9];
/** The shares of a line's pixels at which its darkest, its ground between the strokes, and its print are taken. */
const LINE_LEVELS = [0.05, 0.35, 0.97];
/** The share of a bordering row's pixels at which its ground is taken. */
const ROW_GROUND = 0.3;
/** Ground stays below this share of the way from the darkest row to the print. */
const GROUND_LIMIT = 0.45;
/** Ground covers this share of the rows over and under a light mark, with the contrast divided by the second. */
const [ENCLOSED, ENCLOSED_LENIENCY] = [0.6, 1.5];
/** The share of a page's pixels at which its lightest paper is taken. */
const LIGHTEST = 0.995;
/** The level of ink that lifted print is given. */
const LIFTED_INK = 230;

/** In grey levels: the least by which print as light as `peak` stands out from its ground. */
const leastContrast = (peak: number): number => 8 + peak / 10;

/** Whether `box` is light print: the rows that border it, and most of the box itself, are far darker than its peak. */
function standsOnDark(picture: Grey, box: Box, groundShare: number): boolean {
  const [darkest = 0, middle = 0, peak = 0] = percentiles(cut(picture, box).data, LINE_LEVELS);
  const [left, right] = [box.left - height(box) / 2, box.right + height(box) / 2];
  const grounds = [box.top - 2, box.bottom + 1].map((top) => {
    const [dark = 0, usual = 0, light = 0] = percentiles(cut(picture, { left, top, right, bottom: top + 1 }).data, [
      ROW_GROUND,
      groundShare - CROWDING,
      groundShare,
    ]);
    return { dark, usual, light };
  });
  const ground = Math.max(...grounds.map(({ dark }) => dark));
  const limit = ground + GROUND_LIMIT * (peak - ground);
  // Sharpening leaves light halos around dark print, which is then the greater departure from the ground.
  const standsOut = peak - ground >= Math.max(leastContrast(peak), 2 * (ground - darkest));
  return (
    standsOut &&
    middle < limit &&
    grounds.some(({ light }) => light < limit) &&
    grounds.every(({ usual }) => usual < limit)
  );
}

function lightLinesIn(picture: Grey, letter: number): Box[] {
  const [levels, grounds] = [picture.data, morph(picture, 'OPEN', STROKE_WINDOW * letter).data];
  const peaks = morph(picture, 'DILATE', STROKE_WINDOW * letter).data;
  const mask = blank(picture);
  for (let at = 0; at < levels.length; at++) {
    const ground = grounds[at] ?? 0;
    const peak = peaks[at] ?? 0;
    if (peak - ground > leastContrast(peak) && (levels[at] ?? 0) - ground > STROKE_SHARE * (peak - ground))
      mask.data[at] = 255;
  }
  // The gaps in dark print are light marks too, but they have paper above and below them.
  const isEnclosed = ({ left, top, right, bottom }: Box): boolean => {
    let [inside, above, below] = [0, 0, 0];
    const [from, to] = [left - (bottom - top), right + (bottom - top)];
    for (let x = left; x < right; x++) inside = Math.max(inside, levels[((top + bottom) >> 1) * mask.width + x] ?? 0);
    const limit = inside - leastContrast(inside) / ENCLOSED_LENIENCY;
    for (let x = from; x < to; x++) {
      if ((levels[(top - 2) * mask.width + x] ?? 255) < limit) above++;
      if ((levels[(bottom + 1) * mask.width + x] ?? 255) < limit) below++;
    }
    return Math.min(above, below) > ENCLOSED * (to - from);
  };
  return findLines(marksOf(mask).filter(isEnclosed), letter)
    .filter((line) => height(line) > letter / 2)
    .filter((line) => standsOnDark(picture, line, width(line) > 2 * height(line) ? GROUND_SHARE : 1))
    .map((line) => {
      const [across, down] = [END_MARGIN * height(line), MARGIN * height(line)];
      return { left: line.left - across, top: line.top - down, right: line.right + across, bottom: line.bottom + down };
    });
}

/** The bands of rows that have an unbroken stretch, thicker than a rule, which is darker than the page's lightest. */
function darkBands(picture: Grey, letter: number): Box[] {
  const [lightest = 255] = percentiles(picture.data, [LIGHTEST], FINE_SAMPLE);
  const isDark = new Uint8Array(picture.height);
  eachRun(inverted(picture), 255 - lightest + leastContrast(lightest), 0, (y, from, to) => {
    if (to - from > PANEL_LENGTH * letter) isDark[y] = 1;
  });
  const bands: Box[] = [];
  isDark.forEach((dark, y) => {
    const band = bands.at(-1);
    if (!dark || !isDark[y + 1]) return;
    if (band && y - band.bottom < PANEL_TEXT * letter) band.bottom = y + 2;
    else bands.push({ left: 0, top: y, right: picture.width, bottom: y + 2 });
  });
  return bands
    .filter((band) => height(band) > letter)
    .map((band) => ({ ...band, top: band.top - 3, bottom: band.bottom + 3 }));
}

/** The boxes of the lines that are printed light on a dark panel. `letter` is in the pixels of `picture`. */
export const findLightText = (picture: Grey, letter: number): Box[] =>
  darkBands(picture, letter).flatMap((band) =>
    lightLinesIn(cut(picture, band), letter).map((box) => mapBox(shifting(0, band.top), box)),
  );

/** Gives the light print at `place` as ink, and paints it over with its ground in `copy`. */
export function liftLightText(picture: Grey, copy: Grey, place: Box): Grey {
  const box = {
    left: Math.round(place.left),
    top: Math.round(place.top),
    right: Math.round(place.right),
    bottom: Math.round(place.bottom),
  };
  // The window must see the paper beyond a panel's edge whole, or it takes a sliver of it for print.
  const window = Math.ceil(height(box) / 3);
  const wider = {
    left: box.left - window,
    top: box.top - window,
    right: box.right + window,
    bottom: box.bottom + window,
  };
  const inner = { left: window, top: window, right: window + width(box), bottom: window + height(box) };
  const [print, ground] = [cut(picture, box), cut(morph(cut(picture, wider), 'OPEN', window), inner)];
  const ink = { ...print, data: print.data.map((level, at) => level - (ground.data[at] ?? 0)) };
  const [paper = 0, peak = 0] = percentiles(ink.data, [0.5, 0.99]);
  const gain = LIFTED_INK / Math.max(peak - paper, leastContrast(0));
  paste(copy, ground, box);
  return { ...ink, data: ink.data.map((level) => Math.min(255, Math.max(0, (level - paper) * gain))) };
}
