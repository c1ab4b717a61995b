import type { Box, Homography, Size } from '../model/box';

export interface Point {
  x: number;
  y: number;
}

export const IDENTITY: Homography = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export const scaling = (x: number, y = x): Homography => [x, 0, 0, 0, y, 0, 0, 0, 1];
export const shifting = (x: number, y: number): Homography => [1, 0, x, 0, 1, y, 0, 0, 1];

/** Clockwise on the screen, about the origin. */
export function rotating(radians: number): Homography {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [cos, -sin, 0, sin, cos, 0, 0, 0, 1];
}

/** Turns a picture of `size` clockwise by whole quarters. */
export function turning(quarters: number, { width, height }: Size): Homography {
  const turns: Homography[] = [
    IDENTITY,
    [0, -1, height, 1, 0, 0, 0, 0, 1],
    [-1, 0, width, 0, -1, height, 0, 0, 1],
    [0, 1, 0, -1, 0, width, 0, 0, 1],
  ];
  return turns[quarters % 4] ?? IDENTITY;
}

/** The map that applies `maps` one after the other. */
export function chain(...maps: Homography[]): Homography {
  return maps.reduce(([a, b, c, d, e, f, g, h, i], [A, B, C, D, E, F, G, H, I]) => [
    A * a + B * d + C * g,
    A * b + B * e + C * h,
    A * c + B * f + C * i,
    D * a + E * d + F * g,
    D * b + E * e + F * h,
    D * c + E * f + F * i,
    G * a + H * d + I * g,
    G * b + H * e + I * h,
    G * c + H * f + I * i,
  ]);
}

export function mapPoint(m: Homography, { x, y }: Point): Point {
  const depth = m[6] * x + m[7] * y + m[8];
  return { x: (m[0] * x + m[1] * y + m[2]) / depth, y: (m[3] * x + m[4] * y + m[5]) / depth };
}

/** Clockwise from the top left. */
const cornersOf = ({ left, top, right, bottom }: Box): Point[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

export function boxOfPoints(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export const mapBox = (map: Homography, box: Box): Box =>
  boxOfPoints(cornersOf(box).map((corner) => mapPoint(map, corner)));

/** A box as it lies in the transposed picture. */
export const flipped = ({ left, top, right, bottom }: Box): Box => ({
  left: top,
  top: left,
  right: bottom,
  bottom: right,
});

/** The way back, up to a factor that a projective map does not feel. */
export const inverse = ([a, b, c, d, e, f, g, h, i]: Homography): Homography => [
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
