import { expect, it } from 'vitest';
import { page } from '../../testing/drawn-page';
import { neighboursOf } from './neighbours';

function around(text: string, { words }: ReturnType<typeof page>): (string | undefined)[] {
  const all = neighboursOf(words.map(({ box }) => box));
  return all[words.findIndex((word) => word.text === text)]!.map((index) => words[index]?.text);
}

const GRID = page`
  Number      Date        Due
  A-17        2.3.25      16.3.25

                          Total`;

it('joins a word to the nearest on each of its four sides', () => {
  expect(around('2.3.25', GRID)).toEqual(['A-17', '16.3.25', 'Date', undefined]);
  expect(around('16.3.25', GRID)).toEqual(['2.3.25', undefined, 'Due', 'Total']);
});

it('takes no neighbour that stands aslant', () => {
  expect(around('Total', GRID)).toEqual([undefined, undefined, '16.3.25', undefined]);
});

it('prefers the left of two words that are as near', () => {
  const drawn = page`
    Delivery-address
    12 Mill Lane`;
  expect(around('Delivery-address', drawn)[3]).toBe('12');
});
