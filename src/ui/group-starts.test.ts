import { expect, it } from 'vitest';
import type { Slot } from '../model/invoice';
import { page, read } from '../testing/drawn-page';
import { bill } from '../testing/teaching';
import { groupStart } from './group-starts';
import { slotKey } from './slots';

const invoice = { ...read(page(bill())), taxes: [{}] };
const ROUND = ['invoiceNumber', 'currency', 'taxes.0.rate', 'seller.name', 'iban', 'buyer.name', 'lines.0.description'];

function way(step: 1 | -1, from?: Slot): string[] {
  let slot = from;
  return ROUND.map(() => slotKey((slot = groupStart(invoice, slot, step)!)));
}

it('goes round the groups that show a value, either way', () => {
  expect(way(1)).toEqual(ROUND);
  expect(way(-1)).toEqual(ROUND.toReversed());
});

it('leaves a group from any of its values', () => {
  expect(way(1, { part: 'fields', field: 'seller.vatId' })[0]).toBe('iban');
  expect(way(-1, { part: 'fields', field: 'delivery.name' })[0]).toBe('buyer.name');
});
