import { proveEdit } from '../decide/held';
import { vouched } from '../decide/status';
import { rowsOf } from '../layout/lines';
import { parseValue, type Unread } from '../locale/parse-value';
import type { Typist } from '../locale/typed';
import { message } from '../messages/message';
import { boxAround, toShares } from '../model/box';
import type { FieldKind } from '../model/fields';
import {
  findingOf,
  kindOf,
  valueAt,
  withField,
  type Conventions,
  type Finding,
  type Invoice,
  type Slot,
  type Value,
} from '../model/invoice';
import type { PageLayout, Word } from '../model/page';

export type Correction =
  | { by: 'typing' | 'pasting'; text: string; typist?: Typist }
  | { by: 'pointing'; page: PageLayout; words: Word[] }
  | { by: 'picking'; finding: Finding }
  | { by: 'confirming' };

function put(invoice: Invoice, slot: Slot, value: Value): Invoice {
  if (slot.part === 'fields') return withField(invoice, slot.field, value);
  return {
    ...invoice,
    [slot.part]: invoice[slot.part].toSpliced(slot.row, 1, { ...invoice[slot.part][slot.row], [slot.field]: value }),
  };
}

/** A figure with at most a sign, a currency or a short unit beside it. */
const BARE_FIGURE = /^[^\p{L}\d=]*(\p{L}{1,3}[\s\p{Sc}]+-?)?[\d.,'’\s]+[^\p{L}\d]*(\p{L}{1,3}\.?)?$/u;

function readText(
  invoice: Invoice,
  slot: Slot,
  kind: FieldKind,
  { by, text: given, typist }: Extract<Correction, { text: string }>,
): Finding | Unread {
  const text = given.trim();
  const { page, box } = valueAt(invoice, slot) ?? {};
  if (text === '') return { value: '', text, source: 'user', page, box };
  // A block that is pasted one column off must not turn "Shelf, 120 cm" into a quantity.
  if (by === 'pasting' && (kind === 'amount' || kind === 'number') && !BARE_FIGURE.test(text.replace(/\s+/g, ' ')))
    return { problem: message('unread.pastedNumber', { text }) };
  // What no person typed is a plain decimal, even with three digits after its point.
  const conventions =
    !typist && /^-?\d+\.\d+$/.test(text) ? { ...invoice.conventions, decimalMark: '.' as const } : invoice.conventions;
  const parsed = parseValue(kind, text, conventions, typist);
  return 'problem' in parsed ? parsed : { ...parsed, text, source: 'user', page, box };
}

function read(invoice: Invoice, slot: Slot, correction: Correction, kind: FieldKind): Finding | Unread {
  const current = valueAt(invoice, slot);
  if (correction.by === 'picking') return correction.finding;
  if (correction.by === 'confirming') return current ?? { problem: message('unread.nothingToConfirm') };
  if (correction.by !== 'pointing') return readText(invoice, slot, kind, correction);
  const { page, words } = correction;
  if (words.length === 0) return { problem: message('unread.noText') };
  const rows = rowsOf({ ...page, words }).map((row) => row.map((line) => line.text).join(' '));
  // A word is taken whole, with the comma that parts it from the next.
  const bare = (row: string): string => row.replace(/[,;]$/, '');
  const text = slot.field.endsWith('address') ? rows.map(bare).join(', ') : bare(rows.join(' '));
  const parsed = parseValue(kind, text, invoice.conventions);
  return 'problem' in parsed
    ? parsed
    : { ...parsed, text, source: 'user', page: page.number, box: toShares(boxAround(words), page) };
}

/** What may take a value's place: the other reader's reading, and then its runners-up. */
export function alternativesTo(current: Value | undefined, kind: FieldKind, conventions: Conventions): Finding[] {
  const runnersUp = current?.runnersUp ?? [];
  const [first, second] = current?.basis?.vetoes.find(({ readings }) => readings)?.readings ?? [];
  if (!current || !first || !second) return runnersUp;
  // The two readings are of one word, which may be a part of the value or hold more than it.
  const printed = kind === 'text' ? current.value : current.text;
  const isPart = printed.includes(first);
  if (!isPart && (kind === 'text' || kind === 'code')) return runnersUp;
  const text = isPart ? printed.replace(first, () => second) : second;
  const parsed = parseValue(kind, text, conventions);
  if ('problem' in parsed || parsed.value === current.value) return runnersUp;
  return [{ ...findingOf(current), ...parsed, text }, ...runnersUp.filter(({ value }) => value !== parsed.value)];
}

/** The value that a correction makes of a slot's, or why it is no such value. */
export function corrected(invoice: Invoice, slot: Slot, correction: Correction, kind = kindOf(slot)): Value | Unread {
  const found = read(invoice, slot, correction, kind);
  if ('problem' in found) return found;
  const current = valueAt(invoice, slot);
  if (correction.by === 'confirming' && current?.status === 'edited') return current;
  // What was read stays on offer.
  const wasRead = current?.value && (current.basis || current.status === 'confirmed');
  const earlier = [...(wasRead ? [findingOf(current)] : []), ...alternativesTo(current, kind, invoice.conventions)];
  if (found.value === '' && !current) return vouched(found, message('byYou.leftEmpty'), [], 'confirmed');
  const reason = message(found.value === '' ? 'byYou.cleared' : `byYou.${correction.by}`);
  const value = vouched(found, reason, earlier, correction.by === 'confirming' ? 'confirmed' : 'edited');
  return current?.homePage ? { ...value, homePage: current.homePage } : value;
}

/** The invoice with one value set by a person and all checks run again, or why the correction is no such value. */
export function correct(
  invoice: Invoice,
  slot: Slot,
  correction: Correction,
  kind = kindOf(slot),
): { invoice: Invoice } | Unread {
  const value = corrected(invoice, slot, correction, kind);
  return 'problem' in value ? value : { invoice: proveEdit(invoice, put(invoice, slot, value)) };
}
