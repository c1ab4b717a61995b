import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import sharp from 'sharp';
import type { Box } from '../src/model/box';
import { once } from '../src/model/once';
import type { Page } from '../src/model/page';
import { startLineReader, type LineReader, type ReaderShape } from '../src/ocr/line-reader';
import { startClassifier, type Classifier, type GraphShape } from '../src/read/classify-words';
import { startTableDetector, type TableDetector } from '../src/read/detect-tables';
import { pageOf, readPicture } from '../src/read/read-picture';
import { chain, mapBox, scaling } from '../src/vision/homography';
import { startOpenCv } from '../src/vision/opencv';
import { startKernels } from '../src/vision/pixels';
import type { Picture } from './generator';
import { compileKernels } from './site/kernels';

// The shipped models in Node, for training, measuring and tests.

const model = (name: string): Buffer => readFileSync(new URL(`../public/models/${name}`, import.meta.url));

export const shippedClassifier = (): Promise<Classifier> =>
  startClassifier(model('graph.onnx'), JSON.parse(model('graph.json').toString()) as GraphShape);

export const shippedDetector = (): Promise<TableDetector> => startTableDetector(model('tables.onnx'));

/** Has both networks mark a page, as the worker does. */
export async function startMarking(): Promise<(page: Page) => Promise<Page>> {
  const [classify, detect] = [await shippedClassifier(), await shippedDetector()];
  return async (page) => classify({ ...page, regions: await detect(page) });
}

export const startVision = once(async () => {
  await startOpenCv(createRequire(import.meta.url)('@techstark/opencv-js'));
  await startKernels(await compileKernels());
});

/** Also starts what finds the lines for it. */
export async function shippedReader(): Promise<LineReader> {
  sharp.concurrency(1);
  await startVision();
  return startLineReader(model('reader.onnx'), JSON.parse(model('reader.json').toString()) as ReaderShape);
}

/** A generated picture as it is read, and the way from the points of its truth to the page that was read. */
export async function readGenerated(
  reader: LineReader,
  picture: Picture,
  number = 1,
): Promise<{ page: Page; toPage: (box: Box) => Box }> {
  const grey = sharp(picture.bytes).flatten({ background: 'white' }).greyscale();
  const { data, info } = await grey.raw().toBuffer({ resolveWithObject: true });
  const source = { width: info.width, height: info.height, data: new Uint8Array(data) };
  const page = pageOf(number, await readPicture(source, async () => reader));
  const matrix = chain(
    picture.matrix,
    scaling(1 / info.width, 1 / info.height),
    page.fromSource ?? scaling(1, 1),
    scaling(page.width, page.height),
  );
  return { page, toPage: (box) => mapBox(matrix, box) };
}
