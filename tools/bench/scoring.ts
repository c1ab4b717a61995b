import { area, holdsCentre, sharedArea, type Box, type Homography, type Size } from '../../src/model/box';
import type { Page } from '../../src/model/page';
import { chain, IDENTITY, mapBox, scaling } from '../../src/vision/homography';

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** Runs of digits with the separators between them: 1.234,50 and 2024-01-31 are one number each. */
export const numbersIn = (text: string): string[] => text.replace(/[‐-―−]/g, '-').match(/\d+(?:[.,/:-]\d+)*/g) ?? [];

export const accentedWordsIn = (text: string): string[] =>
  (text.normalize('NFKC').match(/\p{L}{2,}/gu) ?? []).filter((word) => /[^a-z]/i.test(word));

/** Those of `wanted` that are not in `found`. What is wanted twice must be found twice. */
export function missing(wanted: string[], found: string[]): string[] {
  const left = [...found];
  return wanted.filter((item) => {
    const at = left.indexOf(item);
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

/** How many of `wanted` have a box of their own in `found` with at least this intersection over union. */
export function matchedBoxes(wanted: Box[], found: Box[], leastOverlap: number): number {
  const left = new Set(found);
  const overlap = (a: Box, b: Box): number => sharedArea(a, b) / (area(a) + area(b) - sharedArea(a, b));
  return wanted.filter((box) => [...left].some((other) => overlap(box, other) >= leastOverlap && left.delete(other)))
    .length;
}

/** The map from a picture's pixels to those of the page that was read from it. */
export const toPage = (picture: Size, page: Page): Homography =>
  chain(scaling(1 / picture.width, 1 / picture.height), page.fromSource ?? IDENTITY, scaling(page.width, page.height));

/** The share of a picture's words that were read exactly, with a box that maps back onto them. */
export function shareInPlace(truth: Size & { words: { text: string; box: Box }[] }, page: Page): number {
  const map = toPage(truth, page);
  const words = truth.words.filter(({ text }) => /[\p{L}\d]/u.test(text));
  const found = words.filter(({ text, box }) =>
    page.words.some((word) => word.text === text && holdsCentre(word.box, mapBox(map, box))),
  );
  return found.length / words.length;
}
