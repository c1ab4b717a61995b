import type { Homography } from '../model/box';
import { boxOfPoints, chain, IDENTITY, shifting, type Point } from './homography';

/** In degrees: the steps of the search over all angles, and of the search around its best. */
const [COARSE_STEP, FINE_STEP] = [0.5, 0.05];
/** A page whose rows are this share as sharp unturned is left so, which spares a screenshot all blurring. */
const NEARLY_AS_SHARP = 0.96;
/** More points than this add time and no precision. */
const MOST_POINTS = 1500;
/** The search for a fan tries slopes up to this, for the middle row and for the outermost against it, in these steps. */
const [FAN_RANGE, FAN_STEPS] = [0.1, 8];

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

function thinned(points: Point[]): Point[] {
  const stride = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, index) => index % stride === 0);
}

/** Gives a measure of how sharply the points fall into rows when each lies at `(a·x + b·y) / (1 + c·x)`. */
function rowSharpness(points: Point[], rowHeight: number): (a: number, b: number, c: number) => number {
  const reach = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0);
  const rows = new Float32Array(2 * Math.ceil((1.3 * reach) / rowHeight) + 4);
  const [xs, ys] = [Float64Array.from(points, ({ x }) => x), Float64Array.from(points, ({ y }) => y)];
  return (a, b, c) => {
    rows.fill(0);
    for (let at = 0; at < xs.length; at++) {
      const x = xs[at] ?? 0;
      const place = (a * x + b * (ys[at] ?? 0)) / (1 + c * x) / rowHeight + rows.length / 2;
      const row = Math.floor(place);
      rows[row] = (rows[row] ?? 0) + 1 - (place - row);
      rows[row + 1] = (rows[row + 1] ?? 0) + place - row;
    }
    let sum = 0;
    for (let row = 3; row < rows.length; row++)
      sum += ((rows[row] ?? 0) + (rows[row - 1] ?? 0) - (rows[row - 2] ?? 0) - (rows[row - 3] ?? 0)) ** 2;
    return sum;
  };
}

/** The angle within `range` of `around`, in degrees, at which the points fall most sharply into rows. */
function sharpestAngle(points: Point[], rowHeight: number, around: number, range: number, step: number): number {
  const sharpness = rowSharpness(thinned(points), rowHeight);
  const at = (degrees: number): number => sharpness(-Math.sin(radians(degrees)), Math.cos(radians(degrees)), 0);
  let [found, highest] = [around, at(around)];
  for (let angle = around - range; angle <= around + range; angle += step) {
    const score = at(angle);
    if (score > highest) [found, highest] = [angle, score];
  }
  const square = 90 * Math.round(found / 90);
  return at(square) > NEARLY_AS_SHARP * highest ? square : found;
}

/** Roughly the angle, in radians and within an eighth of a turn, by which rows or columns of letters lean clockwise. */
export function skewOf(centres: Point[], letter: number): number {
  const angle = sharpestAngle(centres, letter / 2.5, 0, 90, COARSE_STEP);
  return radians(angle - 90 * Math.round(angle / 90));
}

/** The lean, in radians, that is left in nearly level rows. The feet of letters line up better than their centres. */
export const slightSkewOf = (feet: Point[], letter: number): number =>
  radians(sharpestAngle(feet, letter / 6, 0, 2 * COARSE_STEP, FINE_STEP));

/**
 * The map that makes rows of points level where they fan out, as they do in a photo taken at a slant.
 * It is the identity unless it makes the rows `leastGain` times as sharp.
 */
export function levelling(places: Point[], letter: number, leastGain: number): Homography {
  if (places.length === 0) return IDENTITY;
  const { left, top, right, bottom } = boxOfPoints(thinned(places));
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const half = Math.max(right - left, bottom - top, letter) / 2;
  const points = thinned(places).map((place) => ({ x: place.x - x, y: place.y - y }));
  const sharpness = rowSharpness(points, letter / 4);
  const plain = sharpness(0, 1, 0);
  let best = { slope: 0, fan: 0, score: plain };
  for (const [range, steps] of [
    [FAN_RANGE, FAN_STEPS],
    [FAN_RANGE / FAN_STEPS, 4],
  ] as const) {
    const from = best;
    for (let i = -steps; i <= steps; i++)
      for (let j = -steps; j <= steps; j++) {
        const [slope, fan] = [from.slope + (range * i) / steps, from.fan + (range * j) / steps];
        const score = sharpness(-slope, 1, fan / half);
        if (score > best.score) best = { slope, fan, score };
      }
  }
  if (best.score < leastGain * plain) return IDENTITY;
  return chain(shifting(-x, -y), [1, 0, 0, -best.slope, 1, 0, best.fan / half, 0, 1], shifting(x, y));
}
