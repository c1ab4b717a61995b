import { FIELDS, type FieldName } from '../../src/model/fields';
import { DEDUCTIONS, SURELY_ABSENT } from './answers';
import { isInvoice, type GeneratedDocument, type Values } from './document';

/** A string is the right value, an array lists several, and `null` means surely absent. */
type Label = string | null | (string | null)[];

export interface Labels extends Pick<Values, 'lines' | 'taxes'> {
  fields: Partial<Record<FieldName, Label>>;
}

function labelOf(name: FieldName, value: string): Label {
  if (FIELDS[name] !== 'amount') return value;
  const spellings = [value, String(Number(value))];
  const all = [
    ...new Set(DEDUCTIONS.includes(name) ? spellings.flatMap((amount) => [amount, `-${amount}`]) : spellings),
  ];
  return all.length > 1 ? all : value;
}

/** A document's values in the format of a labelled folder. */
export function labelsOf(document: GeneratedDocument): Labels {
  const { kind, lines, taxes } = document;
  if (!isInvoice(kind)) return { fields: { documentType: 'other' }, lines, taxes };
  const fields: Labels['fields'] = Object.fromEntries(SURELY_ABSENT.map((name) => [name, null]));
  for (const [name, value] of Object.entries(document.fields) as [FieldName, string][])
    fields[name] = labelOf(name, value);
  for (const [name, values] of Object.entries(document.answers?.fields ?? {}) as [FieldName, (string | null)[]][]) {
    const all = [...new Set(values.flatMap((value) => value && labelOf(name, value)))];
    fields[name] = all.length > 1 ? all : all[0];
  }
  return { fields, lines, taxes };
}

/** The invoices of a batch with their pages, counted from 1. */
export function batchLabels(documents: readonly GeneratedDocument[]): (Labels & { pages: number[] })[] {
  let next = 1;
  return documents.flatMap((document) => {
    const pages = document.pages.map(() => next++);
    return isInvoice(document.kind) ? [{ pages, ...labelsOf(document) }] : [];
  });
}
