import fc from 'fast-check';
import { expect, it } from 'vitest';
import { alignWords, editDistance } from './align';

const said = (line: string) =>
  line
    .split(' ')
    .filter(Boolean)
    .map((text) => ({ text, confidence: 0.9 }));
const aligned = (first: string, second: string): string[] =>
  alignWords(said(first), said(second)).map(({ text }) => text);

it('matches readings that part a line at different spaces', () => {
  expect(aligned('1 234,50 EUR', '1234,5O EUR')).toEqual(['1', '234,5O', 'EUR']);
  expect(aligned('INV-20', 'INV - 20')).toEqual(['INV-20']);
});

it('keeps an extra character with its own word, so that the readers are seen to differ', () => {
  expect(aligned('Total 5.00', 'Total 15.00')).toEqual(['Total', '15.00']);
  expect(aligned('5.00 EUR', '5.001 EUR')).toEqual(['5.001', 'EUR']);
});

it('gives nothing for a word that the second reader left out', () => {
  expect(alignWords(said('2 Shelf'), said('Shelf'))[0]).toEqual({ text: '', confidence: 0 });
});

it('neither loses nor invents a character of the second reading', () => {
  const line = fc.stringMatching(/^[a1.][a1. ]{0,15}$/);
  fc.assert(
    fc.property(line, line, (first, second) => aligned(first, second).join('') === second.replaceAll(' ', '')),
    { seed: 1 },
  );
});

it('counts edits', () => {
  expect([editDistance('kitten', 'sitting'), editDistance('', 'ab')]).toEqual([3, 2]);
});
