import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { asJpeg } from './jpeg';
import { isJoined } from './marks';
import { writePdf } from './write-pdf';

const pixels = Buffer.from([0, 80, 160, 240].flatMap((grey) => [grey, grey, grey]));
/** Four quarters of different greys, so that every turn and mirror looks different. */
const quarters = () =>
  sharp(pixels, { raw: { width: 2, height: 2, channels: 3 } }).resize(64, 32, { fit: 'fill', kernel: 'nearest' });
const bytesOf = async (picture: ReturnType<typeof sharp>) => new Uint8Array(await picture.toBuffer());

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'stands a photo of orientation %i as a viewer does, and keeps its data',
  async (orientation) => {
    const bytes = await bytesOf(quarters().withMetadata({ orientation }).jpeg());
    const written = writePdf([asJpeg(bytes)!]);
    const pdf = Buffer.from(await written.arrayBuffer());
    expect([await isJoined(written), pdf.includes(Buffer.from(bytes.slice(-100))), pdf.includes('Exif')]).toEqual([
      true,
      true,
      false,
    ]);

    const text = pdf.toString('latin1');
    const [, across, down, matrix] = /stream\n(\S+) 0 0 (\S+) 0 0 cm (.*) cm/.exec(text)!;
    expect(Number(across) > Number(down)).toBe(orientation <= 4);
    // In a PDF, both the page and the picture have their origin at the bottom left.
    const page = createCanvas(2, 2).getContext('2d');
    page.transform(2, 0, 0, -2, 0, 2);
    page.transform(...(matrix!.split(' ').map(Number) as [number, number, number, number, number, number]));
    [0, 80, 160, 240].forEach((grey, at) => {
      page.fillStyle = `rgb(${grey},0,0)`;
      page.fillRect((at % 2) / 2, at < 2 ? 0.5 : 0, 0.5, 0.5);
    });
    const shown = await sharp(bytes)
      .rotate()
      .resize(2, 2, { fit: 'fill', kernel: 'nearest' })
      .extractChannel(0)
      .raw()
      .toBuffer();
    const levels = (greys: Iterable<number>): number[] => [...greys].map((grey) => Math.round(grey / 80));
    expect(levels(page.getImageData(0, 0, 2, 2).data.filter((_, at) => at % 4 === 0))).toEqual(levels(shown));

    const places = [...text.matchAll(/^(\d{10}) 00000 n/gm)].map(
      ([, place]) => text.slice(Number(place)).split('\n')[0],
    );
    expect(places).toEqual([1, 2, 3, 4, 5].map((number) => `${number} 0 obj`));
  },
);

it('keeps grey and progressive JPEGs, and leaves other pictures to be drawn anew', async () => {
  expect(asJpeg(await bytesOf(quarters().toColourspace('b-w').jpeg({ progressive: true })))).toMatchObject({
    width: 64,
    height: 32,
    isGrey: true,
  });
  expect(asJpeg(await bytesOf(quarters().toColourspace('cmyk').jpeg()))).toBeUndefined();
  expect(asJpeg(await bytesOf(quarters().png()))).toBeUndefined();
});

it('gives a damaged JPEG a valid orientation, or gives up', async () => {
  const sound = await bytesOf(quarters().withMetadata({ orientation: 6 }).jpeg());
  fc.assert(
    fc.property(fc.nat(200), fc.nat(255), (at, byte) => {
      expect([undefined, 1, 2, 3, 4, 5, 6, 7, 8]).toContain(asJpeg(sound.with(at, byte))?.orientation);
    }),
    { seed: 7, numRuns: 500 },
  );
});
