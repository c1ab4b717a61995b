import { isDoubt, isGuess, type Basis } from '../model/basis';
import type { Status } from '../model/invoice';
import WEIGHTS from './confidence.json';

/** The verified values on documents that the rules had not seen. docs/reference/accuracy.md gives the method. */
const UNSEEN = { verified: 566, wrong: 1 };
/** No other value is given more than this. */
const LIKELIEST = 0.99;

const inThousandths = (share: number): number => Math.round(1000 * share) / 1000;

/** Too few of them are wrong for cues to be weighed, so all have one share, by Laplace's rule of succession. */
const VERIFIED = inThousandths((UNSEEN.verified - UNSEEN.wrong + 1) / (UNSEEN.verified + 2));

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
  return Math.min(LIKELIEST, inThousandths(1 / (1 + Math.exp(-sum))));
}
