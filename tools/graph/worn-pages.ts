import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import sharp from 'sharp';
import type { Page } from '../../src/model/page';
import { startLineReader, type ReaderShape } from '../../src/ocr/line-reader';
import { pageOf, readPicture } from '../../src/pipeline/read-picture';
import { chain, mapBox, scaling } from '../../src/vision/homography';
import { startOpenCv } from '../../src/vision/opencv';
import { generateDocument, toPicture, type PictureOptions, type Split, type Word } from '../generator';

/** A worn page as the app's reader saw it, with the printed words in the same coordinates. */
export interface WornPage {
  page: Page;
  printed: Word[];
}

/** Coarse and badly worn pictures, since good ones are read with hardly an error to learn from. */
const WEARS: (PictureOptions & { roll?: true })[] = [
  { wear: 'scan', dpi: 100 },
  { wear: 'thermal', dpi: 150, roll: true },
  { wear: 'fax' },
  { wear: 'dot-matrix', roll: true },
  { wear: 'screenshot', dpi: 72 },
  { wear: 'thermal-photo', megapixels: 0.6, roll: true },
  { wear: 'photo', megapixels: 1.5 },
];

/** Generates worn pages and reads them with the app's own reader. */
export async function readWornPages(count: number, split: Split): Promise<WornPage[]> {
  sharp.concurrency(1);
  await startOpenCv(createRequire(import.meta.url)('@techstark/opencv-js'));
  const shape = JSON.parse(readFileSync('public/models/reader.json', 'utf8')) as ReaderShape;
  const reader = await startLineReader(readFileSync('public/models/reader.onnx'), shape);
  const pages: WornPage[] = [];
  for (let at = 0; at < count; at++) {
    const { roll, ...wear } = WEARS[at % WEARS.length] ?? {};
    const kind = roll ? 'receipt' : 'invoice';
    const document = generateDocument({ seed: `worn ${split} ${at}`, kind, rows: 3, families: split, captions: split });
    const picture = await toPicture(document, 0, wear);
    const grey = sharp(picture.bytes).flatten({ background: 'white' }).greyscale();
    const { data, info } = await grey.raw().toBuffer({ resolveWithObject: true });
    const source = { width: info.width, height: info.height, data: new Uint8Array(data) };
    const page = pageOf(1, await readPicture(source, async () => reader));
    const words = document.pages[0]?.words ?? [];
    if (!page.fromSource) continue;
    const toPage = chain(
      picture.matrix,
      scaling(1 / info.width, 1 / info.height),
      page.fromSource,
      scaling(page.width, page.height),
    );
    pages.push({ page, printed: words.map((word) => ({ ...word, box: mapBox(toPage, word.box) })) });
  }
  return pages;
}
