import { expect, it } from 'vitest';
import { wordsOfGlyphs } from './glyphs';
import { rulesOfPath } from './rules';

const glyph = (text, x, more = {}) => ({
  text,
  x,
  y: 100,
  angle: 0,
  length: 5,
  size: 10,
  bold: false,
  ...more,
});
const run = (text, x = 0, pitch = 5, more = {}) => [...text].map((letter, at) => glyph(letter, x + at * pitch, more));
const texts = (glyphs) => wordsOfGlyphs(glyphs).map(({ text }) => text);

it('ends a word at a space or a gap, and gives its box', () => {
  const words = wordsOfGlyphs([...run('Net due'), ...run('12', 38)]);
  expect(words.map(({ text }) => text)).toEqual(['Net', 'due', '12']);
  expect(words[1].box).toEqual({ left: 20, top: 92, right: 35, bottom: 102 });
});

it('keeps a letter-spaced word whole', () => {
  expect(texts(run('INVOICE', 0, 8))).toEqual(['INVOICE']);
});

it('ignores a space that takes up no room', () => {
  expect(texts([...run('To'), glyph(' ', 10), ...run('tal', 10)])).toEqual(['Total']);
});

it('reads text that is doubled for boldness once', () => {
  expect(wordsOfGlyphs([...run('Total'), ...run('Total', 0.3)])).toMatchObject([{ text: 'Total', bold: true }]);
});

it('undoes ligatures and puts loose accents on their letters', () => {
  expect(texts([glyph('ﬁ', 0), glyph('n', 5), glyph('´', 10), glyph('e', 10)])).toEqual(['finé']);
});

it('leaves out a slanted watermark', () => {
  expect(texts([...run('PAID', 0, 5, { angle: -0.7 }), ...run('12', 50)])).toEqual(['12']);
});

const rectangle = (width, height) => [0, 0, 0, 1, width, 0, 1, width, height, 1, 0, height, 4];
const SAME = [1, 0, 0, 1, 0, 0];

it('takes a thin bar for one rule, and a panel for four', () => {
  expect(rulesOfPath(rectangle(200, 1), SAME, false).rules).toEqual([{ left: 0, top: 0, right: 200, bottom: 1 }]);
  expect(rulesOfPath(rectangle(200, 20), SAME, false).rules).toHaveLength(4);
  expect(rulesOfPath([0, 0, 0, 1, 100, 100], SAME, true).rules).toEqual([]);
});
