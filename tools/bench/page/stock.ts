import { createWorker, OEM, PSM, type Worker } from 'tesseract.js';
import { vocabularyOf } from '../../../src/locale/vocabularies';
import { assetUrl } from '../../../src/model/assets';
import type { LanguageCode } from '../../../src/model/invoice';

export interface StockReading {
  text: string;
  confidence: number;
  /** The time of the recognition alone, without starting the engine or loading its language. */
  ms: number;
}

let engine: { worker: Worker; language: LanguageCode } | undefined;

/** Reads with tesseract.js as it comes, but for being told the language, and that a line is one line. */
export async function readStock(picture: Blob, language: LanguageCode, as: 'page' | 'line'): Promise<StockReading> {
  if (engine?.language !== language) {
    await engine?.worker.terminate();
    const folder = assetUrl('vendor/tesseract');
    const files = { workerPath: `${folder}/worker.min.js`, corePath: folder, langPath: folder, cacheMethod: 'none' };
    const { tesseract, borrowsTesseract } = vocabularyOf(language);
    engine = { worker: await createWorker(tesseract ?? borrowsTesseract, OEM.LSTM_ONLY, files), language };
  }
  await engine.worker.setParameters({ tessedit_pageseg_mode: as === 'line' ? PSM.SINGLE_LINE : PSM.SINGLE_BLOCK });
  const start = performance.now();
  const { data } = await engine.worker.recognize(picture);
  return { text: data.text, confidence: data.confidence / 100, ms: performance.now() - start };
}
