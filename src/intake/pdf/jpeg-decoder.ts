interface Request {
  data: Uint8Array<ArrayBuffer>;
  type: string;
  desiredWidth?: number;
  desiredHeight?: number;
}

/** The part of `ImageDecoder` that pdf.js uses. */
class BitmapDecoder {
  static isTypeSupported = async (type: string): Promise<boolean> => type === 'image/jpeg';

  constructor(private readonly request: Request) {}

  async decode(): Promise<{ image: ImageBitmap }> {
    const { data, type, desiredWidth: resizeWidth, desiredHeight: resizeHeight } = this.request;
    return { image: await createImageBitmap(new Blob([data], { type }), { resizeWidth, resizeHeight }) };
  }

  close(): void {}
}

/**
 * Has pdf.js decode JPEGs to bitmaps in this worker. Chromium's own decoder gives video frames, and keeps a copy of each
 * one that was drawn, so that memory grows with every scan. Where there is no such decoder, pdf.js keeps to its own.
 */
export function decodeJpegsToBitmaps(): void {
  if ('ImageDecoder' in globalThis) Object.assign(globalThis, { ImageDecoder: BitmapDecoder });
}
