import { height, width, type Box } from '../model/box';
import { toMat, type Grey } from './grey';
import { cv, withMats } from './opencv';

/** A connected patch of pixels: a letter, a few that touch, a part of one, or anything else. */
export interface Mark extends Box {
  pixels: number;
}

/** In pixels: a lower mark cannot be told from noise. */
const LOWEST_LETTER = 4;

/** Finds the marks of a mask. `use` also gets each pixel's mark, counted from 1, which is valid only in the call. */
export function withMarks<Result>(mask: Grey, use: (marks: Mark[], labels: Int32Array) => Result): Result {
  return withMats((own) => {
    const [labels, stats] = [own(new cv.Mat()), own(new cv.Mat())];
    const count = cv.connectedComponentsWithStats(own(toMat(mask)), labels, stats, own(new cv.Mat()), 8, cv.CV_32S);
    const numbers = stats.data32S;
    const marks = Array.from({ length: count - 1 }, (_, index) => {
      const [left = 0, top = 0, across = 0, down = 0, pixels = 0] = numbers.subarray(5 * index + 5, 5 * index + 10);
      return { left, top, right: left + across, bottom: top + down, pixels };
    });
    return use(marks, labels.data32S);
  });
}

export const marksOf = (mask: Grey): Mark[] => withMarks(mask, (marks) => marks);

export const couldBeLetter = (mark: Mark): boolean =>
  Math.max(width(mark), height(mark)) >= LOWEST_LETTER && mark.pixels >= 2 * LOWEST_LETTER;

/** The value that `share` of the values do not exceed; 0 if there are none. */
export function quantile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(share * values.length))] ?? 0;
}

export const median = (values: number[]): number => quantile(values, 0.5);
