import { height, width } from '../../model/box';
import type { PlacedPicture } from '../format';

/** A picture of a QR code is this nearly square, with a side in this range of points. */
const [SQUARE, SMALLEST_CODE, LARGEST_CODE] = [0.8, 30, 250];

export function isCodeSized({ box }: PlacedPicture): boolean {
  const [short, long] = [Math.min(width(box), height(box)), Math.max(width(box), height(box))];
  return short > SQUARE * long && short > SMALLEST_CODE && long < LARGEST_CODE;
}
