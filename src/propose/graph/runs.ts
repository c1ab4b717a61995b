import type { TextLine } from '../../annotate/document';
import { piecesOf, type Span } from '../../annotate/span';
import { height, overlapX } from '../../model/box';
import type { Word } from '../../model/page';

/** Words of one line that follow each other and are given one class. */
export interface Run extends Span {
  name: string;
}

/** A word belongs to its likeliest class if that is at least this probable. */
const LEAST_PROBABILITY = 0.35;
/** Unclassed words of at most this many characters between two of one class join them, as the "&" in a name does. */
const SLIGHT = 12;
/** In text heights: how far apart the lines of one value may stand, down and across. */
const [REACH_DOWN, REACH_ACROSS] = [3, 5];
/** A run may go on with any of this many values before it, since columns stand side by side, and from as many of its last lines. */
const LOOK_BACK = 4;

/** Classes that also speak for a field: the amount due is most often the total, and one rate's tax is all the tax. */
const AKIN: Record<string, Record<string, number>> = {
  total: { amountDue: 0.7 },
  amountDue: { total: 0.7 },
  taxTotal: { 'tax.amount': 0.7 },
  subtotal: { 'tax.base': 0.7 },
  'tax.amount': { taxTotal: 1 },
  'tax.base': { subtotal: 1 },
};

const probabilityOf = ({ entities = [] }: Word, field: string): number =>
  entities.reduce(
    (sum, { name, probability }) => sum + probability * (name === field ? 1 : (AKIN[field]?.[name] ?? 0)),
    0,
  );

/** The mean over the words' characters. */
export function meanProbability(words: Word[], field: string): number {
  const length = words.reduce((sum, { text }) => sum + text.length, 0);
  return Math.min(
    1,
    words.reduce((sum, word) => sum + word.text.length * probabilityOf(word, field), 0) / (length || 1),
  );
}

export const wordsOf = (spans: Span[]): Word[] => spans.flatMap(piecesOf).map(({ word }) => word);

/** The network is surer that a word is part of a name or an address than whose it is, so here all parties' are one class. */
function classOf({ entities = [] }: Word): string | undefined {
  const sums = new Map<string, number>();
  for (const { name, probability } of entities) {
    const kind = name.replace(/^\w+\.(?=name$|address$)/, '');
    sums.set(kind, (sums.get(kind) ?? 0) + probability);
  }
  const [[name, probability] = [undefined, 0]] = [...sums].sort((a, b) => b[1] - a[1]);
  return probability >= LEAST_PROBABILITY ? name : undefined;
}

export function runsIn(line: TextLine): Run[] {
  const runs: Run[] = [];
  let start = 0;
  for (const word of line.words) {
    const [name, last, end] = [classOf(word), runs.at(-1), start + word.text.length];
    const reach = name === 'name' || name === 'address' || name === 'line.description' ? SLIGHT : 1;
    if (name && last?.name === name && start - last.end <= reach) last.end = end;
    else if (name) runs.push({ line, start, end, name });
    start = end + 1;
  }
  return runs;
}

function adjoins({ line: upper }: Run, { line: lower }: Run): boolean {
  const size = Math.min(height(upper.box), height(lower.box));
  if (upper.page !== lower.page) return false;
  if (upper.row === lower.row) return -overlapX(upper.box, lower.box) < REACH_ACROSS * size;
  return lower.box.top - upper.box.bottom < REACH_DOWN * size && overlapX(upper.box, lower.box) > -size;
}

export type Joined = [Run, ...Run[]];

/** Runs in reading order, joined into the values that go on over several lines. `fits` may keep a run out of a value. */
export function joinRuns(runs: Run[], fits: (value: Joined, run: Run) => boolean = () => true): Joined[] {
  const values: Joined[] = [];
  for (const run of runs) {
    const open = values
      .slice(-LOOK_BACK)
      .findLast((value) => value.slice(-LOOK_BACK).some((earlier) => adjoins(earlier, run)) && fits(value, run));
    if (open) open.push(run);
    else values.push([run]);
  }
  return values;
}
