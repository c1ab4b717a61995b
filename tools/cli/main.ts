import { parseArgs } from 'node:util';
import { FORMATS } from '../../src/export/exporters';
import { PROPOSER_NAMES, READER_NAMES } from '../../src/model/switches';
import { CommandError } from './command-error';
import { serveFolder } from './server';

const DEFAULT_PORT = 4173;

const HELP = `Tallyproof reads invoices in the browser. Nothing leaves this computer.

Usage:
  tallyproof [--port N]
      Serve the app on this computer only (default port: ${DEFAULT_PORT}, or a free one).

  tallyproof extract FILE_OR_FOLDER... --out DIR [--format NAMES] [--workers N]
      Read each file in a headless browser, and write DIR/<file name>.json, or other formats.
      From a folder it takes every file but .json, .md and hidden ones.

  tallyproof evaluate LABELLED_FOLDER... [--each] [--without NAMES]... [--misses] [--json] [--out DIR]
      Read each file that has labels beside it (<file name>.json, as the app downloads it),
      and count matches, partial matches and mismatches for each field.

Options:
  --out DIR      where the results go
  --workers N    how many files are read at once (default: by cores and memory)
  --format NAMES what extract writes, with commas between (default: json):
                 ${FORMATS.map(({ id }) => id).join(', ')}
  --settings FILE
                 a JSON file of settings, and of values that invoices lack
  --set NAME=VALUE
                 one setting, such as xero.account=429
  --fill NAME=VALUE
                 a value for each invoice that lacks it, such as currency=EUR
  --only-checked leave out invoices with values to check, duplicates and
                 changed bank accounts (JSON results hold all)
  --each         also run without each proposer and reader in turn
  --without NAMES
                 also run without these, with commas between:
                 ${PROPOSER_NAMES.join(', ')},
                 ${READER_NAMES.join(', ')}
  --misses       list each value that is no match
  --json         print the figures as JSON
  --port N       the port to serve on
  -h, --help     this text

Exit codes: 0 done; 1 extract refused a file or left out an invoice (the others are written);
2 the command could not run.
Set TALLYPROOF_BROWSER to the Chrome, Chromium or Edge to use.`;

function wholeNumber(flag: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new CommandError(`--${flag} takes a whole number from ${least} to ${most}, not "${text}".`);
}

async function serve(app: string, port: number | undefined): Promise<number> {
  const { url } = await serveFolder(app, port ?? DEFAULT_PORT).catch((error: unknown) =>
    port === undefined ? serveFolder(app, 0) : Promise.reject(error),
  );
  console.log(`Tallyproof is ready at ${url} (Ctrl+C stops it)`);
  return 0;
}

async function run(args: string[], buildApp: () => string): Promise<number> {
  const text = { type: 'string' } as const;
  const flag = { type: 'boolean', default: false } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: text,
      workers: text,
      port: text,
      each: flag,
      misses: flag,
      json: flag,
      without: { ...text, multiple: true },
      format: { ...text, multiple: true },
      settings: text,
      set: { ...text, multiple: true },
      fill: { ...text, multiple: true },
      'only-checked': flag,
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, ...paths] = positionals;
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  if (command === undefined) {
    const port = wholeNumber('port', values.port, 0, 65535);
    return serve(buildApp(), port);
  }
  const workers = wholeNumber('workers', values.workers, 1, 64);
  if (command === 'evaluate') {
    if (paths.length === 0) throw new CommandError('evaluate needs a folder of labelled files. See --help.');
    const { each, misses, json, without = [] } = values;
    const { evaluate } = await import('../evaluate/evaluate');
    return evaluate({ app: buildApp(), paths, workers, out: values.out, each, without, misses, json });
  }
  if (command !== 'extract') throw new CommandError(`There is no command "${command}". See --help.`);
  if (paths.length === 0 || !values.out)
    throw new CommandError('extract needs files or folders, and --out DIR. See --help.');
  const [{ extract }, { exportPlan }] = await Promise.all([import('./extract'), import('./export-plan')]);
  const plan = await exportPlan(values);
  return extract({ app: buildApp(), paths, out: values.out, workers, plan });
}

/** Runs the command and gives its exit code. `buildApp` gives the built app's folder, building it if need be. */
export async function main(args: string[], buildApp: () => string): Promise<number> {
  try {
    return await run(args, buildApp);
  } catch (error) {
    // Node's own errors, such as an unknown flag or a folder that cannot be written, carry a code and a clear message.
    if (!(error instanceof CommandError || (error instanceof Error && 'code' in error))) throw error;
    console.error(`tallyproof: ${error.message}`);
    return 2;
  }
}
