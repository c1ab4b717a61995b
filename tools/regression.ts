import type { Random } from './generator/random';

/** A weight that is being fitted. `decay` is its pull towards zero. */
export interface Term {
  weight: number;
  decay: number;
}

export interface Sample {
  inputs: { term: Term; value: number }[];
  holds: boolean;
}

const [EPOCHS, RATE] = [12, 0.1];

/** Logistic regression by stochastic gradient descent, with a falling rate. `dropout` is the share of inputs hidden each time. */
export function descend(samples: Sample[], bias: Term, dropout: number, random: Random): void {
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = RATE / 1.6 ** epoch;
    for (const { inputs, holds } of random.shuffle(samples)) {
      const kept = [{ term: bias, value: 1 }, ...inputs.filter(() => !random.chance(dropout))];
      const sum = kept.reduce((total, { term, value }) => total + term.weight * value, 0);
      const error = 1 / (1 + Math.exp(-sum)) - Number(holds);
      for (const { term, value } of kept) term.weight -= rate * (error * value + term.decay * term.weight);
    }
  }
}

export const rounded = ({ weight }: Term): number => Number(weight.toFixed(2));

export const weightsOf = (terms: Map<string, Term>): Record<string, number> =>
  Object.fromEntries([...terms].map(([name, term]) => [name, rounded(term)]));
