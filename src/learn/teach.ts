import type { Document } from '../annotate/document';
import { kindOfField, type FieldKey } from '../model/fields';
import { fieldOf, isVouched, numberOf, type Invoice, type Value } from '../model/invoice';
import {
  ruledKind,
  type FieldLesson,
  type Knowledge,
  type Lesson,
  type Subject,
  type Supplier,
} from '../model/knowledge';
import { equal } from '../model/money';
import { sameTeacher, type Teacher } from '../model/teacher';
import type { Teaching } from './lessons';
import { mayBeUnprinted, signsOf } from './memory';
import { learnColumns } from './memory/columns';
import { isName } from './memory/extents';
import { learnPlaces } from './memory/learn-field';
import { likenessOf, namesAnother, recognise } from './memory/likeness';
import { takenBy } from './owners';
import { keyOf } from './printed';

/** What a person did to one invoice. */
export interface Change {
  from: Teacher;
  invoice: Invoice;
  subjects: Subject[];
  at: string;
}

function fieldLesson(
  document: Document,
  invoice: Invoice,
  field: FieldKey,
  given: Value,
  read: Value | undefined,
  knowledge: Knowledge,
): Omit<FieldLesson, 'from' | 'at'> | undefined {
  const kind = ruledKind(knowledge, field);
  // An amount may be typed with more decimals than it is printed with.
  const [was, is] = kindOfField(field, kind) === 'amount' ? [numberOf(read), numberOf(given)] : [];
  const isAsRead = was && is ? equal(was, is) : read?.value === given.value;
  const overruled = isAsRead ? 'nothing' : read?.status === 'verified' ? 'verified' : 'value';
  const about = { field, value: given.value, overruled, ...(kind && { kind }) } as const;
  if (field === 'documentType')
    // A credit note is one invoice's nature, not a supplier's.
    return isAsRead || [given, read].some((type) => type?.value === 'credit-note') || !given.value
      ? undefined
      : { ...about, places: [], shown: false };
  if (field === 'currency')
    return given.value ? { ...about, places: [], shown: false, signs: signsOf(document) } : undefined;
  const finding = given.value ? given : (given.runnersUp?.[0] ?? read);
  if (!finding?.value) return undefined;
  const { isPrinted, ...learned } = learnPlaces(document, about, finding, (print, shown) =>
    given.value && !isAsRead ? takenBy(invoice, field, print, shown) : undefined,
  );
  if (learned.places.length > 0 || learned.withheld) return { ...about, ...learned };
  if (given.value && (mayBeUnprinted(field) || (isPrinted && isName(field)))) return { ...about, ...learned };
  // A misreading that was typed over still shows the place.
  if (read?.source !== 'ocr' || isPrinted || !isNear(read.value, given.value)) return undefined;
  const { places, shown } = learnPlaces(document, about, read);
  return places.length > 0 ? { ...about, places, shown, overruled: 'nothing' } : undefined;
}

/** Two values of one length that differ in a character or two. */
const isNear = (a: string, b: string): boolean =>
  a.length === b.length && a.length > 4 && [...a].filter((letter, at) => letter !== b[at]).length <= 2;

/** The supplier that an invoice has taught before, or else that it is recognised as, unless its name says otherwise. */
function supplierOf(
  document: Document,
  { from, invoice }: Change,
  read: Invoice,
  suppliers: Supplier[],
): Supplier | undefined {
  const taughtBefore = suppliers.find(({ likenesses }) => likenesses.some((one) => sameTeacher(one.from, from)));
  if (taughtBefore) return taughtBefore;
  const found = recognise(document, suppliers);
  if (!found) return undefined;
  const isNamed = keyOf(found.supplier.name) === keyOf(invoice.fields['seller.name']?.value ?? '');
  return isNamed || (found.sure && !namesAnother(document, found.supplier, read)) ? found.supplier : undefined;
}

/**
 * What a change teaches, beside what is `read` without help. A subject that no longer has a person's value gives no
 * lesson, which takes its earlier one back.
 */
export function teachingOf(change: Change, document: Document, read: Invoice, knowledge: Knowledge): Teaching {
  const { from, invoice, subjects, at } = change;
  const lessons = subjects.flatMap((field): Lesson[] => {
    if (field === 'columns') {
      const columns = learnColumns(document, invoice, read.lines);
      return columns ? [{ field, ...columns, from, at }] : [];
    }
    const given = fieldOf(invoice, field);
    const lesson =
      given && isVouched(given) && fieldLesson(document, invoice, field, given, fieldOf(read, field), knowledge);
    return lesson ? [{ ...lesson, from, at }] : [];
  });
  return {
    supplierId: supplierOf(document, change, read, knowledge.suppliers)?.id ?? `${from.fileId}-${from.page}`,
    name: invoice.fields['seller.name']?.value ?? '',
    likeness: { from, ...likenessOf(document, invoice, read, knowledge.companies) },
    subjects,
    lessons,
  };
}
