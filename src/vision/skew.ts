import type { Point } from './homography';

/** In degrees: the steps of the search over all angles, and of the search around its best. */
const [COARSE_STEP, FINE_STEP] = [0.5, 0.05];
/** More points than this add time and no precision. */
const MOST_POINTS = 2500;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** How sharply the points fall into rows that run at `angle`, each `rowHeight` high. */
function sharpness(points: Point[], angle: number, rowHeight: number, rows: Float32Array): number {
  const [cos, sin] = [Math.cos(angle) / rowHeight, Math.sin(angle) / rowHeight];
  rows.fill(0);
  for (const { x, y } of points) {
    const place = y * cos - x * sin + rows.length / 2;
    const row = Math.floor(place);
    rows[row] = (rows[row] ?? 0) + 1 - (place - row);
    rows[row + 1] = (rows[row + 1] ?? 0) + place - row;
  }
  let sum = 0;
  for (let row = 2; row < rows.length; row++) sum += ((rows[row] ?? 0) - (rows[row - 2] ?? 0)) ** 2;
  return sum;
}

/** The angle, in radians and within an eighth of a turn, by which the rows or columns of letters lean clockwise. */
export function skewOf(centres: Point[], letterSize: number): number {
  const stride = Math.ceil(centres.length / MOST_POINTS);
  const points = centres.filter((_, index) => index % stride === 0);
  const rowHeight = letterSize / 2;
  const reach = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0);
  const rows = new Float32Array(2 * Math.ceil(reach / rowHeight) + 4);
  const best = (around: number, range: number, step: number): number => {
    let [found, highest] = [around, sharpness(points, radians(around), rowHeight, rows)];
    for (let angle = around - range; angle <= around + range; angle += step) {
      const score = sharpness(points, radians(angle), rowHeight, rows);
      if (score > highest) [found, highest] = [angle, score];
    }
    return found;
  };
  const angle = best(best(0, 90, COARSE_STEP), COARSE_STEP, FINE_STEP);
  return radians(angle - 90 * Math.round(angle / 90));
}
