import { expect, it } from 'vitest';
import { accentedWordsIn, matchedBoxes, missing, numbersIn } from './scoring';

it('takes a number with its separators, and a word with its accents', () => {
  expect(numbersIn('Due 2024–01–31: €1.234,50.')).toEqual(['2024-01-31', '1.234,50']);
  expect(accentedWordsIn('Číslo faktury, à payer: Straße')).toEqual(['Číslo', 'Straße']);
});

it('wants a repeated value as often as it is printed', () => {
  expect(missing(['1', '1', '2'], ['2', '1', '3'])).toEqual(['1']);
});

it('matches each found box once, and only when it overlaps enough', () => {
  const box = (right: number) => ({ left: 0, top: 0, right, bottom: 10 });
  expect(matchedBoxes([box(10), box(10)], [box(9), box(6)], 0.7)).toBe(1);
});
