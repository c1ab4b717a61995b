import { parseArgs } from 'node:util';
import { FORMATS } from '../../src/export/exporters';
import { list } from '../../src/messages/message';
import { PROPOSER_NAMES, READER_NAMES } from '../../src/model/switches';
import { CommandError } from './command-error';
import { exitOnSignals } from './leaving';
import { serveFolder } from './server';
import { faultInWords } from './system-errors';
import { t } from './words';

const DEFAULT_PORT = 4173;

const help = (): string =>
  t('command.help', {
    port: DEFAULT_PORT,
    formats: list(FORMATS.map(({ id }) => id)),
    proposers: list([...PROPOSER_NAMES]),
    readers: list([...READER_NAMES]),
  });

function wholeNumber(flag: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new CommandError(t('command.noWholeNumber', { flag, least, most, text }));
}

async function serve(app: string, port: number | undefined): Promise<number> {
  const { url } = await serveFolder(app, port ?? DEFAULT_PORT).catch((error: unknown) =>
    port === undefined ? serveFolder(app, 0) : Promise.reject(error),
  );
  console.log(t('command.serving', { url }));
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
      explain: flag,
      fresh: flag,
      cache: text,
      'no-cache': flag,
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, ...paths] = positionals;
  if (values.help) {
    console.log(help());
    return 0;
  }
  if (command === undefined) {
    const port = wholeNumber('port', values.port, 0, 65535);
    return serve(buildApp(), port);
  }
  exitOnSignals();
  const workers = wholeNumber('workers', values.workers, 1, 64);
  if (command === 'evaluate') {
    if (paths.length === 0) throw new CommandError(t('command.evaluateUsage'));
    const { each, misses, json, fresh, without = [] } = values;
    const cache = values['no-cache'] ? undefined : { folder: values.cache, fresh };
    const { evaluate } = await import('../evaluate/evaluate');
    return evaluate({ app: buildApp(), paths, workers, out: values.out, each, without, misses, json, cache });
  }
  if (command !== 'extract') throw new CommandError(t('command.unknown', { command }));
  if (paths.length === 0 || !values.out) throw new CommandError(t('command.extractUsage'));
  const [{ extract }, { exportPlan }] = await Promise.all([import('./extract'), import('./export-plan')]);
  const plan = await exportPlan(values);
  return extract({ app: buildApp(), paths, out: values.out, workers, plan, explain: values.explain });
}

/** Runs the command and gives its exit code. `buildApp` gives the built app's folder, building it if need be. */
export async function main(args: string[], buildApp: () => string): Promise<number> {
  try {
    return await run(args, buildApp);
  } catch (error) {
    // Node's own errors, such as an unknown flag or a folder that cannot be written, carry a code.
    if (!(error instanceof CommandError || (error instanceof Error && 'code' in error))) throw error;
    console.error(t('command.failed', { cause: faultInWords(error) }));
    return 2;
  }
}
