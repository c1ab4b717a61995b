import { inkLevels, type Picture, type ReadWord } from './reading';
import { readWithTesseract } from './tesseract';

/** In pixels: the paper around each line of a strip. */
const GUTTER = 12;

/** A line that our reader gives less confidence than this is read poorly. */
export const POOR = 0.5;
/** The second reading replaces a poor one when it has this confidence. */
const CONVINCING = 0.8;

export const prefersSecond = (ours: number, second: number): boolean => ours < POOR && second >= CONVINCING;

/** The columns of a line's picture from `left` to `right`. */
export function partOf({ width, height, data }: Picture, left: number, right: number): Picture {
  const [from, to] = [Math.max(0, Math.floor(left)), Math.min(width, Math.ceil(right))];
  const part = new Uint8Array((to - from) * height);
  for (let y = 0; y < height; y++) part.set(data.subarray(y * width + from, y * width + to), y * (to - from));
  return { width: to - from, height, data: part };
}

/** Lines one under the other, each `pitch` lower than the last and stretched to full contrast. */
function stripOf(lines: Picture[], pitch: number): Picture {
  const width = Math.max(...lines.map((line) => line.width)) + 2 * GUTTER;
  const data = new Uint8Array(width * pitch * lines.length).fill(255);
  lines.forEach((line, index) => {
    const levels = inkLevels(line);
    for (let y = 0, from = 0; y < line.height; y++)
      for (let x = 0, row = (index * pitch + GUTTER + y) * width + GUTTER; x < line.width; x++)
        data[row + x] = 255 * (1 - (levels[line.data[from++] ?? 0] ?? 0));
  });
  return { width, height: pitch * lines.length, data };
}

/** What tesseract.js reads in each of the lines. They go to it as one picture, which saves a call for each. */
export async function readSecond(lines: Picture[], dataName: string): Promise<ReadWord[][]> {
  const read = lines.map((): ReadWord[] => []);
  if (lines.length === 0) return read;
  const pitch = Math.max(...lines.map((line) => line.height)) + 2 * GUTTER;
  for (const { y, left, right, ...word } of await readWithTesseract(stripOf(lines, pitch), dataName))
    read[Math.floor(y / pitch)]?.push({ ...word, left: left - GUTTER, right: right - GUTTER });
  return read;
}
