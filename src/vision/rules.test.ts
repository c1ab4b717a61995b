import { beforeAll, expect, it } from 'vitest';
import { startVision } from '../../tools/models';
import { liftRules } from './rules';

beforeAll(startVision, 120_000);

/** The rules among twelve upright strokes that join the two edges of a panel, for letters of 16 pixels. */
function rulesAt(pitch: number) {
  const ink = { width: 900, height: 400, data: new Uint8Array(900 * 400) };
  for (let stroke = 0; stroke < 12; stroke++)
    for (let y = 200; y < 226; y++) ink.data.fill(230, y * 900 + 110 + stroke * pitch, y * 900 + 113 + stroke * pitch);
  const edges = [200, 225].map((top) => ({ left: 100, top, right: 120 + 12 * pitch, bottom: top + 1 }));
  return liftRules(ink, 16, 60, edges);
}

it('lifts the short rules of a shaded header, but not the sides of a row of bold zeros', () => {
  expect(rulesAt(60)).toHaveLength(12);
  expect(rulesAt(9)).toEqual([]);
});
