import { describe, expect, it } from 'vitest';
import { centreX, centreY, type Box } from '../../model/box';
import type { Page } from '../../model/page';
import { page, scanned } from '../../testing/drawn-page';
import { COLUMNS, frameOf } from './frame';
import { PLANES, planesOf } from './planes';

const bill = page`
  Date: 12.03.2024
  Description           Amount
  ----------------------------
  Shelf                  80.00
  Hook                    4.50
  Total                  84.50`;

/** The words at whose centre a plane is painted. */
function marked(drawn: Page, name: (typeof PLANES)[number]): string[] {
  const frame = frameOf(drawn)!;
  const planes = planesOf(drawn, frame);
  const shade = (box: Box) =>
    planes[(PLANES.indexOf(name) * frame.rows + Math.floor(centreY(box))) * COLUMNS + Math.floor(centreX(box))]!;
  return drawn.words.filter(({ box }) => shade(frame.toGrid(box)) > 0.6).map(({ text }) => text);
}

describe('the planes', () => {
  it.each([
    ['money', ['80.00', '4.50', '84.50']],
    ['date', ['12.03.2024']],
    ['sum', ['84.50']],
    ['colon', ['Date:']],
    ['itemColumn', ['Description']],
  ] as const)('mark %s', (name, words) => expect(marked(bill, name)).toEqual(words));

  it('are the same in any units', () => {
    const larger = (box: Box): Box => ({
      left: 4 * box.left,
      top: 4 * box.top,
      right: 4 * box.right,
      bottom: 4 * box.bottom,
    });
    const words = bill.words.map((word) => ({ ...word, box: larger(word.box) }));
    const large = { ...bill, words, rules: bill.rules.map(larger) };
    expect(planesOf(large, frameOf(large)!)).toEqual(planesOf(bill, frameOf(bill)!));
  });
});

describe('the frame', () => {
  const spread = (gap: number) => page([`\nShelf   80.00${'\n'.repeat(gap)}Total   80.00`]);

  it('cuts out blank paper, and maps boxes back across the cut', () => {
    const frame = frameOf(spread(50))!;
    expect(frame.rows).toBe(frameOf(spread(5))!.rows);
    for (const { box } of spread(50).words)
      for (const edge of ['left', 'top', 'right', 'bottom'] as const)
        expect(frame.toPage(frame.toGrid(box))[edge]).toBeCloseTo(box[edge]);
  });

  it('holds the whole of a very long page in a bounded grid', () => {
    const long = page(['\nShelf   80.00'.repeat(3000)]);
    const { rows, toGrid } = frameOf(long)!;
    expect(rows).toBeLessThanOrEqual(640);
    expect(toGrid(long.words.at(-1)!.box).bottom).toBeLessThanOrEqual(rows);
  });

  it('is absent where nothing is legible', () => {
    expect(frameOf({ ...bill, words: [] })).toBeUndefined();
    expect(frameOf(scanned(bill, 0.3))).toBeUndefined();
  });
});
