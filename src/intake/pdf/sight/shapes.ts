import type { Box } from '../../../model/box';

export type Matrix = number[];

/** A part of a page. */
export interface Shape {
  box: Box;
  /** For a point within the box. Absent where the shape is all of its box. */
  test?(x: number, y: number): boolean;
}

/** pdf.js's path commands, by their code, and how many numbers follow each. */
export const [MOVE, LINE, CURVE, QUADRATIC, CLOSE] = [0, 1, 2, 3, 4];
export const OPERANDS = [2, 2, 6, 4, 0];
/** The shares of a curve at which it is cut into straight pieces. */
const CURVE_STEPS = [0.25, 0.5, 0.75, 1];

export const UNIT_SQUARE = [0, 0, 1, 1];

type Point = [x: number, y: number];
type Edge = [...from: Point, ...to: Point];

export const holds = ({ box, test }: Shape, x: number, y: number): boolean =>
  x >= box.left && x <= box.right && y >= box.top && y <= box.bottom && (!test || test(x, y));

export function intersection(a: Shape, b: Shape): Shape {
  const box = {
    left: Math.max(a.box.left, b.box.left),
    top: Math.max(a.box.top, b.box.top),
    right: Math.min(a.box.right, b.box.right),
    bottom: Math.min(a.box.bottom, b.box.bottom),
  };
  const [one, other] = [a.test, b.test];
  return { box, test: one && other ? (x, y) => other(x, y) && one(x, y) : (one ?? other) };
}

/** The box around a rectangle, given by two corners, once it is on the page. */
export function placedBox(corners: ArrayLike<number>, matrix: Matrix, margin = 0): Box {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = [corners[0], corners[1], corners[2], corners[3]];
  return {
    left: Math.min(a * x0, a * x1) + Math.min(c * y0, c * y1) + e - margin,
    top: Math.min(b * x0, b * x1) + Math.min(d * y0, d * y1) + f - margin,
    right: Math.max(a * x0, a * x1) + Math.max(c * y0, c * y1) + e + margin,
    bottom: Math.max(b * x0, b * x1) + Math.max(d * y0, d * y1) + f + margin,
  };
}

/** De Casteljau's construction. */
function alongCurve(controls: Point[], share: number): Point {
  const between = controls.slice(1).map(([x, y], at): Point => {
    const [fromX, fromY] = controls[at] ?? [x, y];
    return [fromX + share * (x - fromX), fromY + share * (y - fromY)];
  });
  return between.length > 1 ? alongCurve(between, share) : (between[0] ?? [0, 0]);
}

function edgesOf(path: ArrayLike<number>, matrix: Matrix, isClosed: boolean): Edge[] {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
  const edges: Edge[] = [];
  let [start, end]: [Point?, Point?] = [];
  const lineTo = (point?: Point): void => {
    if (end && point) edges.push([...end, ...point]);
    end = point;
  };
  for (let at = 0; at < path.length;) {
    const command = path[at++] ?? CLOSE;
    const points: Point[] = [];
    for (const last = at + (OPERANDS[command] ?? 0); at < last; at += 2) {
      const [x = 0, y = 0] = [path[at], path[at + 1]];
      points.push([a * x + c * y + e, b * x + d * y + f]);
    }
    if (command === CLOSE || (command === MOVE && isClosed)) lineTo(start);
    if (command === MOVE || !end) start = end = points.at(-1);
    else if (command === LINE) lineTo(points[0]);
    else if (command !== CLOSE) {
      const controls = [end, ...points];
      for (const share of CURVE_STEPS) lineTo(alongCurve(controls, share));
    }
  }
  if (isClosed) lineTo(start);
  return edges;
}

function windingAround(edges: Edge[], x: number, y: number): number {
  let turns = 0;
  for (const [x0, y0, x1, y1] of edges)
    if (y0 <= y !== y1 <= y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) turns += y1 > y0 ? 1 : -1;
  return turns;
}

const isUpright = ([a, b, c, d]: Matrix): boolean => (b === 0 && c === 0) || (a === 0 && d === 0);

/** As the operator `re` makes it. */
const isRectangle = (path: ArrayLike<number>): boolean =>
  path.length === 13 &&
  path[3] === LINE &&
  path[6] === LINE &&
  path[2] === path[5] &&
  path[4] === path[7] &&
  path[8] === path[11] &&
  path[1] === path[10];

/** The inside of a path. Most are never asked about, so their edges are worked out only then. */
export function inside(path: ArrayLike<number>, corners: ArrayLike<number>, matrix: Matrix, isEvenOdd = false): Shape {
  const box = placedBox(corners, matrix);
  if (isUpright(matrix) && isRectangle(path)) return { box };
  let edges: Edge[] | undefined;
  return {
    box,
    test(x, y) {
      const turns = windingAround((edges ??= edgesOf(path, matrix, true)), x, y);
      return (isEvenOdd ? turns % 2 : turns) !== 0;
    },
  };
}

export function rectangle(corners: ArrayLike<number>, matrix: Matrix): Shape {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = Array.from(corners);
  return inside([MOVE, x0, y0, LINE, x1, y0, LINE, x1, y1, LINE, x0, y1, CLOSE], corners, matrix);
}

function isBeside([x0, y0, x1, y1]: Edge, x: number, y: number, reach: number): boolean {
  const [across, down] = [x1 - x0, y1 - y0];
  const length = Math.hypot(across, down);
  const along = ((x - x0) * across + (y - y0) * down) / length;
  return along >= 0 && along <= length && Math.abs((x - x0) * down - (y - y0) * across) <= reach * length;
}

/** What a pen of some width, in points on the page, paints along a path. Its caps and joins are left out. */
export function along(path: ArrayLike<number>, corners: ArrayLike<number>, matrix: Matrix, width: number): Shape {
  let edges: Edge[] | undefined;
  return {
    box: placedBox(corners, matrix, width / 2),
    test: (x, y) => (edges ??= edgesOf(path, matrix, false)).some((edge) => isBeside(edge, x, y, width / 2)),
  };
}
