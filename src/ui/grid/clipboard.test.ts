import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseBlock, writeBlock } from './clipboard';

const SEEDED = { seed: 5, numRuns: 500 };
const text = fc.string({ unit: fc.constantFrom(...'"\'\t\r\n =-+@1.aé'), maxLength: 6 });
const block = fc.array(fc.array(text, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });

it.each([
  [
    'a\tb\r\nc\td\r\n',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  ['"two\r\nrows, ""quoted"""\t1', [['two\r\nrows, "quoted"', '1']]],
  [
    '"Best" shelf\t5" nail\n"open\t2',
    [
      ['"Best" shelf', '5" nail'],
      ['"open', '2'],
    ],
  ],
  ['\t1\t\n\n2', [['', '1', ''], [''], ['2']]],
  ["'t Hoekje\t'=1+1", [["'t Hoekje", '=1+1']]],
  ['', []],
])('parses %j', (pasted, rows) => {
  expect(parseBlock(pasted)).toEqual(rows);
});

it('guards formulas, and leaves negative amounts as numbers', () => {
  expect(writeBlock([['=1+1', '-20.00', '- 5% off', ' @a']])).toBe("'=1+1\t-20.00\t'- 5% off\t' @a");
});

it('reads back any block that it writes', () => {
  fc.assert(
    fc.property(block, (rows) => void expect(parseBlock(writeBlock(rows))).toEqual(rows)),
    SEEDED,
  );
});

it('loses no letter or digit of any text', () => {
  const kept = (from: string): string => from.replace(/[^1aé]/g, '');
  fc.assert(
    fc.property(fc.array(text), (pieces) => {
      expect(kept(parseBlock(pieces.join('')).flat().join(''))).toBe(kept(pieces.join('')));
    }),
    SEEDED,
  );
});
