import { expect, it } from 'vitest';
import { holdsCentre, type Box } from '../../model/box';
import { REGION_KINDS, type Region } from '../../model/page';
import { page } from '../../testing/drawn-page';
import { regionsOf } from './decode';
import { COLUMNS, frameOf } from './frame';

const drawn = page`
  Shelf                  80.00
  Hook                    4.50
  ----------------------------


  Total                  84.50`;
const frame = frameOf(drawn)!;
const items = { left: 18, top: 18, right: 190, bottom: 50 };
const amounts = { left: 18, top: 86, right: 190, bottom: 104 };

/** What a network that sees these regions would answer. */
function decoded(...regions: Region[]): Region[] {
  const cells = frame.rows * COLUMNS;
  const [classes, distances] = [new Float32Array(5 * cells), new Float32Array(4 * cells)];
  for (const { kind, box, confidence } of regions) {
    const grid = frame.toGrid(box);
    for (let at = 0; at < cells; at++) {
      const [x, y] = [(at % COLUMNS) + 0.5, Math.floor(at / COLUMNS) + 0.5];
      if (!holdsCentre(grid, { left: x, top: y, right: x, bottom: y })) continue;
      classes[(REGION_KINDS.indexOf(kind) + 1) * cells + at] = confidence;
      [x - grid.left, y - grid.top, grid.right - x, grid.bottom - y].forEach((distance, edge) => {
        distances[edge * cells + at] = Math.min(2.5, distance);
      });
    }
  }
  return regionsOf({ classes, distances }, drawn, frame);
}

const near = (box: Box) => Object.fromEntries(Object.entries(box).map(([edge, at]) => [edge, expect.closeTo(at)]));

it('finds boxes more finely than the grid, and moves an edge to the rule beside it', () => {
  expect(
    decoded({ kind: 'amounts', box: amounts, confidence: 0.75 }, { kind: 'items', box: items, confidence: 1 }),
  ).toEqual([
    { kind: 'items', box: near({ ...items, bottom: drawn.rules[0]!.top }), confidence: 1 },
    { kind: 'amounts', box: near(amounts), confidence: 0.75 },
  ]);
});

it('cuts no word', () => {
  expect(decoded({ kind: 'amounts', box: { ...amounts, right: 180 }, confidence: 1 })[0]!.box.right).toBe(188);
});

it('drops what is unsure, what holds no words, and what a surer region covers', () => {
  expect(decoded({ kind: 'items', box: items, confidence: 0.5 })).toEqual([]);
  expect(decoded({ kind: 'items', box: { ...items, left: 60, right: 140 }, confidence: 1 })).toEqual([]);
  const both = decoded(
    { kind: 'items', box: items, confidence: 0.9 },
    { kind: 'amounts', box: items, confidence: 0.7 },
  );
  expect(both.map(({ kind }) => kind)).toEqual(['items']);
});
