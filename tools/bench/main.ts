import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { measureBatch } from './batch';
import { measureCells } from './cells';
import { measureFirstScreen } from './first-screen';
import { measureLibrary } from './library';
import { measureLimits } from './limits';
import { measureLines } from './lines';
import { measureLongInvoice } from './long-invoice';
import { measureMemory } from './memory';
import { measureModels } from './models';
import { measurePages } from './pages';
import { measureRegions } from './regions';
import { runMeasures, type Measure } from './stage';
import { measureTables } from './tables';
import { measureText } from './text';
import { measureWorkers } from './workers';

const MEASURES: Record<string, { measure: Measure; needsCorpus: boolean }> = {
  lines: { measure: measureLines, needsCorpus: true },
  scans: { measure: measurePages('scans'), needsCorpus: true },
  photos: { measure: measurePages('photos'), needsCorpus: true },
  text: { measure: measureText, needsCorpus: true },
  workers: { measure: measureWorkers, needsCorpus: true },
  batch: { measure: measureBatch, needsCorpus: false },
  'first-screen': { measure: measureFirstScreen, needsCorpus: false },
  cells: { measure: measureCells, needsCorpus: false },
  tables: { measure: measureTables, needsCorpus: false },
  regions: { measure: measureRegions, needsCorpus: true },
  models: { measure: measureModels, needsCorpus: true },
  long: { measure: measureLongInvoice, needsCorpus: false },
  library: { measure: measureLibrary, needsCorpus: false },
  limits: { measure: measureLimits, needsCorpus: false },
  memory: { measure: measureMemory, needsCorpus: false },
};

const SELF_MADE = Object.entries(MEASURES).flatMap(([name, { needsCorpus }]) => (needsCorpus ? [] : name));

const HELP = `Measures reading against stock tesseract.js and pdf.js, in the same browser and run.

Usage: npm run bench -- [MEASURE...] [--corpus DIR] [--sample N] [--misses]

  MEASURE        ${Object.keys(MEASURES).join(', ')} (default: all)
  --corpus DIR   the labelled documents (default: ../shared/corpus)
                 ${SELF_MADE.join(', ')} need none
  --sample N     only N evenly spaced files of each set
  --misses       tell of each file's misses, on standard error

Exit codes: 0 every target is met; 1 one is missed; 2 the benchmark could not run.`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      corpus: { type: 'string', default: '../shared/corpus' },
      sample: { type: 'string' },
      misses: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const { corpus } = values;
  const size = Number(values.sample ?? Infinity);
  if (!(size >= 1)) throw new Error('--sample takes a number of files.');
  const measures = (positionals.length ? positionals : Object.keys(MEASURES)).map((name) => {
    const chosen = MEASURES[name];
    if (!chosen) throw new Error(`There is no measure "${name}". See --help.`);
    if (chosen.needsCorpus && !existsSync(corpus)) throw new Error(`There is no corpus at ${corpus}. See --help.`);
    return chosen.measure;
  });
  const rows = runMeasures(measures, {
    corpus,
    sampled: (items) => items.filter((_, index) => size >= items.length || (index * size) % items.length < size),
    note: (text) => values.misses && console.error(text),
  });
  console.log('| measure | Tallyproof | baseline | target | |\n|---|---|---|---|---|');
  let missed = false;
  for await (const { measure, ours, stock = '', target = '', met } of rows) {
    console.log(`| ${measure} | ${ours} | ${stock} | ${target} | ${met === undefined ? '' : met ? 'met' : 'missed'} |`);
    missed ||= met === false;
  }
  return Number(missed);
}

process.exitCode = await main().catch((error: unknown) => {
  console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
  return 2;
});
