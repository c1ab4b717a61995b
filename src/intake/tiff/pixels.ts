import type { Size } from '../../model/box';
import { ReadError } from '../../model/reading';
import { TAG, type Directory } from './directories';
import { samplesOf, type Channel, type Samples } from './samples';

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE, CMYK] = [0, 1, 2, 3, 5];
const [PREMULTIPLIED, ALPHA] = [1, 2];

/** One channel for grey or three for colour, each from 0 to 255, and how many samples they use up. */
function coloursOf({ channels, bits, isRgb }: Samples, page: Directory): { colours: Channel[]; used: number } {
  const scale = 255 / (2 ** bits - 1);
  const [first = () => 0, , , black] = channels;
  const photometric = isRgb ? RGB : page.one(TAG.photometric, channels.length < 3 ? WHITE_IS_ZERO : RGB);
  const three = channels.slice(0, 3);
  if (photometric === WHITE_IS_ZERO) return { colours: [(x, y) => 255 - scale * first(x, y)], used: 1 };
  if (photometric === BLACK_IS_ZERO) return { colours: [(x, y) => scale * first(x, y)], used: 1 };
  if (photometric === RGB) return { colours: three.map((own) => (x, y) => scale * own(x, y)), used: 3 };
  if (photometric === CMYK && black)
    return {
      colours: three.map((ink) => (x, y) => ((255 - scale * ink(x, y)) * (255 - scale * black(x, y))) / 255),
      used: 4,
    };
  if (photometric !== PALETTE) throw new ReadError('unsupported', 'refusal.tiffColour');
  const palette = page.all(TAG.palette);
  // Some programs write 8 bits where there should be 16.
  const shift = palette.some((value) => value > 255) ? 8 : 0;
  return { colours: [0, 1, 2].map((at) => (x, y) => (palette[(at << bits) + first(x, y)] ?? 0) >> shift), used: 1 };
}

export interface Pixels extends Size {
  /** Red, green, blue and alpha. */
  data: Uint8ClampedArray<ArrayBuffer>;
  /** A pixel's height, as a share of its width. A standard fax has about 2. */
  aspect: number;
}

/** Resolutions further apart than this are a mistake. */
const WIDEST_ASPECT = 4.5;

/** A page on white, turned as its orientation tag says. */
export function pixelsOf(buffer: ArrayBuffer, page: Directory): Pixels {
  const [across, down, orientation] = [page.one(TAG.width), page.one(TAG.height), page.one(TAG.orientation)];
  const samples = samplesOf(buffer, page);
  const { colours, used } = coloursOf(samples, page);
  const [red = () => 0, green, blue] = colours;
  const extra = page.one(TAG.extraSamples);
  const alpha = extra === ALPHA || extra === PREMULTIPLIED ? samples.channels[used] : undefined;
  const opaque = 2 ** samples.bits - 1;

  const isTransposed = orientation >= 5 && orientation <= 8;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const [stepX, stepY] = isTransposed ? [down, 1] : [1, across];
  const data = new Uint8ClampedArray(4 * across * down);
  for (let y = 0; y < down; y++)
    for (let x = 0; x < across; x++) {
      const at = 4 * ((flipsX ? across - 1 - x : x) * stepX + (flipsY ? down - 1 - y : y) * stepY);
      const cover = alpha ? alpha(x, y) / opaque : 1;
      const [weight, paper, first] = [extra === ALPHA ? cover : 1, 255 * (1 - cover), red(x, y)];
      data[at] = paper + weight * first;
      data[at + 1] = paper + weight * (green ? green(x, y) : first);
      data[at + 2] = paper + weight * (blue ? blue(x, y) : first);
      data[at + 3] = 255;
    }

  const ratio = page.one(TAG.xResolution) / page.one(TAG.yResolution);
  const aspect = ratio < WIDEST_ASPECT && ratio > 1 / WIDEST_ASPECT ? ratio : 1;
  return isTransposed
    ? { data, width: down, height: across, aspect: 1 / aspect }
    : { data, width: across, height: down, aspect };
}
