import { boxAround, height, width, type Box } from '../../model/box';
import { CLOSE, CURVE, LINE, MOVE, OPERANDS, QUADRATIC } from './sight/shapes';

/** In points: a filled shape thinner than this is a line, and a line that drifts less is level or upright. */
const THIN = 2.5;
/** In points: anything shorter is a serif, a dot or part of a code. */
const SHORTEST = 6;

interface Point {
  x: number;
  y: number;
}

const between = (a: Point, b: Point): Box => ({
  left: Math.min(a.x, b.x),
  top: Math.min(a.y, b.y),
  right: Math.max(a.x, b.x),
  bottom: Math.max(a.y, b.y),
});

const isRule = (box: Box): boolean =>
  Math.min(width(box), height(box)) < THIN && Math.max(width(box), height(box)) >= SHORTEST;

/** The side of a QR code's module: level or upright, and short. */
const isStep = (box: Box): boolean => Math.min(width(box), height(box)) < 0.01 && width(box) + height(box) < SHORTEST;

/** The level and upright lines that one painted path shows: strokes, thin bars, and the edges of filled panels. */
export function rulesOfPath(
  path: ArrayLike<number>,
  matrix: number[],
  stroked: boolean,
): { rules: Box[]; curves: number; steps: Box[] } {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
  const shapes: { edges: Box[]; curves: number; start: Point; end: Point }[] = [];
  for (let at = 0; at < path.length;) {
    const command = path[at] ?? CLOSE;
    at += 1 + (OPERANDS[command] ?? 0);
    const [x = 0, y = 0] = [path[at - 2], path[at - 1]];
    const shape = shapes.at(-1);
    const point = command === CLOSE && shape ? shape.start : { x: a * x + c * y + e, y: b * x + d * y + f };
    if (command === MOVE || !shape) {
      shapes.push({ edges: [], curves: 0, start: point, end: point });
      continue;
    }
    if (command === LINE || command === CLOSE) shape.edges.push(between(shape.end, point));
    if (command === CURVE || command === QUADRATIC) shape.curves++;
    shape.end = point;
  }
  const rules = shapes.flatMap(({ edges, start, end }) => {
    if (stroked) return edges.filter(isRule);
    const closed = [...edges, between(end, start)];
    const whole = boxAround(closed.map((box) => ({ box })));
    if (isRule(whole)) return [whole];
    // A panel has four sides. A shape with more is a letter or a logo.
    const sides = closed.filter(isRule);
    return sides.length === 4 ? sides : [];
  });
  const steps = shapes.flatMap(({ edges, curves }) => (curves === 0 ? edges.filter(isStep) : []));
  return { rules, steps, curves: shapes.reduce((sum, shape) => sum + shape.curves, 0) };
}
