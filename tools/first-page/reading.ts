import type { Page, Word } from '../../src/model/page';
import type { Random } from '../generator/random';
import { isSideways } from './pieces';
import type { Sheet } from './variations';

/** How a supplier's pages reach the app. */
export interface Channel {
  /** The share of characters that OCR misreads. Absent for a text PDF. */
  errors?: number;
  /** Points by which the supplier's program misses the paper's standard size. */
  slack: number;
  /** The share of its captions and titles that no vocabulary knows. */
  strangeness: number;
}

const LOOKALIKES = ['il1I', 'o0O', 's5S', 'tf', 'uv', 'ce', 'B8', 'nh', '.,', '37', '69'];
/** The share of suppliers whose documents are scanned, and of the characters misread on a clean scan. */
const [SCANNED, CLEAN_SCAN] = [0.35, 0.01];
/** A scan's pixels to the point. */
const SCALE = 2.5;

export const drawChannel = (random: Random): Channel => ({
  errors: random.chance(SCANNED) ? random.magnitude(0.003, 0.08) : undefined,
  slack: random.pick([0, 0, 0, -0.28, 0.04, 0.32]),
  strangeness: random.pick([0, 0, 0.1, 0.25, 0.5]),
});

function misread(letter: string, random: Random): string {
  const group = LOOKALIKES.find((letters) => letters.includes(letter));
  return group && random.chance(0.7) ? random.pick([...group]) : random.pick(['', 'a', 'r', 'x', '4']);
}

/**
 * A sheet's words as the app would get them. Real suppliers use words that the generator lacks, so some words are
 * replaced, alike on all of a supplier's pages, by ones that mean nothing.
 */
export function asRead(sheet: Sheet, channel: Channel, habits: Random, random: Random): Page {
  const { errors = sheet.scanned ? CLEAN_SCAN : undefined, slack, strangeness } = channel;
  const scale = errors === undefined ? 1 : SCALE * random.between(0.97, 1.03);
  const shift = errors === undefined ? 0 : random.between(0, 20);
  const words = sheet.words.flatMap((word): Word[] => {
    const strange = /^\p{L}{4,}:?$/u.test(word.text) && habits.fork(word.text.toLowerCase()).chance(strangeness);
    const printed = strange ? word.text.replace(/\p{L}+/u, (letters) => [...letters].reverse().join('')) : word.text;
    const common = isSideways(word) ? { sideways: true } : {};
    if (errors === undefined) return [{ text: printed, box: word.box, source: 'text', confidence: 1, ...common }];
    const text = [...printed].map((letter) => (random.chance(errors) ? misread(letter, random) : letter)).join('');
    const { left, top, right, bottom } = word.box;
    const box = {
      left: left * scale + shift,
      right: right * scale + shift,
      top: (top + random.between(-0.4, 0.4)) * scale,
      bottom: (bottom + random.between(-0.4, 0.4)) * scale,
    };
    const confidence = text === printed ? random.between(1 - 6 * errors, 1) : random.between(0.3, 0.95);
    return text && !random.chance(errors) ? [{ text, box, source: 'ocr', confidence, ...common }] : [];
  });
  return { number: 1, width: (sheet.width + slack) * scale, height: sheet.height * scale, words, rules: [] };
}
