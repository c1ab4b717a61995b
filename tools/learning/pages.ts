import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import sharp from 'sharp';
import { layOut } from '../../src/layout/lay-out';
import type { Box } from '../../src/model/box';
import type { Page, PageLayout } from '../../src/model/page';
import { startLineReader, type ReaderShape } from '../../src/ocr/line-reader';
import { startClassifier, type GraphShape } from '../../src/pipeline/classify-words';
import { startTableDetector } from '../../src/pipeline/detect-tables';
import { pageOf, readPicture } from '../../src/pipeline/read-picture';
import { chain, mapBox, scaling } from '../../src/vision/homography';
import { startOpenCv } from '../../src/vision/opencv';
import { toPicture, type GeneratedDocument, type Word } from '../generator';
import { asText } from '../graph/pages';

/** A generated invoice as the app sees it, with the printed words of each page in the same coordinates. */
export interface Seen {
  truth: GeneratedDocument;
  pages: PageLayout[];
  printed: Word[][];
}

const model = (name: string): Buffer => readFileSync(new URL(`../../public/models/${name}`, import.meta.url));

async function startScanner(): Promise<
  (document: GeneratedDocument, at: number) => Promise<[Page, (box: Box) => Box]>
> {
  sharp.concurrency(1);
  await startOpenCv(createRequire(import.meta.url)('@techstark/opencv-js'));
  const reader = await startLineReader(
    model('reader.onnx'),
    JSON.parse(model('reader.json').toString()) as ReaderShape,
  );
  return async (document, at) => {
    const picture = await toPicture(document, at, { wear: 'scan', dpi: 150 });
    const { data, info } = await sharp(picture.bytes)
      .flatten({ background: 'white' })
      .greyscale()
      .raw()
      .toBuffer({ resolveWithObject: true });
    const page = pageOf(
      at + 1,
      await readPicture({ width: info.width, height: info.height, data: new Uint8Array(data) }, async () => reader),
    );
    const toPage = chain(
      picture.matrix,
      scaling(1 / info.width, 1 / info.height),
      page.fromSource ?? scaling(1, 1),
      scaling(page.width, page.height),
    );
    return [page, (box) => mapBox(toPage, box)];
  };
}

/** Gives generated invoices their words, from their text or by OCR of a scan, and has both networks mark them. */
export async function startSeeing(scans: boolean): Promise<(truth: GeneratedDocument) => Promise<Seen>> {
  const classify = await startClassifier(model('graph.onnx'), JSON.parse(model('graph.json').toString()) as GraphShape);
  const detect = await startTableDetector(model('tables.onnx'));
  const scan = scans ? await startScanner() : undefined;
  return async (truth) => {
    const seen: Seen = { truth, pages: [], printed: [] };
    for (const [at, printed] of truth.pages.entries()) {
      const [page, toPage] = scan ? await scan(truth, at) : [asText(printed, at + 1), (box: Box) => box];
      // The generator's labels stay with the truth.
      const words = page.words.map(({ text, box, bold, sideways, source, confidence }) => ({
        text,
        box,
        bold,
        sideways,
        source,
        confidence,
      }));
      const bare = { ...page, words };
      seen.pages.push(layOut(await classify({ ...bare, regions: await detect(bare) })));
      seen.printed.push(printed.words.map((word) => ({ ...word, box: toPage(word.box) })));
    }
    return seen;
  };
}
