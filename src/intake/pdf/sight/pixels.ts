import { ImageKind } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { height, width, type Box, type Size } from '../../../model/box';
import type { Matrix } from './shapes';

/** A picture as pdf.js decodes it. */
export interface Decoded extends Size {
  bitmap?: ImageBitmap;
  data?: Uint8Array | Uint8ClampedArray;
  kind?: number;
  /** The id of its stream. */
  ref?: string;
}

/** As "#rrggbb", and from 0 to 1. Neither is given where it is not known. */
export interface Tone {
  colour?: string;
  opacity?: number;
}

/** A bitmap is looked at with one pixel to a point, but no more than this many along a side. */
const LONGEST = 1000;

function shrunk(bitmap: ImageBitmap, box: Box): Decoded {
  const most = Math.min(LONGEST, Math.ceil(Math.max(width(box), height(box), 1)));
  const size = { width: Math.min(bitmap.width, most), height: Math.min(bitmap.height, most) };
  const context = new OffscreenCanvas(size.width, size.height).getContext('2d', { willReadFrequently: true });
  context?.drawImage(bitmap, 0, 0, size.width, size.height);
  return { ...size, kind: ImageKind.RGBA_32BPP, data: context?.getImageData(0, 0, size.width, size.height).data };
}

/** What a picture has at a point of the page. Few pictures meet any text, so its pixels are fetched only then. */
export function tonesOf(picture: Decoded, matrix: Matrix, box: Box): (x: number, y: number) => Tone {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
  let pixels: Decoded | undefined;
  return (x, y) => {
    const { data, kind, width, height } = (pixels ??= picture.bitmap ? shrunk(picture.bitmap, box) : picture);
    if (!data) return {};
    if (kind === ImageKind.GRAYSCALE_1BPP) return { opacity: 1 };
    const index = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    const column = index((d * (x - e) - c * (y - f)) / (a * d - b * c), width);
    const row = index(1 - (a * (y - f) - b * (x - e)) / (a * d - b * c), height);
    const channels = kind === ImageKind.RGBA_32BPP ? 4 : 3;
    const at = (row * width + column) * channels;
    const [red = 0, green = 0, blue = 0, alpha = 255] = data.subarray(at, at + channels);
    return { colour: `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`, opacity: alpha / 255 };
  };
}
