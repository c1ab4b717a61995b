import { expect, it } from 'vitest';
import { invoiceWith } from '../testing/exports';
import { converted } from './conversion';

it.each([
  ['1.0850', '1 EUR = 1,0850 USD', '100.00'],
  ['0.9217', '1 USD = 0.9217 €', '100.00'],
  ['92.17', '92,17 EUR = 100 USD', '100.00'],
  ['1.0850', '1,0850', undefined],
  ['1.0850', 'EUR/USD 1.0850', undefined],
])('takes the direction of the rate %s from its print, “%s”', (exchangeRate, text, euros) => {
  const { fields } = invoiceWith({ fields: { currency: 'USD', homeCurrency: 'EUR', exchangeRate } });
  expect(converted({ ...fields, exchangeRate: { ...fields.exchangeRate!, text } }, '108.50', 'EUR')).toBe(euros);
});
