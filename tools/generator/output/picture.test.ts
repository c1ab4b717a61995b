import sharp from 'sharp';
import { expect, it } from 'vitest';
import { generateDocument, toPicture, WEARS, type Picture, type PictureOptions } from '../index';

const document = generateDocument({ seed: 1, kind: 'receipt', traps: [], rows: 2, country: 'GB' });

/** The share of words whose box holds both ink and paper. A box beside its word holds paper only. */
async function shareOnInk({ bytes, words, width, height }: Picture): Promise<number> {
  const { data, info } = await sharp(bytes).autoOrient().greyscale().raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height]).toEqual([width, height]);
  const inked = words.filter(({ box }) => {
    const levels: number[] = [];
    for (let y = Math.ceil(box.top); y < box.bottom; y++) {
      levels.push(...data.subarray(y * width + Math.ceil(box.left), y * width + Math.floor(box.right)));
    }
    return levels.reduce((a, b) => Math.max(a, b)) - levels.reduce((a, b) => Math.min(a, b)) > 50;
  });
  return inked.length / words.length;
}

const CASES: PictureOptions[] = [
  ...WEARS.map((wear) => ({ wear })),
  { wear: 'photo', turn: 90 },
  { wear: 'scan', turn: 180 },
  { wear: 'photo', exif: true },
  { wear: 'photo', exif: true, turn: 270 },
];

it.each(CASES)('maps the words onto their ink: %o', async (options) => {
  expect(await shareOnInk(await toPicture(document, 0, { dpi: 150, ...options }))).toBeGreaterThan(0.97);
});

it('wears a page the same way for a seed, and another way for the next', async () => {
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => toPicture(document, 0, { wear: 'photo', seed, dpi: 60 })),
  );
  expect(Buffer.compare(first!.bytes, again!.bytes)).toBe(0);
  expect(other!.matrix).not.toEqual(first!.matrix);
});

it('takes a size in megapixels', async () => {
  const { width, height } = await toPicture(document, 0, { wear: 'photo', megapixels: 0.3 });
  expect(width * height).toBeCloseTo(300_000, -4);
});
