import { applicableTo, withKnowledge } from '../../src/learn/apply-knowledge';
import { withTeaching } from '../../src/learn/lessons';
import { english } from '../../src/messages/words';
import type { FieldName } from '../../src/model/fields';
import type { Invoice } from '../../src/model/invoice';
import { NO_KNOWLEDGE, type Knowledge } from '../../src/model/knowledge';
import { extract, proposeAndDecide } from '../../src/pipeline/extract';
import { teach } from '../../src/pipeline/teach';
import { generateDocument, labelsOf, type GeneratedDocument } from '../generator';
import { Random } from '../generator/random';
import { hasRightRows, isRight, withCorrection, withTablesSetOut, type Way } from './corrections';
import type { Seen } from './pages';

/** The least and most rows of a supplier's next invoices. The last runs over several pages. */
const NEXT_ROWS = [
  [1, 2],
  [4, 9],
  [12, 22],
  [34, 50],
] as const;
/** Besides its misread fields, this many that were read right are shown on a supplier's first invoice. */
const CONFIRMED = 2;

export type Subject = FieldName | 'columns';

/** One field, or the rows, of one later invoice. */
export interface Outcome {
  invoice: string;
  subject: Subject;
  lesson: Way | 'confirming' | 'columns' | 'same columns';
  rightBefore: boolean;
  right: boolean;
  label?: string;
  value?: string;
  status?: string;
  reason?: string;
  /** Of its other fields: those that the lesson made wrong. */
  spoiled: FieldName[];
  /** Of all its fields: those that are wrong and verified with the lesson, and were not without. */
  wronglyVerified: FieldName[];
}

export interface Trial {
  hasMisreadField: boolean;
  outcomes: Outcome[];
  /** With all its corrections. */
  knowledge: Knowledge;
  next: Read[];
}

interface Read {
  seen: Seen;
  invoice: Invoice;
  again(knowledge: Knowledge): Invoice;
}

function read(seen: Seen): Read {
  const { invoices, doubts } = extract(seen.pages);
  // A person joins what was split in error. Copies and cover letters are not read.
  const own = invoices.length === 1 ? doubts.find(({ pages }) => pages[0] === invoices[0]?.pages[0]) : undefined;
  const pages = seen.pages.filter(({ number }) => own?.pages.includes(number) ?? true);
  const { invoice, proposals, document } = proposeAndDecide(pages);
  return {
    seen,
    invoice,
    again: (knowledge) => withKnowledge(invoice, proposals, document, applicableTo(pages, knowledge)).invoice,
  };
}

/** The fields that are printed, or surely absent. */
const judged = ({ truth }: Seen): FieldName[] => Object.keys(labelsOf(truth).fields) as FieldName[];
const wrongIn = (seen: Seen, { fields }: Invoice): FieldName[] =>
  judged(seen).filter((field) => !isRight(field, seen.truth.fields[field], fields[field]?.value));

function outcomeOf(
  { seen, invoice: before, again }: Read,
  subject: Subject,
  lesson: Outcome['lesson'],
  knowledge: Knowledge,
): Outcome {
  const after = again(knowledge);
  const [was, is] = [wrongIn(seen, before), wrongIn(seen, after)];
  const isVerified = ({ fields }: Invoice, field: FieldName): boolean => fields[field]?.status === 'verified';
  const common = {
    invoice: String(seen.truth.seed),
    subject,
    lesson,
    spoiled: is.filter((field) => field !== subject && !was.includes(field)),
    wronglyVerified: is.filter(
      (field) => isVerified(after, field) && !(was.includes(field) && isVerified(before, field)),
    ),
  };
  if (subject === 'columns')
    return { ...common, rightBefore: hasRightRows(seen, before), right: hasRightRows(seen, after) };
  const { value, status, reason } = after.fields[subject] ?? {};
  return {
    ...common,
    rightBefore: !was.includes(subject),
    right: !is.includes(subject),
    label: seen.truth.fields[subject],
    value,
    status,
    reason: reason && english.say(reason),
  };
}

/** Corrects a supplier's first invoice, one field at a time, and reads its next ones. Undefined if nothing is misread. */
export async function trySupplier(
  seed: string,
  see: (truth: GeneratedDocument) => Promise<Seen>,
): Promise<Trial | undefined> {
  const random = new Random(`learning ${seed}`);
  const options = { supplierSeed: seed, irregular: random.chance(0.5) };
  const first = read(await see(generateDocument({ ...options, seed: `${seed}/0`, rows: random.int(1, 12) })));
  const misread = wrongIn(first.seen, first.invoice);
  const setOut = withTablesSetOut(first.seen, first.invoice);
  const hasMisreadTable = setOut !== undefined && !hasRightRows(first.seen, first.invoice);
  if (misread.length === 0 && !hasMisreadTable) return undefined;
  const next: Read[] = [];
  for (const [at, [least, most]] of NEXT_ROWS.entries())
    next.push(
      read(await see(generateDocument({ ...options, seed: `${seed}/${at + 1}`, rows: random.int(least, most) }))),
    );

  let all = NO_KNOWLEDGE;
  const attempt = (subject: Subject, lesson: Outcome['lesson'], invoice?: Invoice): Outcome[] => {
    const change = {
      from: { fileId: seed, page: 1 },
      subjects: [subject],
      at: '2025-01-01T00:00:00Z',
    };
    // A field that cannot be put right teaches nothing, and counts all the same.
    const teaching = teach({ ...change, invoice: invoice ?? first.invoice }, first.seen.pages, NO_KNOWLEDGE);
    if (lesson === 'pointing') all = withTeaching(all, teaching);
    return next
      .filter(({ seen }) => subject === 'columns' || judged(seen).includes(subject))
      .map((one) => outcomeOf(one, subject, lesson, withTeaching(NO_KNOWLEDGE, teaching)));
  };
  const corrected = (field: FieldName, way: Way) => withCorrection(first.seen, first.invoice, field, way);
  const readRight = judged(first.seen).filter((field) => first.invoice.fields[field]?.box && !misread.includes(field));
  const outcomes = [
    ...misread.flatMap((field) =>
      (['pointing', 'typing'] as const).flatMap((way) => attempt(field, way, corrected(field, way))),
    ),
    ...random
      .shuffle(readRight)
      .slice(0, CONFIRMED)
      .flatMap((field) => attempt(field, 'confirming', corrected(field, 'pointing'))),
    ...(setOut ? attempt('columns', hasRightRows(first.seen, first.invoice) ? 'same columns' : 'columns', setOut) : []),
  ];
  return { hasMisreadField: misread.length > 0, outcomes, knowledge: all, next };
}
