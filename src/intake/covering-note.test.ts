import { expect, it } from 'vitest';
import { ReadError, refusal } from '../model/reading';
import { invoiceOf, type Facts } from '../testing/library';
import { isAttachedTo, isCoveringNote } from './covering-note';

const billing = (facts: Facts) => ({ invoices: [invoiceOf(facts)] });
const BILL = billing({ invoiceNumber: 'A-1', taxTotal: '20.00', total: '120.00' });
const MENTION = billing({ invoiceNumber: 'A-1', total: '120.00' });
const NONE = { invoices: [] };
const LOCKED = refusal('a.pdf', new ReadError('password', 'refusal.locked'));

it.each([
  ['no invoice', NONE, [NONE], true],
  ['the attached invoice in short', MENTION, [BILL], true],
  [
    'the same total under another number',
    billing({ invoiceNumber: '77', taxTotal: '20.00', total: '120' }),
    [BILL],
    true,
  ],
  ['a balance beside an invoice', billing({ invoiceNumber: '77', total: '500.00' }), [BILL], true],
  ['a locked invoice in short', MENTION, [LOCKED], true],
  ['an invoice beside its terms', MENTION, [NONE], false],
  ['a full invoice beside a locked file', BILL, [LOCKED], false],
  ['another full invoice', billing({ invoiceNumber: 'A-2', taxTotal: '1.00', total: '6.00' }), [BILL], false],
])('judges a text that is %s', (_, text, attachments, isNote) =>
  expect(isCoveringNote(text, attachments)).toBe(isNote),
);

it("counts a forwarded mail's files as attached, and another mail's not", () => {
  const paths = ['a.eml/b.pdf', 'a.eml/c.eml/d.pdf', 'a.eml/A.html', 'e.eml/b.pdf'];
  expect(paths.map((path) => isAttachedTo('a.eml/A.html', path))).toEqual([true, true, false, false]);
});
