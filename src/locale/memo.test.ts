import { expect, it, vi } from 'vitest';
import { forgetTexts, memoised, memoisedFinder } from './memo';

it('works once for each text and setting, until the texts are forgotten', () => {
  const work = vi.fn((text: string, mark: string) => (text.includes(mark) ? text.indexOf(mark) : undefined));
  const placeOf = memoised(work);
  const ask = () => [placeOf('1,5', ','), placeOf('1,5', '.'), placeOf('12,5', ',')];
  expect([ask(), ask()]).toEqual(Array(2).fill([1, undefined, 2]));
  expect(work).toHaveBeenCalledTimes(3);
  forgetTexts();
  ask();
  expect(work).toHaveBeenCalledTimes(6);
});

it('gives two lines of the same text matches of their own', () => {
  const find = memoisedFinder((text: string) => [{ end: text.length }]);
  expect(find('Total')[0]).toEqual({ end: 5 });
  expect(find('Total')[0]).not.toBe(find('Total')[0]);
});
