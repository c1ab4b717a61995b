import { expect, it } from 'vitest';
import { joinedResult, toResult } from '../../src/export/json';
import { ReadError, refusal } from '../../src/model/reading';
import { refusalsOf } from './refusals';

const locked = { path: 'c.pdf', reading: refusal('c.pdf', new ReadError('password', 'refusal.locked')) };
const read = { path: 'a.pdf', reading: { name: 'a.pdf', invoices: [] } };

it('tells of a refused file once, with the archive that it lies in', () => {
  expect(refusalsOf(joinedResult('box.zip', [read]))).toEqual([]);
  expect(refusalsOf(toResult(locked.reading))).toEqual(['c.pdf is locked with a password.']);
  for (const parts of [[locked], [locked, read]])
    expect(refusalsOf(joinedResult('box.zip', parts))).toEqual(['In box.zip: c.pdf is locked with a password.']);
});
