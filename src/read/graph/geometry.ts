import { centreX, centreY, height, overlapX, overlapY, width, type Box } from '../../model/box';
import type { Neighbours } from './neighbours';

/** What lengths are measured by: the box around all print, and the usual height of a word. */
export interface Frame {
  box: Box;
  unit: number;
  levelRules: Box[];
  uprightRules: Box[];
}

const [OWN_MEASURES, SIDE_MEASURES] = [8, 7];
/** How many numbers `measuresOf` gives. */
export const MEASURES = OWN_MEASURES + 4 * SIDE_MEASURES;
const NO_NEIGHBOUR = new Array<number>(SIDE_MEASURES).fill(0);

/** A length in text heights, squeezed so that small differences count as much as large ones. */
const squeezed = (length: number): number => Math.asinh(2 * length) / 3;

function isParted({ levelRules, uprightRules }: Frame, a: Box, b: Box, across: boolean): boolean {
  const between = (at: number, from: number, to: number): boolean => (at - from) * (at - to) < 0;
  return across
    ? uprightRules.some(
        (rule) => between(centreY(a), rule.top, rule.bottom) && between(centreX(rule), centreX(a), centreX(b)),
      )
    : levelRules.some(
        (rule) => between(centreX(a), rule.left, rule.right) && between(centreY(rule), centreY(a), centreY(b)),
      );
}

/** A box's place and size, and for each neighbour: its distance, how its edges align, and whether a rule parts them. */
export function measuresOf(frame: Frame, box: Box, neighbours: Neighbours, boxes: readonly Box[]): number[] {
  const { box: all, unit } = frame;
  const measures = [
    (2 * (box.left - all.left)) / width(all) - 1,
    (2 * (box.right - all.left)) / width(all) - 1,
    (2 * (centreY(box) - all.top)) / height(all) - 1,
    squeezed((box.top - all.top) / unit),
    squeezed((all.bottom - box.bottom) / unit),
    squeezed(width(box) / unit),
    2 * Math.log(height(box) / unit),
    Math.log(width(all) / unit / 40),
  ];
  neighbours.forEach((index, side) => {
    const [other, across] = [boxes[index], side < 2];
    if (!other) return measures.push(...NO_NEIGHBOUR);
    return measures.push(
      1,
      2 * squeezed(-(across ? overlapX : overlapY)(box, other) / unit),
      squeezed((across ? other.top - box.top : other.left - box.left) / unit),
      squeezed((across ? other.bottom - box.bottom : other.right - box.right) / unit),
      squeezed((across ? width(other) : centreX(other) - centreX(box)) / unit),
      2 * Math.log(height(other) / height(box)),
      Number(isParted(frame, box, other, across)),
    );
  });
  return measures.map((measure) => (Number.isFinite(measure) ? measure : 0));
}
