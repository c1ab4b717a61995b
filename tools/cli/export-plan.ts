import { readFileSync } from 'node:fs';
import type { Exporter } from '../../src/export/exporter';
import { FORMATS, loadExporter } from '../../src/export/exporters';
import { EVERY, parseAnswer, QUESTIONS, type Answers, type QuestionName } from '../../src/export/questions';
import { Settings, type SettingField, type SettingValues } from '../../src/export/settings';
import { list } from '../../src/messages/message';
import { isRecord } from '../../src/model/is-record';
import { CommandError } from './command-error';
import { t } from './words';

interface Flags {
  format?: string[];
  settings?: string;
  set?: string[];
  fill?: string[];
  'only-checked': boolean;
}

/** What `extract` is to write. */
export interface ExportPlan {
  writesResults: boolean;
  /** The formats other than JSON. */
  formats: { id: string; exporter: Exporter }[];
  settings: SettingValues;
  /** By an invoice's label, or `EVERY`. */
  answers: Answers;
  onlyChecked: boolean;
}

function textsOf(value: unknown, path: string, key: string): Record<string, string> {
  if (isRecord(value) && Object.values(value).every((text) => typeof text === 'string'))
    return value as Record<string, string>;
  throw new CommandError(t('command.notAllStrings', { path, key }));
}

function readSettingsFile(path: string): { settings: SettingValues; answers: Answers } {
  let parsed: unknown;
  try {
    parsed = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new CommandError(t('command.unreadableSettings', { path, cause: (error as Error).message }));
  }
  const { settings = {}, invoices = {}, ...others } = isRecord(parsed) ? parsed : { invoices: null };
  if (!isRecord(invoices) || Object.keys(others).length > 0)
    throw new CommandError(t('command.misshapenSettings', { path }));
  const answers = Object.entries(invoices).map(([label, own]) => [label, textsOf(own, path, label)]);
  return { settings: textsOf(settings, path, 'settings'), answers: Object.fromEntries(answers) };
}

function pairs(flag: string, given: string[] = []): Record<string, string> {
  return Object.fromEntries(
    given.map((pair) => {
      const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (name === undefined) throw new CommandError(t('command.noPair', { flag, text: pair }));
      return [name, value];
    }),
  );
}

/** "xero.dates (Date order: day-first or month-first)" */
export function settingInWords({ key: name, label, choices }: SettingField): string {
  if (!choices) return t('command.named', { name, label });
  const either = Object.keys(choices).reduce((first, second) => t('command.either', { first, second }));
  return t('command.namedWithChoices', { name, label, choices: either });
}

async function checkSettings(values: SettingValues, formats: ExportPlan['formats']): Promise<void> {
  const exporters = await Promise.all(FORMATS.map(({ id }) => loadExporter(id)));
  const known = new Settings(
    exporters.flatMap(({ settings = [] }) => settings),
    values,
  ).all();
  const unknown = Object.keys(values).find((key) => !known.some((field) => field.key === key));
  if (unknown) throw new CommandError(t('command.unknownSetting', { key: unknown }));
  for (const { id, exporter } of formats) {
    const settings = new Settings(exporter.settings ?? [], values);
    const [wrong] = settings.all().filter(({ problem }) => problem);
    if (wrong?.problem)
      throw new CommandError(t('command.wrongSetting', { setting: settingInWords(wrong), problem: wrong.problem }));
    const missing = settings.general().filter(({ isMissing }) => isMissing);
    if (missing.length > 0)
      throw new CommandError(t('command.missingSettings', { format: id, settings: list(missing.map(settingInWords)) }));
  }
}

function checkAnswers(answers: Answers): void {
  for (const [label, own] of Object.entries(answers)) {
    const names = Object.entries(QUESTIONS).flatMap(([name, { isShared }]) =>
      isShared || label !== EVERY ? name : [],
    );

    for (const [name, text] of Object.entries(own)) {
      if (!names.includes(name))
        throw new CommandError(
          label === EVERY
            ? t('command.unknownSharedValue', { name, names: list(names) })
            : t('command.unknownValue', { name, invoice: label, names: list(names) }),
        );
      const { problem } = parseAnswer(name as QuestionName, text);
      if (problem)
        throw new CommandError(
          label === EVERY
            ? t('command.wrongSharedValue', { name, problem })
            : t('command.wrongValue', { name, invoice: label, problem }),
        );
    }
  }
}

/** Finds every mistake that it can before any file is read. A flag outranks the settings file. */
export async function exportPlan(flags: Flags): Promise<ExportPlan> {
  const ids = [...new Set(flags.format?.flatMap((names) => names.split(',')) ?? ['json'])];
  const unknown = ids.find((id) => !FORMATS.some((format) => format.id === id));
  if (unknown !== undefined)
    throw new CommandError(t('command.unknownFormat', { format: unknown, formats: list(FORMATS.map(({ id }) => id)) }));
  const formats = await Promise.all(
    ids.filter((id) => id !== 'json').map(async (id) => ({ id, exporter: await loadExporter(id) })),
  );
  const file = flags.settings === undefined ? undefined : readSettingsFile(flags.settings);
  const settings = { ...file?.settings, ...pairs('set', flags.set) };
  const answers = { ...file?.answers, [EVERY]: { ...file?.answers[EVERY], ...pairs('fill', flags.fill) } };
  await checkSettings(settings, formats);
  checkAnswers(answers);
  return { writesResults: ids.includes('json'), formats, settings, answers, onlyChecked: flags['only-checked'] };
}
