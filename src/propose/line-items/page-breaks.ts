import { height } from '../../model/box';
import type { ItemRows } from './delimit';
import type { Table } from './sections';
import { WORDLESS, type Row } from './tokens';

/** In text heights: the lines of one description start this close to each other. */
const ALIGNED = 1;

const leadOf = ({ main, rows }: ItemRows): Row[] => rows.slice(0, rows.indexOf(main));
const tailOf = ({ main, rows }: ItemRows): Row[] => rows.slice(rows.indexOf(main) + 1);
const itemsOf = ({ stretches }: Table): ItemRows[] => stretches.flatMap(({ items }) => items);

const linesUp = (row: Row, { rows }: ItemRows): boolean =>
  rows.some(({ lines }) => lines.some(({ box }) => Math.abs(box.left - row.box.left) < ALIGNED * height(box)));

/**
 * Mends an item that straddles a page break. Where the table's figures stand on an item's first line, the words that
 * open the next page end the item before; where they stand on its last, the words that close a page open the next item.
 */
export function joinOverBreak(before: Table, after: Table): void {
  const [upper, lower] = [itemsOf(before), itemsOf(after)];
  const [last, first] = [upper.at(-1), lower[0]];
  if (!last || !first) return;
  const others = [...upper.slice(0, -1), ...lower.slice(1)];
  const leads = [...others, last].filter((item) => leadOf(item).length > 0).length;
  const tails = [...others, first].filter((item) => tailOf(item).length > 0).length;
  if (leads <= tails / 4 && first.main.letters > WORDLESS) {
    const moved = leadOf(first);
    last.rows.push(...moved.filter((row) => linesUp(row, last)));
    first.rows.splice(0, moved.length);
  } else if (tails <= leads / 4) {
    const moved = tailOf(last);
    first.rows.unshift(...moved.filter((row) => linesUp(row, first)));
    last.rows.length -= moved.length;
  }
}
