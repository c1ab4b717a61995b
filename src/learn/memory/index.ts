import type { Document } from '../../annotate/document';
import { roleGround } from '../../decide/grounds';
import { withEvidence, type Advice, type Candidate, type Guidance } from '../../model/candidate';
import type { FieldKey } from '../../model/fields';
import type { ItemTable } from '../../model/invoice';
import type { FieldLesson } from '../../model/knowledge';
import { candidateAt } from '../../propose/candidate';
import { counting } from '../lessons';
import { atOnePlace, findPrinted, keyOf } from '../printed';
import { readColumns } from './columns';
import { isName } from './extents';
import type { Recognition } from './likeness';
import { linesToSearch, locate } from './locate';

/** A supplier's own particulars are the same on all its invoices, wherever they stand. */
const isParticular = (field: FieldKey): boolean =>
  (field.startsWith('seller.') && field !== 'seller.contact') ||
  ['iban', 'bic', 'bankCode', 'accountNumber'].includes(field);

/** These may be given where they are not printed. An account never is, since a changed one must be seen. */
export const mayBeUnprinted = (field: FieldKey): boolean =>
  field === 'currency' || field === 'documentType' || (field.startsWith('seller.') && isParticular(field));

export const signsOf = ({ lines }: Document): string[] => [
  ...new Set(lines.flatMap(({ currencies }) => currencies.map(({ value }) => value))),
];

/** The taught value itself, where the document prints it. */
function reprinted(document: Document, { field, value }: FieldLesson, trusted: boolean): Candidate[] {
  const isWords = /\.(name|contact|address|registry)$/.test(field);
  return findPrinted(linesToSearch(document), value, !isWords)
    .map((spans) => {
      // What a person gave needs no good reading, only one that fits it.
      const found = candidateAt(spans, value, {
        clue: { kind: 'lesson', found: 'reprinted', trusted },
        legibility: 1,
        readings: undefined,
      });
      return keyOf(found.text) === keyOf(value) ? found : withEvidence(found, { inferred: { kind: 'respelled' } });
    })
    .sort((a, b) => Number(Boolean(a.evidence.inferred)) - Number(Boolean(b.evidence.inferred)))
    .slice(0, 1);
}

/** Where a name ends is a guess, unless it is the taught one again: at its place, or anywhere if it has none. */
function knownName(document: Document, lesson: FieldLesson, atPlace?: Candidate): Candidate | undefined {
  if (atPlace?.value.startsWith(`${lesson.value},`))
    return withEvidence({ ...atPlace, value: lesson.value }, { openEnded: true });
  return lesson.places.length === 0 ? reprinted(document, lesson, false)[0] : undefined;
}

function unprinted(document: Document, { field, value, signs = [] }: FieldLesson, sure: boolean): Candidate[] {
  if (!mayBeUnprinted(field) || (field === 'currency' && signsOf(document).some((sign) => !signs.includes(sign))))
    return [];
  const clue = { kind: 'lesson', found: 'unprinted', trusted: sure } as const;
  return [{ value, text: value, source: 'user', evidence: { clue, legibility: 1, inferred: { kind: 'unprinted' } } }];
}

function recall(document: Document, lesson: FieldLesson, sure: boolean): Candidate[] {
  const { field, value, places, shown } = lesson;
  const again = value && isParticular(field) ? reprinted(document, lesson, sure) : [];
  const found = places.flatMap((place) => locate(document, lesson, place));
  const [first] = found;
  // A taught value that is only a part of what now stands in its place is not that value.
  const hasGrown =
    first?.source === 'text' &&
    !field.endsWith('.name') &&
    keyOf(first.value) !== keyOf(value) &&
    keyOf(first.value).includes(keyOf(value));
  // A notice of a new account may print the old one too.
  const isReplaced =
    first &&
    roleGround(field, first.evidence) &&
    keyOf(first.value) !== keyOf(value) &&
    !again.some((one) => atOnePlace(one, first));
  if (again.length > 0 && !hasGrown && !isReplaced) return again;
  if (value && places.length === 0 && mayBeUnprinted(field)) return unprinted(document, lesson, sure);
  if (value && field === 'seller.name' && first?.source !== 'text') return unprinted(document, lesson, sure);
  const known = value && isName(field) ? knownName(document, lesson, first) : undefined;
  if (known) return [known];
  const was = value && isParticular(field) ? value : undefined;
  return found
    .filter((one, at, all) => all.findIndex((other) => other.value === one.value) === at)
    .map((one) => {
      const { clue } = one.evidence;
      return clue.kind === 'lesson'
        ? withEvidence(one, { clue: { ...clue, trusted: clue.trusted && sure && shown, was } })
        : one;
    });
}

/** What a supplier's lessons say of a document. Of a field's lessons, the latest that fits the document counts. */
export function memory(
  document: Document,
  { supplier: { lessons }, sure }: Recognition,
  found: () => ItemTable[],
): Guidance {
  const latest = counting(lessons).toReversed();
  const ofFields = latest.filter((lesson) => lesson.field !== 'columns');
  const adviceOf = ({ field, overruled, from, shown }: FieldLesson, candidates: Candidate[]): Advice => ({
    field,
    candidates,
    overrules: overruled,
    lesson: { from, shown },
  });
  const advice = [...new Set(ofFields.map(({ field }) => field))].flatMap((field): Advice[] => {
    const own = ofFields.filter((lesson) => lesson.field === field);
    for (const lesson of own) {
      const candidates = recall(document, lesson, sure);
      if (candidates.length > 0) return [{ ...adviceOf(lesson, candidates), denies: lesson.value === '' }];
    }
    const [missed] = own;
    return missed?.value && missed.places.length > 0 ? [adviceOf(missed, [])] : [];
  });
  const tables = latest.flatMap((lesson) =>
    lesson.field === 'columns'
      ? readColumns(document, lesson, found()).map((lines) => ({ lines, corrected: lesson.corrected }))
      : [],
  );
  return { advice, tables };
}
