import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';
import type { Box, Size } from '../../model/box';
import { engine } from '../../model/engine';
import { greyMapOf } from '../../model/grey-map';

// Left alone, the library fetches its WebAssembly from a CDN. A worker that starts from a blob needs a whole address.
const overrides = { locateFile: () => new URL(wasmUrl, import.meta.url).href };
const loadScanner = engine('ZXing', () => prepareZXingModule({ overrides, fireImmediately: true }));

/** The QR codes in a grey picture, each with its box in shares of the picture. */
export async function scanCodes(picture: Size & { data: Uint8Array }): Promise<{ text: string; box: Box }[]> {
  await loadScanner();
  const { width, height } = picture;
  const options = { tryHarder: true, tryRotate: false, tryInvert: false, tryDownscale: false, maxNumberOfSymbols: 3 };
  const codes = await readBarcodes(greyMapOf(picture), { ...options, formats: ['QRCodeModel2'], textMode: 'Plain' });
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
