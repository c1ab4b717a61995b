import { correct, type Correction } from '../../src/edit/correct';
import { readRowsAgain } from '../../src/edit/item-tables';
import { boxAround, holdsCentre, toShares } from '../../src/model/box';
import { FIELDS, LINE_FIELD_NAMES, type FieldName } from '../../src/model/fields';
import type { Invoice, ItemTable } from '../../src/model/invoice';
import { likeness } from '../evaluate/judge';
import type { Seen } from './pages';

// What a careful person would do to a generated invoice, through the functions that the screen calls.

export type Way = 'pointing' | 'typing';

/** As the evaluation judges it. A deduction may be given with a minus or without. */
export function isRight(field: FieldName, label: string | undefined, value: string | undefined): boolean {
  if (!label || !value) return !label && !value;
  return likeness(field, label, value, field === 'discount' || field === 'amountPaid') === 'match';
}

export const hasRightRows = ({ truth }: Seen, { lines }: Invoice): boolean =>
  lines.length === truth.lines.length &&
  truth.lines.every((row, at) =>
    (['description', 'quantity', 'unitPrice', 'amount'] as const).every((field) => {
      const [label, value = ''] = [row[field], lines[at]?.[field]?.value];
      if (label === undefined) return true;
      // A description may go on with details, which its label leaves out.
      return likeness(field, label, field === 'description' ? value.slice(0, label.length) : value) === 'match';
    }),
  );

/** Each run of a field's words that a box could be dragged around, page by page, longest first. */
function* drags({ pages, printed }: Seen, invoice: Invoice, field: FieldName): Generator<Correction> {
  const own = pages.filter(({ number }) => invoice.pages.includes(number));
  for (const page of own) {
    const labelled = (printed[page.number - 1] ?? []).filter(({ label }) => label === field);
    for (let start = 0; start < labelled.length; start++)
      for (let end = labelled.length; end > start; end--) {
        const run = labelled.slice(start, end);
        const words = page.words.filter(({ box }) =>
          run.some((word) => holdsCentre(word.box, box) || holdsCentre(box, word.box)),
        );
        if (words.length > 0) yield { by: 'pointing', page, words };
      }
  }
}

const letters = (text = ''): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** The invoice with one field put right. What cannot be had by pointing is typed, and what is not printed is cleared. */
export function withCorrection(seen: Seen, invoice: Invoice, field: FieldName, way: Way): Invoice | undefined {
  const label = seen.truth.fields[field] ?? '';
  const isNumber = FIELDS[field] === 'amount';
  const typed: Correction = {
    by: 'typing',
    text: isNumber ? label.replace('.', invoice.conventions.decimalMark) : label,
  };
  for (const correction of [...(way === 'pointing' && label ? drags(seen, invoice, field) : []), typed]) {
    const outcome = correct(invoice, { part: 'fields', field }, correction);
    const value = 'invoice' in outcome ? outcome.invoice.fields[field]?.value : undefined;
    if ('invoice' in outcome && isRight(field, label, value) && (isNumber || letters(value) === letters(label)))
      return outcome.invoice;
  }
  return undefined;
}

/** The invoice with its item tables set out around the printed columns, if that gives the right rows. */
export function withTablesSetOut(seen: Seen, invoice: Invoice): Invoice | undefined {
  const tables = seen.pages.flatMap((page): ItemTable[] => {
    const words = (seen.printed[page.number - 1] ?? []).filter(({ label }) => label.startsWith('line.'));
    if (words.length === 0 || !invoice.pages.includes(page.number)) return [];
    const spans = LINE_FIELD_NAMES.flatMap((field) => {
      const own = words.filter(({ label }) => label === `line.${field}`);
      return own.length > 0 ? { field, ...boxAround(own) } : [];
    }).sort((a, b) => a.left - b.left);
    const columns = spans.map(({ field, left }, at) => ({
      field,
      left: (left + (spans[at - 1]?.right ?? left)) / 2 / page.width,
    }));
    return [{ page: page.number, box: toShares(boxAround(words), page), columns }];
  });
  const after = readRowsAgain(invoice, seen.pages, tables, tables);
  return hasRightRows(seen, after) ? after : undefined;
}
