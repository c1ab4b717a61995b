import type { Mark } from '../document';
import type { Random } from '../random';
import type { Raster } from './paint';

/** Smooth noise between 0 and 1, with features about `size` pixels across. */
export function smoothNoise(random: Random, size: number): (x: number, y: number) => number {
  const side = 64;
  const knots = Float32Array.from({ length: side * side }, () => random.next());
  const knot = (column: number, row: number) => knots[(row & (side - 1)) * side + (column & (side - 1))] ?? 0;
  return (x, y) => {
    const column = Math.floor(x / size);
    const row = Math.floor(y / size);
    const across = ease(x / size - column);
    const upper = knot(column, row) * (1 - across) + knot(column + 1, row) * across;
    const lower = knot(column, row + 1) * (1 - across) + knot(column + 1, row + 1) * across;
    return upper + (lower - upper) * ease(y / size - row);
  };
}

export const ease = (share: number): number => share * share * (3 - 2 * share);

/** From 0 on white paper to 1 in black ink. */
function inkAt({ data }: Raster, pixel: number): number {
  const at = 4 * pixel;
  return 1 - (0.3 * (data[at] ?? 255) + 0.59 * (data[at + 1] ?? 255) + 0.11 * (data[at + 2] ?? 255)) / 255;
}

/** A grey picture whose ink is a function of the place and of the ink that was there. */
function reink(source: Raster, ink: (x: number, y: number, was: number) => number): Raster {
  const { width, height } = source;
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0, pixel = 0; y < height; y++) {
    for (let x = 0; x < width; x++, pixel++) {
      data[4 * pixel] = data[4 * pixel + 1] = data[4 * pixel + 2] = 255 * (1 - ink(x, y, inkAt(source, pixel)));
    }
  }
  return { width, height, data };
}

/** The mean ink of each cell of a coarser grid, looked up by pixel. */
function coarsen(source: Raster, cellWidth: number, cellHeight: number): (x: number, y: number) => number {
  const columns = Math.ceil(source.width / cellWidth);
  const cellOf = (x: number, y: number) => Math.floor(y / cellHeight) * columns + Math.floor(x / cellWidth);
  const sums = new Float32Array(columns * Math.ceil(source.height / cellHeight));
  const counts = new Uint16Array(sums.length);
  for (let y = 0, pixel = 0; y < source.height; y++) {
    for (let x = 0; x < source.width; x++, pixel++) {
      const cell = cellOf(x, y);
      sums[cell] = (sums[cell] ?? 0) + inkAt(source, pixel);
      counts[cell] = (counts[cell] ?? 0) + 1;
    }
  }
  return (x, y) => (sums[cellOf(x, y)] ?? 0) / (counts[cellOf(x, y)] ?? 1);
}

/** A thermal head has this many dots to the inch, and a 24-pin head in draft about that many. */
const THERMAL_DPI = 203;
const PIN_DPI = 110;
/** A fax has 204 dots to the inch across, and 98 or 196 lines down. */
const FAX_DPI = { across: 204, standard: 98, fine: 196 };

/** The size in points of the coarsest device's dot. A fill no thicker than `RULE_LIMIT` is a rule. */
const DOT = 0.7;
const RULE_LIMIT = 1.5;

/** A device of black dots draws a hairline one dot wide. Without this it would drop rules that the truth reports. */
export function withSolidRules(mark: Mark): Mark {
  if (mark.type === 'rule') return { ...mark, colour: '#000000', thickness: Math.max(DOT, mark.thickness) };
  if (mark.type !== 'fill') return mark;
  const { left, top, right, bottom } = mark.box;
  if (Math.min(right - left, bottom - top) > RULE_LIMIT) return mark;
  return {
    ...mark,
    colour: '#000000',
    box: { left, top, right: Math.max(right, left + DOT), bottom: Math.max(bottom, top + DOT) },
  };
}

/** Square dots, patches where the paper has faded, and white streaks from dead dots of the head. */
export function thermalPrint(source: Raster, random: Random, dpi: number): Raster {
  const dot = Math.max(1, dpi / THERMAL_DPI);
  const ink = coarsen(source, dot, dot);
  const fading = smoothNoise(random, dpi * 0.7);
  const depth = random.between(0.2, 0.55);
  const dead = new Set(Array.from({ length: random.int(0, 4) }, () => Math.floor(random.int(0, source.width) / dot)));
  return reink(source, (x, y) => {
    if (ink(x, y) < 0.4 || dead.has(Math.floor(x / dot))) return 0;
    return (1 - depth * fading(x, y)) * random.between(0.75, 1);
  });
}

/** Round dots on the grid of the pins, from a ribbon that is worn in bands. */
export function dotMatrixPrint(source: Raster, random: Random, dpi: number): Raster {
  const pitch = Math.max(1, dpi / PIN_DPI);
  const ink = coarsen(source, pitch, pitch);
  const ribbon = smoothNoise(random, dpi / 6);
  return reink(source, (x, y) => {
    if (ink(x, y) < 0.33) return 0;
    const offCentre = Math.hypot((((x + 0.5) / pitch) % 1) - 0.5, (((y + 0.5) / pitch) % 1) - 0.5);
    return Math.min(1, Math.max(0, 1.7 - 2.4 * offCentre)) * (0.7 + 0.3 * ribbon(x / 20, y));
  });
}

/** Black or white dots, with specks, dropped lines and the streak of a dirty sensor. */
export function fax(source: Raster, random: Random, dpi: number): Raster {
  const lineHeight = Math.max(1, dpi / random.pick([FAX_DPI.standard, FAX_DPI.fine, FAX_DPI.fine]));
  const ink = coarsen(source, Math.max(1, dpi / FAX_DPI.across), lineHeight);
  const dropped = new Set(Array.from({ length: random.int(0, 5) }, () => random.int(0, source.height)));
  const streak = random.chance(0.4) ? random.int(0, source.width) : -1;
  const threshold = random.between(0.3, 0.42);
  return reink(source, (x, y) => {
    if (dropped.has(y)) return 0;
    return x === streak || random.chance(0.0003) || ink(x, y) + random.between(-0.12, 0.12) > threshold ? 1 : 0;
  });
}

/** Light text on a dark ground, with the hues kept, as a viewer's night mode shows a page. */
export function darken({ width, height, data: light }: Raster): Raster {
  const data = light.slice();
  for (let at = 0; at < data.length; at += 4) {
    const turn = 255 * (2 * inkAt({ width, height, data: light }, at / 4) - 1);
    for (let channel = at; channel < at + 3; channel++) data[channel] = 30 + 0.8 * ((light[channel] ?? 0) + turn);
  }
  return { width, height, data };
}
