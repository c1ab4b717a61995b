import { blocksOf } from '../layout/blocks';
import { rowsOf } from '../layout/lines';
import { engine } from '../model/engine';
import type { Page, Word } from '../model/page';
import { fetchModel, startSession, Tensor } from '../ocr/runtime';
import { BACKGROUND } from './graph/classes';
import { graphsOf, PLACES, TOKENS, type Graph } from './graph/features';
import { MEASURES } from './graph/geometry';

/** Gives a page with the graph network's classes on its words. */
export type Classifier = (page: Page) => Promise<Page>;

/** What `graph.json` says of the network: its classes, parted by spaces, and its tokens, parted by tabs. */
export interface GraphShape {
  classes: string;
  tokens: string;
}

/** A less likely class is not noted on a word. */
const LEAST_PROBABILITY = 0.02;

function inputsOf(graph: Graph): Record<string, Tensor> {
  const [words, lines] = [graph.words.length, graph.lineLengths.length];
  const wordLines = [...graph.lineLengths].flatMap((length, line) => new Array<number>(length).fill(line));
  return {
    tokens: new Tensor(graph.tokens, [words, TOKENS]),
    word_measures: new Tensor(graph.wordMeasures, [words, MEASURES]),
    word_neighbours: new Tensor(graph.wordNeighbours, [words, 4]),
    word_lines: new Tensor(new Int32Array(wordLines), [words]),
    line_lengths: new Tensor(graph.lineLengths, [1, lines]),
    line_measures: new Tensor(graph.lineMeasures, [1, lines, MEASURES]),
    line_neighbours: new Tensor(graph.lineNeighbours, [lines, 4]),
    line_places: new Tensor(graph.linePlaces, [1, lines, PLACES]),
  };
}

export async function startClassifier(model: Uint8Array, shape: GraphShape): Promise<Classifier> {
  const session = await startSession(model);
  const classes = shape.classes.split(' ');
  const lexicon = new Map(shape.tokens.split('\t').map((token, at) => [token, at]));

  function entitiesOf(probabilities: Float32Array): Word['entities'] {
    const entities: NonNullable<Word['entities']> = [];
    classes.forEach((name, at) => {
      const probability = Math.round((probabilities[at] ?? 0) * 1000) / 1000;
      if (name !== BACKGROUND && probability >= LEAST_PROBABILITY) entities.push({ name, probability });
    });
    return entities.length > 0 ? entities.sort((a, b) => b.probability - a.probability) : undefined;
  }

  return async (page) => {
    const rows = rowsOf(page);
    const found = new Map<Word, Word['entities']>();
    for (const graph of graphsOf(
      { ...page, rows, blocks: blocksOf(rows), tables: [] },
      (token) => lexicon.get(token) ?? 0,
    )) {
      const all = (await session.run(inputsOf(graph))).probabilities?.data as Float32Array;
      graph.words.forEach((word, at) => found.set(word, entitiesOf(all.subarray(at * classes.length))));
    }
    return { ...page, words: page.words.map((word) => ({ ...word, entities: found.get(word) })) };
  };
}

export const loadClassifier = engine('graph.onnx', async () => {
  const [model, shape] = await Promise.all([fetchModel('graph.onnx'), fetchModel('graph.json')]);
  return startClassifier(model, JSON.parse(new TextDecoder().decode(shape)) as GraphShape);
});

/** The network sees a word's text, confidence and place, but not its second reading. */
const isSeenAlike = (word: Word, other?: Word): boolean =>
  word.text === other?.text && word.confidence === other.confidence && word.box.left === other.box.left;

/** The page with the classes of an earlier reading, unless its words have changed since. */
export function withClassesOf(earlier: Page | undefined, page: Page): Page | undefined {
  const known = earlier?.words ?? [];
  if (known.length !== page.words.length || !page.words.every((word, at) => isSeenAlike(word, known[at])))
    return undefined;
  return { ...page, words: page.words.map((word, at) => ({ ...word, entities: known[at]?.entities })) };
}

/** The pages with classes on their words. The network is not asked about blank pages, or unchanged `earlier` ones. */
export async function classified(pages: Page[], earlier: Page[] = []): Promise<Page[]> {
  const byNumber = new Map(earlier.map((page) => [page.number, page]));
  const done: Page[] = [];
  for (const page of pages)
    done.push(withClassesOf(byNumber.get(page.number), page) ?? (await (await loadClassifier())(page)));
  return done;
}
