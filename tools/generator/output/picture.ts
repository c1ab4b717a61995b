import sharp from 'sharp';
import type { Homography, Size } from '../../../src/model/box';
import type { GeneratedDocument, Geometry, Page } from '../document';
import { chain, mapBox, scaling, shifting } from '../../../src/vision/homography';
import { mapGeometry, rotation } from '../matrix';
import { Random } from '../random';
import { cameraView, capture, scannerView, type View } from './capture';
import { paint, type Raster } from './paint';
import { darken, dotMatrixPrint, fax, thermalPrint, withSolidRules } from './wear';

interface Process {
  dpi: number;
  print?: (sheet: Raster, random: Random, dpi: number) => Raster;
  device?: 'scanner' | 'camera';
  transmit?: (picture: Raster, random: Random, dpi: number) => Raster;
  format: 'png' | 'jpeg';
}

const PROCESSES = {
  clean: { dpi: 200, format: 'png' },
  scan: { dpi: 200, device: 'scanner', format: 'jpeg' },
  fax: { dpi: 204, device: 'scanner', transmit: fax, format: 'png' },
  thermal: { dpi: 260, print: thermalPrint, device: 'scanner', format: 'jpeg' },
  'dot-matrix': { dpi: 300, print: dotMatrixPrint, device: 'scanner', format: 'jpeg' },
  photo: { dpi: 200, device: 'camera', format: 'jpeg' },
  'thermal-photo': { dpi: 260, print: thermalPrint, device: 'camera', format: 'jpeg' },
  screenshot: { dpi: 110, format: 'png' },
  'dark-screenshot': { dpi: 110, transmit: darken, format: 'png' },
} satisfies Record<string, Process>;

export type Wear = keyof typeof PROCESSES;
export const WEARS = Object.keys(PROCESSES) as Wear[];
export type Turn = 0 | 90 | 180 | 270;

export interface PictureOptions {
  /** `clean` unless given. */
  wear?: Wear;
  /** Decides the wear. It follows the document's seed unless given. */
  seed?: number | string;
  dpi?: number;
  /** The size of the whole picture; it comes before `dpi`. */
  megapixels?: number;
  /** The page lies turned clockwise by this much. */
  turn?: Turn;
  /** The pixels are stored sideways, with an EXIF tag that sets them upright. */
  exif?: boolean;
  /** For photos, from 0 (square and evenly lit) to 1 (careless), which is the default. */
  strength?: number;
  /** JPEG quality. It is drawn by chance unless given. */
  quality?: number;
}

/** Sizes and boxes are in pixels of the picture as shown, that is, after its EXIF tag is applied. */
export interface Picture extends Geometry {
  bytes: Uint8Array;
  format: 'png' | 'jpeg';
  /** From the page's points to the picture's pixels. */
  matrix: Homography;
}

const POINTS_PER_INCH = 72;
/** A phone's frame is 3 by 4, and a little larger than the sheet in it. */
const FRAME_SHAPE = 3 / 4;
const FRAME_MARGIN = 1.1;
/** "Turn by 90° clockwise to show". */
const EXIF_SIDEWAYS = 6;

function frameAround({ width, height }: Size, device: Process['device']): Size {
  if (device !== 'camera') return { width, height };
  const tall = FRAME_MARGIN * Math.max(height, width / FRAME_SHAPE);
  return { width: tall * FRAME_SHAPE, height: tall };
}

function shoot(
  page: Page,
  process: Process,
  options: PictureOptions,
  random: Random,
): { raster: Raster; matrix: Homography } {
  const frame = frameAround(page, process.device);
  const scale = options.megapixels
    ? Math.sqrt((options.megapixels * 1e6) / (frame.width * frame.height))
    : (options.dpi ?? process.dpi) / POINTS_PER_INCH;
  const dpi = scale * POINTS_PER_INCH;
  const painted = paint(
    process.print || process.transmit === fax ? { ...page, marks: page.marks.map(withSolidRules) } : page,
    scale,
  );
  const sheet = process.print?.(painted, random.fork('print'), dpi) ?? painted;
  const pixels = { width: Math.round(frame.width * scale), height: Math.round(frame.height * scale) };
  let view: View | undefined;
  if (process.device === 'scanner') view = scannerView(sheet, random.fork('view'));
  if (process.device === 'camera') view = cameraView(sheet, pixels, random.fork('view'), options.strength ?? 1);
  const seen = view ? capture(sheet, view, random.fork('sensor')) : sheet;
  return {
    raster: process.transmit?.(seen, random.fork('transmit'), dpi) ?? seen,
    matrix: view ? chain(scaling(scale), view.matrix) : scaling(scale),
  };
}

/** The map that turns a picture clockwise and keeps it at the origin, and the size that it then has. */
export function turning(turn: Turn, { width, height }: Size): Size & { matrix: Homography } {
  const { left, top } = mapBox(rotation(turn), { left: 0, top: 0, right: width, bottom: height });
  const matrix = chain(rotation(turn), shifting(-left, -top));
  return turn % 180 ? { matrix, width: height, height: width } : { matrix, width, height };
}

/** A picture of one page (counted from 0), with the truth mapped onto it. */
export async function toPicture(
  document: GeneratedDocument,
  pageIndex = 0,
  options: PictureOptions = {},
): Promise<Picture> {
  const page = document.pages[pageIndex];
  if (!page)
    throw new RangeError(`The document has ${document.pages.length} pages, and none with the index ${pageIndex}.`);
  const { traps } = document;
  const { wear = 'clean', seed = document.seed, exif = traps.includes('exif-orientation') } = options;
  const turn =
    options.turn ?? (traps.includes('sideways-picture') ? 90 : traps.includes('upside-down-picture') ? 180 : 0);
  const process: Process = PROCESSES[wear];
  const random = new Random(`wear ${seed} ${pageIndex}`);
  const { raster, matrix: upright } = shoot(page, process, options, random);
  const { width, height, matrix: turned } = turning(turn, raster);
  const format = exif ? 'jpeg' : process.format;
  let image = sharp(raster.data, { raw: { width: raster.width, height: raster.height, channels: 4 } })
    .removeAlpha()
    .rotate(exif ? turn - 90 : turn);
  // Lenses blur by a share of the picture, so a small picture is hardly blurred at all.
  const blur = (random.between(0.45, 0.85) * upright[0]) / (200 / POINTS_PER_INCH);
  if (process.device && !process.transmit && blur >= 0.3) image = image.blur({ sigma: blur, precision: 'float' });
  if (exif) image = image.withMetadata({ orientation: EXIF_SIDEWAYS });
  const quality = random.int(55, 88);
  const bytes = await (format === 'png' ? image.png() : image.jpeg({ quality: options.quality ?? quality })).toBuffer();
  const matrix = chain(upright, turned);
  return { bytes, format, matrix, ...mapGeometry(matrix, page, width, height) };
}
