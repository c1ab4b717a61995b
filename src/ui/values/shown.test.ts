import { expect, it } from 'vitest';
import { notationOf } from '../../locale/notation';
import { shownSentence } from './shown';

it.each([
  ['1000.00 + -20.5 = 979.50.', '1.000,00 + -20,5 = 979,50.'],
  ['The due date, 2025-03-01, is before', 'The due date, 01.03.2025, is before'],
  ['“12.50” stands in A-1.5, v1.2, 1.2.3 and 10.5.pdf', '“12.50” stands in A-1.5, v1.2, 1.2.3 and 10.5.pdf'],
])('shows “%s” to a German as “%s”', (sentence, shown) => {
  expect(shownSentence(notationOf('de-DE'), sentence)).toBe(shown);
});
