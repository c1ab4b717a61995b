import { blank, morph, percentiles, resized, scaled, type Grey } from './grey';

/** In letter heights: darker areas wider than this both ways are ground (shadows, panels), and thinner ones ink. */
const GROUND_WINDOW = 1.4;
/** The ground is found in a copy whose letters are about this many pixels high. */
const GROUND_LETTER = 7;
/** A darker ground counts as this bright, since dividing by it would turn its noise into ink. */
const DARKEST_GROUND = 70;
/** The faintest ink, above the paper's own level; and the same in multiples of the paper's grain. */
const [FAINTEST_INK, INK_OVER_GRAIN] = [22, 4];
/** A pixel is ink when it is this share as dark as the darkest nearby. */
const INK_SHARE = 0.42;
/** In pixels: the side of the tiles in which the darkest ink is sought. */
const TILE = 8;

/** The picture without its print. */
export function groundOf(picture: Grey, letter: number): Grey {
  const shrink = Math.max(1, Math.round(letter / GROUND_LETTER));
  return morph(scaled(picture, 1 / shrink), 'CLOSE', (GROUND_WINDOW * letter) / shrink);
}

/** How much darker than its ground each pixel is: 0 for paper, in light or shade, and 255 for black. */
export function inkOf(picture: Grey, ground: Grey): Grey {
  const ink = blank(picture);
  const [levels, grounds, { data }] = [picture.data, resized(ground, picture).data, ink];
  const gains = Int32Array.from({ length: 256 }, (_, level) => (255 << 8) / Math.max(level, DARKEST_GROUND));
  for (let at = 0; at < data.length; at++) {
    const paper = grounds[at] ?? 0;
    const depth = paper - (levels[at] ?? 0);
    if (depth > 0) data[at] = (depth * (gains[paper] ?? 0)) >> 8;
  }
  return ink;
}

/** The level below which ink cannot be told from this paper's grain. */
export function faintestInk(ink: Grey): number {
  const [paper = 0, grainy = 0] = percentiles(ink.data, [0.4, 0.7], 7);
  return paper + Math.max(FAINTEST_INK, INK_OVER_GRAIN * (grainy - paper));
}

/** 255 where there is ink. The threshold follows the ink nearby, so faint and bold print both keep their shapes. */
export function maskOf({ width, height, data }: Grey, faintest: number): Grey {
  const tiles = blank({ width: Math.ceil(width / TILE), height: Math.ceil(height / TILE) });
  const darkest = tiles.data;
  for (let y = 0; y < height; y++)
    for (let x = 0, row = y * width, tileRow = ((y / TILE) | 0) * tiles.width; x < width; x++) {
      const level = data[row + x] ?? 0;
      if (level < faintest) continue;
      const tile = tileRow + ((x / TILE) | 0);
      if (level > (darkest[tile] ?? 0)) darkest[tile] = level;
    }
  const nearby = morph(tiles, 'DILATE', 3).data;
  const mask = blank({ width, height });
  const inked = mask.data;
  for (let y = 0; y < height; y++)
    for (let x = 0, row = y * width, tileRow = ((y / TILE) | 0) * tiles.width; x < width; x++) {
      const level = data[row + x] ?? 0;
      if (level >= faintest && level >= INK_SHARE * (nearby[tileRow + ((x / TILE) | 0)] ?? 0)) inked[row + x] = 255;
    }
  return mask;
}
