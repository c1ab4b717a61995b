import { ReadError } from '../../model/reading';
import { refuseAbove, refuseOnReaching } from '../limits';

export const TAG = {
  kind: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samples: 277,
  stripRows: 278,
  stripBytes: 279,
  xResolution: 282,
  yResolution: 283,
  planar: 284,
  faxOptions: 292,
  predictor: 317,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileBytes: 325,
  extraSamples: 338,
  jpegTables: 347,
  subsampling: 530,
};
/** The tags of the first, withdrawn way to put JPEG in a TIFF, which copiers still use. */
export const OLD_JPEG_TAGS = [512, 513, 514, 515, 519, 520, 521];

/** One page's tags. Their values are read when they are asked for. */
export interface Directory {
  all(tag: number): number[];
  one(tag: number, fallback?: number): number;
}

export const damaged = (): ReadError => new ReadError('damaged', 'refusal.damagedTiff');

/** The bytes in one value, by its type. */
const SIZES: Record<number, number> = { 1: 1, 3: 2, 4: 4, 5: 8, 7: 1, 13: 4, 16: 8 };
const RATIONAL = 5;
const MOST_VALUES = 1e6;
/** In the `kind` tag: a thumbnail, or a transparency mask. */
const NO_PAGE = 0b101;
/** Thumbnails are not counted as pages, so the chain has an end of its own. */
const MOST_DIRECTORIES = 10_000;

/** The pages of a TIFF or BigTIFF, with the limits checked. It is not left to utif2, which trusts every count and link. */
export function pagesOf(buffer: ArrayBuffer): Directory[] {
  const view = new DataView(buffer);
  const isLittle = view.getUint8(0) === 0x49;

  function number(at: number, size: number): number {
    if (at + size > buffer.byteLength) throw damaged();
    if (size === 8) return Number(view.getBigUint64(at, isLittle));
    return size === 4 ? view.getUint32(at, isLittle) : size === 2 ? view.getUint16(at, isLittle) : view.getUint8(at);
  }

  const [link, counter] = number(2, 2) === 43 ? [8, 8] : [4, 2];
  const entrySize = 4 + 2 * link;

  function values(entry: number): number[] {
    const [type, length] = [number(entry + 2, 2), number(entry + 4, link)];
    const size = SIZES[type];
    if (!size) return [];
    if (length > MOST_VALUES) throw damaged();
    const start = length * size > link ? number(entry + 4 + link, link) : entry + 4 + link;
    return Array.from({ length }, (_, at) =>
      type === RATIONAL ? number(start + 8 * at, 4) / number(start + 8 * at + 4, 4) : number(start + size * at, size),
    );
  }

  const [pages, seen] = [[] as Directory[], new Set<number>()];
  for (let at = number(link, link); at !== 0 && !seen.has(at);) {
    const [first, count] = [at + counter, number(at, counter)];
    if (seen.add(at).size > MOST_DIRECTORIES || count > MOST_DIRECTORIES) throw damaged();
    const entries = new Map<number, number>();
    for (let entry = first; entry < first + count * entrySize; entry += entrySize) entries.set(number(entry, 2), entry);
    const all = (tag: number): number[] => {
      const entry = entries.get(tag);
      return entry ? values(entry) : [];
    };
    const one = (tag: number, fallback = 0): number => all(tag)[0] ?? fallback;
    if (!(one(TAG.kind) & NO_PAGE)) {
      const sides = [one(TAG.width), one(TAG.height)];
      if (!sides.every((side) => side > 0 && Number.isInteger(side))) throw damaged();
      refuseAbove((one(TAG.width) * one(TAG.height)) / 1e6, 'megapixels');
      refuseAbove((one(TAG.tileWidth) * one(TAG.tileHeight)) / 1e6 || 0, 'megapixels');
      refuseOnReaching(pages.push({ all, one }), 'pages');
    }
    at = number(first + count * entrySize, link);
  }
  if (pages.length === 0) throw damaged();
  return pages;
}
