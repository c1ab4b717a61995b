import type { Result } from '../../src/export/json';
import { fold } from '../../src/locale/text';
import { FIELDS, LINE_FIELDS, type FieldKind } from '../../src/model/fields';
import type { Standing } from '../../src/model/invoice';
import { absolute, equal } from '../../src/model/money';
import type { Page } from '../../src/model/page';
import { editDistance } from '../../src/ocr/align';
import type { Comparison } from '../../src/pipeline/compare';
import type { Accepted, LabelledInvoice, LabelledRow, Labels } from './labels';
import { printedIn, stageOf, type Reach, type Stage } from './stages';

type ResultInvoice = Result['invoices'][number];
type Likeness = 'match' | 'partial' | 'mismatch';

export interface Verdict extends Partial<Pick<Standing, 'status' | 'confidence'>> {
  field: string;
  /** `missed` has a label and no value; `extra` has a value that the label says is not there. */
  outcome: Likeness | 'missed' | 'extra';
  label?: string;
  value?: string;
  /** How far the labelled value came, and where a miss was lost. */
  reach?: Reach;
  stage?: Stage;
}

/** What a file's result was decided from. */
export interface Trace {
  pages: Page[];
  proposed: Comparison['proposed'];
}

export interface Judgement {
  /** The file gave the labelled invoices on the labelled pages, or the labelled refusal. */
  outcomeRight: boolean;
  verdicts: Verdict[];
  rows: { labelled: number; found: number; right: number };
}

/** OCRMiner's limit: fewer edits than this make a partial match. */
const PARTIAL_EDITS = 3;
/** Words match when at most this share of their letters differ. */
const WORD_SLACK = 0.1;
/** A part of the words, or the words with more, is a partial match down to this share of their length. */
const LEAST_PART = 0.4;

const KINDS: Partial<Record<string, FieldKind>> = { ...LINE_FIELDS, ...FIELDS };
const isNumber = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

/** `unsigned` is for a credit note, which may print its amounts either way. */
export function likeness(field: string, label: string, value: string, unsigned = false): Likeness {
  const kind = KINDS[field] ?? 'text';
  if ((kind === 'amount' || kind === 'number') && isNumber(label) && isNumber(value))
    return (unsigned || field === 'withholding' ? equal(absolute(label), absolute(value)) : equal(label, value))
      ? 'match'
      : 'mismatch';
  const plain = (text: string): string =>
    ['text', 'taxId', 'iban', 'bic', 'phone'].includes(kind)
      ? fold(text) || text
      : text.toUpperCase().replace(/\s|^#/g, '');
  const [short = '', long = ''] = [plain(label), plain(value)].sort((a, b) => a.length - b.length);
  const edits = editDistance(short, long);
  if (edits <= (kind === 'text' ? WORD_SLACK * long.length : 0)) return 'match';
  // Another day, currency or kind of document is no near miss.
  if (['date', 'currency', 'documentType'].includes(kind)) return 'mismatch';
  const part =
    kind === 'text' && short.length >= LEAST_PART * long.length && edits < long.length - short.length + PARTIAL_EDITS;
  return part || (edits < PARTIAL_EDITS && 2 * edits < long.length) ? 'partial' : 'mismatch';
}

function best(field: string, labels: Accepted, value: string, unsigned: boolean): Likeness {
  const all = labels.flatMap((label) => (label === null ? [] : likeness(field, label, value, unsigned)));
  return (['match', 'partial'] as const).find((one) => all.includes(one)) ?? 'mismatch';
}

export function verdictsOn(
  fields: LabelledRow,
  values: ResultInvoice['fields'] | undefined,
  unsigned: boolean,
): Verdict[] {
  return Object.entries(fields).flatMap(([field, labels]): Verdict[] => {
    const [found, label] = [values?.[field], labels.find((one) => one !== null)];
    if (!found) return labels.includes(null) ? [] : [{ field, outcome: 'missed', label }];
    const { value, status, confidence } = found;
    const alike = best(field, labels, value, unsigned);
    return [
      {
        field,
        label,
        value,
        status,
        confidence,
        outcome: alike !== 'match' && labels.includes(null) ? 'extra' : alike,
      },
    ];
  });
}

/** A row is right when its quantity, price and amount are, and its description is at least partly. */
function isRow(label: LabelledRow, row: ResultInvoice['lines'][number], unsigned: boolean): boolean {
  return ['amount', 'quantity', 'unitPrice', 'description'].every((field) => {
    const [labels = [null], value = ''] = [label[field], row[field]?.value];
    if (labels.includes(null)) return true;
    const alike = best(field, labels, value, unsigned);
    return field === 'description'
      ? alike !== 'mismatch' || labels.some((one) => fold(value).includes(fold(one ?? '')))
      : alike === 'match';
  });
}

/** An invoice's verdicts with how far each labelled value came. */
function traced(
  verdicts: Verdict[],
  { fields, pages }: LabelledInvoice,
  invoice: ResultInvoice | undefined,
  trace: Trace,
): Verdict[] {
  const numbers = invoice?.pages ?? pages;
  const isOwn = (number: number): boolean => numbers?.includes(number) ?? true;
  const isPrinted = printedIn(trace.pages.filter(({ number }) => isOwn(number)));
  const documents = trace.proposed.filter((document) => document.pages.some(isOwn));
  return verdicts.map((verdict) => {
    const { field, outcome, value } = verdict;
    if (outcome === 'extra') return { ...verdict, stage: 'not-there' };
    if (outcome === 'match') return { ...verdict, reach: { read: true, proposed: true } };
    const [kind, labels] = [KINDS[field] ?? 'text', (fields[field] ?? []).filter((label) => label !== null)];
    const proposed = documents.some(({ values }) =>
      values[field]?.some((one) => best(field, labels, one, true) === 'match'),
    );
    const reach = { read: proposed || labels.some((label) => isPrinted(kind, label)), proposed };
    return { ...verdict, reach, stage: invoice ? stageOf(kind, labels, value, reach) : 'no-invoice' };
  });
}

export function judge(labels: Labels, { invoices, error }: Result, trace?: Trace): Judgement {
  const rows = { labelled: 0, found: 0, right: 0 };
  const verdicts = labels.invoices.flatMap((label, at) => {
    const invoice = label.pages ? invoices.find(({ pages }) => pages[0] === label.pages?.[0]) : invoices[at];
    const unsigned = label.fields.documentType?.includes('credit-note') ?? false;
    const spare = label.lines ? [...(invoice?.lines ?? [])] : [];
    rows.found += spare.length;
    for (const line of label.lines ?? []) {
      const twin = spare.findIndex((row) => isRow(line, row, unsigned));
      rows.labelled++;
      if (twin >= 0) rows.right += spare.splice(twin, 1).length;
    }
    const own = verdictsOn(label.fields, invoice?.fields, unsigned);
    return trace ? traced(own, label, invoice, trace) : own;
  });
  const split =
    invoices.length === labels.invoices.length &&
    labels.invoices.every(({ pages }, at) => !pages || String(pages) === String(invoices[at]?.pages));
  return { outcomeRight: error?.code === labels.refused && split, verdicts, rows };
}
