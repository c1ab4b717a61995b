import { describe, expect, it } from 'vitest';
import { decode, wordsOf } from './decode';

const ALPHABET = [...' 0149.abl'];

/** Each step gives chances to characters, and the rest to the blank. A string is a run of certain steps, `_` blank. */
function steps(...parts: (string | Record<string, number>)[]): Float32Array {
  const rows = parts.flatMap((part) => (typeof part === 'string' ? [...part].map((text) => ({ [text]: 1 })) : [part]));
  return Float32Array.from(
    rows.flatMap((row) => {
      const chances = ALPHABET.map((text) => row[text] ?? 0);
      return [1 - chances.reduce((sum, chance) => sum + chance), ...chances];
    }),
  );
}

const text = (probabilities: Float32Array): string =>
  decode(probabilities, ALPHABET)
    .map((character) => character.text)
    .join('');
const words = (line: string, columns = new Float32Array(4 * line.length)) =>
  wordsOf(decode(steps(line), ALPHABET), columns, 4, 32);

describe('decode', () => {
  it('joins repeats unless a blank parts them', () => {
    expect(text(steps('bbaal_l'))).toBe('ball');
    expect(text(steps('al', { l: 0.4 }, 'l'))).toBe('all');
  });

  it('writes a point whose chance is spread over two steps', () => {
    expect(text(steps('1_', { '.': 0.4 }, { '.': 0.4 }, '_9'))).toBe('1.9');
  });

  it('does not double a letter for its flanks', () => {
    expect(text(steps({ l: 0.4 }, { l: 0.45 }, 'l', { l: 0.4 }))).toBe('l');
  });

  it('doubts the digits beside a point that was nearly written', () => {
    const confidences = decode(steps('41_', { '.': 0.25 }, '_90'), ALPHABET).map(({ confidence }) => confidence);
    expect(confidences).toEqual([1, 0.75, 0.75, 1]);
  });
});

describe('wordsOf', () => {
  it('fits each word to its ink', () => {
    const columns = new Float32Array(40).fill(1, 3, 15).fill(1, 25, 38);
    expect(words('_a_b_ _1_0', columns)).toMatchObject([
      { text: 'ab', left: 3, right: 15 },
      { text: '10', left: 25, right: 38 },
    ]);
  });

  it("closes the gap after a till printer's decimal point, but not after an item's number", () => {
    expect(words('4. 90 1. 10 ball').map((word) => word.text)).toEqual(['4.90', '1.', '10', 'bal']);
  });
});
