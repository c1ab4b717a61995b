import { expect, it } from 'vitest';
import { ReadError, refusal } from '../model/reading';
import { invoiceOf, type Facts } from '../testing/library';
import { isAttachedTo, isCoveringNote } from './covering-note';

const billing = (facts: Facts) => ({ invoices: [invoiceOf(facts)] });
const BILL = billing({ invoiceNumber: 'A-1', orderNumber: '77', taxTotal: '20.00', total: '120.00' });
const MENTION = billing({ invoiceNumber: 'A-1', total: '120.00' });
const NONE = { invoices: [] };
const LOCKED = refusal('a.pdf', new ReadError('password', 'refusal.locked'));
const REFUSED = refusal('a.csv', new ReadError('unsupported', 'refusal.unknownFormat'));

it.each([
  ['no invoice, beside one', NONE, [BILL], true],
  ['the attached invoice in short', MENTION, [BILL, REFUSED], true],
  ['the attached invoice in full', BILL, [BILL], true],
  ['its number and a balance', billing({ invoiceNumber: 'a 1', total: '500.00' }), [BILL], true],
  ['its total alone', billing({ total: '-120' }), [BILL], true],
  ['its order and its total', billing({ invoiceNumber: '77', total: '120.00' }), [BILL], true],
  ['the number of a scan that shows none', MENTION, [billing({ total: '120.00' })], true],
  ['the sum of two', billing({ total: '126.00' }), [BILL, billing({ total: '6.00' })], true],
  ['no invoice, beside none', NONE, [NONE], false],
  ['an invoice beside its terms', MENTION, [NONE], false],
  ['an invoice beside a refused file', MENTION, [REFUSED], false],
  ['an invoice beside a locked file', MENTION, [LOCKED], false],
  ['an invoice whose attachment is deleted', MENTION, [], false],
  ['another invoice in short', billing({ invoiceNumber: 'A-2', total: '49.00' }), [BILL], false],
  ['another invoice with the same total', billing({ invoiceNumber: 'A-2', total: '120.00' }), [BILL], false],
  ['another invoice for the same order', billing({ invoiceNumber: '77', total: '49.00' }), [BILL], false],
  ['a receipt with no number', billing({ total: '49.00' }), [BILL], false],
  ['its number with other totals', billing({ invoiceNumber: 'A-1', taxTotal: '1.00', total: '6.00' }), [BILL], false],
])('judges a text that is %s', (_, text, attachments, isNote) =>
  expect(isCoveringNote(text, attachments)).toBe(isNote),
);

it("counts a forwarded mail's files as attached, and another mail's not", () => {
  const paths = ['a.eml/b.pdf', 'a.eml/c.eml/d.pdf', 'a.eml/A.html', 'e.eml/b.pdf'];
  expect(paths.map((path) => isAttachedTo('a.eml/A.html', path))).toEqual([true, true, false, false]);
});
