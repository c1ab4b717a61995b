import { FIELD_NAMES } from '../../src/model/fields';
import type { Counts, Figures } from './figures';
import type { Verdict } from './judge';

const percent = (share: number): string => (100 * share).toFixed(1);

/** Columns of text: the first set left, the others right. */
function table(rows: (string | number)[][]): string {
  const widths = (rows[0] ?? []).map((_, at) => Math.max(...rows.map((row) => String(row[at]).length)));
  const cell = (text: string | number, at: number): string =>
    String(text)[at === 0 ? 'padEnd' : 'padStart'](widths[at] ?? 0);
  return rows.map((row) => row.map(cell).join('  ')).join('\n');
}

const countRow = (name: string, { match, partial, mismatch, missed, extra }: Counts): (string | number)[] => {
  const labelled = match + partial + mismatch + missed;
  return [name, labelled, match, partial, mismatch, missed, extra, labelled > 0 ? percent(match / labelled) : '-'];
};

export function reportOf(figures: Figures): string {
  const order = (field: string): number => (FIELD_NAMES as string[]).indexOf(field);
  const fields = Object.entries(figures.fields).sort(([a], [b]) => order(a) - order(b));
  return [
    table([
      ['field', 'labelled', 'match', 'partial', 'mismatch', 'missed', 'extra', 'match %'],
      ...fields.map(([field, counts]) => countRow(field, counts)),
      countRow('all', figures),
    ]),
    table([
      ['files', figures.files],
      ['split or refused as labelled, %', percent(figures.outcome)],
      ['field F1', percent(figures.f1)],
      ['row F1', percent(figures.rowF1)],
      ['verified and right, %', percent(figures.verified)],
      ['verified and wrong', figures.verifiedWrong],
      ['flagged to check, %', percent(figures.flagged)],
      ['silently wrong, %', percent(figures.silentlyWrong)],
      ['calibration error', figures.calibrationError.toFixed(3)],
    ]),
    table([
      ['confidence from', 'values', 'mean confidence %', 'right %'],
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
    ['run', 'field F1', 'wrong or missed', 'change', 'row F1', 'verified %', 'silently wrong %'],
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

export const missOf = (file: string, { field, outcome, label, value, status }: Verdict): string =>
  `${file}: ${field}: ${outcome}: labelled ${JSON.stringify(label ?? null)}, read ${value === undefined ? 'nothing' : `${JSON.stringify(value)} (${status})`}`;
