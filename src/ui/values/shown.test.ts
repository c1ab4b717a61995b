import { expect, it } from 'vitest';
import { notationOf } from '../../locale/notation';
import { shownSentence, shownValue } from './shown';

it.each([
  ['1000.00 + -20.5 = 979.50.', '1.000,00 + -20,5 = 979,50.'],
  ['The due date, 2025-03-01, is before', 'The due date, 01.03.2025, is before'],
  ['“12.50” stands in A-1.5, v1.2, 1.2.3 and 10.5.pdf', '“12.50” stands in A-1.5, v1.2, 1.2.3 and 10.5.pdf'],
])('shows “%s” to a German as “%s”', (sentence, shown) => {
  expect(shownSentence(notationOf('de-DE'), sentence)).toBe(shown);
});

it.each([
  ['5978', 'EUR', '5,978.00'],
  ['-7.9', undefined, '-7.90'],
  ['1.4525', 'EUR', '1.4525'],
  ['5978', 'JPY', '5,978'],
  ['', 'EUR', ''],
])('shows the amount “%s” in %s as “%s”', (amount, currency, shown) => {
  expect(shownValue(notationOf('en-US'), 'amount', amount, currency)).toBe(shown);
});
