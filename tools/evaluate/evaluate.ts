import { relative, resolve } from 'node:path';
import { resultText, toResult } from '../../src/export/json';
import { list } from '../../src/messages/message';
import { SWITCHES, type Switch } from '../../src/model/switches';
import { CommandError } from '../cli/command-error';
import { listInputs } from '../cli/inputs';
import { prepareOut, writeOut } from '../cli/out-folder';
import { printable } from '../cli/printable';
import { t } from '../cli/words';
import { figuresOf } from './figures';
import { judge, type Judgement } from './judge';
import { labelsBeside } from './labels';
import { readLabelled, type CacheOptions } from './read-labelled';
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
  cache?: CacheOptions;
}

function switchesIn(names: string): Switch[] {
  return names.split(',').map((name) => {
    const known = SWITCHES.find((other) => other === name.trim());
    if (!known) throw new CommandError(t('evaluate.unknownSwitch', { switches: list(SWITCHES), name }));
    return known;
  });
}

/** Reads the labelled files, and prints how the results compare with their labels. */
export async function evaluate(options: EvaluateOptions): Promise<number> {
  const { app, paths, workers, out, without, each, misses, json, cache } = options;
  const runs = [[], ...(each ? SWITCHES.map((name) => [name]) : []), ...without.map(switchesIn)];
  const all = listInputs(paths, out).map((input) => ({ ...input, labels: labelsBeside(input.path) }));
  const inputs = all.flatMap(({ labels, ...input }) => (labels ? { ...input, labels } : []));
  const nameOf = (path: string): string => printable(relative('.', path));
  if (inputs.length === 0) throw new CommandError(t('evaluate.noLabels', { paths: list(paths) }));
  for (const { path } of all.filter(({ labels }) => !labels))
    console.error(t('evaluate.unlabelled', { file: nameOf(path) }));

  if (out && inputs.some(({ path, resultName }) => resolve(out, resultName) === `${path}.json`))
    throw new CommandError(t('evaluate.outIsLabelled'));
  if (out) prepareOut(out);

  const judged = new Map<string, Judgement[]>();
  await readLabelled(
    { app, workers, runs, cache },
    inputs,
    ({ path, resultName, labels }, { runs: found, proposed, read }) => {
      const results = found.map(toResult);
      if (out && results[0]) writeOut(out, resultName, resultText(results[0]));
      const trace = { proposed, pages: [...(read['']?.pages ?? []), ...(read['']?.readAgain ?? [])] };
      judged.set(
        path,
        results.map((result, at) => judge(labels, result, at === 0 ? trace : undefined)),
      );
      const error = results[0]?.error;
      if (error && !labels.refused) console.error(printable(error.message));
    },
  );
  const measured = runs.map((off, at) => ({
    name: off.length > 0 ? t('evaluate.without', { names: list(off) }) : t('evaluate.everything'),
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
