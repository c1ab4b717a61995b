import { customKey, FIELD_NAMES, type FieldKey } from '../model/fields';
import { fieldOf, isVouched, type Invoice } from '../model/invoice';
import type { Knowledge, Lesson, Likeness, Subject, Supplier } from '../model/knowledge';
import { sameTeacher, type Teacher } from '../model/teacher';

// The bookkeeping of lessons, which is light enough for the page's own thread.

/** A supplier keeps this many lessons on one subject, and as many that are withheld. */
const MOST_OF_A_SUBJECT = 3;

/** What one invoice has to say of its supplier on some subjects, in place of what it said on them before. */
export interface Teaching {
  supplierId: string;
  name: string;
  likeness: Likeness;
  subjects: Subject[];
  lessons: Lesson[];
}

export const counting = (lessons: Lesson[]): Lesson[] => lessons.filter(({ withheld }) => !withheld);

/** The lessons of one invoice, each with its supplier. */
export const taughtBy = ({ suppliers }: Knowledge, teacher: Teacher): { supplier: Supplier; lesson: Lesson }[] =>
  suppliers.flatMap((supplier) =>
    supplier.lessons.filter(({ from }) => sameTeacher(from, teacher)).map((lesson) => ({ supplier, lesson })),
  );

/** The fields whose corrections differ between two states of an invoice, and its columns if those do. */
export function subjectsBetween(before: Invoice | undefined, after: Invoice): Subject[] {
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
      ({ field, withheld }, at) =>
        all.slice(at).filter((later) => later.field === field && !later.withheld === !withheld).length <=
        MOST_OF_A_SUBJECT,
    ),
  });
}

/** The knowledge without some lessons. */
export const withoutLessons = (
  knowledge: Knowledge,
  isGone: (lesson: Lesson, supplier: Supplier) => boolean,
): Knowledge =>
  knowledge.suppliers.reduce((soFar, supplier) => {
    const lessons = supplier.lessons.filter((lesson) => !isGone(lesson, supplier));
    return lessons.length < supplier.lessons.length ? withSupplier(soFar, { ...supplier, lessons }) : soFar;
  }, knowledge);

/** The knowledge without what one invoice has taught. */
export const withoutLessonsFrom = (knowledge: Knowledge, teacher: Teacher): Knowledge =>
  withoutLessons(knowledge, ({ from }) => sameTeacher(from, teacher));

/** Knowledge changes no invoice that is approved, or has ever been exported. */
export const isWaiting = ({ state, exportedAt }: Invoice): boolean => !state && !exportedAt;

/** Forgets what a supplier was taught on one subject, or all of it. */
export const forgetting = (knowledge: Knowledge, id: string, subject?: Subject): Knowledge =>
  withoutLessons(knowledge, ({ field }, supplier) => supplier.id === id && field === (subject ?? field));

/** Lets a lesson count that was withheld. */
export const insisting = (knowledge: Knowledge, teacher: Teacher, subject: Subject): Knowledge =>
  taughtBy(knowledge, teacher)
    .filter(({ lesson }) => lesson.field === subject)
    .reduce((soFar, { supplier, lesson }) => {
      const others = supplier.lessons.filter((other) => other !== lesson);
      return withSupplier(soFar, { ...supplier, lessons: [...others, { ...lesson, withheld: undefined }] });
    }, knowledge);
