import { beforeAll, describe, expect, it } from 'vitest';
import { countCells } from '../../tools/bench/cells';
import { shareInPlace } from '../../tools/bench/scoring';
import { generateDocument, toPicture, type DocumentOptions, type PictureOptions } from '../../tools/generator';
import { readGenerated, shippedReader } from '../../tools/models';
import { ruledTables } from '../layout/ruled-tables';
import type { LineReader } from '../ocr/line-reader';
import { blank } from '../vision/grey';
import { pageOf, readPicture } from './read-picture';

let reader: LineReader;

beforeAll(async () => {
  reader = await shippedReader();
}, 120_000);

async function pictured(options: Partial<DocumentOptions>, wear: PictureOptions) {
  const document = generateDocument({ seed: 'reading', language: 'en', traps: [], rows: 4, ...options });
  const picture = await toPicture(document, 0, wear);
  return { truth: document.pages[0]!, picture, page: (await readGenerated(reader, picture)).page };
}

describe('a generated page', () => {
  it('gives the cells of a photographed table with a dark header and broken rules', async () => {
    const { truth, picture, page } = await pictured({ traps: ['dark-header', 'broken-rules'] }, { wear: 'photo' });
    const { wanted, found, matched } = countCells(truth, picture, { ...page, tables: ruledTables(page) });
    expect(matched / Math.max(wanted, found)).toBeGreaterThan(0.9);
    const header = picture.words.filter(({ captionOf }) => captionOf?.startsWith('line.'));
    expect(shareInPlace({ ...picture, words: header }, page)).toBeGreaterThan(0.7);
  });

  it.each(['thermal', 'dot-matrix'] as const)('reads a %s till roll', async (wear) => {
    const { picture, page } = await pictured({ kind: 'receipt' }, { wear });
    expect(shareInPlace(picture, page)).toBeGreaterThan(0.75);
  });

  it('reads the seller in a sideways margin', async () => {
    const { truth, page } = await pictured({ traps: ['seller-in-margin'] }, { wear: 'scan' });
    const name = truth.words.find(({ label }) => label === 'seller.name')!;
    expect(page.words.filter(({ sideways }) => sideways).map(({ text }) => text)).toContain(name.text);
  });
});

describe('a picture without print', () => {
  it('has no words and needs no reader', async () => {
    const page = await readPicture(blank({ width: 1200, height: 1700 }, 250), () =>
      Promise.reject(new Error('loaded')),
    );
    expect(page).toEqual({ width: 1200, height: 1700, lines: [], rules: [] });
  });

  it.each([
    [1, 1],
    [3, 2000],
    [2000, 2],
    [400, 400],
  ])('gives next to no words for noise of %d by %d pixels', async (width, height) => {
    let state = 1;
    const data = new Uint8Array(width * height).map(() => (state = (state * 48271) % 2147483647) >> 8);
    const { words } = pageOf(1, await readPicture({ width, height, data }, async () => reader));
    expect(words.length).toBeLessThan(3);
  });
});
