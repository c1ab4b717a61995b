import { expect, it } from 'vitest';
import { straightening, type Homography } from '../../model/box';
import { itemsAt } from './geometry';

it.each([1, -3])('lays a source pixel where the homography, times %d, puts it', (factor) => {
  const map = [1.2, 0.1, -0.1, -0.05, 1.3, -0.2, 0.2, 0.1, 1].map((term) => term * factor) as unknown as Homography;
  const matrix = straightening(map, { width: 400, height: 800 });
  const [x, y, , w] = [0, 1, 2, 3].map((row) => matrix[row]! * 200 + matrix[4 + row]! * 200 + matrix[12 + row]!);
  // The shares (0.5, 0.25) go to (0.525, 0.1) over 1.125.
  expect(x! / w!).toBeCloseTo((400 * 0.525) / 1.125);
  expect(y! / w!).toBeCloseTo((800 * 0.1) / 1.125);
  expect(w).toBeGreaterThan(0);
});

it('finds what is under a click, smallest first, and else what is just beside it', () => {
  const wide = { box: { left: 0, top: 0, right: 100, bottom: 10 } };
  const narrow = { box: { left: 80, top: 0, right: 100, bottom: 10 } };
  const below = { box: { left: 80, top: 11, right: 90, bottom: 21 } };
  const items = [wide, narrow, below];
  expect(itemsAt(items, { x: 85, y: 9 })).toEqual([narrow, wide]);
  expect(itemsAt(items, { x: 85, y: 23 })).toEqual([below]);
  expect(itemsAt(items, { x: 85, y: 30 })).toEqual([]);
});
