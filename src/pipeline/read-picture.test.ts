import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import sharp from 'sharp';
import { beforeAll, describe, expect, it } from 'vitest';
import { countCells } from '../../tools/bench/cells';
import { shareInPlace } from '../../tools/bench/scoring';
import { generateDocument, toPicture, type DocumentOptions, type PictureOptions } from '../../tools/generator';
import { ruledTables } from '../layout/ruled-tables';
import { startLineReader, type LineReader } from '../ocr/line-reader';
import { blank, type Grey } from '../vision/grey';
import { startOpenCv } from '../vision/opencv';
import { pageOf, readPicture } from './read-picture';

let reader: LineReader;

beforeAll(async () => {
  await startOpenCv(createRequire(import.meta.url)('@techstark/opencv-js'));
  const shape = JSON.parse(readFileSync('public/models/reader.json', 'utf8'));
  reader = await startLineReader(readFileSync('public/models/reader.onnx'), shape);
}, 120_000);

const read = async (picture: Grey) => pageOf(1, await readPicture(picture, async () => reader));

async function greyOf(bytes: Uint8Array): Promise<Grey> {
  const { data, info } = await sharp(bytes)
    .flatten({ background: 'white' })
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data: new Uint8Array(data) };
}

async function readGenerated(options: Partial<DocumentOptions>, wear: PictureOptions) {
  const document = generateDocument({ seed: 'reading', language: 'en', traps: [], rows: 4, ...options });
  const picture = await toPicture(document, 0, wear);
  return { truth: document.pages[0]!, picture, page: await read(await greyOf(picture.bytes)) };
}

describe('a generated page', () => {
  it('gives the cells of a photographed table with a dark header and broken rules', async () => {
    const { truth, picture, page } = await readGenerated({ traps: ['dark-header', 'broken-rules'] }, { wear: 'photo' });
    const { wanted, found, matched } = countCells(truth, picture, { ...page, tables: ruledTables(page) });
    expect(matched / Math.max(wanted, found)).toBeGreaterThan(0.9);
    const header = picture.words.filter(({ captionOf }) => captionOf?.startsWith('line.'));
    expect(shareInPlace({ ...picture, words: header }, page)).toBeGreaterThan(0.7);
  });

  it.each(['thermal', 'dot-matrix'] as const)('reads a %s till roll', async (wear) => {
    const { picture, page } = await readGenerated({ kind: 'receipt' }, { wear });
    expect(shareInPlace(picture, page)).toBeGreaterThan(0.75);
  });

  it('reads the seller in a sideways margin', async () => {
    const { truth, page } = await readGenerated({ traps: ['seller-in-margin'] }, { wear: 'scan' });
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
    expect((await read({ width, height, data })).words.length).toBeLessThan(3);
  });
});
