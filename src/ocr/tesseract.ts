import type { Worker } from 'tesseract.js';
import { assetUrl } from '../model/assets';
import { engineFailed } from '../model/engine';
import { greyMapOf } from '../model/grey-map';
import type { Picture, ReadWord } from './reading';

/** One block of text, and no second try on the negative: the pictures are always dark on light. */
const SETTINGS = { tessedit_pageseg_mode: '6', tessedit_do_invert: '0', user_defined_dpi: '200' };

/** A language is given by the name of its data. */
let engine: { worker: Promise<Worker>; language: string } | undefined;

async function start(language: string): Promise<Worker> {
  const { createWorker, OEM } = await import('tesseract.js');
  const folder = assetUrl('vendor/tesseract');
  // tesseract.js tells only its error handler of a language that fails to load.
  return new Promise((resolve, reject) => {
    // From a blob, its worker inherits the content security policy.
    const options = { workerPath: `${folder}/worker.min.js`, corePath: folder, langPath: folder, workerBlobURL: true };
    createWorker(language, OEM.LSTM_ONLY, {
      ...options,
      cacheMethod: 'none',
      errorHandler: reject,
    }).then(resolve, reject);
  });
}

async function turnTo(language: string, before?: Promise<Worker>): Promise<Worker> {
  const running = await before?.catch(() => undefined);
  const worker = running ?? (await start(language));
  try {
    if (running) await worker.reinitialize(language);
    await worker.setParameters(SETTINGS as Parameters<Worker['setParameters']>[0]);
    return worker;
  } catch (error) {
    // It counts a language that failed as loaded, so the next reading starts another worker.
    await worker.terminate();
    throw error;
  }
}

function workerFor(language: string): Promise<Worker> {
  if (engine?.language === language) return engine.worker;
  const own = (engine = { worker: turnTo(language, engine?.worker).catch(engineFailed('Tesseract')), language });
  own.worker.catch(() => engine === own && (engine = undefined));
  return own.worker;
}

/** Loads a language while other work goes on. A failure is told by the reading that needs it. */
export function prepareTesseract(language: string): void {
  void workerFor(language);
}

/** Typographic dashes and quotes in the plain forms that our reader writes. */
const plain = (text: string): string => text.replace(/[–—−]/g, '-').replace(/[‘’]/g, "'").replace(/[“”„]/g, '"');

/** A language that is picked but not stored needs the server, which may be gone. */
const isOutOfReach = (language: string): Promise<boolean> =>
  fetch(assetUrl(`vendor/tesseract/${language}.traineddata.gz`)).then(
    ({ ok, body }) => (void body?.cancel(), !ok),
    () => true,
  );

/** The words that tesseract.js reads in a picture, each with the height of its middle. None, without the language. */
export async function readWithTesseract(picture: Picture, language: string): Promise<(ReadWord & { y: number })[]> {
  const worker = await workerFor(language).catch(async (error: unknown) => {
    if (!(await isOutOfReach(language))) throw error;
  });
  if (!worker) return [];
  // It takes any bytes for Node's buffer. A blob would travel through another process.
  const { data } = await worker.recognize(greyMapOf(picture) as Buffer, {}, { text: false, blocks: true });
  const lines = (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
  return lines.flatMap(({ words }) =>
    words.map(({ text, bbox, confidence }) => ({
      text: plain(text),
      confidence: confidence / 100,
      left: bbox.x0,
      right: bbox.x1,
      y: (bbox.y0 + bbox.y1) / 2,
    })),
  );
}
