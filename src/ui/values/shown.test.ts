import { expect, it } from 'vitest';
import { notationOf } from '../../locale/notation';
import { shownValue } from './shown';

it.each([
  ['5978', 'EUR', '5,978.00'],
  ['-7.9', undefined, '-7.90'],
  ['1.4525', 'EUR', '1.4525'],
  ['5978', 'JPY', '5,978'],
  ['', 'EUR', ''],
])('shows the amount “%s” in %s as “%s”', (amount, currency, shown) => {
  expect(shownValue(notationOf('en-US'), 'amount', amount, currency)).toBe(shown);
});
