import { boxAround, centreX, height, overlapX, type Box } from '../model/box';
import type { Block, Line } from '../model/page';

// Distances are shares of the text's height.
/** A wider gap between two lines ends a block. */
const BLOCK_GAP = 1.1;
/** Edges or centres closer than this are aligned. */
const ALIGNED = 1.2;

function follows(upper: Box, lower: Box): boolean {
  const size = Math.min(height(upper), height(lower));
  const gap = lower.top - upper.bottom;
  const offsets = [upper.left - lower.left, upper.right - lower.right, centreX(upper) - centreX(lower)];
  return (
    gap > -size / 2 &&
    gap <= BLOCK_GAP * size &&
    overlapX(upper, lower) > 0 &&
    offsets.some((offset) => Math.abs(offset) <= ALIGNED * size)
  );
}

/** Joins aligned lines that stand close under each other (OCRMiner's bottom-up layout). */
export function blocksOf(rows: Line[][]): Block[] {
  const stacks: Line[][] = [];
  for (const line of rows.flat()) {
    const stack = stacks.findLast((lines) => follows((lines.at(-1) ?? line).box, line.box));
    if (stack) stack.push(line);
    else stacks.push([line]);
  }
  return stacks.map((lines) => ({ lines, box: boxAround(lines) }));
}
