import type { Key } from '../../src/messages/message';
import { FIELD_NAMES } from '../../src/model/fields';
import { t } from '../cli/words';
import type { Counts, Figures } from './figures';
import type { Verdict } from './judge';
import { STAGES } from './stages';

export const percent = (share: number): string => (100 * share).toFixed(1);

/** Columns of text: the first set left, the others right. */
export function table(rows: (string | number)[][]): string {
  const widths = (rows[0] ?? []).map((_, at) => Math.max(...rows.map((row) => String(row[at]).length)));
  const cell = (text: string | number, at: number): string =>
    String(text)[at === 0 ? 'padEnd' : 'padStart'](widths[at] ?? 0);
  return rows.map((row) => row.map(cell).join('  ')).join('\n');
}

type Heading = Extract<Key, `report.${string}`> extends `report.${infer Name}` ? Name : never;
const headings = (...names: Heading[]): string[] => names.map((name) => t(`report.${name}`));

const countRow = (name: string, { match, partial, mismatch, missed, extra, proposed }: Counts): (string | number)[] => {
  const labelled = match + partial + mismatch + missed;
  const shares = [match, proposed].map((count) => (labelled > 0 ? percent(count / labelled) : '-'));
  return [name, labelled, match, partial, mismatch, missed, extra, ...shares];
};

export function reportOf(figures: Figures): string {
  const order = (field: string): number => (FIELD_NAMES as string[]).indexOf(field);
  const shareRow = (name: Heading & Exclude<keyof Figures, 'stages' | 'bins' | 'fields'>): string[] => [
    t(`report.${name}`),
    percent(figures[name]),
  ];
  const fields = Object.entries(figures.fields).sort(([a], [b]) => order(a) - order(b));
  return [
    table([
      headings('field', 'labelled', 'match', 'partial', 'mismatch', 'missed', 'extra', 'matchShare', 'proposedShare'),
      ...fields.map(([field, counts]) => countRow(field, counts)),
      countRow(t('report.all'), figures),
    ]),
    table([
      [t('report.files'), figures.files],
      ...(['outcome', 'f1', 'rowF1', 'verified'] as const).map(shareRow),
      [t('report.verifiedWrong'), figures.verifiedWrong],
      ...(['flagged', 'silentlyWrong', 'candidateRecall', 'candidateRecallWhereRead'] as const).map(shareRow),
      [t('report.calibrationError'), figures.calibrationError.toFixed(3)],
    ]),
    table([
      headings('stage', 'misses', 'share'),
      ...STAGES.map((stage) => [
        t(`stage.${stage}`),
        figures.stages[stage],
        percent(figures.stages[stage] / (figures.errors || 1)),
      ]),
    ]),
    table([
      headings('confidenceFrom', 'values', 'confidence', 'right'),
      ...figures.bins.map(({ from, values, confidence, right }) => [
        from.toFixed(1),
        values,
        percent(confidence),
        percent(right),
      ]),
    ]),
  ].join('\n\n');
}

/** One line for each run, the first of which the others are held against. */
export function comparisonOf(runs: { name: string; figures: Figures }[]): string {
  const base = runs[0]?.figures.errors ?? 0;
  return table([
    headings('run', 'f1', 'errors', 'change', 'rowF1', 'verifiedShare', 'silentlyWrongShare'),
    ...runs.map(({ name, figures: { f1, errors, rowF1, verified, silentlyWrong } }) => [
      name,
      percent(f1),
      errors,
      `${errors > base ? '+' : ''}${errors - base}`,
      percent(rowF1),
      percent(verified),
      percent(silentlyWrong),
    ]),
  ]);
}

export function missOf(file: string, { field, outcome, label, value, status = 'likely', stage }: Verdict): string {
  const about = { file, field, outcome, label: JSON.stringify(label ?? null), stage: stage ? t(`stage.${stage}`) : '' };
  return value === undefined
    ? t('evaluate.missed', about)
    : t('evaluate.miss', { ...about, value: JSON.stringify(value), status });
}
