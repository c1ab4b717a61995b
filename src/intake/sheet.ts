import { message, ToldError } from '../messages/message';
import type { Size } from '../model/box';

/** A white canvas, kept in main memory because its pixels are read back. */
export function blankSheet({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const canvas = new OffscreenCanvas(Math.max(1, Math.round(width)), Math.max(1, Math.round(height)));
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new ToldError(message('error.noCanvas'));
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  return context;
}

/** More pixels than this add nothing to the reading of one page. */
const OCR_PIXELS = 13e6;

/**
 * A bitmap on white, at most `longSide` pixels long, or at the size that suits OCR. The bitmap is closed.
 * `aspect` is the height of its pixels as a share of their width: the coarser direction is stretched.
 */
export function sheetOfBitmap(bitmap: ImageBitmap, longSide?: number, aspect = 1): OffscreenCanvas {
  const [width, height] = [bitmap.width / Math.min(1, aspect), bitmap.height * Math.max(1, aspect)];
  const scale = Math.min(1, longSide ? longSide / Math.max(width, height) : Math.sqrt(OCR_PIXELS / (width * height)));
  const context = blankSheet({ width: width * scale, height: height * scale });
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, context.canvas.width, context.canvas.height);
  bitmap.close();
  return context.canvas;
}
