import { isSameMessage, message, type Message } from '../messages/message';
import { binds, flags, VETOES, type Basis, type Veto } from '../model/basis';
import { groupOf, type FieldKey } from '../model/fields';
import { findingOf, type Finding, type Standing, type Value } from '../model/invoice';
import { isKeyField } from '../model/to-check';
import { confidenceOf } from './confidence';

// The only code that writes a status.

/** What the checks across values say of one of them. */
export interface Checked {
  /** A sum that it is a term of, or its check digit. */
  proof?: Message;
  failure?: Message;
}

const ORDER: string[] = Object.keys(VETOES);
const inOrder = (vetoes: Veto[]): Veto[] => vetoes.toSorted((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));

function standingOf(
  { origin, grounds: { characters, role }, vetoes }: Basis,
  { proof, failure }: Checked,
): Omit<Standing, 'confidence'> {
  if (failure) return { status: 'check', reason: failure };
  if (proof && !vetoes.some(binds)) return { status: 'verified', reason: proof };
  const flag = inOrder(vetoes).find(flags);
  if (flag) return { status: 'check', reason: flag.reason ?? origin };
  if (vetoes.length > 0 || !characters || !role)
    return { status: 'likely', reason: vetoes.find(({ reason }) => reason)?.reason ?? origin };
  return { status: 'verified', reason: characters === 'stored' ? origin : message(`ground.${characters}`, { origin }) };
}

/** A value with the status that its basis gives it. */
export function judged(found: Omit<Value, keyof Standing>, basis: Basis): Value {
  const standing = standingOf(basis, {});
  return { ...found, ...standing, confidence: confidenceOf(basis, standing.status), basis };
}

/** The checks that last left a value as it was. An edit gives most cells of a long table the very same ones again. */
const SETTLED = new WeakMap<Value, Checked>();

/** A value after the checks. It is the same object where they change nothing, as is one that a person has vouched for. */
export function checked(value: Value, checks: Checked): Value {
  const last = SETTLED.get(value);
  if (!value.basis || (last && last.proof === checks.proof && last.failure === checks.failure)) return value;
  const { status, reason } = standingOf(value.basis, checks);
  if (status !== value.status) return { ...value, status, reason, confidence: confidenceOf(value.basis, status) };
  if (!isSameMessage(reason, value.reason)) return { ...value, reason };
  SETTLED.set(value, checks);
  return value;
}

/** A value that was read, with one more thing against it. */
export const vetoed = (value: Value, veto: Veto): Value =>
  value.basis ? judged(value, { ...value.basis, vetoes: [...value.basis.vetoes, veto] }) : value;

/** A field that is left empty on purpose, though not by a person's own hand. No invoice is booked without a key field. */
export const leftEmpty = (field: FieldKey, origin: Message): Value =>
  judged(
    { value: '', text: '', source: 'user' },
    {
      origin,
      grounds: {},
      vetoes: isKeyField(field) ? [{ name: 'key-field-empty' }] : [],
      cues: { group: groupOf(field), score: 1, legibility: 1, rivalry: 0 },
    },
  );

/** A finding as a person's own, which no check changes. They have `confirmed` what they accept as it was read. */
export const vouched = (
  found: Finding,
  reason: Message,
  runnersUp: Finding[] = [],
  status: 'edited' | 'confirmed' = 'edited',
): Value => ({
  ...findingOf(found),
  status,
  confidence: 1,
  reason,
  runnersUp: runnersUp.filter(({ value }) => value !== found.value),
});
