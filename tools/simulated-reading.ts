import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { holdsCentre } from '../src/model/box';
import type { Doubts } from '../src/model/doubts';
import type { Page } from '../src/model/page';
import type { Page as PrintedPage } from './generator';
import type { Random } from './generator/random';
import { measureErrors, misread, misreadText, type Errors, type TrueWord } from './graph/misreading';
import { asText } from './graph/pages';
import { readWornPages, type WornPage } from './graph/worn-pages';
import { startMarking } from './models';

// Generated pages as the app would read them, with no file written and no picture read.

/** The reader's errors are measured on this many worn pages. */
const WORN_PAGES = 14;
/** The measured error rates are multiplied by a factor in this range. */
const STRENGTHS = [0.3, 3] as const;

/** Reading the worn pages takes a minute, so they are kept for as long as the reader's model stays the same. */
export async function heldOutErrors(): Promise<Errors> {
  const reader = await readFile(new URL('../public/models/reader.onnx', import.meta.url));
  const folder = new URL('../node_modules/.cache/', import.meta.url);
  const file = new URL(`worn-pages-${createHash('sha256').update(reader).digest('hex').slice(0, 16)}.json`, folder);
  if (!existsSync(file)) {
    await mkdir(folder, { recursive: true });
    await writeFile(file, JSON.stringify(await readWornPages(WORN_PAGES, 'held-out')));
  }
  return measureErrors(JSON.parse(await readFile(file, 'utf8')) as WornPage[]);
}

/** A PDF's text gives its slanted marks. The line reader does not find them in a picture. */
const stampsOn = ({ marks }: PrintedPage): string =>
  marks.flatMap((mark) => (mark.type === 'text' && mark.angle ? mark.text : [])).join(' ');

export const drawStrength = (random: Random): number => random.magnitude(...STRENGTHS);

export interface Simulation {
  /** The pages as both networks mark them: from their text at a `strength` of 0, and else with OCR's errors. */
  firstReading(pages: PrintedPage[], strength: number, random: Random): Promise<Page[]>;
  /** The pages with a second reading of the doubted places. It errs as often as the first, and independently. */
  secondReading(pages: Page[], places: Doubts['places'], strength: number, random: Random): Page[];
}

export async function startSimulation(errors: Errors): Promise<Simulation> {
  const mark = await startMarking();
  return {
    async firstReading(pages, strength, random) {
      const read = [];
      for (const [at, printed] of pages.entries()) {
        const page = asText(printed, at + 1);
        read.push(
          await mark(strength ? misread(page, errors, strength, random) : { ...page, stamps: stampsOn(printed) }),
        );
      }
      return read;
    },
    secondReading: (pages, places, strength, random) =>
      pages.map((page) => ({
        ...page,
        words: (page.words as TrueWord[]).map(({ printed, ...word }) => {
          const isAsked = places.some(
            ({ page: number, box }) =>
              number === page.number && (holdsCentre(box, word.box) || holdsCentre(word.box, box)),
          );
          return isAsked && printed ? { ...word, second: misreadText(printed, errors, strength, random) } : word;
        }),
      })),
  };
}
