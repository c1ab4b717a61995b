import { expect, it } from 'vitest';
import { afterParts } from './amount-rivals';
import { assessAll } from './assess';

const bare = (value: string, page: number) => ({
  value,
  text: value,
  source: 'text',
  page,
  evidence: { clue: { kind: 'amount', labels: [], money: true, followed: false, converted: false }, legibility: 1 },
});
const stepsOn = (...pages: number[]) =>
  afterParts(
    assessAll(
      'total',
      ['10.00', '20.00', '30.00'].map((value, at) => bare(value, pages[at]!)),
    ),
  ).map(({ steps }) => steps[0]?.by);

it('takes amounts with no caption for parts and their sum only within one page', () => {
  expect(stepsOn(1, 1, 1)).toEqual(['column-part', 'column-part', 'column-sum']);
  expect(stepsOn(1, 2, 3)).toEqual([undefined, undefined, undefined]);
});
