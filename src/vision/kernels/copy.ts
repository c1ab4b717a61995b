/** Of four pixels of red, green, blue and alpha. The weights are in 256ths. */
function brightnessOfFour(at: usize): v128 {
  const colours = v128.load(at);
  const redAndBlue = i32x4.dot_i16x8_s(v128.and(colours, i16x8.splat(255)), i32x4.splat(77 | (29 << 16)));
  const green = i32x4.dot_i16x8_s(i16x8.shr_u(colours, 8), i32x4.splat(150));
  return i32x4.shr_u(i32x4.add(redAndBlue, green), 8);
}

export function brightness(colours: usize, to: usize, count: i32): void {
  for (let at = 0; at < count; at += 8) {
    const eight = i16x8.narrow_i32x4_u(brightnessOfFour(colours + 4 * at), brightnessOfFour(colours + 4 * at + 16));
    v128.store64_lane(to + at, i8x16.narrow_i16x8_u(eight, eight), 0);
  }
}

/** Adds up `count` rows, in 32 bits a column. */
function sumRows(from: usize, stride: i32, count: i32, sums: usize): void {
  for (let x = 0; x < stride; x += 8) {
    let left = i32x4.splat(0);
    let right = left;
    for (let row = 0; row < count; row++) {
      const levels = v128.load8x8_u(from + row * stride + x);
      left = i32x4.add(left, i32x4.extend_low_i16x8_u(levels));
      right = i32x4.add(right, i32x4.extend_high_i16x8_u(levels));
    }
    v128.store(sums + 4 * x, left);
    v128.store(sums + 4 * x + 16, right);
  }
}

function halveRows(from: usize, stride: i32, to: usize, width: i32): void {
  for (let x = 0; x < width; x += 8) {
    const upper = i16x8.extadd_pairwise_i8x16_u(v128.load(from + 2 * x));
    const lower = i16x8.extadd_pairwise_i8x16_u(v128.load(from + stride + 2 * x));
    const means = i16x8.shr_u(i16x8.add(i16x8.add(upper, lower), i16x8.splat(2)), 2);
    v128.store64_lane(to + x, i8x16.narrow_i16x8_u(means, means), 0);
  }
}

/** The means of blocks of `across` by `down` pixels. `sums` has room for four bytes a column of the source. */
export function shrink(
  from: usize,
  stride: i32,
  across: i32,
  down: i32,
  to: usize,
  width: i32,
  height: i32,
  sums: usize,
): void {
  const share = f32(1) / f32(across * down);
  for (let y = 0; y < height; y++, from += down * stride, to += width) {
    if (across === 2 && down === 2) {
      halveRows(from, stride, to, width);
      continue;
    }
    sumRows(from, stride, down, sums);
    for (let x = 0, at = sums; x < width; x++) {
      let sum = 0;
      for (const end = at + 4 * across; at < end; at += 4) sum += load<i32>(at);
      store<u8>(to + x, i32(nearest(f32(sum) * share)));
    }
  }
}

/** Interleaves the upper eight rows of a block of 16 by 16 with the lower eight. Doing so four times transposes it. */
function interleave(from: usize, fromStride: i32, to: usize, toStride: i32): void {
  for (let row = 0; row < 8; row++, from += fromStride, to += 2 * toStride) {
    const upper = v128.load(from);
    const lower = v128.load(from + 8 * fromStride);
    v128.store(to, i8x16.shuffle(upper, lower, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    v128.store(
      to + toStride,
      i8x16.shuffle(upper, lower, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31),
    );
  }
}

const BLOCK = memory.data(16 * 16);
const OTHER_BLOCK = memory.data(16 * 16);

export function transpose(from: usize, width: i32, height: i32, to: usize): void {
  if (width < 16 || height < 16) {
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) store<u8>(to + x * height + y, load<u8>(from + y * width + x));
    return;
  }
  for (let top = 0; top < height; top += 16)
    for (let left = 0; left < width; left += 16) {
      // The last blocks overlap the ones before them.
      const x = min(left, width - 16);
      const y = min(top, height - 16);
      interleave(from + y * width + x, width, BLOCK, 16);
      interleave(BLOCK, 16, OTHER_BLOCK, 16);
      interleave(OTHER_BLOCK, 16, BLOCK, 16);
      interleave(BLOCK, 16, to + x * height + y, height);
    }
}
