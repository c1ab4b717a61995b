import { prove } from '../decide/prove';
import { rowsOf } from '../layout/lines';
import { parseValue } from '../locale/parse-value';
import { boxAround, toShares } from '../model/box';
import { FIELDS, LINE_FIELDS, TAX_FIELDS, type FieldKind } from '../model/fields';
import { findingOf, valueAt, type Finding, type Invoice, type Slot, type Value } from '../model/invoice';
import type { PageLayout, Word } from '../model/page';
import { proposeAndDecide } from './extract';

export type Correction =
  | { by: 'typing'; text: string }
  | { by: 'pointing'; page: PageLayout; words: Word[] }
  | { by: 'picking'; finding: Finding }
  | { by: 'confirming' };

const REASONS: Record<Correction['by'], string> = {
  typing: 'Typed by you',
  pointing: 'Taken by you from the page',
  picking: 'Picked by you',
  confirming: 'Confirmed by you',
};

const kindOf = (slot: Slot): FieldKind =>
  slot.part === 'fields'
    ? FIELDS[slot.field]
    : slot.part === 'lines'
      ? LINE_FIELDS[slot.field]
      : TAX_FIELDS[slot.field];

function put(invoice: Invoice, slot: Slot, value: Value): Invoice {
  if (slot.part === 'fields') return { ...invoice, fields: { ...invoice.fields, [slot.field]: value } };
  return {
    ...invoice,
    [slot.part]: invoice[slot.part].toSpliced(slot.row, 1, { ...invoice[slot.part][slot.row], [slot.field]: value }),
  };
}

function read(invoice: Invoice, slot: Slot, correction: Correction): Finding | { problem: string } {
  const current = valueAt(invoice, slot);
  if (correction.by === 'picking') return correction.finding;
  if (correction.by === 'confirming') return current ?? { problem: 'There is no value to confirm.' };
  if (correction.by === 'typing') {
    const text = correction.text.trim();
    if (text === '') return { value: '', text, source: 'user' };
    // The screen shows values as plain decimals, so a typed point before three digits means what it does there.
    const conventions = /^-?\d+\.\d+$/.test(text)
      ? { ...invoice.conventions, decimalMark: '.' as const }
      : invoice.conventions;
    const parsed = parseValue(kindOf(slot), text, conventions);
    return 'problem' in parsed ? parsed : { ...parsed, text, source: 'user', page: current?.page, box: current?.box };
  }
  const { page, words } = correction;
  if (words.length === 0) return { problem: 'No text was read there. Type the value instead.' };
  const rows = rowsOf({ ...page, words }).map((row) => row.map((line) => line.text).join(' '));
  const text = slot.field.endsWith('address') ? rows.map((row) => row.replace(/,$/, '')).join(', ') : rows.join(' ');
  const parsed = parseValue(kindOf(slot), text, invoice.conventions);
  return 'problem' in parsed
    ? parsed
    : { ...parsed, text, source: 'user', page: page.number, box: toShares(boxAround(words), page) };
}

/** The invoice with one value set by a person and all checks run again, or why the correction is no such value. */
export function correct(
  invoice: Invoice,
  slot: Slot,
  correction: Correction,
): { invoice: Invoice } | { problem: string } {
  const found = read(invoice, slot, correction);
  if ('problem' in found) return found;
  const current = valueAt(invoice, slot);
  // What was read stays on offer.
  const earlier = current ? [...(current.own ? [findingOf(current)] : []), ...(current.runnersUp ?? [])] : [];
  const runnersUp = earlier.filter(({ value }) => value !== found.value);
  const reason = found.value === '' ? 'Cleared by you' : REASONS[correction.by];
  return {
    invoice: prove(put(invoice, slot, { ...findingOf(found), status: 'edited', confidence: 1, reason, runnersUp })),
  };
}

export const addLine = (invoice: Invoice, at: number): Invoice =>
  prove({ ...invoice, lines: invoice.lines.toSpliced(at, 0, {}) });
export const removeLine = (invoice: Invoice, row: number): Invoice =>
  prove({ ...invoice, lines: invoice.lines.toSpliced(row, 1) });

/** Reads pages that were not taken for an invoice as one all the same. */
export const readAsInvoice = (pages: PageLayout[]): Invoice => proposeAndDecide(pages).invoice;
