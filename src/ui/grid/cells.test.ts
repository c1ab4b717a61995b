import { expect, it } from 'vitest';
import { moved, tabbed } from './cells';

const last = { row: 99, column: 3 };

it.each([
  ['ArrowDown', false, 11, 1],
  ['ArrowDown', true, 99, 1],
  ['PageUp', false, 0, 1],
  ['PageDown', false, 30, 1],
  ['End', false, 10, 3],
  ['Home', true, 0, 0],
])('moves by %s (Control: %s) and stays inside the grid', (key, control, row, column) => {
  expect(moved({ row: 10, column: 1 }, { key, control }, last, 20)).toEqual({ row, column });
});

it('tabs round the end of a row, and out of the grid at its ends', () => {
  expect(tabbed({ row: 0, column: 3 }, 1, last)).toEqual({ row: 1, column: 0 });
  expect([tabbed(last, 1, last), tabbed({ row: 0, column: 0 }, -1, last)]).toEqual([undefined, undefined]);
});
