import UTIF from 'utif2';
import { ReadError } from '../../model/reading';
import { damaged, OLD_JPEG_TAGS, TAG, type Directory } from './directories';
import { decodeFax, type FaxCoding } from './fax';

/** One of a pixel's samples: a number of `bits`, at most 8. */
export type Channel = (x: number, y: number) => number;

export interface Samples {
  channels: Channel[];
  bits: number;
  /** JPEG's decoder has already turned the colours into red, green and blue. */
  isRgb?: boolean;
}

const FAX = new Map<number, FaxCoding>([
  [2, 'runs'],
  [3, 'group3'],
  [4, 'group4'],
]);
const JPEG = [6, 7];
/** None, LZW, Deflate under both its numbers, and PackBits. */
const LOSSLESS = [1, 5, 8, 32946, 32773];
/** A fax that has lost more than this share of its lines is refused. */
const MOST_LOST = 0.1;
const MOST_SAMPLES = 5;

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2),
);

/** Fax modems store each byte's lowest bit first. */
const inOrder = (bytes: Uint8Array<ArrayBuffer>, page: Directory): Uint8Array<ArrayBuffer> =>
  page.one(TAG.fillOrder) === 2 ? bytes.map((byte) => REVERSED[byte] ?? 0) : bytes;

/** The strips or tiles that a page is stored in. */
function piecesOf(page: Directory, fileSize: number) {
  const isTiled = page.one(TAG.tileWidth) > 0;
  const offsets = page.all(isTiled ? TAG.tileOffsets : TAG.stripOffsets);
  const given = page.all(isTiled ? TAG.tileBytes : TAG.stripBytes);
  const lengths = offsets.map((offset, at) => given[at] ?? fileSize - offset);
  const width = page.one(isTiled ? TAG.tileWidth : TAG.width);
  const height = isTiled
    ? page.one(TAG.tileHeight)
    : Math.min(page.one(TAG.stripRows) || Infinity, page.one(TAG.height));
  const across = Math.ceil(page.one(TAG.width) / width);
  const count = across * Math.ceil(page.one(TAG.height) / height);
  const isCut = offsets.some((offset, at) => offset >= fileSize || offset + (lengths[at] ?? 0) > fileSize);
  if (isCut || !(offsets.length >= count)) throw damaged();
  return { isTiled, offsets, lengths, width, height, across, count };
}

function faxSamples(buffer: ArrayBuffer, page: Directory, given: FaxCoding): Samples {
  const { offsets, lengths, width, height, across, count } = piecesOf(page, buffer.byteLength);
  const coding = given === 'group3' && page.one(TAG.faxOptions) & 1 ? 'group3-2d' : given;
  const rows = page.one(TAG.height);
  const pieces = offsets.slice(0, count).map((offset, at) => {
    const bytes = inOrder(new Uint8Array(buffer, offset, lengths[at]), page);
    return decodeFax(bytes, coding, width, Math.min(height, rows - Math.floor(at / across) * height));
  });
  if (pieces.reduce((sum, { lost }) => sum + lost, 0) > (coding.startsWith('group3') ? MOST_LOST * rows : 1))
    throw damaged();
  const channel: Channel = (x, y) =>
    pieces[Math.floor(y / height) * across + Math.floor(x / width)]?.pixels[(y % height) * width + (x % width)] ?? 0;
  return { channels: [channel], bits: 1 };
}

function channelOf(data: Uint8Array, width: number, bits: number, samples: number, sample: number): Channel {
  const row = Math.ceil((width * samples * bits) / 8);
  // utif2 puts the high byte second.
  if (bits === 16) return (x, y) => data[y * row + 2 * (x * samples + sample) + 1] ?? 0;
  return (x, y) => {
    const at = (x * samples + sample) * bits;
    return ((data[y * row + (at >> 3)] ?? 0) >> (8 - bits - (at & 7))) & ((1 << bits) - 1);
  };
}

/** Unpacks a page. Faxes are decoded here: utif2 takes seconds for one, and does not end on one that is damaged. */
export function samplesOf(buffer: ArrayBuffer, page: Directory): Samples {
  const [compression, bits, samples] = [page.one(TAG.compression, 1), page.one(TAG.bits, 1), page.one(TAG.samples, 1)];
  const fax = FAX.get(compression);
  if (fax) return faxSamples(buffer, page, fax);
  const isJpeg = JPEG.includes(compression);
  if (!isJpeg && !LOSSLESS.includes(compression))
    throw new ReadError('unsupported', 'refusal.tiffCompression', { compression });
  if (![1, 2, 4, 8, 16].includes(bits) || samples > (isJpeg ? 3 : MOST_SAMPLES))
    throw new ReadError('unsupported', 'refusal.tiffDepth');

  const { isTiled, offsets, lengths, count } = piecesOf(page, buffer.byteLength);
  const planes = page.one(TAG.planar) === 2 ? samples : 1;
  if (offsets.length < planes * count) throw damaged();
  // utif2 gives three samples for any JPEG, even a grey one.
  const stored = isJpeg ? 3 : samples / planes;
  const bytes = isJpeg ? new Uint8Array(buffer) : inOrder(new Uint8Array(buffer), page);
  // utif2 looks here for the order of bytes.
  bytes.set(new Uint8Array(buffer, 0, 2));
  const channels = Array.from({ length: planes }, (_, plane) => {
    const own = (values: number[]): number[] => values.slice(plane * count, (plane + 1) * count);
    const tags = new Map([...Object.values(TAG), ...OLD_JPEG_TAGS].map((tag) => [tag, page.all(tag)]))
      .set(TAG.samples, [stored])
      .set(TAG.planar, [1])
      .set(isTiled ? TAG.tileOffsets : TAG.stripOffsets, own(offsets))
      .set(isTiled ? TAG.tileBytes : TAG.stripBytes, own(lengths));
    const image = Object.fromEntries(
      [...tags].flatMap(([tag, values]) => (values.length > 0 ? [[`t${tag}`, values]] : [])),
    ) as UTIF.IFD;
    try {
      UTIF.decodeImage(bytes.buffer, image);
    } catch {
      throw damaged();
    }
    return Array.from({ length: samples / planes }, (_, at) => channelOf(image.data, image.width, bits, stored, at));
  }).flat();
  return { channels, bits: Math.min(8, bits), isRgb: isJpeg && samples === 3 && planes === 1 };
}
