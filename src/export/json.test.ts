import { describe, expect, it } from 'vitest';
import { verbatim } from '../messages/message';
import { ReadError, refusal, type Reading } from '../model/reading';
import { invoiceOf } from '../testing/library';
import { joinedResult } from './json';

const invoice = (invoiceNumber: string) => invoiceOf({ invoiceNumber });
const part = (path: string, reading: Partial<Reading>) => ({ path, reading: { name: path, invoices: [], ...reading } });
const locked = part('box.zip/c.pdf', refusal('c.pdf', new ReadError('password', 'refusal.locked')));

describe('the result of a mail or an archive', () => {
  it('holds every invoice and other document, each with the file that it came from', () => {
    const result = joinedResult('box.zip', [
      part('box.zip/a.pdf', { invoices: [invoice('1'), invoice('2')] }),
      part('box.zip/b.eml/b.pdf', {
        invoices: [invoice('3')],
        others: [{ pages: [2], kind: 'letter', reason: verbatim('r') }],
      }),
    ]);
    expect(result.invoices.map(({ file, fields }) => [file, fields.invoiceNumber?.value])).toEqual([
      ['box.zip/a.pdf', '1'],
      ['box.zip/a.pdf', '2'],
      ['box.zip/b.eml/b.pdf', '3'],
    ]);
    expect(result.others).toEqual([{ file: 'box.zip/b.eml/b.pdf', pages: [2], kind: 'letter', reason: 'r' }]);
    expect(result.refused ?? result.error).toBeUndefined();
  });

  it('reports a refused file beside the invoices of the others', () => {
    const result = joinedResult('box.zip', [locked, part('box.zip/a.pdf', { invoices: [invoice('1')] })]);
    expect(result.invoices).toHaveLength(1);
    expect(result.error).toBeUndefined();
    expect(result.refused).toMatchObject([{ file: 'box.zip/c.pdf', code: 'password' }]);
  });

  it('is itself refused when all its files are', () => {
    expect(joinedResult('box.zip', [locked]).error).toEqual({
      code: 'password',
      message: 'box.zip holds no file that can be read: c.pdf is locked with a password.',
    });
  });
});
