/** In pixels: along a stretch this short, a perspective is as good as linear. */
const STRETCH: i32 = 32;
/** A place in the source has this many bits after the point. Their upper eight weigh its four pixels. */
const BITS: i32 = 14;
/** For each place of a stretch, the two pixels above it and the two below. */
const UPPERS = memory.data(2 * STRETCH);
const LOWERS = memory.data(2 * STRETCH);

/** One of the three rows of a map, applied to a point. */
function term(map: usize, row: i32, x: i32, y: i32): f64 {
  const at = map + 24 * row;
  return load<f64>(at) * x + load<f64>(at + 8) * y + load<f64>(at + 16);
}

/** Where a point lies in the source, along one axis. */
function placeOf(map: usize, axis: i32, x: i32, y: i32): f64 {
  return (term(map, axis, x, y) / term(map, 2, x, y)) * f64(1 << BITS);
}

function rounded(value: f64): i32 {
  return i32(floor(value + 0.5));
}

function isWithin(place: i32, length: i32): bool {
  return u32(place >> BITS) < u32(length - 1);
}

/** In 256ths: how far eight places, `step` apart, lie past their pixels. */
function fractions(first: i32, step: i32): v128 {
  const places = i16x8.add(i16x8.splat(i16(first)), i16x8.mul(i16x8.splat(i16(step)), i16x8(0, 1, 2, 3, 4, 5, 6, 7)));
  return v128.and(i16x8.shr_u(places, BITS - 8), i16x8.splat(255));
}

/** In 256ths of a level: what lies between the two bytes of each of eight pairs. */
function between(pairs: v128, across: v128): v128 {
  const step = i16x8.sub(i16x8.shr_u(pairs, 8), v128.and(pairs, i16x8.splat(255)));
  return i16x8.add(i16x8.shl(pairs, 8), i16x8.mul(step, across));
}

/** Eight levels, from the pairs of pixels above and below their places. */
function blend(uppers: v128, lowers: v128, across: v128, down: v128): v128 {
  const upper = between(uppers, across);
  const lower = between(lowers, across);
  const up = i16x8.sub(i16x8.splat(256), down);
  const first = i32x4.add(i32x4.extmul_low_i16x8_u(upper, up), i32x4.extmul_low_i16x8_u(lower, down));
  const second = i32x4.add(i32x4.extmul_high_i16x8_u(upper, up), i32x4.extmul_high_i16x8_u(lower, down));
  const half = i32x4.splat(1 << 15);
  const levels = i16x8.narrow_i32x4_u(
    i32x4.shr_u(i32x4.add(first, half), 16),
    i32x4.shr_u(i32x4.add(second, half), 16),
  );
  return i8x16.narrow_i16x8_u(levels, levels);
}

/**
 * Samples a picture between its pixels, at the places that `map` gives: nine doubles, from the result to the source.
 * What lies outside the source is `paper`.
 */
export function warp(
  from: usize,
  fromWidth: i32,
  fromHeight: i32,
  map: usize,
  paper: i32,
  to: usize,
  width: i32,
  height: i32,
): void {
  for (let row = 0; row < height; row++, to += width)
    for (let left = 0; left < width; left += STRETCH) {
      const startX = placeOf(map, 0, left, row);
      const startY = placeOf(map, 1, left, row);
      const stepX = rounded((placeOf(map, 0, left + STRETCH, row) - startX) / STRETCH);
      const stepY = rounded((placeOf(map, 1, left + STRETCH, row) - startY) / STRETCH);
      const firstX = rounded(startX);
      const firstY = rounded(startY);
      for (let at = 0, x = firstX, y = firstY; at < 2 * STRETCH; at += 2, x += stepX, y += stepY) {
        const inside = isWithin(x, fromWidth) && isWithin(y, fromHeight);
        const pixel = from + (y >> BITS) * fromWidth + (x >> BITS);
        store<u16>(UPPERS + at, inside ? load<u16>(pixel) : paper * 0x101);
        store<u16>(LOWERS + at, inside ? load<u16>(pixel + fromWidth) : paper * 0x101);
      }
      for (let at = 0; at < STRETCH; at += 8) {
        const across = fractions(firstX + at * stepX, stepX);
        const down = fractions(firstY + at * stepY, stepY);
        v128.store64_lane(
          to + left + at,
          blend(v128.load(UPPERS + 2 * at), v128.load(LOWERS + 2 * at), across, down),
          0,
        );
      }
    }
}
