import { width, type Box } from '../model/box';
import type { Word } from '../model/page';
import type { LineReader } from '../ocr/line-reader';
import { meanConfidence, type ReadWord } from '../ocr/reading';
import { inTheirScripts } from '../ocr/scripts';
import { cropLine, typeBox, type Crop } from '../vision/crop';
import type { Print } from '../vision/find-print';
import type { Grey } from '../vision/grey';
import type { TextLine } from '../vision/lines';
import { readShared, type IdleWorkers } from './share-lines';

/** A line of print with what was read in it. It keeps its picture for the second reader, but not the page's. */
export interface ReadLine {
  crop: Crop;
  words: ReadWord[];
  /** The box on the page of what lies between two columns of the crop. */
  place(left: number, right: number): Box;
  sideways?: true;
}

/** A line of at least this many characters may be read with this confidence, and a shorter one needs that. */
const [SHORT_LINE, LEAST_IN_LONG, LEAST_IN_SHORT] = [4, 0.2, 0.5];
/** In letter heights: a lone character is no lower than the first, and no higher than the second. */
const [LOWEST_LONE, HIGHEST_LONE] = [0.55, 2.6];

/** In its own heights: a line lower than a lone character and shorter than this is dust, and is not read. */
const DUST_LENGTH = 2;

export const textOf = (words: ReadWord[]): string => words.map(({ text }) => text).join('');

export const upsideDown = (crop: Crop): Crop => ({ ...crop, data: crop.data.toReversed() });

function placed(line: TextLine, crop: Crop, words: ReadWord[]): ReadLine {
  const [bare, text] = [{ ...line, marks: [], parts: [] }, textOf(words)];
  const place = (left: number, right: number): Box =>
    typeBox(bare, crop.left + left * crop.step, crop.left + right * crop.step, text);
  return { crop, words, place };
}

export async function readLine(reader: LineReader, ink: Grey, line: TextLine): Promise<ReadLine> {
  const crop = cropLine(ink, line, reader.height);
  return placed(line, crop, await reader.read(crop));
}

/** Whether a line is print, rather than dust, a logo, a code or handwriting. */
export function isLegible({ words }: ReadLine): boolean {
  const text = textOf(words);
  const least = text.length >= SHORT_LINE ? LEAST_IN_LONG : LEAST_IN_SHORT;
  return /[\p{L}\p{N}\p{Sc}%#&]/u.test(text) && meanConfidence(words) >= least;
}

function hasPlausibleSize(line: TextLine, { words }: ReadLine, letter: number): boolean {
  const { length } = textOf(words);
  return length > 2 || (line.letter > LOWEST_LONE * letter && (length > 1 || line.letter < HIGHEST_LONE * letter));
}

/** Reads the level lines of a page that have a plausible size. `known` holds those that have been read already. */
export async function readLines(
  reader: LineReader,
  { ink, lines }: Print,
  letter: number,
  known: Map<TextLine, ReadLine>,
  idleWorkers?: IdleWorkers,
): Promise<Map<TextLine, ReadLine | undefined>> {
  const isDust = (line: TextLine): boolean =>
    line.letter <= LOWEST_LONE * letter && width(line) < DUST_LENGTH * line.letter;
  const unread = lines
    .filter((line) => !isDust(line) && !known.has(line))
    .map((line) => ({ line, crop: cropLine(ink, line, reader.height) }));
  const words = await readShared(
    reader,
    unread.map(({ crop }) => crop),
    idleWorkers,
  );
  const fresh = new Map(unread.map(({ line, crop }, at) => [line, placed(line, crop, words[at] ?? [])]));
  return new Map(
    lines.map((line) => {
      const found = isDust(line) ? undefined : (known.get(line) ?? fresh.get(line));
      return [line, found && hasPlausibleSize(line, found, letter) ? found : undefined];
    }),
  );
}

export function withScripts(lines: ReadLine[], written?: Word[]): ReadLine[] {
  const spelt = inTheirScripts(
    lines.map(({ words }) => words),
    written,
  );
  return lines.map((line, at) => ({ ...line, words: spelt[at] ?? [] }));
}

export function wordsOfLine(line: ReadLine): Word[] {
  if (!isLegible(line)) return [];
  return line.words
    .filter(({ text }) => !/^(\|+|[._=~*-]{3,})$/.test(text))
    .map(({ left, right, ...said }) => ({
      ...said,
      box: line.place(left, right),
      source: 'ocr',
      ...(line.sideways && { sideways: true }),
    }));
}
