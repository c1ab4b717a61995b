import { centreX, centreY, height, overlapX, overlapY, width, type Box } from '../../model/box';

/** The index of the nearest box to the left, to the right, above and below; -1 where there is none. */
export type Neighbours = [left: number, right: number, up: number, down: number];

/** Boxes stand side by side when they share this much of the smaller one's height. */
const SIDE_BY_SIDE = 0.4;
/** In heights of the box: a neighbour above or below gives way to one further left that is at most this much further. */
const AS_NEAR = 0.5;

/** For each box, the nearest one in each of the four directions that its own projection meets. */
export function neighboursOf(boxes: readonly Box[]): Neighbours[] {
  const order = boxes.map((box, index) => ({ box, index })).sort((a, b) => centreY(a.box) - centreY(b.box));
  const tallest = boxes.reduce((most, box) => Math.max(most, height(box)), 0);
  const all = boxes.map((): Neighbours => [-1, -1, -1, -1]);
  order.forEach(({ box, index }, place) => {
    const found: Neighbours = [-1, -1, -1, -1];
    const gaps = [Infinity, Infinity, Infinity, Infinity];
    const offer = (side: number, other: number, gap: number): void => {
      if (gap < (gaps[side] ?? 0)) [gaps[side], found[side]] = [gap, other];
    };
    for (const step of [-1, 1]) {
      const side = step < 0 ? 2 : 3;
      for (let at = place + step, next = order[at]; next; next = order[(at += step)]) {
        const other = next.box;
        if (Math.abs(centreY(other) - centreY(box)) > (gaps[side] ?? 0) + height(box) + tallest) break;
        if (overlapY(box, other) >= SIDE_BY_SIDE * Math.min(height(box), height(other)))
          offer(centreX(other) < centreX(box) ? 0 : 1, next.index, -overlapX(box, other));
        else if (overlapX(box, other) > 0) {
          const along = Math.max(0, other.left - box.left) / width(box);
          offer(side, next.index, -overlapY(box, other) + AS_NEAR * height(box) * along);
        }
      }
    }
    all[index] = found;
  });
  return all;
}
