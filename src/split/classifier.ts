import type { Features } from './features';

/** A logistic regression. `words` has a weight for each frequent word, by its key. */
export interface Weights {
  bias: number;
  features: Record<string, number>;
  words: Record<string, number>;
}

/** The probability that a page with these features and words starts a document. */
export function startProbability(weights: Weights, features: Features, words: ReadonlySet<string>): number {
  let sum = weights.bias;
  for (const [name, value] of Object.entries(features)) sum += value * (weights.features[name] ?? 0);
  for (const [word, weight] of Object.entries(weights.words)) if (words.has(word)) sum += weight;
  return 1 / (1 + Math.exp(-sum));
}
