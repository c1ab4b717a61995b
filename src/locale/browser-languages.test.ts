import { expect, it } from 'vitest';
import { languagesAmong } from './browser-languages';

it.each([
  ['de-AT de en-US', 'de en'],
  ['nb-NO nn', 'no'],
  ['ja sr-Latn-RS', 'sr'],
  ['ja', 'en'],
])('proposes for a browser with %s: %s', (tags, codes) => {
  expect(languagesAmong(tags.split(' '), ['en', 'de', 'no', 'sr'])).toEqual(codes.split(' '));
});
