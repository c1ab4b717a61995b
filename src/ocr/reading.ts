import type { Size } from '../model/box';

/** One byte a pixel, row by row: dark print on light paper. */
export interface Picture extends Size {
  data: Uint8Array;
}

/** A word as a reader gives it, between two columns of its line's picture. */
export interface ReadWord {
  text: string;
  left: number;
  right: number;
  /** From 0 to 1: that of the least certain character. */
  confidence: number;
  /** Where it has Greek or Cyrillic letters: the same with the likeliest other character in the place of each. */
  latin?: string;
  /** What the other reader made of the same place, where it was asked. */
  second?: { text: string; confidence: number };
}

/** The words' confidence, averaged over their characters; 0 where there are none. */
export function meanConfidence(words: { text: string; confidence: number }[]): number {
  const length = words.reduce((sum, { text }) => sum + text.length, 0);
  return length && words.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0) / length;
}

/** In grey levels: the least range that is stretched to black and white, so that bare paper stays bare. */
const LEAST_RANGE = 40;
/** The shares of a line's pixels that are at least as dark as its ink, and as its paper. */
const [INK_SHARE, PAPER_SHARE] = [0.01, 0.9];

/** For each grey level of a line's picture, how much ink it stands for, from 0 to 1. */
export function inkLevels({ data }: Picture): Float32Array {
  const counts = new Uint32Array(256);
  for (let at = 0; at < data.length; at++) counts[data[at] ?? 0] = (counts[data[at] ?? 0] ?? 0) + 1;
  const [ink = 0, paper = 0] = [INK_SHARE, PAPER_SHARE].map((share) => {
    let left = share * data.length;
    return counts.findIndex((count) => (left -= count) < 0);
  });
  const range = Math.max(LEAST_RANGE, paper - ink);
  return new Float32Array(256).map((_, level) => Math.min(1, Math.max(0, (paper - level) / range)));
}
