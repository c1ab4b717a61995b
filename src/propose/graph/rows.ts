import type { Document } from '../../annotate/document';
import { textOf } from '../../annotate/span';
import { centreY, height } from '../../model/box';
import type { LineCandidate } from '../../model/candidate';
import { LINE_FIELD_NAMES, LINE_FIELDS } from '../../model/fields';
import { candidateAt, type Claim } from '../candidate';
import type { Run } from './runs';
import { valuesIn } from './values';

/** In text heights: how far from a row's amount its other values may stand. */
const ROW_REACH = 6;

const levelOf = ({ line }: Run): number => centreY(line.box);

/** One page's rows: each amount, with the runs that are nearer to it than to another. */
function rowsOn(runs: Run[]): Run[][] {
  const amounts = runs.filter(
    ({ name, line }, at) =>
      name === 'line.amount' && !runs.slice(at + 1).some((later) => later.name === name && later.line.row === line.row),
  );
  const [first] = amounts;
  const start = runs.find(({ name }) => name === 'line.description');
  // Descriptions run on under their figures, unless the first of them starts above its own.
  const hangs = first && start && levelOf(first) - levelOf(start) < height(first.line.box) / 2;
  const rows = new Map(amounts.map((amount) => [amount, [amount]]));
  for (const run of runs.filter(({ name }) => name !== 'line.amount')) {
    const size = height(run.line.box);
    const distance = (amount: Run): number => {
      const drop = levelOf(run) - levelOf(amount);
      return hangs && drop < -size / 2 ? Infinity : Math.abs(drop);
    };
    const [nearest] = amounts
      .filter((amount) => distance(amount) < ROW_REACH * size)
      .sort((a, b) => distance(a) - distance(b));
    if (nearest) rows.get(nearest)?.push(run);
  }
  return [...rows.values()];
}

/** The line items as the network's classes alone give them. */
export function itemsOf(document: Document, runsByPage: Run[][], claim: Claim): LineCandidate[] {
  const rows = runsByPage.flatMap((runs) => rowsOn(runs.filter(({ name }) => name.startsWith('line.'))));
  return rows
    .map((row) => {
      const item: LineCandidate = {};
      for (const field of LINE_FIELD_NAMES) {
        const [first, ...more] = row.filter(({ name }) => name === `line.${field}`);
        if (!first) continue;
        const [value] =
          field === 'description'
            ? [candidateAt([first, ...more], [first, ...more].map(textOf).join(' '), claim)]
            : valuesIn(document, LINE_FIELDS[field], first, claim);
        if (value) item[field] = value;
      }
      return item;
    })
    .filter(({ amount }) => amount);
}
