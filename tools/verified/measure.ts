import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DECOY_NAMES, toLabelledFile } from '../generator';
import { heldOutErrors, startSimulation } from '../simulated-reading';
import { isWrong } from './judge';
import { pageAsText } from './page-text';
import { missesOf, reportOf, valuesOf, wronglyVerified } from './report';
import { decoyOf, documentOf, runTrial, seedsOf, type Trial } from './trial';

// Counts the wrong values that are verified on generated documents. docs/development/generator.md gives the method.

function refuse(problem: string): never {
  console.error(`${problem}
Usage: npm run measure:verified -- [--count N] [--seed S] [--only DECOY,...] [--misses] [--out DIR] [DOCUMENT...]
Decoys: ${DECOY_NAMES.join(', ')}`);
  process.exit(2);
}

function parseOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      count: { type: 'string', default: '3000' },
      seed: { type: 'string', default: '1' },
      only: { type: 'string' },
      misses: { type: 'boolean', default: false },
      out: { type: 'string' },
    },
  });
  const { count, seed, only } = values;
  for (const [name, value] of Object.entries({ count, seed }))
    if (!/^[1-9]\d{0,5}$/.test(value))
      throw new Error(`--${name} takes a whole number from 1 to 999999, not "${value}".`);
  const decoys = only?.split(',') ?? DECOY_NAMES;
  const unknown = decoys.find((name) => !DECOY_NAMES.some((known) => known === name));
  if (unknown !== undefined) throw new Error(`Unknown decoy "${unknown}".`);
  positionals.forEach(decoyOf);
  const isNamed = positionals.length > 0;
  return { ...values, isNamed, seeds: isNamed ? positionals : seedsOf(decoys, seed, Number(count)) };
}

async function writeDocument(folder: string, seed: string): Promise<void> {
  const { extension, bytes, json } = await toLabelledFile([documentOf(seed)]);
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, `${seed}.${extension}`), bytes);
  await writeFile(join(folder, `${seed}.json`), json);
}

let options;
try {
  options = parseOptions();
} catch (error) {
  refuse((error as Error).message);
}
const { seeds, isNamed, misses, out } = options;

const simulation = await startSimulation(await heldOutErrors());
const trials: Trial[] = [];
for (const seed of seeds) {
  const { trial, pages, result } = await runTrial(seed, simulation);
  trials.push(trial);
  if (isNamed) console.log([...pages.map(pageAsText), ...valuesOf(result)].join('\n'));
  for (const miss of missesOf(trial, isNamed || misses ? undefined : wronglyVerified(trial))) console.log(miss);
  if (out && (isNamed || [...trial.fields, ...trial.cells].some(isWrong))) await writeDocument(out, seed);
}
if (!isNamed) console.log(reportOf(trials));
if (trials.some((trial) => wronglyVerified(trial).length > 0)) process.exitCode = 1;
