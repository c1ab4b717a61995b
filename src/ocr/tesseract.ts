import type { Worker } from 'tesseract.js';
import { assetUrl } from '../model/assets';
import type { Box, Size } from '../model/box';
import type { LanguageCode } from '../model/invoice';

/** One byte a pixel, row by row: dark print on light paper. */
export interface Picture extends Size {
  data: Uint8Array;
}

export interface ReadWord {
  text: string;
  box: Box;
  /** From 0 to 1: that of the least certain character. */
  confidence: number;
}

const MODELS: Record<LanguageCode, string> = {
  en: 'eng',
  fr: 'fra',
  de: 'deu',
  cs: 'ces',
  tr: 'tur',
  es: 'spa',
  it: 'ita',
  nl: 'nld',
  pl: 'pol',
};

/** One block of text, and no second try on the negative: the pictures are always dark on light. */
const SETTINGS = { tessedit_pageseg_mode: '6', tessedit_do_invert: '0', user_defined_dpi: '200' };

let engine: { worker: Worker; language: LanguageCode } | undefined;

async function start(language: LanguageCode): Promise<Worker> {
  const { createWorker, OEM } = await import('tesseract.js');
  const folder = assetUrl('vendor/tesseract');
  // tesseract.js tells only its error handler of a language that fails to load.
  return new Promise((resolve, reject) => {
    const options = { workerPath: `${folder}/worker.min.js`, corePath: folder, langPath: folder, workerBlobURL: false };
    createWorker(MODELS[language], OEM.LSTM_ONLY, { ...options, cacheMethod: 'none', errorHandler: reject }).then(
      resolve,
      reject,
    );
  });
}

async function workerFor(language: LanguageCode): Promise<Worker> {
  if (engine?.language === language) return engine.worker;
  const worker = engine?.worker ?? (await start(language));
  if (engine) await worker.reinitialize(MODELS[language]);
  await worker.setParameters(SETTINGS as Parameters<Worker['setParameters']>[0]);
  engine = { worker, language };
  return worker;
}

/** A portable grey map, which takes no time to write or to decode. */
const encoded = ({ width, height, data }: Picture): Blob =>
  new Blob([`P5\n${width} ${height}\n255\n`, data as Uint8Array<ArrayBuffer>]);

/** The words that tesseract.js reads in a picture, line by line. */
export async function readWithTesseract(picture: Picture, language: LanguageCode): Promise<ReadWord[][]> {
  const worker = await workerFor(language);
  const { data } = await worker.recognize(encoded(picture), {}, { text: false, blocks: true });
  const lines = (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
  return lines.map(({ words }) =>
    words.map(({ text, bbox, confidence }) => ({
      text,
      box: { left: bbox.x0, top: bbox.y0, right: bbox.x1, bottom: bbox.y1 },
      confidence: confidence / 100,
    })),
  );
}
