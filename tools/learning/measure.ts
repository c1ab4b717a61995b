import { parseArgs } from 'node:util';
import { NO_KNOWLEDGE } from '../../src/model/knowledge';
import { startSeeing } from './pages';
import { trySupplier, type Outcome, type Trial } from './trial';

// Measures what one corrected invoice does for its supplier's next ones. See docs/reference/accuracy.md.

const { values: options } = parseArgs({
  options: {
    seed: { type: 'string', default: 'final' },
    suppliers: { type: 'string', default: '50' },
    scans: { type: 'boolean', default: false },
    misses: { type: 'boolean', default: false },
  },
});

const LESSONS: Record<Outcome['lesson'], string> = {
  pointing: 'misread field, shown on the page',
  typing: 'misread field, typed',
  confirming: 'right field, shown on the page',
  columns: 'misread table, set out',
  'same columns': 'right table, set out',
};

const count = (outcomes: Outcome[], test: (outcome: Outcome) => unknown): number => outcomes.filter(test).length;
const share = (outcomes: Outcome[], test: (outcome: Outcome) => boolean): string =>
  `${count(outcomes, test)}/${outcomes.length} ${((100 * count(outcomes, test)) / (outcomes.length || 1)).toFixed(1)}%`;

const see = await startSeeing(options.scans);
const trials: Trial[] = [];
let drawn = 0;
while (trials.filter(({ hasMisreadField }) => hasMisreadField).length < Number(options.suppliers)) {
  const trial = await trySupplier(`${options.seed}-${drawn++}`, see);
  if (!trial) continue;
  trials.push(trial);
  for (const outcome of options.misses ? trial.outcomes : [])
    if (!outcome.right || outcome.spoiled.length + outcome.wronglyVerified.length > 0)
      console.log(JSON.stringify(outcome));
}

console.log(
  `${options.suppliers} of ${drawn} suppliers had a misread field, in ${options.scans ? 'scans' : 'their text'}.`,
);
console.table(
  Object.fromEntries(
    Object.entries(LESSONS).map(([lesson, name]) => {
      const own = trials.flatMap(({ outcomes }) => outcomes).filter((outcome) => outcome.lesson === lesson);
      const row = {
        without: share(own, ({ rightBefore }) => rightBefore),
        with: share(own, ({ right }) => right),
        'of those wrong without': share(
          own.filter(({ rightBefore }) => !rightBefore),
          ({ right }) => right,
        ),
        verified: count(own, ({ status }) => status === 'verified'),
        'wrongly verified': count(own, ({ wronglyVerified }) => wronglyVerified.length),
        'other field spoiled': count(own, ({ spoiled }) => spoiled.length),
      };
      return [name, row];
    }),
  ),
);

const mistaken = trials.flatMap((trial) => {
  const suppliers = trials.filter((other) => other !== trial).flatMap(({ knowledge }) => knowledge.suppliers);
  return trial.next.map(({ again }) => again({ ...NO_KNOWLEDGE, suppliers }).taught !== undefined);
});
console.log(`${mistaken.filter(Boolean).length} of ${mistaken.length} invoices were taken for another supplier's.`);
