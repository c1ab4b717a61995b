import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Grey } from './grey';
import { chain, inverse, mapPoint, rotating, shifting } from './homography';
import { marksOf } from './marks';
import { eachRun } from './runs';
import { levelling, skewOf } from './skew';

function drawn(...rows: string[]): Grey {
  const data = Uint8Array.from(rows.join(''), (pixel) => (pixel === '#' ? 255 : 0));
  return { width: rows[0]!.length, height: rows.length, data };
}

it('joins pixels that touch at sides or corners', () => {
  expect(
    marksOf(
      drawn(
        '#.#..#.', //
        '#.#...#',
        '###....',
        '.......',
        '#......',
      ),
    ),
  ).toEqual([
    { left: 0, top: 0, right: 3, bottom: 3, pixels: 7 },
    { left: 5, top: 0, right: 7, bottom: 2, pixels: 2 },
    { left: 0, top: 4, right: 1, bottom: 5, pixels: 1 },
  ]);
});

it('visits exactly the pixels that reach the level, whatever the width', () => {
  const pixels = fc.array(fc.oneof(fc.constant(0), fc.nat(255)), { minLength: 60, maxLength: 60 });
  fc.assert(
    fc.property(pixels, fc.constantFrom(1, 3, 5, 12, 30), fc.integer({ min: 1, max: 255 }), (levels, width, level) => {
      const seen = levels.map(() => false);
      eachRun({ width, height: 60 / width, data: Uint8Array.from(levels) }, level, 0, (y, from, to) =>
        seen.fill(true, y * width + from, y * width + to),
      );
      expect(seen).toEqual(levels.map((value) => value >= level));
    }),
    { seed: 1 },
  );
});

/** The feet of twenty rows of unevenly spaced letters, ten pixels high. */
const feet = Array.from({ length: 1000 }, (_, index) => ({ x: (index * 137.3) % 600, y: 30 * Math.floor(index / 50) }));

it.each([-31, -2, 0, 7.5])('finds a skew of %d degrees', (degrees) => {
  const turn = rotating((degrees * Math.PI) / 180);
  expect(
    (skewOf(
      feet.map((foot) => mapPoint(turn, foot)),
      10,
    ) *
      180) /
      Math.PI,
  ).toBeCloseTo(degrees, 0);
});

it('levels rows that fan out', () => {
  const slant = chain(shifting(-300, -300), inverse([1, 0, 0, 0, 1, 0, 2e-4, 0, 1]));
  const seen = feet.map((foot) => mapPoint(slant, foot));
  const drift = (points: typeof feet): number => {
    const ys = points.slice(0, 50).map(({ y }) => y);
    return Math.max(...ys) - Math.min(...ys);
  };
  const level = levelling(seen, 10, 1.1);
  expect(drift(seen)).toBeGreaterThan(30);
  expect(drift(seen.map((point) => mapPoint(level, point)))).toBeLessThan(3);
});
