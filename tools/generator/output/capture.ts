import type { Homography, Size } from '../../../src/model/box';
import { chain, inverse, mapBox, scaling, shifting } from '../../../src/vision/homography';
import { rotation } from '../matrix';
import type { Random } from '../random';
import type { Raster } from './paint';
import { ease, smoothNoise } from './wear';

type Colour = readonly [red: number, green: number, blue: number];

/** How a scanner or camera sees a sheet. */
export interface View extends Size {
  /** From the sheet's pixels to the picture's. */
  matrix: Homography;
  paper: Colour;
  ground: Colour;
  /** The brightness of the ground, and of the light on everything, at a place in the picture. */
  texture: (x: number, y: number) => number;
  light: (x: number, y: number) => number;
  /** The reach of the sensor's noise, in levels of 255. */
  noise: number;
}

const DESKS: Colour[] = [
  [150, 108, 70],
  [104, 72, 48],
  [186, 150, 108],
  [70, 72, 78],
  [128, 132, 136],
  [52, 66, 88],
];
/** Light changes slowly, so it is worked out once for this many pixels of a row. */
const LIGHT_STEP = 4;

export function scannerView(sheet: Size, random: Random): View {
  const { width, height } = sheet;
  const skew = random.between(-1.8, 1.8) * Math.min(1, (1.5 * width) / height);
  const slip = () => random.between(-0.006, 0.006) * width;
  const unevenness = smoothNoise(random, width / 2);
  const fold = random.chance(0.3) ? height / 3 : Infinity;
  const white = random.between(238, 255);
  return {
    width,
    height,
    matrix: chain(shifting(-width / 2, -height / 2), rotation(skew), shifting(width / 2 + slip(), height / 2 + slip())),
    paper: [white, white - random.between(0, 3), white - random.between(0, 10)],
    ground: random.pick<Colour>([
      [250, 250, 250],
      [225, 225, 225],
      [40, 40, 40],
    ]),
    texture: () => 1,
    light: (x, y) => 1 - 0.05 * unevenness(x, y) - (y > 4 && y % fold < 2 ? 0.15 : 0),
    noise: random.between(3, 12),
  };
}

/** `strength` 1 is a careless photo, and 0 a sheet seen squarely in even light. */
export function cameraView(sheet: Size, frame: Size, random: Random, strength: number): View {
  const { width, height } = frame;
  const lean = () => random.between(-0.16, 0.16) * strength;
  const tilt: Homography = [1, 0, 0, 0, 1, 0, (0.6 * lean()) / sheet.height, lean() / sheet.height, 1];
  const posed = chain(shifting(-sheet.width / 2, -sheet.height / 2), tilt, rotation(random.between(-7, 7) * strength));
  const { left, top, right, bottom } = mapBox(posed, { left: 0, top: 0, right: sheet.width, bottom: sheet.height });
  const zoom = random.between(0.86, 0.96) * Math.min(width / (right - left), height / (bottom - top));
  const [grain, glow] = [smoothNoise(random, width / 90), smoothNoise(random, width * 0.7)];
  const [cos, , , sin] = rotation(random.between(0, 360));
  const shadow = {
    from: random.between(0.05, 0.3),
    softness: random.between(0.04, 0.25),
    depth: random.between(0.2, 0.45) * strength,
  };
  const warmth = random.between(-6, 18);
  return {
    width,
    height,
    matrix: chain(
      posed,
      shifting(-(left + right) / 2, -(top + bottom) / 2),
      scaling(zoom),
      shifting(width / 2, height / 2),
    ),
    paper: [244, 241 - warmth / 3, 238 - warmth],
    ground: random.pick(DESKS),
    texture: (x, y) => 0.8 + 0.22 * grain(x / 25, y) + 0.12 * grain(x / 8, y * 4),
    light(x, y) {
      const across = (x - width / 2) / height;
      const down = (y - height / 2) / height;
      const shade = ease(Math.min(1, Math.max(0, (across * cos + down * sin - shadow.from) / shadow.softness)));
      return (
        (1 - shadow.depth * shade) *
        (1 - 0.3 * strength * (across * across + down * down)) *
        (1 - 0.16 * strength * glow(x, y))
      );
    },
    noise: 3 + 7 * strength * random.next(),
  };
}

/** Samples the sheet through the view, between its four nearest pixels. */
export function capture(sheet: Raster, view: View, random: Random): Raster {
  const { width, height, paper, ground, noise } = view;
  const [a, b, c, d, e, f, g, h, i] = inverse(view.matrix);
  const source = sheet.data;
  const stride = 4 * sheet.width;
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  let light = 1;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (x % LIGHT_STEP === 0) light = view.light(x, y);
      const depth = g * (x + 0.5) + h * (y + 0.5) + i;
      const u = (a * (x + 0.5) + b * (y + 0.5) + c) / depth - 0.5;
      const v = (d * (x + 0.5) + e * (y + 0.5) + f) / depth - 0.5;
      const speck = (random.next() - 0.5) * noise;
      if (u < 0 || v < 0 || u >= sheet.width - 1 || v >= sheet.height - 1) {
        const lit = light * view.texture(x, y);
        for (let channel = 0; channel < 3; channel++) data[at + channel] = (ground[channel] ?? 0) * lit + speck;
        continue;
      }
      const across = u - Math.floor(u);
      const down = v - Math.floor(v);
      const corner = Math.floor(v) * stride + 4 * Math.floor(u);
      for (let channel = 0; channel < 3; channel++) {
        const from = corner + channel;
        const upper = (source[from] ?? 0) * (1 - across) + (source[from + 4] ?? 0) * across;
        const lower = (source[from + stride] ?? 0) * (1 - across) + (source[from + stride + 4] ?? 0) * across;
        // Ink is never quite black.
        data[at + channel] =
          (0.07 + (0.93 * (upper + (lower - upper) * down)) / 255) * (paper[channel] ?? 0) * light + speck;
      }
    }
  }
  return { width, height, data };
}
