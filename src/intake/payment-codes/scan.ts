import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';
import type { Box } from '../../model/box';
import { blankSheet } from '../sheet';

/** A page this many pixels long gives the smallest invoice code about three pixels to a module. */
const SCAN_SIDE = 2400;

// Left alone, the library fetches its WebAssembly from a CDN.
prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });

/** The QR codes in a picture, each with its box in shares of the picture. */
export async function scanCodes(picture: OffscreenCanvas): Promise<{ text: string; box: Box }[]> {
  const scale = SCAN_SIDE / Math.max(picture.width, picture.height);
  let context = picture.getContext('2d');
  if (!context || scale < 1) {
    context = blankSheet({ width: picture.width * scale, height: picture.height * scale });
    context.drawImage(picture, 0, 0, context.canvas.width, context.canvas.height);
  }
  const { width, height } = context.canvas;
  const options = { tryHarder: true, tryRotate: false, tryInvert: false, tryDownscale: false, maxNumberOfSymbols: 3 };
  const codes = await readBarcodes(context.getImageData(0, 0, width, height), {
    ...options,
    formats: ['QRCodeModel2'],
    textMode: 'Plain',
  });
  return codes.map(({ text, position }) => {
    const [xs, ys] = [
      Object.values(position).map(({ x }) => x / width),
      Object.values(position).map(({ y }) => y / height),
    ];
    return {
      text,
      box: { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) },
    };
  });
}
