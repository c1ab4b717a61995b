import type { Homography, Size } from '../model/box';
import { blank, percentiles, through, type Grey } from './grey';
import { chain, inverse, mapPoint, shifting } from './homography';
import { cv, withMats } from './opencv';

/** In pixels: along a stretch this short, a perspective is as good as linear. */
const STRETCH = 32;

/** Maps count from the corner of a pixel, and sampling from its middle. */
const ofCentres = (map: Homography): Homography => chain(shifting(0.5, 0.5), map, shifting(-0.5, -0.5));

const paperOf = (picture: Grey): number => percentiles(picture.data, [0.5], 101)[0] ?? 255;

/** `source` seen through a `map` that enlarges it, with the cubic sampling that small print needs. */
export function enlarged(source: Grey, map: Homography, { width, height }: Size): Grey {
  return through(source, (from, to) =>
    withMats((own) => {
      const [matrix, size] = [own(cv.matFromArray(3, 3, cv.CV_64F, [...ofCentres(map)])), new cv.Size(width, height)];
      const [, b, c, d, , f, g, h] = map;
      if ([b, c, d, f, g, h].every((term) => term === 0)) cv.resize(from, to, size, 0, 0, cv.INTER_CUBIC);
      else
        cv.warpPerspective(from, to, matrix, size, cv.INTER_CUBIC, cv.BORDER_CONSTANT, new cv.Scalar(paperOf(source)));
    }),
  );
}

/** `source` seen through `map`. OpenCV's own warp, built without SIMD, takes several times as long. */
export function warped(source: Grey, map: Homography, size: Size): Grey {
  const result = blank(size, paperOf(source));
  const back = inverse(ofCentres(map));
  const { width, height, data } = source;
  const [pixels, one] = [result.data, 1 << 14];
  for (let row = 0; row < size.height; row++)
    for (let left = 0; left < size.width; left += STRETCH) {
      const [start, end] = [mapPoint(back, { x: left, y: row }), mapPoint(back, { x: left + STRETCH, y: row })];
      const [stepX, stepY] = [
        Math.round(((end.x - start.x) * one) / STRETCH),
        Math.round(((end.y - start.y) * one) / STRETCH),
      ];
      let [x, y] = [Math.round(start.x * one) | 0, Math.round(start.y * one) | 0];
      const stop = row * size.width + Math.min(size.width, left + STRETCH);
      for (let to = row * size.width + left; to < stop; to++, x = (x + stepX) | 0, y = (y + stepY) | 0) {
        const column = x >> 14;
        const line = y >> 14;
        if (column < 0 || line < 0 || column >= width - 1 || line >= height - 1) continue;
        const at = line * width + column;
        const across = (x >> 6) & 255;
        const a = data[at] ?? 0;
        const c = data[at + width] ?? 0;
        const upper = (a << 8) + ((data[at + 1] ?? 0) - a) * across;
        const lower = (c << 8) + ((data[at + width + 1] ?? 0) - c) * across;
        pixels[to] = ((upper << 8) + (lower - upper) * ((y >> 6) & 255) + 0x8000) >> 16;
      }
    }
  return result;
}
