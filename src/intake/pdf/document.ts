import type { PDFDocumentProxy } from 'pdfjs-dist';
import { getDocument, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { assetUrl } from '../../model/assets';
import { ReadError } from '../../model/reading';
import type { OpenDocument, PlacedPicture, TextLayer } from '../format';
import { LIMITS, refuseAbove } from '../limits';
import { attachedInvoices } from './attachments';
import { endsInChanges } from './damage/ending';
// Importing pdf.js's parser, as this does, makes it run in this thread, which already is a worker.
import { Inspector, inspectParser } from './damage/inspector';
import { fillFields, ON_SCREEN } from './form-fields';
import { decodeJpegsToBitmaps } from './jpeg-decoder';
import { operatorsOf } from './operators';
import { checkPictureSizes } from './picture-sizes';
import { NoFilters, OffscreenCanvases, renderPage, renderParts } from './render';
import { readTextLayer } from './text-layer';

decodeJpegsToBitmaps();
inspectParser();

/** In points: the size that a page is given when its own is lost. */
const A4 = { width: 595, height: 842 };

function refuse(error: unknown): never {
  if (error instanceof ReadError) throw error;
  throw new ReadError('damaged', 'refusal.damagedPdf');
}

const lostPage = (number: number): TextLayer => ({
  page: { number, ...A4, words: [], rules: [], damage: 'content' },
  sound: true,
  pictures: [],
});

async function layerOf(document: PDFDocumentProxy, inspector: Inspector, number: number): Promise<TextLayer> {
  const source = await document.getPage(number);
  try {
    const layers = await document.getOptionalContentConfig(ON_SCREEN);
    const hiddenFields = await fillFields(document, source);
    const [operators, damage] = await inspector.onPage(number, () => operatorsOf(source));
    const { page, ...layer } = readTextLayer(source, operators, (layer) => layers.isVisible(layer));
    const hidden = [...(page.hidden ?? []), ...hiddenFields];
    return {
      ...layer,
      // Text without a digit holds no account and no amount.
      page: {
        ...page,
        hidden: hidden.some(({ words }) => words.some(({ text }) => /\d/.test(text))) ? hidden : undefined,
        damage,
      },
      drawParts: (boxes, scale) => renderParts(source, boxes, scale).catch((error) => (damage ? [] : refuse(error))),
    };
  } finally {
    source.cleanup();
  }
}

export async function openPdf(file: Blob, password?: string): Promise<OpenDocument> {
  const data = new Uint8Array(await file.arrayBuffer());
  checkPictureSizes(data);
  const isCut = endsInChanges(data);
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
    const inspector = Inspector.take(task.docId) ?? refuse(undefined);
    if (document.numPages === 0) refuse(undefined);
    refuseAbove(document.numPages, 'pages');
    const picturesOn = new Map<number, PlacedPicture[]>();
    return {
      pageCount: document.numPages,
      async textLayer(number) {
        const layer = await layerOf(document, inspector, number).catch(() => lostPage(number));
        picturesOn.set(number, layer.pictures);
        return isCut ? { ...layer, page: { ...layer.page, damage: 'content' } } : layer;
      },
      async picture(number, longSide) {
        const page = await document.getPage(number).catch(refuse);
        await fillFields(document, page).catch(refuse);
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
