import { assetUrl } from '../model/assets';
import { ReadError } from '../model/reading';
import type { Format } from './format';
import { refuseAbove } from './limits';
import { sheetOfBitmap } from './sheet';

interface HeifImage {
  get_width(): number;
  get_height(): number;
  /** Decodes into `target`, turned as the file says, and gives it back, or null. */
  display(target: ImageData, done: (result: ImageData | null) => void): void;
  free(): void;
}

interface LibHeif {
  HeifDecoder: new () => { decoder: unknown; decode(bytes: Uint8Array): HeifImage[] };
  heif_context_free(context: unknown): void;
}

let loading: Promise<LibHeif> | undefined;

/** libheif is under the LGPL, so it is not bundled: it stays a file of its own, which anyone can replace. */
const loadLibHeif = (): Promise<LibHeif> =>
  (loading ??= import(/* @vite-ignore */ assetUrl('vendor/libheif/libheif-bundle.mjs')).then(
    (module: { default(): LibHeif }) => module.default(),
  ));

const damaged = (): ReadError => new ReadError('damaged', 'refusal.damagedHeic');

/** A file with several pictures has a page for each. Thumbnails and depth maps are not among them. */
export const heic: Format = {
  // AVIF shares the container and the brand `mif1`, and has another codec.
  matches: (head) => /^.{4}ftyp(?!avi[fs])(.{4}){0,8}?(hei[cxms]|hev[cxms])/s.test(head),

  async open(file) {
    const library = await loadLibHeif();
    const reader = new library.HeifDecoder();
    const images = reader.decode(new Uint8Array(await file.arrayBuffer()));
    const close = async (): Promise<void> => {
      for (const image of images) image.free();
      library.heif_context_free(reader.decoder);
    };
    try {
      if (images.length === 0) throw damaged();
      refuseAbove(images.length, 'pages');
      for (const image of images) refuseAbove((image.get_width() * image.get_height()) / 1e6, 'megapixels');
    } catch (error) {
      await close();
      throw error;
    }
    return {
      pageCount: images.length,
      textLayer: async () => undefined,
      async picture(number, longSide) {
        const image = images[number - 1];
        const pixels =
          image &&
          (await new Promise<ImageData | null>((done) =>
            image.display(new ImageData(image.get_width(), image.get_height()), done),
          ));
        if (!pixels) throw damaged();
        return sheetOfBitmap(await createImageBitmap(pixels), longSide);
      },
      close,
    };
  },
};
