import fc from 'fast-check';
import sharp, { type TiffOptions } from 'sharp';
import { describe, expect, it } from 'vitest';
import { ReadError } from '../../model/reading';
import { refusalBy } from '../../testing/refusals';
import { claimedTiff } from '../../testing/tiffs';
import { pagesOf, TAG } from './directories';
import { pixelsOf } from './pixels';

function read(bytes: Uint8Array) {
  const { buffer } = new Uint8Array(bytes);
  return pagesOf(buffer).map((page) => pixelsOf(buffer, page));
}

const reds = ({ data }: { data: Uint8ClampedArray }) => [...data.filter((_, at) => at % 4 === 0)];
const drawn = (
  width: number,
  height: number,
  channels: 1 | 3 | 4,
  at: (x: number, y: number, channel: number) => number,
) =>
  sharp(
    Uint8Array.from({ length: width * height * channels }, (_, place) => {
      const pixel = Math.floor(place / channels);
      return at(pixel % width, Math.floor(pixel / width), place % channels);
    }),
    { raw: { width, height, channels } },
  );
const colours = (channels: 3 | 4 = 3) =>
  drawn(40, 48, channels, (x, y, channel) => [6 * x, 5 * y, 200 - x - y, 6 * x][channel]!);
const group4 = (picture: ReturnType<typeof sharp>, more: TiffOptions = {}) =>
  picture
    .toColourspace('b-w')
    .tiff({ compression: 'ccittfax4', bitdepth: 1, ...more })
    .toBuffer();

/** The mean difference from what libtiff shows, in levels of 255. */
async function difference(bytes: Buffer): Promise<number> {
  const shown = sharp(bytes, { ignoreIcc: true }).autoOrient().flatten({ background: 'white' }).toColourspace('srgb');
  const { data, info } = await shown.raw().toBuffer({ resolveWithObject: true });
  const [own] = read(bytes);
  expect([own!.width, own!.height]).toEqual([info.width, info.height]);
  return data.reduce((sum, value, at) => sum + Math.abs(value - own!.data[at + Math.floor(at / 3)]!), 0) / data.length;
}

describe('a TIFF looks as it does in libtiff', () => {
  const lzw = { compression: 'lzw' } as const;
  it.each([
    ['uncompressed', colours().tiff({ compression: 'none' })],
    ['LZW', colours().tiff(lzw)],
    ['Deflate', colours().tiff({ compression: 'deflate' })],
    ['PackBits', colours().tiff({ compression: 'packbits' })],
    ['JPEG', colours().tiff({ compression: 'jpeg' })],
    ['JPEG in RGB', colours().tiff({ compression: 'jpeg', quality: 95 })],
    ['grey JPEG', colours().toColourspace('b-w').tiff({ compression: 'jpeg' })],
    ['in strips', colours().tiff({ ...lzw, tileHeight: 16 })],
    ['in tiles', colours().tiff({ ...lzw, tile: true, tileWidth: 32, tileHeight: 32 })],
    ['BigTIFF', colours().tiff({ ...lzw, bigtiff: true })],
    ['16 bits', colours().toColourspace('rgb16').tiff(lzw)],
    [
      '4 bits',
      colours()
        .toColourspace('b-w')
        .tiff({ ...lzw, bitdepth: 4, predictor: 'none' }),
    ],
    ['transparent', colours(4).tiff(lzw)],
    ...[2, 3, 4, 5, 6, 7, 8].map(
      (orientation) => [`orientation ${orientation}`, colours().withMetadata({ orientation }).tiff(lzw)] as const,
    ),
  ] as const)('%s', async (name, picture) => {
    expect(await difference(await picture.toBuffer())).toBeLessThan(name.includes('JPEG') ? 3 : 1);
  });
});

it('reads the old way to put JPEG in a TIFF', async () => {
  const jpeg = await drawn(16, 8, 3, (x) => 255 * (x >> 3))
    .jpeg()
    .toBuffer();
  const tags = {
    [TAG.width]: 16,
    [TAG.height]: 8,
    [TAG.bits]: 8,
    [TAG.samples]: 3,
    [TAG.compression]: 6,
    [TAG.photometric]: 6,
  };
  const head = claimedTiff([
    { ...tags, [TAG.stripOffsets]: claimedTiff([tags]).length, [TAG.stripBytes]: jpeg.length },
  ]);
  expect(
    reds(read(Buffer.concat([head, jpeg]))[0]!)
      .slice(6, 10)
      .map((level) => Math.round(level / 255)),
  ).toEqual([0, 0, 1, 1]);
});

it('shows inks as dark', async () => {
  const bytes = await drawn(2, 1, 3, (x) => 255 * x)
    .toColourspace('cmyk')
    .tiff({ compression: 'lzw' })
    .toBuffer();
  expect(reds(read(bytes)[0]!).map((level) => Math.round(level / 255))).toEqual([0, 1]);
});

describe('a fax', () => {
  it('in Group 4 is decoded to the pixel, whatever its runs', async () => {
    const runs = fc.array(fc.oneof(fc.nat(5), fc.nat(2700)), { maxLength: 30 });
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 3000 }),
        fc.array(runs, { minLength: 1, maxLength: 6 }),
        fc.boolean(),
        async (width, lines, miniswhite) => {
          const rows = lines.map((line) => line.flatMap((run, at) => Array<number>(run).fill(255 * (at % 2))));
          const level = (x: number, y: number): number => rows[y]![x] ?? 0;
          const [page] = read(await group4(drawn(width, rows.length, 1, level), { miniswhite }));
          expect(reds(page!).every((red, at) => red === level(at % width, Math.floor(at / width)))).toBe(true);
        },
      ),
      { seed: 3, numRuns: 60 },
    );
  });

  /** The pattern below, as libtiff writes it at 204 by 98 dots to the inch. */
  const FAXES = {
    runs: 'SUkqAFgAAADfhkIFQKgVAqIABMEwTBMgLYti2LYg2gDwWisysysysyAqIqIqIqIgKRlIykZSMgDeoHgsABcQXEFxBcQgFggsEFggsEIAFQoqFFQoqFIAAAwAAAEDAAEAAADIAAAAAQEDAAEAAAAMAAAAAgEDAAEAAAABAAAAAwEDAAEAAAACAAAABgEDAAEAAAABAAAAEQEEAAEAAAAIAAAAFgEDAAEAAAAMAAAAFwEEAAEAAABPAAAAGgEFAAEAAADuAAAAGwEFAAEAAAD2AAAAHAEDAAEAAAABAAAAKAEDAAEAAAACAAAAAAAAAMwAAAABAAAAYgAAAAEAAAA=',
    'Group 3':
      'SUkqAGQAAAAAHfhkIAEFQKgVAqIABBMEwTBMgAEti2LYtiAAdoA8FoAErMrMrMrMgAEqIqIqIqIgAEpGUjKRlIyAAd6geCwACLiC4guILiEAAiwQWCCwQWCEAAioUVCioUVCkAwAAAEDAAEAAADIAAAAAQEDAAEAAAAMAAAAAgEDAAEAAAABAAAAAwEDAAEAAAADAAAABgEDAAEAAAABAAAAEQEEAAEAAAAIAAAAFgEDAAEAAAAMAAAAFwEEAAEAAABcAAAAGgEFAAEAAAD6AAAAGwEFAAEAAAACAQAAHAEDAAEAAAABAAAAKAEDAAEAAAACAAAAAAAAAMwAAAABAAAAYgAAAAEAAAA=',
    'Group 3 in two dimensions, lowest bit first':
      'SUkqAGAAAAAAgPfDhACACCqCiqAiqAKAQQYZZJAJAIBUVQOAtwAetACASM2kZlIzqTkAgKmIiqiIiggAgFRVA4D3CjxoAICIjhAdITpCdCQAgNEgaBA0CBqEAIBUVQMADgAAAQMAAQAAAMgAAAABAQMAAQAAAAwAAAACAQMAAQAAAAEAAAADAQMAAQAAAAMAAAAGAQMAAQAAAAEAAAAKAQMAAQAAAAIAAAARAQQAAQAAAAgAAAAWAQMAAQAAAAwAAAAXAQQAAQAAAFcAAAAaAQUAAQAAAA4BAAAbAQUAAQAAABYBAAAcAQMAAQAAAAEAAAAkAQQAAQAAAAUAAAAoAQMAAQAAAAIAAAAAAAAAzAAAAAEAAABiAAAAAQAAAA==',
  };
  const PATTERN = Array.from({ length: 200 * 12 }, (_, at) => {
    const [x, y] = [at % 200, Math.floor(at / 200)];
    return (y % 4 ? (x + y) % 47 < y : x > 70 + y) ? 255 : 0;
  });

  it.each(Object.entries(FAXES))('in %s is decoded, with pixels twice as high as wide', (_, base64) => {
    const [page] = read(Buffer.from(base64, 'base64'));
    expect(reds(page!)).toEqual(PATTERN);
    expect(page!.aspect).toBeCloseTo(204 / 98);
  });

  it('loses only the line that the telephone garbled', () => {
    const bytes = Buffer.from(FAXES['Group 3'], 'base64');
    bytes[17]! ^= 0x5a;
    const wrong = reds(read(bytes)[0]!).flatMap((red, at) => (red === PATTERN[at] ? [] : Math.floor(at / 200)));
    expect(new Set(wrong).size).toBe(1);
  });

  it('in Group 4 with a hole in it is refused, not read in part', async () => {
    const bytes = await group4(drawn(200, 60, 1, (x, y) => 255 * Number((x * y) % 7 < 3)));
    expect(refusalBy(() => read(bytes.fill(0, 300, 320)))).toMatch('is a damaged or incomplete TIFF');
  });
});

describe('pages', () => {
  it('come in order, without thumbnails', () => {
    const bytes = claimedTiff([{ [TAG.width]: 3 }, { [TAG.kind]: 1 }, { [TAG.width]: 5, [TAG.kind]: 2 }]);
    expect(read(bytes).map(({ width }) => width)).toEqual([3, 5]);
  });

  it('that link back to the first are each read once', () => {
    expect(read(claimedTiff([{}, {}], 10))).toHaveLength(2);
  });

  it.each([
    [[{}, { [TAG.width]: 20_000, [TAG.height]: 20_000 }], 'it has 400 megapixels, and the limit is 150'],
    [Array<object>(1001).fill({}), 'it has over 1,000 pages'],
    [[{ [TAG.compression]: 34712 }], 'a compression (number 34712)'],
  ])('are refused with the cause', (pages, cause) => {
    expect(refusalBy(() => read(claimedTiff(pages)))).toMatch(cause);
  });
});

it('reads or refuses a TIFF that is cut off or has a wrong byte, and never fails otherwise', async () => {
  const files = [await colours().tiff({ compression: 'lzw' }).toBuffer(), await group4(colours())];
  fc.assert(
    fc.property(fc.constantFrom(...files), fc.nat(), fc.nat(255), fc.boolean(), (file, place, byte, isCut) => {
      const at = file.length - 1 - (place % Math.min(260, file.length - 4));
      try {
        expect(read(isCut ? file.subarray(0, at) : Buffer.from(file).fill(byte, at, at + 1))[0]!.width).toBeGreaterThan(
          0,
        );
      } catch (error) {
        expect(error).toBeInstanceOf(ReadError);
      }
    }),
    { seed: 5, numRuns: 300 },
  );
});
