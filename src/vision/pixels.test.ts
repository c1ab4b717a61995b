import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { startVision } from '../../tools/models';
import { inkOf } from './flatten';
import { morph, shrunk, through, transposed } from './grey';
import { chain, IDENTITY, inverse, mapPoint, rotating, scaling, shifting } from './homography';
import { cv, withMats } from './opencv';
import { room, run } from './pixels';
import { warped } from './warp';

beforeAll(startVision);

const drawn = (width, height, levelAt) => ({
  width,
  height,
  data: Uint8Array.from({ length: width * height }, (_, at) => levelAt(at % width, Math.floor(at / width))),
});
const levelOf = ({ width, data }, x, y) => data[y * width + x];
const side = fc.integer({ min: 1, max: 50 });
const pictures = fc
  .tuple(side, side)
  .chain(([width, height]) =>
    fc.uint8Array({ minLength: width * height, maxLength: width * height }).map((data) => ({ width, height, data })),
  );
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 8, numRuns: 80 });

describe('the kernels give what OpenCV gives', () => {
  it('for morphology', () => {
    const window = fc.integer({ min: 0, max: 9 }).map((reach) => 2 * reach + 1);
    holds(
      pictures,
      fc.constantFrom('ERODE', 'DILATE', 'OPEN', 'CLOSE'),
      window,
      window,
      (source, kind, across, down) => {
        const expected = through(source, (from, to) =>
          withMats((own) => {
            const element = own(cv.getStructuringElement(cv.MORPH_RECT, new cv.Size(across, down)));
            cv.morphologyEx(from, to, cv[`MORPH_${kind}`], element);
          }),
        );
        expect(morph(source, kind, across, down)).toEqual(expected);
      },
    );
  });

  it('for shrinking', () => {
    holds(pictures, fc.constantFrom(2, 2, 3, 4, 8), (source, by) => {
      const { width, height } = shrunk(source, by);
      const whole = new cv.Rect(0, 0, Math.min(source.width, width * by), Math.min(source.height, height * by));
      const expected = through(source, (from, to) =>
        withMats((own) => cv.resize(own(from.roi(whole)), to, new cv.Size(width, height), 0, 0, cv.INTER_AREA)),
      );
      expect([width, height]).toEqual([source.width, source.height].map((length) => Math.floor(length / by) || 1));
      expect(shrunk(source, by)).toEqual(expected);
    });
  });

  it('for transposing', () => {
    holds(pictures, (source) => {
      expect(transposed(source)).toEqual(through(source, (from, to) => cv.transpose(from, to)));
    });
  });
});

it('takes the result of one call into the next, though the memory grows', () => {
  const source = drawn(33, 17, (x, y) => x + y);
  const { data } = transposed(source);
  expect(run('transpose', data, 17, 33, room(60e6)).slice(0, 33 * 17)).toEqual(source.data);
});

it('weighs red, green and blue, and ignores alpha', () => {
  const colours = Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 0, 0, 0, 0, 255);
  expect([...run('brightness', colours, room(5), 5)]).toEqual([76, 149, 28, 255, 0]);
});

it('finds the highest level of each tile, and the pixels that reach it', () => {
  holds(pictures, (source) => {
    const { width, height, data } = source;
    const tiles = drawn(Math.ceil(width / 8), Math.ceil(height / 8), (x, y) =>
      Math.max(...data.filter((_, at) => (at % width) >> 3 === x && (at / width) >> 3 === y)),
    );
    const mask = drawn(width, height, (x, y) => (levelOf(source, x, y) === levelOf(tiles, x >> 3, y >> 3) ? 255 : 0));
    expect(run('tileMaxima', data, width, height, room(tiles.data.length)).slice()).toEqual(tiles.data);
    expect(run('reaching', data, width, height, tiles.data, room(data.length)).slice()).toEqual(mask.data);
  });
});

it('marks a blurred edge only where it is steepest, and no faint one', () => {
  const { data } = drawn(19, 9, (x, y) => (x < 17 ? [200, 200, 200, 190, 150, 110, 100, 100, 100][y] : 200 - (y > 4)));
  const steps = run('steepestSteps', data, 19, 9, new Uint8Array(256).fill(2), room(data.length));
  expect(steps.slice()).toEqual(drawn(19, 9, (x, y) => (x < 17 && y === 4 ? 80 : 0)).data);
});

it('gives print the same ink in light and in shade', () => {
  const paperAt = (x) => (x < 20 ? 240 : 160);
  const isPrint = (x, y) => x % 10 === 5 && y % 2 === 0;
  const picture = drawn(41, 7, (x, y) => paperAt(x) / (isPrint(x, y) ? 4 : 1));
  const ground = drawn(20, 3, (x) => paperAt(2 * x));
  expect(inkOf(picture, ground, 2)).toEqual(drawn(41, 7, (x, y) => (isPrint(x, y) ? 191 : 0)));
});

describe('a warp', () => {
  it('keeps a picture under the identity, but for its last row and column', () => {
    holds(pictures, (source) => {
      const size = { width: source.width - 1, height: source.height - 1 };
      expect(warped(source, IDENTITY, size)).toEqual(drawn(size.width, size.height, (x, y) => levelOf(source, x, y)));
    });
  });

  it('samples a slope between its pixels, and lays paper around it', () => {
    const slope = drawn(40, 40, (x, y) => 4 * x + 2 * y);
    holds(fc.integer({ min: -180, max: 180 }), fc.integer({ min: 7, max: 14 }), (degrees, tenths) => {
      const map = chain(
        shifting(-20, -20),
        rotating((degrees * Math.PI) / 180),
        scaling(tenths / 10),
        shifting(45, 45),
      );
      const result = warped(slope, map, { width: 90, height: 90 });
      const errors = [...result.data].flatMap((level, at) => {
        const { x, y } = mapPoint(inverse(map), { x: (at % 90) + 0.5, y: Math.floor(at / 90) + 0.5 });
        const reach = Math.max(Math.abs(x - 20), Math.abs(y - 20));
        if (reach > 20) return Math.abs(level - result.data[0]);
        return reach < 19 ? Math.abs(level - 4 * (x - 0.5) - 2 * (y - 0.5)) : [];
      });
      expect(errors.reduce((most, error) => Math.max(most, error))).toBeLessThan(0.6);
    });
  });
});
