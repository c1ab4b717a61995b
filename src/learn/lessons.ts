import { customKey, FIELD_NAMES, type FieldKey } from '../model/fields';
import { fieldOf, isVouched, type Invoice } from '../model/invoice';
import {
  sameTeacher,
  type Knowledge,
  type Lesson,
  type Likeness,
  type Supplier,
  type Teacher,
} from '../model/knowledge';

// The bookkeeping of lessons, which is light enough for the page's own thread.

/** A supplier keeps this many lessons on one subject. */
const MOST_OF_A_SUBJECT = 3;

/** What one invoice has to say of its supplier on some subjects, in place of what it said on them before. */
export interface Teaching {
  supplierId: string;
  name: string;
  likeness: Likeness;
  subjects: Lesson['field'][];
  lessons: Lesson[];
}

/** The fields whose corrections differ between two states of an invoice, and its columns if those do. */
export function subjectsBetween(before: Invoice | undefined, after: Invoice): Lesson['field'][] {
  const fields = [...FIELD_NAMES, ...Object.keys({ ...before?.custom, ...after.custom }).map(customKey)];
  const correction = (invoice: Invoice | undefined, field: FieldKey): string => {
    const found = invoice && fieldOf(invoice, field);
    return found && isVouched(found) ? JSON.stringify([found.value, found.page, found.box]) : '';
  };
  return [
    ...fields.filter((field) => correction(before, field) !== correction(after, field)),
    ...(JSON.stringify(before?.itemTables) === JSON.stringify(after.itemTables) ? [] : ['columns' as const]),
  ];
}

/** A supplier is remembered for as long as it has lessons, and by the invoices that taught those. */
function withSupplier(knowledge: Knowledge, supplier: Supplier): Knowledge {
  const { id, lessons } = supplier;
  const likenesses = supplier.likenesses.filter(({ from }) => lessons.some((lesson) => sameTeacher(lesson.from, from)));
  const others = knowledge.suppliers.filter((other) => other.id !== id);
  return { ...knowledge, suppliers: lessons.length > 0 ? [...others, { ...supplier, likenesses }] : others };
}

export function withTeaching(
  knowledge: Knowledge,
  { supplierId: id, name, likeness, subjects, lessons }: Teaching,
): Knowledge {
  const known = knowledge.suppliers.find((supplier) => supplier.id === id);
  const earlier = (known?.lessons ?? []).filter(
    ({ from, field }) => !(sameTeacher(from, likeness.from) && subjects.includes(field)),
  );
  const all = [...earlier, ...lessons];
  return withSupplier(knowledge, {
    id,
    name: name || (known?.name ?? ''),
    likenesses: [...(known?.likenesses ?? []).filter(({ from }) => !sameTeacher(from, likeness.from)), likeness],
    lessons: all.filter(
      ({ field }, at) => all.slice(at).filter((later) => later.field === field).length <= MOST_OF_A_SUBJECT,
    ),
  });
}

/** The knowledge without what one invoice has taught. */
export const withoutLessonsFrom = (knowledge: Knowledge, teacher: Teacher): Knowledge =>
  knowledge.suppliers
    .filter(({ lessons }) => lessons.some(({ from }) => sameTeacher(from, teacher)))
    .reduce(
      (soFar, supplier) =>
        withSupplier(soFar, {
          ...supplier,
          lessons: supplier.lessons.filter(({ from }) => !sameTeacher(from, teacher)),
        }),
      knowledge,
    );

/** Knowledge changes no invoice that is approved, or has ever been exported. */
export const isWaiting = ({ state, exportedAt }: Invoice): boolean => !state && !exportedAt;

/** Forgets what a supplier was taught on one subject, or all of it. */
export function forgetting(knowledge: Knowledge, id: string, subject?: Lesson['field']): Knowledge {
  const supplier = knowledge.suppliers.find((other) => other.id === id);
  if (!supplier) return knowledge;
  return withSupplier(knowledge, {
    ...supplier,
    lessons: supplier.lessons.filter(({ field }) => subject && field !== subject),
  });
}
