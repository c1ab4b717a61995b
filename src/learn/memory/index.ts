import type { Document } from '../../annotate/document';
import { candidateAt } from '../../annotate/span';
import type { Advice, Candidate, Guidance } from '../../model/candidate';
import type { FieldKey } from '../../model/fields';
import type { ItemTable } from '../../model/invoice';
import type { FieldLesson } from '../../model/knowledge';
import { atOnePlace, findPrinted, keyOf } from '../printed';
import { readColumns } from './columns';
import { isName } from './extents';
import type { Recognition } from './likeness';
import { linesToSearch, locate } from './locate';

/** A supplier's own particulars are the same on all its invoices, wherever they stand. */
const isParticular = (field: FieldKey): boolean =>
  (field.startsWith('seller.') && field !== 'seller.contact') || ['iban', 'bic', 'accountNumber'].includes(field);

/** These may be given where they are not printed. An account never is, since a changed one must be seen. */
export const mayBeUnprinted = (field: FieldKey): boolean =>
  field === 'currency' || field === 'documentType' || (field.startsWith('seller.') && isParticular(field));

export const signsOf = ({ lines }: Document): string[] => [
  ...new Set(lines.flatMap(({ currencies }) => currencies.map(({ value }) => value))),
];

/** The taught value itself, where the document prints it. */
function reprinted(document: Document, { field, value }: FieldLesson): Candidate[] {
  const isWords = /\.(name|contact|address|registry)$/.test(field);
  return findPrinted(linesToSearch(document), value, !isWords)
    .map((spans) => {
      const found = candidateAt(spans, value, {
        score: 1,
        evidence: 'As you gave it for this supplier',
        sureRole: true,
      });
      // What a person gave needs no good reading, only one that fits it.
      return { ...found, legibility: 1, doubt: undefined, derived: keyOf(found.text) !== keyOf(value) };
    })
    .sort((a, b) => Number(a.derived) - Number(b.derived))
    .slice(0, 1);
}

/** Where a name ends is a guess, unless it is the taught one again: at its place, or anywhere if it has none. */
function knownName(document: Document, lesson: FieldLesson, atPlace?: Candidate): Candidate | undefined {
  if (atPlace?.value.startsWith(`${lesson.value},`)) return { ...atPlace, value: lesson.value, sureRole: false };
  const [again] = lesson.places.length === 0 ? reprinted(document, lesson) : [];
  return again && { ...again, sureRole: false };
}

function unprinted(document: Document, { field, value, signs = [] }: FieldLesson, sure: boolean): Candidate[] {
  if (!mayBeUnprinted(field) || (field === 'currency' && signsOf(document).some((sign) => !signs.includes(sign))))
    return [];
  const evidence = 'As you gave it on an earlier invoice of this supplier';
  const doubt = sure ? undefined : `${evidence}, but little shows that this one is theirs`;
  return [{ value, text: value, source: 'user', score: 1, legibility: 1, evidence, derived: true, doubt }];
}

function recall(document: Document, lesson: FieldLesson, sure: boolean): Candidate[] {
  const { field, value, places, shown } = lesson;
  const again = value && isParticular(field) ? reprinted(document, lesson) : [];
  const found = places.map((place) => locate(document, lesson, place));
  const [first] = found.flat();
  // A taught value that is only a part of what now stands in its place is not that value.
  const hasGrown =
    first?.source === 'text' &&
    !field.endsWith('.name') &&
    keyOf(first.value) !== keyOf(value) &&
    keyOf(first.value).includes(keyOf(value));
  // A notice of a new account may print the old one too.
  const isReplaced =
    first?.sureRole && keyOf(first.value) !== keyOf(value) && !again.some((one) => atOnePlace(one, first));
  if (again.length > 0 && !hasGrown && !isReplaced) return again.map((one) => ({ ...one, sureRole: sure }));
  if (value && places.length === 0 && mayBeUnprinted(field)) return unprinted(document, lesson, sure);
  if (value && field === 'seller.name' && first?.source !== 'text') return unprinted(document, lesson, sure);
  const known = value && isName(field) ? knownName(document, lesson, first) : undefined;
  if (known) return [known];
  const changed =
    value && isParticular(field)
      ? `At the place that you showed for this supplier, but it was “${value}” then`
      : undefined;
  return found
    .flat()
    .filter((one, at, all) => all.findIndex((other) => other.value === one.value) === at)
    .map((one) => ({ ...one, sureRole: one.sureRole && sure && shown, doubt: one.doubt ?? changed }));
}

/** What a supplier's lessons say of a document. Of a field's lessons, the latest that fits the document counts. */
export function memory(
  document: Document,
  { supplier: { lessons }, sure }: Recognition,
  found: () => ItemTable[],
): Guidance {
  const latest = lessons.toReversed();
  const ofFields = latest.filter((lesson) => lesson.field !== 'columns');
  const advice = [...new Set(ofFields.map(({ field }) => field))].map((field): Advice => {
    const own = ofFields.filter((lesson) => lesson.field === field);
    for (const lesson of own) {
      const candidates = recall(document, lesson, sure);
      if (candidates.length > 0) return { field, candidates, overrules: lesson.overruled, denies: lesson.value === '' };
    }
    const [missed] = own;
    return {
      field,
      candidates: [],
      overrules: missed?.value && missed.places.length > 0 ? missed.overruled : 'nothing',
    };
  });
  const tables = latest.flatMap((lesson) =>
    lesson.field === 'columns'
      ? readColumns(document, lesson, found()).map((lines) => ({ lines, corrected: lesson.corrected }))
      : [],
  );
  return { advice, tables };
}
