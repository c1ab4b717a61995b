import { grouped, type Block } from './boxes';
import { starts } from './columns';
import { waitingFrame, type Content, type Frame } from './frame';
import { isOutOfFlow, type Style } from './style';
import { within } from './values';

// What flex rows and grids have in common.

const childrenOf = ({ items, style }: Block): Block[] => grouped(items, style, 'block', () => true);
export const membersOf = (block: Block): Block[] => childrenOf(block).filter(({ style }) => !isOutOfFlow(style));
export const gapOf = (style: Style, name: string): number => Math.max(0, within(0, style.length(name)));
export const leanOf = (value: string): number => (value === 'center' ? 0.5 : /end|right/.test(value) ? 1 : 0);

/** Puts rows of frames under each other, with each frame where `align-items` has it. */
export function stacked(rows: Frame[][], block: Block): Content {
  const heights = rows.map((row) => row.reduce((most, { height }) => Math.max(most, height), 0));
  const gap = gapOf(block.style, 'row-gap');
  const tops = starts(heights, gap);
  const lean = leanOf(block.style.get('align-items'));
  for (const [at, row] of rows.entries())
    for (const frame of row) frame.y = (tops[at] ?? 0) + lean * ((heights[at] ?? 0) - frame.height);
  const waiting = childrenOf(block).flatMap((child) => (isOutOfFlow(child.style) ? waitingFrame(child) : []));
  const first = rows[0]?.[0];
  return {
    children: [...rows.flat(), ...waiting],
    height: Math.max(0, (tops.at(-1) ?? 0) - gap),
    baseline: first?.baseline && first.y + first.baseline,
  };
}
