import { describe, expect, it } from 'vitest';
import type { Box } from '../model/box';
import type { Page, Word } from '../model/page';
import { ruledTables } from './ruled-tables';

const [COLUMN, ROW] = [6, 10];

/** A page drawn in text: `-`, `|` and `+` are rules, and everything else is words. */
function drawn([picture]: TemplateStringsArray): Page {
  const rows = picture!.split('\n');
  const [words, rules]: [Word[], Box[]] = [[], []];
  rows.forEach((row, y) => {
    const middle = (y + 0.5) * ROW;
    for (const { 0: text, index } of row.matchAll(/[^\s|+-]+/g)) {
      const box = { left: index * COLUMN, top: y * ROW, right: (index + text.length) * COLUMN, bottom: (y + 1) * ROW };
      words.push({ text, box, source: 'text', confidence: 1 });
    }
    for (const { 0: run, index } of row.matchAll(/[+-]{2,}/g))
      rules.push({
        left: (index + 0.5) * COLUMN,
        top: middle,
        right: (index + run.length - 0.5) * COLUMN,
        bottom: middle,
      });
    for (const { index } of row.matchAll(/\|/g))
      rules.push({
        left: (index + 0.5) * COLUMN,
        top: middle - ROW,
        right: (index + 0.5) * COLUMN,
        bottom: middle + ROW,
      });
  });
  return { number: 1, width: 600, height: rows.length * ROW, words, rules };
}

/** For each table, the number of cells in each of its rows. */
const shapes = (page: Page): number[][] =>
  ruledTables(page).map(({ cells }) =>
    [...new Set(cells.map(({ row }) => row))].map((row) => cells.filter((cell) => cell.row === row).length),
  );

const grid = drawn`
  +--------+-----+-------+
  | Item   | Qty | Price |
  +--------+-----+-------+
  | Shelf  | 2   | 10.00 |
  +--------+-----+-------+`;

describe('ruledTables', () => {
  it('gives each cell its box, row and column', () => {
    const [table] = ruledTables(grid);
    expect(table!.box).toEqual({ left: 15, top: 15, right: 153, bottom: 55 });
    expect(table!.cells.at(-1)).toEqual({ box: { left: 105, top: 35, right: 153, bottom: 55 }, row: 1, column: 2 });
  });

  it('takes doubled lines as one, in any unit', () => {
    const moved = ({ left, top, right, bottom }: Box, by: number, scale = 1): Box => ({
      left: left * scale + by,
      top: top * scale + by,
      right: right * scale + by,
      bottom: bottom * scale + by,
    });
    const rules = grid.rules.flatMap((rule) => [moved(rule, 0, 7), moved(rule, 14, 7)]);
    expect(
      shapes({ ...grid, rules, words: grid.words.map((word) => ({ ...word, box: moved(word.box, 0, 7) })) }),
    ).toEqual([[3, 3]]);
  });

  it('repairs broken rules', () => {
    expect(
      shapes(drawn`
        +--------+--   +-------+
        | Item   | Qty | Price |
        +--    --+-----+---    |
        | Shelf  | 2   | 10.00 |
        +--------+-----+-------+`),
    ).toEqual([[3, 3]]);
  });

  it('closes a table that has no sides', () => {
    expect(
      shapes(drawn`
        --------+--------
         Item   | Price
        --------+--------
         Shelf  | 10.00
        --------+--------`),
    ).toEqual([[2, 2]]);
  });

  it('parts the totals from the items that they touch, and leaves out blank rows', () => {
    expect(
      shapes(drawn`
        +--------+-------+-------+
        | Shelf  | 2     | 10.00 |
        +--------+-------+-------+
        |        |       |       |
        +--------+-------+-------+
                 | Tax   |  2.00 |
                 +-------+-------+
                 | Total | 12.00 |
                 +-------+-------+`),
    ).toEqual([[3], [2, 2]]);
  });

  it('divides a header without column lines, but not a caption that spans columns', () => {
    expect(
      shapes(drawn`
        +----------------------+
        | Item     Qty   Price |
        +--------+-----+-------+
        | Shelf  | 2   | 10.00 |
        +--------+-----+-------+
        |        Total | 10.00 |
        +--------------+-------+`),
    ).toEqual([[3, 3, 2]]);
  });

  it('finds no table in a lone box, nor in level rules alone', () => {
    expect(
      shapes(drawn`
        +--------+
        | Paid   |
        +--------+

        ------------------
         Shelf     10.00
        ------------------`),
    ).toEqual([]);
  });

  it('reads a grid in which each cell draws its own four sides', () => {
    const boxes = Array.from({ length: 5000 }, (_, index) => {
      const [left, top] = [(index % 25) * 40, Math.floor(index / 25) * 15];
      return { left, top, right: left + 40, bottom: top + 15 };
    });
    const rules = boxes.flatMap((box) => [
      { ...box, bottom: box.top },
      { ...box, top: box.bottom },
      { ...box, right: box.left },
      { ...box, left: box.right },
    ]);
    const words = boxes.map((box) => ({ ...grid.words[0]!, box: { ...box, top: box.top + 2, bottom: box.top + 12 } }));
    expect(ruledTables({ ...grid, rules, words }).map(({ cells }) => cells.length)).toEqual([5000]);
  });
});
