import { width } from '../model/box';
import type { Page } from '../model/page';
import type { LineReader } from '../ocr/line-reader';
import { meanConfidence } from '../ocr/reading';
import { findPrint, type Print } from '../vision/find-print';
import type { Grey } from '../vision/grey';
import { chain, scaling } from '../vision/homography';
import type { TextLine } from '../vision/lines';
import { straighten, turnedBy, type Straightened } from '../vision/straighten';
import { readLine, readLines, textOf, upsideDown, withScripts, wordsOfLine, type ReadLine } from './read-lines';
import { withSidewaysLines } from './read-sideways';
import type { IdleWorkers } from './share-lines';

/** A page that OCR read, before its lines become words. */
export interface ReadPicture extends Omit<Page, 'number' | 'words'> {
  lines: ReadLine[];
}

/** One way to lay a page, and how well a few of its lines read that way. */
interface Trial {
  straight: Straightened;
  print: Print;
  sample: Map<TextLine, ReadLine>;
  confidence: number;
}

/** Which way is up is tried on this many lines: those nearest to this length, in their own heights. */
const [SAMPLE_LINES, SAMPLE_LENGTH] = [10, 14];
/** A sample read with this confidence is upright. Below the second, the lines may run the other way altogether. */
const [SURELY_UPRIGHT, UNREADABLE] = [0.75, 0.45];
/** A page is turned only where its sample then reads this many times better. */
const TURNING_GAIN = 1.25;

async function tried(reader: LineReader, straight: Straightened): Promise<Trial> {
  const print = findPrint(straight);
  const oddness = (line: TextLine): number =>
    Math.abs(Math.log(width(line) / line.letter / SAMPLE_LENGTH)) +
    2 * Math.abs(Math.log(line.letter / straight.letter));
  const sample = new Map<TextLine, ReadLine>();
  for (const line of print.lines.toSorted((a, b) => oddness(a) - oddness(b)).slice(0, SAMPLE_LINES))
    sample.set(line, await readLine(reader, print.ink, line));
  return { straight, print, sample, confidence: legibility([...sample.values()]) };
}

/** The confidence in the lines' characters. Where few are read for the lines' length, the missing ones count as 0. */
function legibility(lines: Pick<ReadLine, 'crop' | 'words'>[]): number {
  const words = lines.flatMap((line) => line.words);
  const expected = lines.reduce((sum, { crop }) => sum + crop.width / crop.height, 0);
  return meanConfidence(words) * Math.min(1, textOf(words).length / (expected || 1));
}

async function rightWayUp(reader: LineReader, straight: Straightened): Promise<Trial> {
  const trial = await tried(reader, straight);
  if (trial.confidence >= SURELY_UPRIGHT) return trial;
  const turned = [];
  for (const { crop } of trial.sample.values()) turned.push({ crop, words: await reader.read(upsideDown(crop)) });
  return legibility(turned) > TURNING_GAIN * trial.confidence ? tried(reader, turnedBy(2, straight)) : trial;
}

/** Straightens a picture and reads it with our own reader. */
export async function readPicture(
  source: Grey,
  lineReader: () => Promise<LineReader>,
  idleWorkers?: IdleWorkers,
): Promise<ReadPicture> {
  const likely = straighten(source);
  if (!likely) return { width: source.width, height: source.height, rules: [], lines: [] };
  const reader = await lineReader();
  let trial = await rightWayUp(reader, likely);
  const crosswise = trial.confidence < UNREADABLE && straighten(source, true);
  if (crosswise) {
    const other = await rightWayUp(reader, crosswise);
    if (other.confidence > Math.max(UNREADABLE, TURNING_GAIN * trial.confidence)) trial = other;
  }
  const { straight, print, sample } = trial;
  const { width, height } = print.ink;
  const fromSource = chain(scaling(source.width, source.height), straight.map, scaling(1 / width, 1 / height));
  const level = await readLines(reader, print, straight.letter, sample, idleWorkers);
  const lines = await withSidewaysLines(reader, print.ink, level, straight.letter);
  return { width, height, fromSource, rules: print.rules, lines: withScripts(lines) };
}

export const pageOf = (number: number, { lines, ...page }: ReadPicture): Page => ({
  ...page,
  number,
  words: lines.flatMap(wordsOfLine),
});
