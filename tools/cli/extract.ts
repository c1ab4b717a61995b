import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Result } from '../../src/export/json';
import { CommandError } from './command-error';
import { listInputs } from './inputs';
import { printable, readAll } from './read-all';

export interface ExtractOptions {
  app: string;
  paths: string[];
  out: string;
  workers?: number;
}

export function writeResult(out: string, resultName: string, result?: Result): void {
  const target = join(out, resultName);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, `${JSON.stringify(result, null, 2)}\n`);
}

/** Writes one result for each file, and gives the exit code: 1 if any file was refused. */
export async function extract({ app, paths, out, workers }: ExtractOptions): Promise<number> {
  const inputs = listInputs(paths, out);
  if (inputs.length === 0) throw new CommandError(`There is no file to read in ${paths.join(', ')}.`);
  mkdirSync(out, { recursive: true });

  const errors: string[] = [];
  let invoices = 0;
  await readAll({ app, workers }, inputs, ({ resultName }, [result]) => {
    writeResult(out, resultName, result);
    if (result?.error) errors.push(result.error.message);
    invoices += result?.invoices.length ?? 0;
  });
  for (const message of errors) console.error(printable(message));
  console.log(`Files: ${inputs.length}. Invoices: ${invoices}. Refused: ${errors.length}. Results are in ${out}`);
  return errors.length > 0 ? 1 : 0;
}
