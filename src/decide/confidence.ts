import { isDoubt, isGuess, type Basis } from '../model/basis';
import type { Status } from '../model/invoice';
import WEIGHTS from './confidence.json';

/** Verified values have no cues to weigh: none has been found wrong. No other value is given more than the second. */
const [VERIFIED, LIKELIEST] = [0.999, 0.99];

/** The regression's inputs, in training as in the app. */
export function featuresOf({ cues, grounds, vetoes }: Basis, status: Status): Record<string, number> {
  const { group, score, legibility, support, rivalry, network } = cues;
  const all = {
    [group]: true,
    [`${group}, hard to read`]: 1 - legibility,
    check: status === 'check',
    score,
    rivalry,
    certainCharacters: grounds.characters !== undefined,
    certainRole: grounds.role !== undefined,
    guess: vetoes.some(isGuess),
    doubt: vetoes.some(isDoubt),
    network,
    denied: support === undefined ? 0 : 1 - support,
  };
  return Object.fromEntries(Object.entries(all).flatMap(([name, size]) => (size ? [[name, Number(size)]] : [])));
}

/** The share of such values that are right, by a logistic regression that `tools/confidence` fits. */
export function confidenceOf(basis: Basis, status: Status): number {
  if (status === 'verified') return VERIFIED;
  const weights: Partial<Record<string, number>> = WEIGHTS.features;
  const sum = Object.entries(featuresOf(basis, status)).reduce(
    (total, [name, size]) => total + size * (weights[name] ?? 0),
    WEIGHTS.bias,
  );
  return Math.min(LIKELIEST, Math.round(1000 / (1 + Math.exp(-sum))) / 1000);
}
