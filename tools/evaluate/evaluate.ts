import { relative, resolve } from 'node:path';
import { SWITCHES, type Switch } from '../../src/model/switches';
import { CommandError } from '../cli/command-error';
import { writeResult } from '../cli/extract';
import { listInputs } from '../cli/inputs';
import { printable } from '../cli/printable';
import { readAll } from '../cli/read-all';
import { figuresOf } from './figures';
import { judge, type Judgement } from './judge';
import { labelsBeside } from './labels';
import { comparisonOf, missOf, reportOf } from './report';

export interface EvaluateOptions {
  app: string;
  paths: string[];
  workers?: number;
  /** Where the results of the first run are kept, as `extract` writes them. */
  out?: string;
  /** Each is one more run, and names what it switches off, with commas between. */
  without: string[];
  /** Adds a run without each proposer and reader in turn. */
  each: boolean;
  misses: boolean;
  json: boolean;
}

function switchesIn(list: string): Switch[] {
  return list.split(',').map((name) => {
    const known = SWITCHES.find((other) => other === name.trim());
    if (!known) throw new CommandError(`--without takes ${SWITCHES.join(', ')}; not "${name}".`);
    return known;
  });
}

/** Reads the labelled files, and prints how the results compare with their labels. */
export async function evaluate(options: EvaluateOptions): Promise<number> {
  const { app, paths, workers, out, without, each, misses, json } = options;
  const runs = [[], ...(each ? SWITCHES.map((name) => [name]) : []), ...without.map(switchesIn)];
  const all = listInputs(paths, out).map((input) => ({ ...input, labels: labelsBeside(input.path) }));
  const inputs = all.flatMap(({ labels, ...input }) => (labels ? { ...input, labels } : []));
  const nameOf = (path: string): string => printable(relative('.', path));
  if (inputs.length === 0)
    throw new CommandError(
      `No file in ${paths.join(', ')} has labels. Put <file name>.json, as the app downloads it, beside each file.`,
    );
  for (const { path } of all.filter(({ labels }) => !labels))
    console.error(`${nameOf(path)} has no labels, and is left out.`);

  if (out && inputs.some(({ path, resultName }) => resolve(out, resultName) === `${path}.json`))
    throw new CommandError('--out must not be the labelled folder: the results would take the place of the labels.');

  const judged = new Map<string, Judgement[]>();
  await readAll({ app, workers, runs }, inputs, ({ path, resultName, labels }, results) => {
    if (out) writeResult(out, resultName, results[0]);
    judged.set(
      path,
      results.map((result) => judge(labels, result)),
    );
    const error = results[0]?.error;
    if (error && !labels.refused) console.error(printable(error.message));
  });
  const measured = runs.map((off, at) => ({
    name: off.length > 0 ? `without ${off.join(', ')}` : 'everything',
    without: off,
    figures: figuresOf(inputs.flatMap(({ path }) => judged.get(path)?.[at] ?? [])),
  }));
  const wrong = inputs.flatMap(({ path }) =>
    (judged.get(path)?.[0]?.verdicts ?? [])
      .filter(({ outcome }) => outcome !== 'match')
      .map((verdict) => ({ file: nameOf(path), ...verdict })),
  );
  if (json)
    console.log(
      JSON.stringify(
        {
          runs: measured.map(({ without: off, figures }) => ({ without: off, ...figures })),
          ...(misses && { misses: wrong }),
        },
        null,
        2,
      ),
    );
  else
    console.log(
      [
        ...(misses && wrong.length > 0 ? [wrong.map((miss) => missOf(miss.file, miss)).join('\n')] : []),
        ...measured.slice(0, 1).map(({ figures }) => reportOf(figures)),
        ...(runs.length > 1 ? [comparisonOf(measured)] : []),
      ].join('\n\n'),
    );
  return 0;
}
