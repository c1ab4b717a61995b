import { blank, blurred, COARSE_SAMPLE, morph, percentiles, shrunk, type Grey } from './grey';
import { eachRun } from './runs';

/** In letter heights: darker areas wider than this both ways are ground (shadows, panels), and thinner ones ink. */
const GROUND_WINDOW = 1.4;
/** No ground counts as darker than this share of the paper, since dividing by it would turn its noise into ink. */
const DARKEST_GROUND = 0.55;
const MID_GREY = 128;
/** The faintest ink, above the paper's own level; and the same in multiples of the paper's grain. */
const [FAINTEST_INK, INK_OVER_GRAIN] = [22, 4];
/** A pixel is ink when it is this share as dark as the darkest nearby. */
const INK_SHARE = 0.42;
/** In pixels: the side of the tiles in which the darkest ink is sought. */
const TILE = 8;
/** Ink that covers this many tiles both ways is a texture, and print must be this many times darker than it. */
const [GRAIN_TILES, INK_OVER_TEXTURE] = [11, 3.2];

/** The picture without its print. Blurring keeps grain and halos from passing for the paper's level. */
export const groundOf = (picture: Grey, letter: number): Grey =>
  morph(blurred(picture, 3), 'CLOSE', GROUND_WINDOW * letter);

/**
 * How much darker than its ground each pixel is: 0 for paper, in light or shade, and 255 for black.
 * `ground` is `shrink` times smaller than the picture.
 */
export function inkOf(picture: Grey, ground: Grey, shrink: number): Grey {
  const ink = blank(picture);
  const { width, height, data } = ink;
  // At a panel's edge the darker side counts, so that the edge leaves no ink.
  const [levels, grounds] = [picture.data, morph(ground, 'ERODE', 3).data];
  const darkest = DARKEST_GROUND * Math.max(MID_GREY, percentiles(grounds, [0.9], COARSE_SAMPLE)[0] ?? 0);
  const gains = Int32Array.from({ length: 256 }, (_, level) => (255 << 8) / Math.max(level, darkest));
  const columns = Int32Array.from({ length: width }, (_, x) => Math.min(ground.width - 1, x / shrink));
  const [papers, rowGains] = [new Uint8Array(width), new Int32Array(width)];
  for (let y = 0, at = 0; y < height; y++) {
    if (y % shrink === 0)
      for (let x = 0, row = Math.min(ground.height - 1, y / shrink) * ground.width; x < width; x++) {
        const paper = grounds[row + (columns[x] ?? 0)] ?? 0;
        papers[x] = paper;
        rowGains[x] = gains[paper] ?? 0;
      }
    for (let x = 0; x < width; x++, at++) {
      const depth = (papers[x] ?? 0) - (levels[at] ?? 0);
      // Grain makes the sign of the depth a toss-up, which a branch would pay for dearly.
      data[at] = ((depth & ~(depth >> 31)) * (rowGains[x] ?? 0)) >> 8;
    }
  }
  return ink;
}

/** The level below which ink cannot be told from this paper's grain. */
export function faintestInk(ink: Grey): number {
  const [paper = 0, grainy = 0] = percentiles(ink.data, [0.4, 0.7], COARSE_SAMPLE);
  return paper + Math.max(FAINTEST_INK, INK_OVER_GRAIN * (grainy - paper));
}

/** 255 where there is ink. The threshold follows the ink nearby, so faint and bold print both keep their shapes. */
export function maskOf(ink: Grey, faintest: number): Grey {
  const { width, height, data } = ink;
  const tiles = blank({ width: Math.ceil(width / TILE), height: Math.ceil(height / TILE) });
  const darkest = tiles.data;
  eachRun(ink, faintest, 0, (y, from, to) => {
    for (let x = from, tileRow = ((y / TILE) | 0) * tiles.width; x < to; x++) {
      const tile = tileRow + ((x / TILE) | 0);
      darkest[tile] = Math.max(darkest[tile] ?? 0, data[y * width + x] ?? 0);
    }
  });
  const nearby = morph(tiles, 'DILATE', 3).data;
  const grain = morph(shrunk(ink, TILE), 'OPEN', GRAIN_TILES);
  const thresholds = nearby.map((level, tile) => {
    const x = Math.min(grain.width - 1, tile % tiles.width);
    const y = Math.min(grain.height - 1, Math.floor(tile / tiles.width));
    return Math.min(
      255,
      Math.max(faintest, INK_SHARE * level, INK_OVER_TEXTURE * (grain.data[y * grain.width + x] ?? 0)),
    );
  });
  const mask = blank(ink);
  const inked = mask.data;
  eachRun(ink, faintest, 0, (y, from, to) => {
    for (let x = from, tileRow = ((y / TILE) | 0) * tiles.width; x < to; x++)
      if ((data[y * width + x] ?? 0) >= (thresholds[tileRow + ((x / TILE) | 0)] ?? 0)) inked[y * width + x] = 255;
  });
  return mask;
}
