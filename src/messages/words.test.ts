import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';
import { notationOf } from '../locale/notation';
import { added, equation } from '../model/sums-in-words';
import { EN, PARTS } from './en';
import { command } from './en/command';
import { date, figure, list, message, verbatim, type Message } from './message';
import { english, wordsWith } from './words';

it('has each key once', () => {
  const keys = [...PARTS, command].flatMap(Object.keys);
  expect(keys.filter((key, at) => keys.indexOf(key) !== at)).toEqual([]);
});

it('has only sentences that can be formatted', () => {
  for (const [key, sentence] of Object.entries({ ...EN, ...command }))
    expect(() => new IntlMessageFormat(sentence, 'en', {}, { ignoreTag: true }), key).not.toThrow();
});

it('writes figures and dates as their reader does, and texts as they are', () => {
  const told = message('verbatim', { text: list([figure('1234.50'), date('2025-03-04'), '1234.50', verbatim('a')]) });
  expect(english.say(told)).toBe('1234.50, 2025-03-04, 1234.50, a');
  expect(wordsWith(notationOf('de-DE')).say(told)).toBe('1.234,50, 04.03.2025, 1234.50, a');
});

it('leaves the signs of its own syntax alone in a text from a document', () => {
  const text = "{total} <b>'#'</b>";
  expect(english.say(verbatim(text))).toBe(text);
});

it('shows the key of a message that it does not know', () => {
  expect(english.say({ key: 'of.a.later.release' } as unknown as Message)).toBe('of.a.later.release');
  expect(english.say({ key: 'verbatim' })).toBe('verbatim');
});

it('writes the figures of a reason as the values beside it are, and leaves a quotation alone', () => {
  const german = wordsWith(notationOf('de-DE'));
  expect(german.say(equation(added(['1000.00', '-20.5']), '979.50'))).toBe('1.000,00 − 20,5 = 979,50');
  expect(german.say(message('origin.beside', { caption: '12.50' }))).toBe('Beside “12.50”');
});
