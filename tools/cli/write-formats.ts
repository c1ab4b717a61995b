import { createWriteStream, openAsBlob, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import type { Exported, Item } from '../../src/export/exporter';
import { stemOf } from '../../src/export/file-name';
import { itemLabel, itemsOf, Job, type Remark } from '../../src/export/job';
import { EVERY, QUESTIONS, type Answers } from '../../src/export/questions';
import { writeZip } from '../../src/export/zip';
import { list } from '../../src/messages/message';
import { isGrave } from '../../src/model/cautions';
import { doubtsIn } from '../../src/model/to-check';
import { settingInWords, type ExportPlan } from './export-plan';
import { printable } from './printable';
import { say, t } from './words';

const tell = (text: string): void => console.error(printable(text));

function sentencesOf(
  format: string,
  { label: invoice, isReady, gaps, unsetSettings, refusals, notes }: Remark,
): string[] {
  const open = (areOptional: boolean): string[] =>
    gaps
      .filter(({ value, isOptional }) => !value && isOptional === areOptional)
      .map(({ name }) => t('command.named', { name, label: QUESTIONS[name].label }));
  if (isReady) {
    const lacking = open(true).length > 0 ? [t('command.writtenWithout', { values: list(open(true)) })] : [];
    return [...notes, ...lacking].map((note) => t('command.note', { invoice, format, note }));
  }
  const missing = [
    ...open(false),
    ...unsetSettings.map((field) => t('command.theSetting', { setting: settingInWords(field) })),
  ];
  const causes = [...(missing.length > 0 ? [t('command.lacks', { values: list(missing) })] : []), ...refusals.map(say)];
  return [t('command.leftOut', { invoice, format, causes: causes.join(' ') })];
}

function answersByKey(items: Item[], byLabel: Answers): Answers {
  const labels = new Set([EVERY, ...items.map(itemLabel)]);
  for (const label of Object.keys(byLabel))
    if (!labels.has(label)) tell(t('command.unknownInvoice', { invoice: label }));
  return Object.fromEntries([
    [EVERY, byLabel[EVERY] ?? {}],
    ...items.map((item) => [item.key, byLabel[itemLabel(item)] ?? {}] as const),
  ]);
}

/** Warns of the values to check. Gives the invoices to export. */
function chosen(items: Item[], onlyChecked: boolean): Item[] {
  return items.filter((item) => {
    const count = doubtsIn(item.invoice);
    if (count > 0) tell(t('command.toCheck', { invoice: itemLabel(item), count }));
    const isLeftOut = onlyChecked && (count > 0 || item.invoice.warnings.some(isGrave));
    if (isLeftOut) tell(t('command.unchecked', { invoice: itemLabel(item) }));
    return !isLeftOut;
  });
}

/** A script must know the names beforehand, so they follow from the inputs alone. */
const stemFor = (files: Exported[]): string =>
  new Set(files.map(({ id, origin }) => origin?.id ?? id)).size === 1
    ? stemOf(files, files.flatMap(itemsOf))
    : 'tallyproof';

/** Writes the formats other than JSON. `paths` holds each file's place on the disk. Says whether every invoice is in each. */
export async function writeFormats(
  { formats, settings, answers: byLabel, onlyChecked }: ExportPlan,
  files: Exported[],
  paths: Map<string, string>,
  out: string,
): Promise<boolean> {
  const items = files.flatMap(itemsOf);
  const choices = {
    settings,
    answers: answersByKey(items, byLabel),
    only: chosen(items, onlyChecked).map(({ key }) => key),
    stem: stemFor(files),
  };
  let isWhole = true;
  for (const { id, exporter } of formats) {
    const job = new Job(exporter, files, choices);
    const { remarks, ready } = job.review;
    remarks.flatMap((remark) => sentencesOf(id, remark)).forEach(tell);
    isWhole &&= ready.length === items.length;
    const written = job.write((fileId) => openAsBlob(paths.get(fileId) ?? '') as Promise<Blob>);
    if (ready.length > 0 && exporter.isArchive)
      await writeZip(written, Writable.toWeb(createWriteStream(join(out, `${job.stem}-${id}.zip`))) as WritableStream);
    else if (ready.length > 0)
      for await (const file of written) writeFileSync(join(out, file.name), new Uint8Array(await file.arrayBuffer()));
    console.log(t('command.written', { format: id, written: ready.length, all: items.length }));
  }
  return isWhole;
}
