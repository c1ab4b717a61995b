import { getDocument, GlobalWorkerOptions, PDFWorker, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.mjs?url';
import { assetUrl } from '../../../src/model/assets';

GlobalWorkerOptions.workerSrc = workerUrl;
/** One worker serves every file, as ours does. Left alone, pdf.js starts one for each. */
const worker = new PDFWorker();

/** The milliseconds that pdf.js takes to open a file and give the text of all its pages. */
export async function timeStockPdf(file: File): Promise<number> {
  const start = performance.now();
  const task = getDocument({
    data: await file.arrayBuffer(),
    worker,
    cMapUrl: assetUrl('vendor/pdfjs/cmaps/'),
    standardFontDataUrl: assetUrl('vendor/pdfjs/fonts/'),
    verbosity: VerbosityLevel.ERRORS,
  });
  const document = await task.promise;
  for (let number = 1; number <= document.numPages; number++) await (await document.getPage(number)).getTextContent();
  await task.destroy();
  return performance.now() - start;
}
