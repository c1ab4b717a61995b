import { area, sharedArea, type Box } from '../../src/model/box';

/** One page's true boxes, and those that were found. A find that matches an `ignored` box counts neither way. */
export interface Finds {
  wanted: Box[];
  ignored?: Box[];
  found: { box: Box; confidence: number }[];
}

const overlap = (a: Box, b: Box): number => sharedArea(a, b) / (area(a) + area(b) - sharedArea(a, b));

/** The area under the curve of precision against recall, with every point interpolated, as in PASCAL VOC from 2010. */
export function averagePrecision(pages: Finds[], leastOverlap: number): number {
  const judged = pages.flatMap(({ wanted, ignored = [], found }) => {
    const left = new Set(wanted);
    return found
      .toSorted((a, b) => b.confidence - a.confidence)
      .flatMap(({ box, confidence }) => {
        const matches = (other: Box): boolean => overlap(box, other) >= leastOverlap;
        const isRight = [...left].some((other) => matches(other) && left.delete(other));
        return isRight || !ignored.some(matches) ? [{ confidence, isRight }] : [];
      });
  });
  // Among equally sure finds the wrong ones come first, so the order of the pages gains nothing.
  judged.sort((a, b) => b.confidence - a.confidence || Number(a.isRight) - Number(b.isRight));
  let right = 0;
  const precisions = judged.flatMap(({ isRight }, index) => (isRight ? [++right / (index + 1)] : []));
  let [best, total] = [0, 0];
  for (const precision of precisions.reverse()) total += best = Math.max(best, precision);
  return total / pages.reduce((count, { wanted }) => count + wanted.length, 0);
}
