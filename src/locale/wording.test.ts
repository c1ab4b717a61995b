import { expect, it } from 'vitest';
import { CAPTIONS, MONTHS } from './books';
import { inBothScripts } from './languages/serbian-scripts';

const speakersOf = (caption: string): string[] => [
  ...new Set(CAPTIONS.lookUp(caption).map(({ language }) => language)),
];

it('spells Serbian in both alphabets, with one letter for lj, nj and dž', () => {
  expect(inBothScripts('~поруџбина, (dobavljač|plaćanje)')).toBe(
    '~поруџбина, (добављач|плаћање), ~porudžbina, (dobavljač|plaćanje)',
  );
});

it('gives a language the shared words beside its own', () => {
  expect(speakersOf('ukupno za uplatu')).toEqual(['bs', 'hr', 'sr']);
  expect(speakersOf('укупно за уплату')).toEqual(['sr']);
  expect(speakersOf('nadnevak')).toEqual(['hr']);
  expect(MONTHS.lookUp('ožujka')).toMatchObject([{ key: '3', language: 'hr' }]);
});
