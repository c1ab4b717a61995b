import type { Box, Size } from '../model/box';
import { scratch } from '../model/scratch';
import { cv, withMats, type Mat } from './opencv';
import { room, run } from './pixels';

/**
 * A picture of one byte a pixel, row by row, outside WebAssembly's memory. One that comes from a canvas, a kernel or
 * OpenCV is scratch: copy out what must outlast the reading of its page.
 */
export interface Grey extends Size {
  data: Uint8Array;
}

/** Pixels are read from a canvas this many at a time, so that a large photo is never held twice in colour. */
const STRIP_PIXELS = 1 << 17;

export function blank({ width, height }: Size, level = 0): Grey {
  const data = new Uint8Array(width * height);
  return { width, height, data: level === 0 ? data : data.fill(level) };
}

/** A copy of what a kernel has made. */
export const greyOf = ({ width, height }: Size, made: Uint8Array): Grey => ({
  width,
  height,
  data: scratch(made.slice()),
});

/** The canvas's brightness. The canvas is emptied, which frees its memory at once. */
export function takeGrey(canvas: OffscreenCanvas): Grey {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('the browser gave no canvas to read');
  const { width, height } = canvas;
  const data = scratch(new Uint8Array(width * height));
  const rows = Math.ceil(STRIP_PIXELS / width);
  for (let top = 0; top < height; top += rows) {
    const colours = context.getImageData(0, top, width, Math.min(rows, height - top)).data;
    data.set(run('brightness', colours, room(colours.length / 4), colours.length / 4), top * width);
  }
  canvas.width = canvas.height = 0;
  return { width, height, data };
}

export function toMat({ width, height, data }: Grey): Mat {
  const mat = new cv.Mat(height, width, cv.CV_8UC1);
  mat.data.set(data);
  return mat;
}

/** The result of an OpenCV operation on a picture. */
export function through(source: Grey, operation: (from: Mat, to: Mat) => void): Grey {
  return withMats((own) => {
    const result = own(new cv.Mat());
    operation(own(toMat(source)), result);
    return { width: result.cols, height: result.rows, data: scratch(result.data.slice()) };
  });
}

/** Smaller by a whole factor. Odd pixels are left off. */
export function shrunk(source: Grey, by: number): Grey {
  if (by === 1) return source;
  const [across, down] = [Math.min(by, source.width), Math.min(by, source.height)];
  const [width, height] = [Math.floor(source.width / across), Math.floor(source.height / down)];
  const [result, sums] = [room(width * height), room(4 * source.width)];
  return greyOf({ width, height }, run('shrink', source.data, source.width, across, down, result, width, height, sums));
}

/** For each kind, whether its steps spread the light or the dark. */
const SPREADS_LIGHT = { ERODE: [false], DILATE: [true], OPEN: [false, true], CLOSE: [true, false] };

/** `DILATE` spreads the light and `ERODE` the dark; `CLOSE` removes dark things smaller than the window, `OPEN` light. */
export function morph(source: Grey, kind: keyof typeof SPREADS_LIGHT, across: number, down = across): Grey {
  const { width, height } = source;
  const [x, y] = [Math.floor(across / 2), Math.floor(down / 2)];
  const [result, padded] = [room(width * height), room((width + 2 * x) * (height + 2 * y))];
  let { data } = source;
  for (const light of SPREADS_LIGHT[kind])
    data = run('spread', data, width, height, x, y, Number(light), result, padded);
  return greyOf(source, data);
}

export const blurred = (source: Grey, window: number): Grey =>
  through(source, (from, to) => cv.blur(from, to, new cv.Size(window, window)));

export const inverted = (source: Grey): Grey => through(source, (from, to) => cv.bitwise_not(from, to));

/** Turned clockwise by one, two or three quarters. */
export const turned = (source: Grey, quarters: number): Grey =>
  through(source, (from, to) => cv.rotate(from, to, quarters - 1));

/** It is no copy, and holds only until the next kernel has run. */
export const transposed = ({ width, height, data }: Grey): Grey => ({
  width: height,
  height: width,
  data: run('transpose', data, width, height, room(data.length)),
});

/** A copy of the pixels in `box`. Where it reaches beyond the picture, the picture's edge is repeated. */
export function cut({ width, height, data }: Grey, box: Box): Grey {
  const [left, top] = [Math.round(box.left), Math.round(box.top)];
  const part = blank({ width: Math.round(box.right) - left, height: Math.round(box.bottom) - top });
  for (let y = 0; y < part.height; y++) {
    const row = Math.min(height - 1, Math.max(0, top + y)) * width;
    if (left >= 0 && left + part.width <= width)
      part.data.set(data.subarray(row + left, row + left + part.width), y * part.width);
    else
      for (let x = 0; x < part.width; x++)
        part.data[y * part.width + x] = data[row + Math.min(width - 1, Math.max(0, left + x))] ?? 0;
  }
  return part;
}

/** Writes `part` back where `cut` took `box` from. */
export function paste({ width, height, data }: Grey, part: Grey, box: Box): void {
  const [left, top] = [Math.round(box.left), Math.round(box.top)];
  const [from, to] = [Math.max(0, -left), Math.min(part.width, width - left)];
  for (let y = Math.max(0, -top); y < Math.min(part.height, height - top) && from < to; y++)
    data.set(part.data.subarray(y * part.width + from, y * part.width + to), (top + y) * width + left + from);
}

export function wipe(picture: Grey, box: Box): void {
  paste(picture, blank({ width: Math.round(box.right - box.left), height: Math.round(box.bottom - box.top) }), box);
}

/** Steps for `percentiles`. They are primes, so that they do not keep to the same columns. */
export const [FINE_SAMPLE, COARSE_SAMPLE] = [7, 37];

/** For each of `shares`, the level that this share of the pixels does not exceed. Every `step`th pixel counts. */
export function percentiles(data: Uint8Array, shares: number[], step = 1): number[] {
  const counts = new Uint32Array(256);
  for (let at = 0; at < data.length; at += step) counts[data[at] ?? 0] = (counts[data[at] ?? 0] ?? 0) + 1;
  return shares.map((share) => {
    let left = Math.min(share * data.length, data.length - 1) / step;
    const level = counts.findIndex((count) => (left -= count) < 0);
    return level < 0 ? 255 : level;
  });
}
