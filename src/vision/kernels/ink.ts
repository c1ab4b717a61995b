/**
 * How much darker each pixel is than its ground, which is `shrink` times smaller, times the gain of the ground's level.
 * `gains` has 16 bits for each level, in 256ths. `row` has room for four bytes a column.
 */
export function depthBelow(
  from: usize,
  width: i32,
  height: i32,
  ground: usize,
  groundWidth: i32,
  groundHeight: i32,
  shrink: i32,
  gains: usize,
  to: usize,
  row: usize,
): void {
  const rowGains = row + 2 * width;
  for (let y = 0; y < height; y++, from += width, to += width) {
    if (y % shrink === 0)
      for (
        let x = 0, column = 0, line = ground + min(groundHeight - 1, y / shrink) * groundWidth;
        x < width;
        column++
      ) {
        const paper = load<u8>(line + min(groundWidth - 1, column));
        const gain = load<u16>(gains + 2 * usize(paper));
        for (const end = min(width, x + shrink); x < end; x++) {
          store<u16>(row + 2 * x, paper);
          store<u16>(rowGains + 2 * x, gain);
        }
      }
    for (let x = 0; x < width; x += 8) {
      const depths = i16x8.sub_sat_u(v128.load(row + 2 * x), v128.load8x8_u(from + x));
      const inks = i16x8.shr_u(i16x8.mul(depths, v128.load(rowGains + 2 * x)), 8);
      v128.store64_lane(to + x, i8x16.narrow_i16x8_u(inks, inks), 0);
    }
  }
}

/** Eight bytes of ones, of which only the first `count` are left where that is fewer. */
function firstBytes(count: i32): i64 {
  return count >= 8 ? -1 : (i64(1) << i64(8 * count)) - 1;
}

/** The highest level in each tile of 8 by 8 pixels. */
export function tileMaxima(from: usize, width: i32, height: i32, to: usize): void {
  for (let top = 0; top < height; top += 8)
    for (let left = 0; left < width; left += 8) {
      let most = i8x16.splat(0);
      for (let y = top; y < min(height, top + 8); y++)
        most = i8x16.max_u(most, v128.load64_zero(from + y * width + left));
      most = v128.and(most, i64x2.splat(firstBytes(width - left)));
      for (let bits = 32; bits >= 8; bits >>= 1) most = i8x16.max_u(most, i64x2.shr_u(most, bits));
      v128.store8_lane(to++, most, 0);
    }
}

/** 255 where a pixel reaches the threshold of its tile of 8 by 8, and 0 elsewhere. */
export function reaching(from: usize, width: i32, height: i32, thresholds: usize, to: usize): void {
  const tiles = (width + 7) >> 3;
  for (let y = 0; y < height; y++, from += width, to += width)
    for (let tile = 0, row = thresholds + (y >> 3) * tiles; tile < tiles; tile++) {
      const reached = i8x16.ge_u(v128.load64_zero(from + 8 * tile), v128.load8_splat(row + tile));
      v128.store64_lane(to + 8 * tile, reached, 0);
    }
}

function levelAt(at: usize): i32 {
  return load<u8>(at);
}

/**
 * The step from the pixel above to the one below, where it is steepest and greater than `least` has for the lighter
 * of the two, and 0 elsewhere. `least` rises with the level.
 */
export function steepestSteps(from: usize, width: i32, height: i32, least: usize, to: usize): void {
  memory.fill(to, 0, width * height);
  const end = width * (height - 2);
  for (let start = 2 * width; start < end; start += 16) {
    const uppers = v128.load(from + start - width);
    const lowers = v128.load(from + start + width);
    const steps = i8x16.sub(i8x16.max_u(uppers, lowers), i8x16.min_u(uppers, lowers));
    if (!v128.any_true(i8x16.gt_u(steps, v128.load8_splat(least)))) continue;
    for (let at = start; at < min(end, start + 16); at++) {
      const above = levelAt(from + at - width);
      const below = levelAt(from + at + width);
      const step = abs(above - below);
      if (step <= levelAt(least + max(above, below))) continue;
      const own = levelAt(from + at);
      if (step >= abs(own - levelAt(from + at - 2 * width)) && step >= abs(own - levelAt(from + at + 2 * width)))
        store<u8>(to + at, step);
    }
  }
}
