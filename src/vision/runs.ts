import type { Grey } from './grey';

/**
 * Calls `visit` for each run of pixels of at least `level` in a row, top to bottom. A run goes on across `gap` lower
 * pixels. Most of a page is paper, which is skipped four pixels at a time.
 */
export function eachRun(
  { width, height, data }: Grey,
  level: number,
  gap: number,
  visit: (y: number, from: number, to: number) => void,
): void {
  const fours = new Uint32Array(data.buffer, data.byteOffset, data.length >> 2);
  const least = Math.min(255, Math.max(1, Math.ceil(level)));
  // Adding this to a byte sets its top bit if the byte reaches the level.
  const lift = Math.imul(Math.max(0, 128 - least), 0x01010101);
  for (let y = 0; y < height; y++)
    for (let row = y * width, end = row + width, at = row; at < end;) {
      if ((at & 3) === 0) {
        let four = at >> 2;
        for (const stop = end >> 2; four < stop; four++) {
          const bytes = (fours[four] ?? 0) | 0;
          if ((((bytes & 0x7f7f7f7f) + lift) | bytes) & 0x80808080) break;
        }
        at = four << 2;
        if (at >= end) break;
      }
      if ((data[at++] ?? 0) < least) continue;
      const from = at - 1;
      let last = from;
      for (; at < end && at - last <= gap + 1; at++) if ((data[at] ?? 0) >= least) last = at;
      visit(y, from - row, last + 1 - row);
    }
}
