import { expect, it } from 'vitest';
import { suggestCompanies } from './suggestions';

const invoices = [
  { buyer: 'Birch Cafe Ltd', buyerVatId: 'GB434031494' },
  { buyer: 'Birch Cafe Ltd', buyerVatId: 'GB434031494', buyerCompanyId: '01234567' },
  { buyer: 'BIRCH CAFE LTD.' },
  { buyer: 'Cedar Glass Ltd' },
  {},
  {},
];

it('suggests a buyer of several invoices, in its usual spelling and with the numbers that recur', () => {
  expect(suggestCompanies(invoices, [])).toEqual([{ name: 'Birch Cafe Ltd', ids: ['GB434031494'], invoices: 3 }]);
});

it('leaves out a company that is known by its name or a number', () => {
  expect(suggestCompanies(invoices, [{ name: 'birch cafe ltd', ids: [] }])).toEqual([]);
  expect(suggestCompanies(invoices, [{ name: 'Birch', ids: ['GB 434 0314 94'] }])).toEqual([]);
});
