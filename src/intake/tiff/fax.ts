import { BLACK_RUNS, codeTable, WHITE_RUNS } from './fax-codes';

/** `runs` is TIFF's own variant of Group 3: no end-of-line codes, and each line starts a byte. */
export type FaxCoding = 'runs' | 'group3' | 'group3-2d' | 'group4';

/** A change up to three pixels from the one above it, then the two other modes. */
const MODES = codeTable('0000010 000010 010 1 011 000011 0000011 0001 001', (place) => place - 3);
const [PASS, HORIZONTAL] = [4, 5];
const LONGEST_CODE = 13;
/** An end of line is at least this many zeros, and a one. */
const EOL_ZEROS = 11;

class Bits {
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  next(): number {
    return ((this.bytes[this.at >> 3] ?? 0) >> (7 - (this.at++ & 7))) & 1;
  }

  /** NaN where the bits are no code. They are then left unread, as they may be an end of line. */
  code(table: Map<number, number>): number {
    for (let key = 1, length = 0; length < LONGEST_CODE; length++) {
      const value = table.get((key = 2 * key + this.next()));
      if (value !== undefined) return value;
    }
    this.at -= LONGEST_CODE;
    return NaN;
  }

  run(isBlack: boolean): number {
    for (let length = 0; ;) {
      const part = this.code(isBlack ? BLACK_RUNS : WHITE_RUNS);
      length += part;
      if (!(part >= 64)) return length;
    }
  }

  passEndOfLine(): void {
    for (let zeros = 0; this.at < 8 * this.bytes.length;)
      if (this.next() === 0) zeros++;
      else if (zeros >= EOL_ZEROS) return;
      else zeros = 0;
  }
}

// A line is the places where its colour changes, starting from white. Undefined is one that does not add up.

function lineOfRuns(bits: Bits, width: number): number[] | undefined {
  const changes: number[] = [];
  let x = 0;
  while (x < width) changes.push((x += bits.run(changes.length % 2 === 1)));
  return x === width ? changes : undefined;
}

function lineBelow(above: number[], bits: Bits, width: number): number[] | undefined {
  const changes: number[] = [];
  let [x, at] = [-1, 0];
  while (x < width) {
    const colour = changes.length % 2;
    // The first change above that lies to the right, and leads to the other colour.
    while (at > 0 && (above[at - 1] ?? width) > x) at--;
    while ((above[at] ?? width) <= x || at % 2 !== colour) at++;
    const [mode, from] = [bits.code(MODES), Math.max(0, x)];
    if (mode === PASS) x = above[at + 1] ?? width;
    else if (mode === HORIZONTAL) changes.push((x = from + bits.run(colour === 1)), (x += bits.run(colour === 0)));
    else changes.push((x = (above[at] ?? width) + mode));
    if (x < from) return undefined;
  }
  return x === width ? changes : undefined;
}

/**
 * Decodes a strip to a byte a pixel, with 1 for a black run. A line that the telephone garbled repeats the one above
 * it, as on a fax machine, and is counted in `lost`. Group 4 cannot find its place again after one.
 */
export function decodeFax(bytes: Uint8Array, coding: FaxCoding, width: number, height: number) {
  const [bits, pixels] = [new Bits(bytes), new Uint8Array(width * height)];
  let [above, lost] = [[] as number[], 0];
  for (let y = 0; y < height; y++) {
    if (coding === 'runs') bits.at = 8 * Math.ceil(bits.at / 8);
    else if (coding !== 'group4') bits.passEndOfLine();
    const isRelative = coding === 'group4' || (coding === 'group3-2d' && bits.next() === 0);
    const line = isRelative ? lineBelow(above, bits, width) : lineOfRuns(bits, width);
    if (!line && !coding.startsWith('group3')) return { pixels, lost: height - y };
    if (line) above = line;
    else lost++;
    for (let at = 0; at < above.length; at += 2)
      pixels.fill(1, y * width + (above[at] ?? 0), y * width + (above[at + 1] ?? width));
  }
  return { pixels, lost };
}
