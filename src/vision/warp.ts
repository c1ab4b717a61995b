import type { Homography, Size } from '../model/box';
import { greyOf, percentiles, through, type Grey } from './grey';
import { chain, inverse, shifting } from './homography';
import { cv, withMats } from './opencv';
import { room, run } from './pixels';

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

/** `source` seen through `map`. */
export function warped(source: Grey, map: Homography, size: Size): Grey {
  const { width, height, data } = source;
  const back = Float64Array.from(inverse(ofCentres(map)));
  const result = room(size.width * size.height);
  return greyOf(size, run('warp', data, width, height, back, paperOf(source), result, size.width, size.height));
}
