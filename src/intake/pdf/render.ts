import type { PDFPageProxy } from 'pdfjs-dist';
import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { area, height, width, type Box } from '../../model/box';
import type { PlacedPicture } from '../format';
import { blankSheet } from '../sheet';
import { ON_SCREEN } from './form-fields';

/** Pixels per point for a page that is drawn, not scanned: 216 dpi. */
const DRAWN_SCALE = 3;
/** A picture that covers this share of its page is a scan, and is rendered at its own resolution. */
export const SCAN_COVER = 0.5;
/** A page is rendered for OCR with a number of pixels between these. */
const [FEWEST_PIXELS, MOST_PIXELS] = [1.5e6, 9e6];

interface Surface {
  canvas: OffscreenCanvas;
  context: OffscreenCanvasRenderingContext2D | null;
}

/** pdf.js's canvas factory, for a worker. */
export class OffscreenCanvases {
  create(width: number, height: number): Surface {
    const canvas = new OffscreenCanvas(width, height);
    return { canvas, context: canvas.getContext('2d', { willReadFrequently: true }) };
  }
  getNoAlphaContext(canvas: OffscreenCanvas): Surface['context'] {
    return canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  }
  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }
  destroy(surface: Surface): void {
    this.reset(surface, 0, 0);
  }
}

const noFilter = (): string => 'none';

/** pdf.js's filter factory. Its own builds SVG elements, which a worker cannot. */
export class NoFilters {
  addFilter = noFilter;
  addAlphaFilter = noFilter;
  addLuminosityFilter = noFilter;
  addKnockoutFilter = noFilter;
  destroy = noFilter;
}

function scaleForOcr(pageArea: number, pictures: PlacedPicture[]): number {
  const scans = pictures.filter(({ box }) => area(box) > SCAN_COVER * pageArea);
  const native = scans.map(({ box, width, height }) => Math.sqrt((width * height) / area(box)));
  const scale = scans.length ? Math.max(...native) : DRAWN_SCALE;
  return Math.min(Math.max(scale, Math.sqrt(FEWEST_PIXELS / pageArea)), Math.sqrt(MOST_PIXELS / pageArea));
}

export async function renderPage(
  page: PDFPageProxy,
  pictures: PlacedPicture[],
  longSide?: number,
): Promise<OffscreenCanvas> {
  const size = page.getViewport({ scale: 1 });
  const scale = longSide
    ? longSide / Math.max(size.width, size.height)
    : scaleForOcr(size.width * size.height, pictures);
  const viewport = page.getViewport({ scale });
  const { canvas } = blankSheet(viewport);
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport, ...ON_SCREEN }).promise;
  page.cleanup();
  return canvas;
}

/** Parts of a page without its text. They are drawn together, so that the page is parsed once for all of them. */
export async function renderParts(page: PDFPageProxy, boxes: Box[], scale: number): Promise<OffscreenCanvas[]> {
  const parts = boxes.map(async (box) => {
    const { canvas } = blankSheet({ width: width(box) * scale, height: height(box) * scale });
    await page.render({
      canvas: canvas as unknown as HTMLCanvasElement,
      viewport: page.getViewport({ scale, offsetX: -box.left * scale, offsetY: -box.top * scale }),
      ...ON_SCREEN,
      operationsFilter: (at, { fnArray }) => fnArray[at] !== OPS.showText,
    }).promise;
    return canvas;
  });
  return Promise.all(parts).finally(() => page.cleanup());
}
