import { fold } from '../../locale/text';
import type { Word } from '../../model/page';

/** Longer runs of one kind of character look alike, and so do longer words. */
const [LONGEST_SHAPE, LONGEST_WORD] = [6, 16];
const MOST_TRIGRAMS = 7;
/** The confidences that part a reading into poor, doubtful and good. */
const CONFIDENCES = [0.35, 0.6, 0.85];

/** A word's letters whole and in parts, so that a misread or unknown word still resembles a known one. */
export function subwordsOf(text: string): string[] {
  const letters = fold(text).replace(/\d/g, '');
  if (letters.length === 0) return [];
  const bounded = `<${letters}>`;
  const trigrams = Array.from({ length: Math.min(MOST_TRIGRAMS, letters.length) }, (_, at) =>
    bounded.slice(at, at + 3),
  );
  return [...new Set([bounded, bounded.slice(0, 6), bounded.slice(-4), ...trigrams])];
}

const kindsOf = (text: string): string =>
  text
    .replace(/[\p{Ll}\p{Lo}\p{M}]/gu, 'a')
    .replace(/\p{Lu}/gu, 'A')
    .replace(/\d/g, '9')
    .replace(/\p{Sc}/gu, '$');

/** What a word looks like, whatever it says. */
export function natureOf({ text, bold, sideways, confidence }: Word): string[] {
  const kinds = kindsOf(text);
  const digits = kinds.split('9').length - 1;
  const doubt = CONFIDENCES.findIndex((limit) => confidence < limit);
  return [
    `shape ${kinds.replace(/(.)\1+/g, '$1').slice(0, LONGEST_SHAPE)}`,
    `start ${kinds.charAt(0)}`,
    `end ${kinds.slice(-3).replace(/[aA]+/, (run) => run.slice(-1))}`,
    `length ${Math.min(text.length, LONGEST_WORD)}`,
    `digits ${Math.min(digits, LONGEST_WORD)}`,
    ...(bold ? ['bold'] : []),
    ...(sideways ? ['sideways'] : []),
    ...(doubt < 0 ? [] : [`doubt ${doubt}`]),
  ];
}
