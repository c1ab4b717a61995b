import { expect, it } from 'vitest';
import { averagePrecision } from './average-precision';

const at = (top: number) => ({ left: 0, top, right: 10, bottom: top + 10 });
const found = (...tops: number[]) => tops.map((top, rank) => ({ box: at(top), confidence: -rank }));

it('counts a miss, a false find and a second find of one box', () => {
  const wanted = [at(0), at(20)];
  expect(averagePrecision([{ wanted, found: found(1, 21) }], 0.5)).toBe(1);
  expect(averagePrecision([{ wanted, found: found(1, 25) }], 0.5)).toBe(0.5);
  expect(averagePrecision([{ wanted, found: found(0, 1, 20) }], 0.5)).toBeCloseTo((1 + 2 / 3) / 2);
  expect(averagePrecision([{ wanted, found: found(50, 0, 20) }], 0.5)).toBeCloseTo(2 / 3);
  expect(averagePrecision([{ wanted, ignored: [at(50)], found: found(50, 0, 20) }], 0.5)).toBe(1);
});
