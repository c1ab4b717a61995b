import type { Document } from '../../annotate/document';
import { amountsIn, type Figure } from '../../annotate/money';
import { passagesOf } from '../../annotate/passages';
import { withEvidence, type FieldCandidate } from '../../model/candidate';
import type { Story } from '../../model/evidence';
import { absolute, compare, equal, isNegative, isZero, subtract, sum } from '../../model/money';
import { bySituation, numberCandidate } from '../candidate';
import type { Proposer } from '../proposer';

const TERMS = ['subtotal', 'taxTotal', 'total'] as const;
type State = Partial<Record<(typeof TERMS)[number], Figure>>;

/** A state's totals are among this many of its largest amounts. */
const LARGEST = 12;

const size = ({ number }: Figure): string => absolute(number.value);

/** The largest amount, with the net amount and the tax that make it. */
function stateOf(figures: Figure[]): State {
  const falling = figures.toSorted((a, b) => compare(size(b), size(a)));
  const [total] = falling;
  for (const subtotal of falling.slice(1, LARGEST)) {
    const taxTotal =
      total &&
      falling.find(
        (tax) =>
          !isZero(size(tax)) &&
          compare(size(tax), size(subtotal)) < 0 &&
          equal(sum([size(subtotal), size(tax)]), size(total)),
      );
    if (taxTotal) return { subtotal, taxTotal, total };
  }
  return { total };
}

/** A correction that prints the state before and after bills the difference, whether or not it prints that too. */
export const correction: Proposer = (document: Document) => {
  const passages = passagesOf(document);
  const figuresOf = (...stories: (Story | undefined)[]): Figure[] =>
    amountsIn(document.lines.filter((line) => stories.includes(passages.get(line))));
  if (![...passages.values()].includes('before')) return {};
  const [before, after, others] = [
    stateOf(figuresOf('before')),
    stateOf(figuresOf('after')),
    [...figuresOf('difference'), ...figuresOf(undefined)],
  ];
  const differences = TERMS.flatMap((field) => {
    const [from, to] = [before[field], after[field]];
    if (!from || !to) return [];
    const value = subtract(size(to), size(from));
    return isZero(value)
      ? []
      : { field, to, value, printed: others.find((other) => equal(size(other), absolute(value))) };
  });
  // Where the states' largest amounts are only their lines' net sums, the totals under them are the difference already.
  const isWhole = differences.length === TERMS.length;
  const amounts = differences.flatMap(({ field, to, value, printed }): FieldCandidate[] => {
    if (!isWhole && others.length > 0) return [];
    const { line, number } = printed ?? to;
    const candidate = { field, ...numberCandidate(document, line, number, bySituation('difference')) };
    return [printed ? candidate : withEvidence({ ...candidate, value }, { inferred: { kind: 'difference' } })];
  });
  const whole = differences.at(-1);
  const type = whole && {
    field: 'documentType' as const,
    value: isNegative(whole.value) ? 'credit-note' : 'invoice',
    text: '',
    source: whole.to.line.words[0]?.source ?? 'text',
    evidence: { ...bySituation('difference'), legibility: 1, inferred: { kind: 'unprinted' as const } },
  };
  return { fields: type ? [...amounts, type] : amounts };
};
