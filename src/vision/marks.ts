import { height, width, type Box } from '../model/box';
import { quantile as anyQuantile } from '../model/quantile';
import type { Grey } from './grey';
import { eachRun } from './runs';

/** A connected patch of pixels: a letter, a few that touch, a part of one, or anything else. */
export interface Mark extends Box {
  pixels: number;
}

/** In pixels: a lower mark cannot be told from noise. */
const LOWEST_LETTER = 4;

/** The patches of a mask whose pixels touch, at sides or corners. */
export function marksOf(mask: Grey): Mark[] {
  interface Patch extends Mark {
    joinedTo?: Patch;
  }
  const rootOf = (start: Patch): Patch => {
    let patch = start;
    while (patch.joinedTo) patch = patch.joinedTo;
    return patch;
  };
  const patches: Patch[] = [];
  const runs: { y: number; from: number; to: number; patch: Patch }[] = [];
  let above = 0;
  eachRun(mask, 1, 0, (y, from, to) => {
    for (let run = runs[above]; run && (run.y < y - 1 || (run.y < y && run.to < from)); run = runs[above]) above++;
    let patch: Patch | undefined;
    for (let index = above, run = runs[index]; run && run.y < y && run.from <= to; run = runs[++index]) {
      const other = rootOf(run.patch);
      if (!patch || other === patch) patch = other;
      else {
        const [larger, smaller]: [Patch, Patch] = patch.pixels < other.pixels ? [other, patch] : [patch, other];
        grow(larger, smaller.left, smaller.top, smaller.right, smaller.bottom, smaller.pixels);
        patch = smaller.joinedTo = larger;
      }
    }
    if (patch) grow(patch, from, y, to, y + 1, to - from);
    else
      patches.push((patch = { left: from, top: y, right: to, bottom: y + 1, pixels: to - from, joinedTo: undefined }));
    runs.push({ y, from, to, patch });
  });
  return patches
    .filter(({ joinedTo }) => !joinedTo)
    .map(({ left, top, right, bottom, pixels }) => ({ left, top, right, bottom, pixels }));
}

function grow(mark: Mark, left: number, top: number, right: number, bottom: number, pixels: number): void {
  mark.left = Math.min(mark.left, left);
  mark.top = Math.min(mark.top, top);
  mark.right = Math.max(mark.right, right);
  mark.bottom = Math.max(mark.bottom, bottom);
  mark.pixels += pixels;
}

export const couldBeLetter = (mark: Mark): boolean =>
  Math.max(width(mark), height(mark)) >= LOWEST_LETTER && mark.pixels >= 2 * LOWEST_LETTER;

/** A line or a page may have no marks to measure, and its size is then 0. */
export const quantile = (values: number[], share: number): number => anyQuantile(values, share) ?? 0;

export const median = (values: number[]): number => quantile(values, 0.5);
