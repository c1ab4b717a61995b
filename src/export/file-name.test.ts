import fc from 'fast-check';
import { expect, it } from 'vitest';
import { distinctNames, safeName } from './file-name';

it.each([
  ['Faktura č. 12.pdf', 'Faktura č. 12.pdf'],
  ['../2024/17', '_2024_17'],
  ['<b>a|b</b>', '_b_a_b__b_'],
  ['bill\u202Efdp.exe', 'bill_fdp.exe'],
  ['NUL.pdf', 'NUL_.pdf'],
  [' . ', 'invoice'],
])('makes %j into %j', (text, name) => expect(safeName(text)).toBe(name));

it('keeps any name well formed and short enough for a file system', () =>
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 400, size: 'max' }), (text) => {
      expect(safeName(text).isWellFormed()).toBe(true);
      expect(Buffer.byteLength(`${safeName(text)} (1000)-invoices.csv`)).toBeLessThanOrEqual(255);
    }),
    { seed: 7 },
  ));

it('numbers names that would replace each other', () => {
  const nameFor = distinctNames();
  expect(['a.pdf', 'A.pdf', 'a.pdf', 'b:', 'b?'].map((name) => nameFor(name))).toEqual([
    'a.pdf',
    'A.pdf (2)',
    'a.pdf (3)',
    'b_',
    'b_ (2)',
  ]);
});
