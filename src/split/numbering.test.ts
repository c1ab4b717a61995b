import { expect, it } from 'vitest';
import { annotate } from '../annotate/document';
import { layOut } from '../layout/lay-out';
import { page } from '../testing/drawn-page';
import { numberingOf } from './numbering';

it.each([
  ['Page 2 of 3', { page: 2, of: 3 }],
  ['Seite: 1/4   Rechnungsnummer', { page: 1, of: 4 }],
  ['Page 2', { page: 2 }],
  ['2 / 5', { page: 2, of: 5 }],
  ['- 3 -', { page: 3 }],
  ['14/03/2025', undefined],
  ['Page 5 of 2', undefined],
  ['\n'.repeat(20) + 'You will find all our terms on page 2', undefined],
  ['\n'.repeat(20) + '1/2', undefined],
])('reads the page number in %j', (text, numbering) => {
  expect(numberingOf(annotate([layOut(page([`\n${text}`]))]))).toEqual(numbering);
});
