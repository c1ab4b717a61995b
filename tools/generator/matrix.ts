import type { Box, Homography } from '../../src/model/box';
import type { Geometry } from './document';

export type Point = readonly [x: number, y: number];

export const scaling = (factor: number): Homography => [factor, 0, 0, 0, factor, 0, 0, 0, 1];
export const shift = (x: number, y: number): Homography => [1, 0, x, 0, 1, y, 0, 0, 1];

/** Clockwise on a page whose y grows downwards. */
export function rotation(degrees: number): Homography {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [cos, -sin, 0, sin, cos, 0, 0, 0, 1];
}

function multiply(m: Homography, [a, b, c, d, e, f, g, h, i]: Homography): Homography {
  const row = (x: number, y: number, z: number) =>
    [x * a + y * d + z * g, x * b + y * e + z * h, x * c + y * f + z * i] as const;
  return [...row(m[0], m[1], m[2]), ...row(m[3], m[4], m[5]), ...row(m[6], m[7], m[8])];
}

/** The map that takes these steps from first to last. */
export const chain = (...steps: Homography[]): Homography => steps.reduce((done, step) => multiply(step, done));

/** The inverse up to a factor, which a projective map does not feel. */
export function invert([a, b, c, d, e, f, g, h, i]: Homography): Homography {
  return [
    e * i - f * h,
    c * h - b * i,
    b * f - c * e,
    f * g - d * i,
    a * i - c * g,
    c * d - a * f,
    d * h - e * g,
    b * g - a * h,
    a * e - b * d,
  ];
}

export function mapPoint(m: Homography, [x, y]: Point): Point {
  const depth = m[6] * x + m[7] * y + m[8];
  return [(m[0] * x + m[1] * y + m[2]) / depth, (m[3] * x + m[4] * y + m[5]) / depth];
}

/** Clockwise from the top left. */
export function corners({ left, top, right, bottom }: Box): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

/** The upright box around the mapped corners. */
export function mapBox(matrix: Homography, box: Box): Box {
  const points = corners(box).map((corner) => mapPoint(matrix, corner));
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export function mapGeometry(
  matrix: Homography,
  { words, tables, blocks }: Geometry,
  width: number,
  height: number,
): Geometry {
  const move = <T extends { box: Box }>(item: T): T => ({ ...item, box: mapBox(matrix, item.box) });
  return {
    width,
    height,
    words: words.map(move),
    tables: tables.map((table) => ({ ...move(table), cells: table.cells.map(move) })),
    blocks: blocks.map(move),
  };
}
