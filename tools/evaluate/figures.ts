import type { Judgement, Verdict } from './judge';
import { STAGES, type Stage } from './stages';

/** `proposed` counts the labelled values that were among the candidates. */
export type Counts = Record<Verdict['outcome'] | 'proposed', number>;

export interface Bin {
  from: number;
  values: number;
  confidence: number;
  right: number;
}

/** Shares run from 0 to 1, and are 0 where there is nothing to count. */
export interface Figures extends Counts {
  files: number;
  outcome: number;
  f1: number;
  rowF1: number;
  /** The fields that are not a match: wrong, missed or extra. */
  errors: number;
  verified: number;
  verifiedWrong: number;
  flagged: number;
  silentlyWrong: number;
  calibrationError: number;
  /** The share of the labelled values that were among the candidates: of all, and of those whose words were read. */
  candidateRecall: number;
  candidateRecallWhereRead: number;
  /** How many errors were lost at each stage. */
  stages: Record<Stage, number>;
  bins: Bin[];
  fields: Record<string, Counts>;
}

const BINS = 10;

const share = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);
const total = <Item>(items: Item[], of: (item: Item) => number | boolean): number =>
  items.reduce((sum, item) => sum + Number(of(item)), 0);
const isRight = ({ outcome }: Verdict): boolean => outcome === 'match';

function countsOf(verdicts: Verdict[]): Counts {
  const counts = {
    match: 0,
    partial: 0,
    mismatch: 0,
    missed: 0,
    extra: 0,
    proposed: total(verdicts, ({ reach }) => reach?.proposed ?? false),
  };
  for (const { outcome } of verdicts) counts[outcome]++;
  return counts;
}

/** The reported values in tenths of confidence, with how many of each are right. */
function binsOf(found: Verdict[]): Bin[] {
  return Array.from({ length: BINS }, (_, bin) => {
    const own = found.filter(({ confidence = 0 }) => Math.min(BINS - 1, Math.floor(confidence * BINS)) === bin);
    const mean = (of: (verdict: Verdict) => number | boolean): number => share(total(own, of), own.length);
    return {
      from: bin / BINS,
      values: own.length,
      confidence: mean(({ confidence = 0 }) => confidence),
      right: mean(isRight),
    };
  }).filter(({ values }) => values > 0);
}

export function figuresOf(judgements: Judgement[]): Figures {
  const verdicts = judgements.flatMap((judgement) => judgement.verdicts);
  const found = verdicts.filter(({ outcome }) => outcome !== 'missed');
  const [counts, bins, wrong] = [countsOf(verdicts), binsOf(found), found.filter((verdict) => !isRight(verdict))];
  const labelled = verdicts.length - counts.extra;
  const names = [...new Set(verdicts.map(({ field }) => field))];
  return {
    files: judgements.length,
    outcome: share(
      total(judgements, ({ outcomeRight }) => outcomeRight),
      judgements.length,
    ),
    ...counts,
    errors: verdicts.length - counts.match,
    f1: share(2 * counts.match, labelled + found.length),
    rowF1: share(
      total(judgements, ({ rows }) => 2 * rows.right),
      total(judgements, ({ rows }) => rows.labelled + rows.found),
    ),
    verified: share(
      total(found, (verdict) => isRight(verdict) && verdict.status === 'verified'),
      labelled,
    ),
    verifiedWrong: total(wrong, ({ status }) => status === 'verified'),
    flagged: share(
      total(found, ({ status }) => status === 'check'),
      found.length,
    ),
    silentlyWrong: share(
      total(wrong, ({ status }) => status !== 'check'),
      found.length,
    ),
    calibrationError: share(
      total(bins, ({ values, confidence, right }) => values * Math.abs(confidence - right)),
      found.length,
    ),
    candidateRecall: share(counts.proposed, labelled),
    candidateRecallWhereRead: share(
      counts.proposed,
      total(verdicts, ({ reach }) => reach?.read ?? false),
    ),
    stages: Object.fromEntries(
      STAGES.map((name) => [name, total(verdicts, ({ stage }) => stage === name)]),
    ) as Figures['stages'],
    bins,
    fields: Object.fromEntries(names.map((name) => [name, countsOf(verdicts.filter(({ field }) => field === name))])),
  };
}
