// Importing pdf.js's parser makes it run in this thread, which already is a worker.
import { getDocument, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { assetUrl } from '../../model/assets';
import { ReadError } from '../../model/reading';
import type { OpenDocument, PlacedPicture } from '../format';
import { LIMITS, refuseAbove } from '../limits';
import { attachedInvoices } from './attachments';
import { decodeJpegsToBitmaps } from './jpeg-decoder';
import { checkPictureSizes } from './picture-sizes';
import { NoFilters, OffscreenCanvases, renderPage, renderParts } from './render';
import { readTextLayer } from './text-layer';

decodeJpegsToBitmaps();

function refuse(error: unknown): never {
  if (error instanceof ReadError) throw error;
  throw new ReadError('damaged', 'refusal.damagedPdf');
}

export async function openPdf(file: Blob, password?: string): Promise<OpenDocument> {
  const data = new Uint8Array(await file.arrayBuffer());
  checkPictureSizes(data);
  const task = getDocument({
    data,
    password,
    cMapUrl: assetUrl('vendor/pdfjs/cmaps/'),
    standardFontDataUrl: assetUrl('vendor/pdfjs/fonts/'),
    iccUrl: assetUrl('vendor/pdfjs/iccs/'),
    wasmUrl: assetUrl('vendor/pdfjs/wasm/'),
    // A worker has no DOM: glyphs are drawn as paths, on offscreen canvases.
    useWorkerFetch: true,
    disableFontFace: true,
    // For a picture whose size the bytes did not tell.
    maxImageSize: LIMITS.megapixels * 1e6,
    // For the fonts' names, which tell bold type.
    fontExtraProperties: true,
    CanvasFactory: OffscreenCanvases,
    FilterFactory: NoFilters,
    verbosity: VerbosityLevel.ERRORS,
  });
  try {
    const document = await task.promise;
    refuseAbove(document.numPages, 'pages');
    const picturesOn = new Map<number, PlacedPicture[]>();
    return {
      pageCount: document.numPages,
      async textLayer(number) {
        const page = await document.getPage(number).catch(refuse);
        const layer = await readTextLayer(page).catch(refuse);
        picturesOn.set(number, layer.pictures);
        return { ...layer, drawParts: (boxes, scale) => renderParts(page, boxes, scale).catch(refuse) };
      },
      async picture(number, longSide) {
        const page = await document.getPage(number).catch(refuse);
        return renderPage(page, picturesOn.get(number) ?? [], longSide).catch(refuse);
      },
      statements: () => attachedInvoices(document),
      close: () => task.destroy(),
    };
  } catch (error) {
    await task.destroy();
    if (error instanceof Error && error.name === 'PasswordException')
      throw new ReadError('password', password ? 'refusal.wrongPassword' : 'refusal.locked');
    return refuse(error);
  }
}
