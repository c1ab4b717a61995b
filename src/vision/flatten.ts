import { blurred, COARSE_SAMPLE, greyOf, morph, percentiles, shrunk, type Grey } from './grey';
import { marksOf, type Mark } from './marks';
import { room, run } from './pixels';

/** In letter heights: darker areas wider than this both ways are ground (shadows, panels), and thinner ones ink. */
const GROUND_WINDOW = 1.4;
/** No ground counts as darker than this share of the paper, since dividing by it would turn its noise into ink. */
const DARKEST_GROUND = 0.55;
const MID_GREY = 128;
/** The faintest ink, above the paper's own level; and the same in multiples of the paper's grain. */
const [FAINTEST_INK, INK_OVER_GRAIN] = [22, 4];
/** A pixel is ink when it is this share as dark as the darkest nearby. */
const INK_SHARE = 0.42;
/** In pixels: the side of the tiles in which the darkest ink is sought, as the kernels have it. */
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
  const { width, height, data } = picture;
  // At a panel's edge the darker side counts, so that the edge leaves no ink.
  const grounds = morph(ground, 'ERODE', 3).data;
  const darkest = DARKEST_GROUND * Math.max(MID_GREY, percentiles(grounds, [0.9], COARSE_SAMPLE)[0] ?? 0);
  const gains = new Uint16Array(256).map((_, level) => (255 << 8) / Math.max(level, darkest));
  const [ink, row] = [room(data.length), room(4 * width)];
  return greyOf(
    picture,
    run('depthBelow', data, width, height, grounds, ground.width, ground.height, shrink, gains, ink, row),
  );
}

/** The level below which ink cannot be told from this paper's grain. */
export function faintestInk(ink: Grey): number {
  const [paper = 0, grainy = 0] = percentiles(ink.data, [0.4, 0.7], COARSE_SAMPLE);
  return paper + Math.max(FAINTEST_INK, INK_OVER_GRAIN * (grainy - paper));
}

/** The patches of ink. The threshold follows the ink nearby, so faint and bold print both keep their shapes. */
export function marksIn(ink: Grey, faintest: number): Mark[] {
  const { width, height, data } = ink;
  const tiles = { width: Math.ceil(width / TILE), height: Math.ceil(height / TILE) };
  const darkest = greyOf(tiles, run('tileMaxima', data, width, height, room(tiles.width * tiles.height)));
  const thresholds = morph(darkest, 'DILATE', 3).data;
  const grain = morph(shrunk(ink, TILE), 'OPEN', GRAIN_TILES);
  for (let y = 0, tile = 0; y < tiles.height; y++)
    for (let x = 0, row = Math.min(grain.height - 1, y) * grain.width; x < tiles.width; x++, tile++) {
      const texture = grain.data[row + Math.min(grain.width - 1, x)] ?? 0;
      const wanted = Math.max(Math.ceil(faintest), INK_SHARE * (thresholds[tile] ?? 0), INK_OVER_TEXTURE * texture);
      thresholds[tile] = Math.min(255, wanted);
    }
  return marksOf({ width, height, data: run('reaching', data, width, height, thresholds, room(data.length)) });
}
