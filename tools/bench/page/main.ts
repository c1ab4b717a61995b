import { openFile } from '../../../src/intake/open';
import { blankSheet } from '../../../src/intake/sheet';
import { english } from '../../../src/messages/words';
import type { LanguageCode } from '../../../src/model/invoice';
import type { Reading } from '../../../src/model/reading';
import { loadLineReader } from '../../../src/ocr/line-reader';
import { meanConfidence } from '../../../src/ocr/reading';
import { loadClassifier } from '../../../src/read/classify-words';
import { loadTableDetector } from '../../../src/read/detect-tables';
import { takeGrey } from '../../../src/vision/grey';
import { loadKernels } from '../../../src/vision/pixels';
import { Client } from '../../../src/workers/client';
import { readStock, type StockReading } from './stock';
import { timeStockPdf } from './stock-pdf';

/** Left, top, width and height, in pixels. */
export type LineBox = [number, number, number, number];

const client = new Client(1);

function drawn(photo: ImageBitmap, [left, top, width, height]: LineBox, scale: number): OffscreenCanvas {
  const context = blankSheet({ width: width * scale, height: height * scale });
  context.imageSmoothingQuality = 'high';
  context.drawImage(photo, left, top, width, height, 0, 0, context.canvas.width, context.canvas.height);
  return context.canvas;
}

const bench = {
  /** From the file to its fields, in the app's own worker. */
  async ours(file: File): Promise<{ reading: Reading; ms: number }> {
    const start = performance.now();
    const reading = await client.read(file);
    if (reading.error) throw new Error(english.say(reading.error.message));
    return { reading, ms: performance.now() - start };
  },

  /** Each page. A picture goes to tesseract.js as it is; a PDF's pages are drawn for it first, which is not timed. */
  async stock(file: File, language: LanguageCode): Promise<StockReading[]> {
    if (!file.name.endsWith('.pdf')) return [await readStock(file, language, 'page')];
    const document = await openFile(file);
    const pages: StockReading[] = [];
    for (let number = 1; number <= document.pageCount; number++) {
      await document.textLayer(number);
      pages.push(await readStock(await (await document.picture(number)).convertToBlob(), language, 'page'));
    }
    await document.close();
    return pages;
  },

  stockPdf: timeStockPdf,

  /** For each page of a file, the milliseconds that each learned model takes, with making its input. */
  async models(file: File): Promise<Record<string, number>[]> {
    const models = { 'table detector': await loadTableDetector(), 'graph network': await loadClassifier() };
    const times = [];
    for (const page of (await client.read(file)).pages) {
      const taken: Record<string, number> = {};
      for (const [name, run] of Object.entries(models)) {
        const start = performance.now();
        await run(page);
        taken[name] = performance.now() - start;
      }
      times.push(taken);
    }
    return times;
  },

  /** What each reader makes of the same boxes of a picture. */
  async lines(file: File, boxes: LineBox[]): Promise<{ ours: StockReading; stock: StockReading }[]> {
    const [reader, photo] = await Promise.all([loadLineReader(), createImageBitmap(file), loadKernels()]);
    const readings = [];
    for (const box of boxes) {
      const start = performance.now();
      const words = await reader.read(takeGrey(drawn(photo, box, reader.height / box[3])));
      const text = words.map((word) => word.text).join(' ');
      const ours = { text, confidence: meanConfidence(words), ms: performance.now() - start };
      readings.push({ ours, stock: await readStock(await drawn(photo, box, 1).convertToBlob(), 'en', 'line') });
    }
    photo.close();
    return readings;
  },
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}

window.bench = bench;
