import type { Weights } from '../../src/split/classifier';
import { featuresOf, type Features } from '../../src/split/features';
import type { PageFacts } from '../../src/split/page-facts';
import { Run } from '../../src/split/run';
import { startsByRule } from '../../src/split/split';
import { Random } from '../generator/random';
import { descend, rounded, weightsOf } from '../regression';

/** A file's documents, each as its pages. */
type Batch = PageFacts[][];

interface Example {
  features: Features;
  words: ReadonlySet<string>;
  starts: boolean;
}

/** As in OCRMiner, this many of the most frequent words are features. */
const WORDS = 150;
/** The pull towards zero. It is stronger on words, since the generator's are fewer than the world's. */
const [DECAY, WORD_DECAY] = [2e-4, 0.05];
/** The share of features hidden from each example, so that no verdict rests on one of them. */
const DROPOUT = 0.1;

/** Each page but a file's first, after the true pages of the document before it. */
function examplesOf(batch: Batch): Example[] {
  let run: Run | undefined;
  return batch.flatMap((paper) =>
    paper.flatMap((page, at) => {
      if (page.wordCount === 0) return [];
      const features = run && !startsByRule(page, run) && featuresOf(page, run);
      if (at === 0) run = new Run(page);
      else run?.add(page);
      return features ? { features, words: page.words, starts: at === 0 } : [];
    }),
  );
}

function frequentWords(examples: Example[]): string[] {
  const counts = new Map<string, number>();
  for (const words of new Set(examples.map((example) => example.words)))
    for (const word of words) if (/^[a-z]{4,}$/.test(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, WORDS)
    .map(([word]) => word);
}

export function fit(batches: Batch[]): Weights {
  const examples = batches.flatMap(examplesOf);
  const vocabulary = frequentWords(examples);
  const names = [...new Set(examples.flatMap(({ features }) => Object.keys(features)))].sort();
  const terms = new Map(names.map((name) => [name, { weight: 0, decay: DECAY }]));
  const wordTerms = new Map(vocabulary.map((word) => [word, { weight: 0, decay: WORD_DECAY }]));
  const bias = { weight: 0, decay: 0 };
  const rows = examples.map(({ features, words, starts }) => ({
    holds: starts,
    inputs: [
      ...[...terms].flatMap(([name, term]) => (features[name] ? { term, value: features[name] } : [])),
      ...[...wordTerms].flatMap(([word, term]) => (words.has(word) ? { term, value: 1 } : [])),
    ],
  }));
  descend(rows, bias, DROPOUT, new Random('fit'));
  return { bias: rounded(bias), features: weightsOf(terms), words: weightsOf(wordTerms) };
}
