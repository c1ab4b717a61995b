import { expect, it } from 'vitest';
import { NO_KNOWLEDGE } from '../model/knowledge';
import { valuesToCheck } from '../model/to-check';
import { page, read, said, scanned, statuses, values } from '../testing/drawn-page';
import { bill, changed, learned, readWith, typing } from '../testing/teaching';
import { keepingEdits } from './keep-edits';
import { haveSameName, swapParties } from './swap-parties';

const drawn = page(bill());
const before = read(drawn);
const SWAPPED = {
  'seller.name': 'Birch Cafe Ltd',
  'seller.address': '3 Quay Street, Bristol BS1 2JL',
  'seller.vatId': '',
  'buyer.name': 'Alder Joinery Ltd',
  'buyer.address': '12 Mill Lane, Leeds LS1 4AB',
  'buyer.vatId': 'GB980780684',
};

it('moves each detail with its place, as an edit', () => {
  const { invoice, unsure } = swapParties(before);
  expect(values(invoice)).toEqual({ ...values(before), ...SWAPPED });
  expect(before.fields['seller.vatId']!.status).toBe('verified');
  expect(invoice.fields['buyer.vatId']).toMatchObject({ status: 'edited', box: before.fields['seller.vatId']!.box });
  expect(new Set(Object.keys(SWAPPED).map((field) => statuses(invoice)[field]))).toEqual(new Set(['edited']));
  expect(unsure).toEqual([]);
  expect(values(swapParties(invoice).invoice)).toEqual({ ...values(before), 'buyer.vatId': '' });
});

it('completes a swap that was begun by giving one party the other’s name', () => {
  const begun = changed(before, 'seller.name', typing('BIRCH CAFE LTD'));
  expect([before, begun].map(haveSameName)).toEqual([false, true]);
  expect(values(swapParties(begun).invoice)).toMatchObject(SWAPPED);
});

it('leaves the seller’s name to check where there was no buyer, also through a later reading', () => {
  const { 'buyer.name': name, ...fields } = before.fields;
  const { invoice } = swapParties({ ...before, fields });
  for (const one of [invoice, keepingEdits(invoice, before)]) {
    expect(one.fields['seller.name']).toMatchObject({ value: '', status: 'check' });
    expect(valuesToCheck(one)).toBe(valuesToCheck(before) + 1);
  }
  expect(valuesToCheck(changed(invoice, 'seller.name', { by: 'confirming' }))).toBe(valuesToCheck(before));
});

it('keeps a moved value to check where its reading was in doubt, also through a later reading', () => {
  const scan = read(scanned(drawn, 0.95, { Birch: 'Burch' }));
  const { invoice, unsure } = swapParties(scan);
  expect(unsure).toEqual(['seller.name']);
  for (const one of [invoice, keepingEdits(invoice, scan)]) {
    expect(one.fields['seller.name']).toMatchObject({ value: 'Birch Cafe Ltd', status: 'check' });
    expect(said(one.fields['seller.name']!.reason)).toContain('“Burch”');
  }
});

it('is learned for that supplier, and for no other that bills the same buyer', () => {
  const { invoice } = swapParties(before);
  const knowledge = learned(NO_KNOWLEDGE, drawn, before, invoice);
  expect(knowledge.suppliers.map(({ name }) => name)).toEqual(['Birch Cafe Ltd']);
  expect(values(keepingEdits(invoice, readWith(knowledge, drawn)))).toEqual(values(invoice));
  const { 'seller.vatId': vatId, ...next } = values(readWith(knowledge, page(bill({ rows: 3, number: 'AJ-2077' }))));
  expect({ ...next, 'seller.vatId': vatId ?? '' }).toMatchObject(SWAPPED);
  const other = page(bill().map((text) => text.replace(/Birch[^]*2JL/, 'Cedar Glass Ltd\n7 Kiln Road\nYork YO1 7HH')));
  expect(readWith(knowledge, other)).toEqual(read(other));
});
