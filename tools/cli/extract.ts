import { writeFileSync } from 'node:fs';
import { basename, dirname, join, posix, sep } from 'node:path';
import type { Extracted } from '../../src/automation';
import { pathOf, type Exported } from '../../src/export/exporter';
import { itemLabel, itemsOf } from '../../src/export/job';
import { resultText } from '../../src/export/json';
import { resultOf } from '../../src/export/json-files';
import { list } from '../../src/messages/message';
import { isGrave } from '../../src/model/cautions';
import { CommandError } from './command-error';
import { Comparison } from './compare-files';
import type { ExportPlan } from './export-plan';
import { listInputs, type Input } from './inputs';
import { temporaryFolder } from './leaving';
import { prepareOut, writeOut } from './out-folder';
import { printable } from './printable';
import { extractAll } from './read-all';
import { damageOf, refusalsOf } from './refusals';
import { t } from './words';
import { writeFormats } from './write-formats';

export interface ExtractOptions {
  app: string;
  paths: string[];
  out: string;
  workers?: number;
  plan: ExportPlan;
  explain: boolean;
}

const explanationName = ({ resultName }: Input): string => resultName.replace(/\.json$/, '.explain.html');

/** With its sub-folder before its name, since the files of two folders may share a name. */
function inFolder(file: Exported, { resultName }: Input): Exported {
  const within = (name: string): string => posix.join(dirname(resultName).replaceAll(sep, '/'), name);
  const { name, origin } = file;
  return origin ? { ...file, origin: { ...origin, name: within(origin.name) } } : { ...file, name: within(name) };
}

type Parts = [Exported, ...Exported[]];

const graveWarnings = (file: Exported): string[] =>
  itemsOf(file).flatMap((item) =>
    item.invoice.warnings
      .filter(isGrave)
      .map(({ message }) => t('command.warning', { invoice: itemLabel(item), warning: message })),
  );

/** Writes the plan's formats, and gives the exit code: 1 if anything was refused, damaged, left out or not written. */
export async function extract({ app, paths, out, workers, plan, explain }: ExtractOptions): Promise<number> {
  const inputs = listInputs(paths, out);
  if (inputs.length === 0) throw new CommandError(t('command.noFiles', { paths: list(paths) }));
  prepareOut(out);

  const withBytes = plan.formats.some(({ id }) => id === 'originals');
  // The files inside mails and archives wait here, so that they are not all in memory.
  const unpacked = withBytes ? temporaryFolder() : undefined;
  const [errors, damage]: [string[], string[]] = [[], []];
  const [originals, read, comparison] = [new Map<string, string>(), new Map<Input, Parts>(), new Comparison()];
  const explaining = explain && (await import('../explain/page'));
  let [invoices, unwritten] = [0, 0];
  const write = (name: string, text: string): void => void (writeOut(out, name, text) || unwritten++);

  function take(input: Input, extracted: Extracted): Exported {
    const { path, hash, accounts, dataUrl, explained, ...findings } = extracted;
    const origin = path === undefined ? undefined : { id: input.path, name: basename(input.path), path };
    const file = { ...findings, id: String(originals.size), origin };
    comparison.add(file.id, pathOf(inFolder(file, input)), extracted);
    const copy = unpacked && dataUrl && join(unpacked, file.id);
    if (copy) writeFileSync(copy, dataUrl.replace(/^.*,/, ''), 'base64');
    originals.set(file.id, copy || input.path);
    return file;
  }

  /** Results are written as they come, and again at the end where the comparison has added a warning. */
  function warned([input, parts]: [Input, Parts]): Exported[] {
    const files = parts.map((part) => comparison.warned(part)) as Parts;
    if (plan.writesResults && files.some((file, at) => file !== parts[at]))
      write(input.resultName, resultText(resultOf(files)));
    return files.map((file) => inFolder(file, input));
  }

  await extractAll({ app, workers, withBytes, explain }, inputs, (input, parts) => {
    const files = parts.map((part) => take(input, part)) as Parts;
    const result = resultOf(files);
    read.set(input, files);
    if (plan.writesResults) write(input.resultName, resultText(result));
    if (explaining) write(explanationName(input), explaining.explanationPage(basename(input.path), parts));
    errors.push(...refusalsOf(result));
    damage.push(...damageOf(result));
    invoices += result.invoices.length;
  });
  const kept = [...read].flatMap(warned);
  for (const message of [...errors, ...damage, ...kept.flatMap(graveWarnings)]) console.error(printable(message));
  const isWhole = plan.formats.length === 0 || (await writeFormats(plan, kept, originals, out));
  console.log(t('command.summary', { files: inputs.length, invoices, refused: errors.length, out }));
  return errors.length + damage.length + unwritten === 0 && isWhole ? 0 : 1;
}
