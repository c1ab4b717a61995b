import { boxAround, height, width, type Box } from '../../model/box';
import type { PlacedPicture } from '../format';

/** A picture of a QR code is this nearly square, with a side in this range of points. */
const [SQUARE, SMALLEST_CODE, LARGEST_CODE] = [0.8, 30, 250];

function isCodeSized({ box }: PlacedPicture): boolean {
  const [short, long] = [Math.min(width(box), height(box)), Math.max(width(box), height(box))];
  return short > SQUARE * long && short > SMALLEST_CODE && long < LARGEST_CODE;
}

/** The box around the pictures that may be codes, and around `drawn` ones. */
export function codePlaceOf(pictures: PlacedPicture[], drawn?: Box): Box | undefined {
  const suspects = [...pictures.filter(isCodeSized), ...(drawn ? [{ box: drawn }] : [])];
  return suspects.length > 0 ? boxAround(suspects) : undefined;
}
