import type { Result } from '../../src/export/json';
import { figuresOf } from '../evaluate/figures';
import { percent, table } from '../evaluate/report';
import { DECOY_NAMES } from '../generator';
import { isVerified, isWrong, type Finding } from './judge';
import type { Trial } from './trial';

const findingsOf = ({ fields, cells }: Trial): Finding[] => [...fields, ...cells];

export const wronglyVerified = (trial: Trial): Finding[] => findingsOf(trial).filter(isWrong).filter(isVerified);

function rowOf(name: string, trials: Trial[]): (string | number)[] {
  const verdicts = trials.flatMap(({ fields }) => fields);
  const { f1, verified, verifiedWrong, silentlyWrong } = figuresOf([
    { verdicts, outcomeRight: true, rows: { labelled: 0, found: 0, right: 0 } },
  ]);
  const wrongIn = (part: string): number =>
    trials.flatMap(({ cells }) => cells).filter((one) => isWrong(one) && isVerified(one) && one.field.includes(part))
      .length;
  return [
    name,
    trials.length,
    percent(f1),
    percent(verified),
    trials.flatMap(findingsOf).filter(isVerified).length,
    verifiedWrong,
    wrongIn('lines['),
    wrongIn('taxes['),
    percent(silentlyWrong),
    trials.filter(({ slipped }) => slipped).length,
  ];
}

export function reportOf(trials: Trial[]): string {
  const groups: [string, Trial[]][] = [
    ...DECOY_NAMES.map((name): [string, Trial[]] => [name, trials.filter(({ decoy }) => decoy === name)]),
    ['all as text', trials.filter(({ isMisread }) => !isMisread)],
    ['all by OCR', trials.filter(({ isMisread }) => isMisread)],
    ['all', trials],
  ];
  return table([
    ['', '', 'field', 'fields', 'values', 'wrongly verified:', '', '', 'silently', ''],
    ['decoy', 'documents', 'F1', 'verified %', 'verified', 'fields', 'lines', 'taxes', 'wrong %', 'slipped'],
    ...groups.filter(([, own]) => own.length > 0).map(([name, own]) => rowOf(name, own)),
  ]);
}

/** One line for each wrong value, and for each field that was not found. */
export function missesOf(trial: Trial, findings = findingsOf(trial)): string[] {
  const { seed, about, isMisread, slipped } = trial;
  const where = `${seed} ${about} ${isMisread ? 'ocr' : 'text'}${slipped ? ' slipped' : ''}`;
  return findings
    .filter(({ outcome }) => outcome !== 'match')
    .map(({ field, label, value, status, reason }) => {
      const got = value === undefined ? 'nothing' : `${JSON.stringify(value)} (${status}) ${reason}`;
      return `${where}: ${field}: want ${JSON.stringify(label ?? null)}, got ${got}`;
    });
}

/** What was reported: a line for each status of each invoice, and one for its warnings. */
export const valuesOf = ({ invoices }: Result): string[] =>
  invoices.flatMap(({ fields, warnings }) => [
    ...['verified', 'likely', 'check'].map((status) => {
      const own = Object.entries(fields).flatMap(([name, one]) =>
        one?.status === status ? `${name}=${one.value}` : [],
      );
      return `${status}: ${own.join(' | ')}`;
    }),
    `warnings: ${JSON.stringify(warnings)}`,
  ]);
