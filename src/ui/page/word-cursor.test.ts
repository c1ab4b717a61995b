import { expect, it } from 'vitest';
import { layOut } from '../../layout/lay-out';
import { page } from '../../testing/drawn-page';
import { moved, spotNear, wordsUnder, type Direction } from './word-cursor';

const first = page`
  Alder Joinery Ltd               Date: 14 March 2025
  12 Old Mill Lane                Page 1
  Leeds LS1`;
const last = page`
  IBAN GB82`;
const pages = [first, { ...first, words: [] }, last].map(layOut);

/** What is marked after these arrows. One in capitals is pressed with Shift. */
function marked(keys: string): string {
  const start = spotNear(pages, 0, { x: 0, y: 0 })!;
  const cursor = keys
    .split(' ')
    .reduce((soFar, key) => moved(pages, soFar, key.toLowerCase() as Direction, /[A-Z]/.test(key)), {
      anchor: start,
      head: start,
    });
  return wordsUnder(pages, cursor)
    .map(({ text }) => text)
    .join(' ');
}

it.each([
  ['up left', 'Alder'],
  ['right right right right RIGHT RIGHT', '14 March 2025'],
  ['right right LEFT', 'Joinery Ltd'],
  ['DOWN DOWN RIGHT', 'Alder Joinery Ltd 12 Old Mill Lane Leeds LS1'],
  ['down down down', 'IBAN'],
  ['down down DOWN', 'Leeds'],
])('%s marks %j', (keys, text) => expect(marked(keys)).toBe(text));

it('has no place in a file without words', () => expect(spotNear([pages[1]!], 0, { x: 0, y: 0 })).toBeUndefined());
