import { toResult, type Result } from '../../src/export/json';
import { forgetTexts } from '../../src/locale/memo';
import { holdsCentre } from '../../src/model/box';
import type { Page as ReadPage } from '../../src/model/page';
import { divide, extractParts, withPages, type Extraction } from '../../src/pipeline/extract';
import {
  ANY_LANGUAGE,
  DECOY_NAMES,
  drawKind,
  generateDocument,
  type DecoyName,
  type GeneratedDocument,
  type Page,
} from '../generator';
import { Random } from '../generator/random';
import { drawStrength, type Simulation } from '../simulated-reading';
import { judgeDocument, type Judged } from './judge';

/** The shares of the documents that are laid out irregularly, and that are read by OCR. */
const [IRREGULAR, MISREAD] = [0.4, 0.5];

/** One document, as it was read and judged. */
export interface Trial extends Judged {
  seed: string;
  decoy: DecoyName;
  /** Its language, region and kind. */
  about: string;
  isMisread: boolean;
}

/** A document's seed is its decoy's name and two numbers, so that it stays the same document when decoys are added. */
export const seedsOf = (decoys: readonly string[], seed: string, count: number): string[] =>
  Array.from(
    { length: count },
    (_, at) => `${decoys[at % decoys.length]}-${seed}-${Math.floor(at / decoys.length) + 1}`,
  );

export function decoyOf(seed: string): DecoyName {
  const decoy = DECOY_NAMES.find((name) => name === /^(.*)-\d+-\d+$/.exec(seed)?.[1]);
  if (!decoy) throw new Error(`"${seed}" is not a decoy's name with two numbers, such as none-1-7.`);
  return decoy;
}

export function documentOf(seed: string): GeneratedDocument {
  const [random, decoy] = [new Random(`verified ${seed}`), decoyOf(seed)];
  return generateDocument({
    seed,
    decoy,
    language: ANY_LANGUAGE,
    irregular: random.chance(IRREGULAR),
    kind: decoy === 'none' ? drawKind(seed) : undefined,
  });
}

/** The app leaves out a stamp or a watermark only where it is slanted. */
function withLevelOverlays(page: Page): Page {
  const level = page.marks.flatMap((mark) => (mark.type === 'text' && !mark.angle ? mark : []));
  const words = page.words.map(({ overlay, ...word }) => {
    const isLevel = () =>
      level.some(
        ({ text, x, y, size }) =>
          text.includes(word.text) && holdsCentre({ left: x, right: page.width, top: y - size, bottom: y }, word.box),
      );
    return overlay && !isLevel() ? { ...word, overlay } : word;
  });
  return { ...page, words };
}

/** The stages of `readFile` that follow reading. */
async function read(
  pages: Page[],
  strength: number,
  random: Random,
  simulation: Simulation,
): Promise<[Extraction, ReadPage[]]> {
  const marked = await simulation.firstReading(pages.map(withLevelOverlays), strength, random);
  const parts = divide(marked);
  const first = extractParts(parts, []);
  const places = first.doubts.flatMap((doubts) => doubts.places);
  if (places.length === 0) return [first, marked];
  return [extractParts(withPages(parts, simulation.secondReading(marked, places, strength, random)), []), marked];
}

/** The same seed always gives the same document with the same errors. */
export async function runTrial(
  seed: string,
  simulation: Simulation,
): Promise<{ trial: Trial; pages: ReadPage[]; result: Result }> {
  const [document, random] = [documentOf(seed), new Random(`reading ${seed}`)];
  const strength = random.chance(MISREAD) ? drawStrength(random) : 0;
  const [{ invoices }, pages] = await read(document.pages, strength, random, simulation);
  forgetTexts();
  const result = toResult({ name: seed, invoices });
  const trial = {
    seed,
    decoy: decoyOf(seed),
    about: `${document.language}-${document.country} ${document.kind}`,
    isMisread: strength > 0,
    ...judgeDocument(document.answers, result.invoices),
  };
  return { trial, pages, result };
}
