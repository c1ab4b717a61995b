import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { layOut } from '../../src/layout/lay-out';
import { CLASSES } from '../../src/read/graph/classes';
import { graphsOf, PLACES, SLOTS, type Graph } from '../../src/read/graph/features';
import { MEASURES } from '../../src/read/graph/geometry';
import type { TruePage, TrueWord } from './misreading';

/** Measures are stored as bytes, in this many steps to 1. */
const STEPS = 32;

const asBytes = (measures: Float32Array): Int8Array =>
  new Int8Array(measures.map((measure) => Math.max(-127, Math.min(127, Math.round(measure * STEPS)))));

function arraysOf(graph: Graph): Record<string, ArrayBufferView> {
  const truth = graph.words as TrueWord[];
  const classOf = (label = 'other'): number => Math.max(0, CLASSES.indexOf(label));
  return {
    sizes: Int32Array.of(graph.words.length, graph.lineLengths.length),
    tokens: graph.tokens,
    word_measures: asBytes(graph.wordMeasures),
    word_neighbours: graph.wordNeighbours,
    line_lengths: graph.lineLengths,
    line_measures: asBytes(graph.lineMeasures),
    line_neighbours: graph.lineNeighbours,
    line_places: graph.linePlaces,
    labels: new Uint8Array(truth.flatMap(({ label, captionOf }) => [classOf(label), classOf(captionOf)])),
  };
}

/** Writes the pages' graphs as one file for each array, for `sets.py`. `set.json` comes last and marks the set as whole. */
export function writeSet(folder: string, pages: Iterable<TruePage>): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const tokens = new Map([['', 0]]);
  const lexicon = (token: string): number => tokens.get(token) ?? tokens.set(token, tokens.size).size - 1;
  for (const page of pages)
    for (const graph of graphsOf(layOut(page), lexicon))
      for (const [name, { buffer }] of Object.entries(arraysOf(graph)))
        appendFileSync(join(folder, name), new Uint8Array(buffer));
  const shape = { classes: CLASSES, slots: SLOTS, measures: MEASURES, places: PLACES, steps: STEPS };
  writeFileSync(join(folder, 'set.json'), JSON.stringify({ ...shape, tokens: [...tokens.keys()] }));
}
