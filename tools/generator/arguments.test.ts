import { expect, it } from 'vitest';
import { parseCommand } from './arguments';

const parse = (line: string) => parseCommand(line.split(' '));

it('reads traps from commas and repeats, and "none" as no traps', () => {
  expect(parse('documents --trap stamp,deposit --trap rounding').document.traps).toEqual([
    'stamp',
    'deposit',
    'rounding',
  ]);
  expect(parse('documents --trap none').document.traps).toEqual([]);
  expect(parse('documents').document.traps).toBeUndefined();
});

it.each([
  ['print', 'Unknown command "print"'],
  ['documents --trap nonsense', 'Unknown trap "nonsense"'],
  ['text --count 1.5', '--count takes a whole number'],
  ['documents --seed ../up', '--seed takes letters'],
  ['documents --turn 90', 'need --wear'],
])('refuses %s', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});
