import { expect, it } from 'vitest';
import { page } from '../testing/drawn-page';
import { layOut } from './lay-out';

const drawn = page`
  Atelier Morel        Invoice no 41
  4 rue Haute          Date 3 May 2024

  Thank you`;

it('joins words into lines, and lines into rows and blocks', () => {
  const { rows, blocks } = layOut(drawn);
  expect(rows[0].map(({ text }) => text)).toEqual(['Atelier Morel', 'Invoice no 41']);
  expect(blocks.map(({ lines }) => lines.map(({ text }) => text))).toEqual([
    ['Atelier Morel', '4 rue Haute'],
    ['Invoice no 41', 'Date 3 May 2024'],
    ['Thank you'],
  ]);
});

it('ends a line at an upright rule', () => {
  const x = drawn.words[0].box.right + 3;
  const { rows } = layOut({ ...drawn, rules: [{ left: x, right: x, top: 0, bottom: 31 }] });
  expect(rows[0].map(({ text }) => text)).toEqual(['Atelier', 'Morel', 'Invoice no 41']);
});
