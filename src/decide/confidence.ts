import { FIELDS, LINE_FIELDS, type FieldKind } from '../model/fields';
import type { Cues, Slot, Status } from '../model/invoice';
import WEIGHTS from './confidence.json';

export type Part = Slot['part'];

/** Verified values have no cues to weigh: none has been found wrong. No other value is given more than the second. */
const [VERIFIED, LIKELIEST] = [0.999, 0.99];

const KINDS: Partial<Record<string, FieldKind>> = { ...LINE_FIELDS, ...FIELDS };

/** Fields that go wrong in the same ways. */
function groupOf(part: Part, field: string): string {
  const kind = KINDS[field] ?? 'number';
  if (part !== 'fields') return kind === 'amount' || kind === 'number' ? 'row figure' : 'row words';
  if (/\.(name|address)$/.test(field)) return field.replace(/.*\./, '');
  return ['amount', 'date', 'currency', 'documentType', 'text'].includes(kind) ? kind : 'identifier';
}

/** The regression's inputs, in training as in the app. */
export function featuresOf(part: Part, field: string, cues: Cues, status: Status): Record<string, number> {
  const { score, legibility, support, rivalry, proof, sureRole, derived, doubt, learned } = cues;
  const group = groupOf(part, field);
  const all = {
    [group]: true,
    [`${group}, hard to read`]: 1 - legibility,
    check: status === 'check',
    score,
    rivalry,
    proof,
    sureRole,
    derived,
    doubt,
    learned,
    denied: support === undefined ? 0 : 1 - support,
  };
  return Object.fromEntries(Object.entries(all).flatMap(([name, size]) => (size ? [[name, Number(size)]] : [])));
}

/** The share of such values that are right, by a logistic regression that `tools/confidence` fits. */
export function confidenceOf(part: Part, field: string, cues: Cues, status: Status): number {
  if (status === 'verified') return VERIFIED;
  const weights: Partial<Record<string, number>> = WEIGHTS.features;
  const sum = Object.entries(featuresOf(part, field, cues, status)).reduce(
    (total, [name, size]) => total + size * (weights[name] ?? 0),
    WEIGHTS.bias,
  );
  return Math.min(LIKELIEST, Math.round(1000 / (1 + Math.exp(-sum))) / 1000);
}
