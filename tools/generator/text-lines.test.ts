import { expect, it } from 'vitest';
import { textLines } from './text-lines';

it('gives as many lines as asked for, the same for a seed', () => {
  const lines = [...textLines(3001, 1)];
  expect(lines).toHaveLength(3001);
  expect([...textLines(3001, 1)]).toEqual(lines);
  expect(lines.filter((line) => !line.trim() || /[{}\n]|undefined|NaN/.test(line))).toEqual([]);
});

it.each([
  ['cs', 'ěščřžůďň'],
  ['tr', 'ğışİöç'],
  ['pl', 'ąęłńśźż'],
] as const)('uses the letters of %s', (language, letters) => {
  const text = [...textLines(2000, 1, language)].join('');
  expect([...letters].filter((letter) => !text.includes(letter))).toEqual([]);
});
