import { area, height, width, type Homography } from '../model/box';
import { inverted, shrunk, turned, type Grey } from './grey';
import { chain, scaling, shifting, turning } from './homography';
import { survey } from './survey';
import { enlarged, warped } from './warp';

/** A page with level lines of dark print, at the size that suits reading. */
export interface Straightened {
  picture: Grey;
  /** From the source's pixels to the picture's. */
  map: Homography;
  /** The height of a capital or a digit of the body text, in the picture's pixels. */
  letter: number;
}

/** In pixels: smaller letters are enlarged, and larger ones reduced, to these heights. */
const [SMALLEST_LETTER, LARGEST_LETTER] = [16, 24];
const MOST_PIXELS = 8e6;
/** Print that is enlarged by more than this needs the slower, smoother sampling. */
const MUCH_LARGER = 1.4;

/** Undoes perspective and skew, and scales by the height of the text, in one warp. Undefined for a blank page. */
export function straighten(source: Grey, crosswise = false): Straightened | undefined {
  const found = survey(source, crosswise);
  if (!found) return undefined;
  const { frame, letter, negative } = found;
  const wanted = Math.min(LARGEST_LETTER, Math.max(SMALLEST_LETTER, letter)) / letter;
  const scale = Math.min(wanted, Math.sqrt(MOST_PIXELS / area(frame)));
  const map = chain(found.map, shifting(-frame.left, -frame.top), scaling(scale));
  const size = { width: Math.ceil(width(frame) * scale), height: Math.ceil(height(frame) * scale) };
  // A warp samples without averaging, so a much larger source is shrunk first.
  const shrink = Math.max(1, Math.floor(1.2 / scale));
  const picture =
    scale > MUCH_LARGER
      ? enlarged(source, map, size)
      : warped(shrunk(source, shrink), chain(scaling(shrink), map), size);
  return { picture: negative ? inverted(picture) : picture, map, letter: letter * scale };
}

export function turnedBy(quarters: number, { picture, map, letter }: Straightened): Straightened {
  return { picture: turned(picture, quarters), map: chain(map, turning(quarters, picture)), letter };
}
