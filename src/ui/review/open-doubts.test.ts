import { expect, it } from 'vitest';
import { swapParties } from '../../edit/swap-parties';
import { verbatim } from '../../messages/message';
import { page, read, warnings } from '../../testing/drawn-page';
import { bill, changed, typing } from '../../testing/teaching';
import { openWarnings } from './open-doubts';

it('does not ask again about check digits that a person has accepted, but does about typed ones', () => {
  const invoice = read(page(bill({ notes: 'IBAN: GB00 WEST 1234 5698 7654 32' })));
  const confirmed = changed(invoice, 'iban', { by: 'confirming' });
  const typed = changed(confirmed, 'iban', typing('GB01 WEST 1234 5698 7654 32'));
  expect([invoice, confirmed, typed].map((one) => openWarnings(one).length)).toEqual([1, 0, 1]);
  expect(warnings(confirmed)).toEqual(['check-digits']);
});

it('still asks about a difference from the XML after a swap, but not once the value is typed', () => {
  const warning = { code: 'xml-differs', fields: ['seller.name'], message: verbatim('') };
  const { invoice } = swapParties({ ...read(page(bill())), warnings: [warning] });
  const typed = changed(invoice, 'seller.name', typing('Cedar Glass Ltd'));
  expect([invoice, typed].map((one) => openWarnings(one).length)).toEqual([1, 0]);
});
