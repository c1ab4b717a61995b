/**
 * Gives each of `length` pixels the greatest, or least, of the `count` that start at it and lie `step` apart.
 * Each pass doubles the reach.
 */
function gather(pixels: usize, length: i32, count: i32, step: i32, light: bool): void {
  for (let reach = 1; reach < count; reach *= 2) {
    const ahead = min(reach, count - reach) * step;
    for (let at = pixels, end = pixels + length - ahead; at < end; at += 16) {
      const own = v128.load(at);
      const other = v128.load(at + ahead);
      v128.store(at, light ? i8x16.max_u(own, other) : i8x16.min_u(own, other));
    }
  }
}

/**
 * Gives each pixel the lightest or the darkest level within `across` and `down` pixels of it.
 * `padded` has room for the picture with that margin on each side.
 */
export function spread(
  from: usize,
  width: i32,
  height: i32,
  across: i32,
  down: i32,
  light: bool,
  to: usize,
  padded: usize,
): void {
  const stride = width + 2 * across;
  const length = stride * (height + 2 * down);
  memory.fill(padded, light ? 0 : 255, length);
  for (let y = 0; y < height; y++) memory.copy(padded + (y + down) * stride + across, from + y * width, width);
  gather(padded, length, 2 * across + 1, 1, light);
  gather(padded, length, 2 * down + 1, stride, light);
  for (let y = 0; y < height; y++) memory.copy(to + y * width, padded + y * stride, width);
}
