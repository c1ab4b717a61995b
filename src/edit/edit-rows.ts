import { proveEdit } from '../decide/held';
import { vouched } from '../decide/status';
import { rowsOf } from '../layout/lines';
import { message, type Message } from '../messages/message';
import { boxAround, centreY, fromShares, holdsCentre, toShares } from '../model/box';
import type { LineField } from '../model/fields';
import { findingOf, valueAt, type Finding, type Invoice, type LineItem, type Value } from '../model/invoice';
import { sum } from '../model/money';
import type { PageLayout, Word } from '../model/page';
import { added } from '../model/sums-in-words';
import { cellSlot, type CellField, type CellSlot, type Part, type Row } from './cells';
import { corrected, type Correction } from './correct';
import { noteDropped } from './dropped-rows';
import { isSameValue } from './same-values';

// What a person does to the rows of the lines or of the tax summary. Each act runs the checks once.

export interface Refusal {
  slot: CellSlot;
  problem: Message;
}

const spliced = (invoice: Invoice, part: Part, at: number, count: number, ...rows: Row[]): Invoice =>
  proveEdit(invoice, { ...invoice, [part]: invoice[part].toSpliced(at, count, ...rows) });

export const insertRow = (invoice: Invoice, part: Part, at: number): Invoice => spliced(invoice, part, at, 0, {});

export const removeRows = (invoice: Invoice, part: Part, first: number, last: number): Invoice =>
  spliced(noteDropped(invoice, part, invoice[part].slice(first, last + 1)), part, first, last - first + 1);

/**
 * Corrects many cells, and adds rows for those past the end. A cell whose correction is refused keeps its value. So does
 * one whose text is the same: a block that comes back from a spreadsheet vouches only for what was changed there.
 * Where nothing changes, the invoice is the one that was given.
 */
export function correctCells(
  invoice: Invoice,
  part: Part,
  cells: { slot: CellSlot; correction: Correction }[],
): { invoice: Invoice; refusals: Refusal[] } {
  const rows: Row[] = [...invoice[part]];
  const refusals: Refusal[] = [];
  let isChanged = false;
  for (const { slot, correction } of cells) {
    const value = corrected(invoice, slot, correction);
    const isSame =
      'value' in value && correction.by !== 'confirming' && isSameValue(slot, value, valueAt(invoice, slot));
    if (isSame) continue;
    isChanged ||= 'value' in value || slot.row >= rows.length;
    while (rows.length <= slot.row) rows.push({});
    if ('problem' in value) refusals.push({ slot, problem: value.problem });
    else rows[slot.row] = { ...rows[slot.row], [slot.field]: value };
  }
  return { invoice: isChanged ? proveEdit(invoice, { ...invoice, [part]: rows }) : invoice, refusals };
}

/** The place around those of the values that stand on the first one's page. */
function placeAround(values: Value[]): Pick<Finding, 'page' | 'box'> {
  const page = values.find(({ box }) => box)?.page;
  const whole = { width: 1, height: 1 };
  const boxes = values.flatMap((value) =>
    value.box && value.page === page ? { box: fromShares(value.box, whole) } : [],
  );
  return boxes.length > 0 ? { page, box: toShares(boxAround(boxes), whole) } : {};
}

const SUMMED: CellField[] = ['taxAmount', 'netAmount', 'amount', 'base'];

/** `main` is the row whose place the merged one takes. What comes from another is the person's doing. */
function mergedCell(part: Part, field: CellField, rows: Row[], main: Row | undefined): Value | undefined {
  const filled = (name: CellField): Value[] => rows.flatMap((row) => (row[name]?.value ? row[name] : []));
  const agree = (name: CellField): boolean =>
    filled(name).every((value, _, [other]) => isSameValue(cellSlot(part, 0, name), value, other));
  const values = filled(field);
  const [first] = values;
  if (!first) return undefined;
  const carried = main?.[field]?.value ? main[field] : vouched(first, message('byYou.merged'), first.runnersUp);
  if (values.length < 2) return carried;
  const place = field === 'description' ? placeAround(values) : { page: carried.page, box: carried.box };
  const texts = values.map(({ value }) => value);
  const merged = (value: string, reason: Message): Value =>
    vouched({ value, text: value, source: 'user', ...place }, reason, values.map(findingOf));
  if (field === 'description') return merged([...new Set(texts)].join(' '), message('byYou.merged'));
  if (SUMMED.includes(field) || (field === 'quantity' && agree('unitPrice') && agree('unit')))
    return merged(sum(texts), message('byYou.mergedSum', { sum: added(texts) }));
  return field !== 'quantity' && agree(field) ? carried : merged('', message('byYou.mergedEmpty'));
}

/** Descriptions are joined and amounts added. Where prices or rates differ, the cell is left empty and offers each. */
export function mergeRows(invoice: Invoice, part: Part, first: number, last: number): Invoice {
  const rows: Row[] = invoice[part].slice(first, last + 1);
  const fields = new Set(rows.flatMap((row) => Object.keys(row) as CellField[]));
  const main = rows.find(({ amount }) => amount?.value) ?? rows[0];
  const cells = [...fields].map((field) => [field, mergedCell(part, field, rows, main)]);
  const noted = noteDropped(
    invoice,
    part,
    rows.filter((row) => row !== main),
    main,
  );
  return spliced(noted, part, first, rows.length, Object.fromEntries(cells));
}

const spelled = (words: Word[]): string => words.map(({ text }) => text).join(' ');

/** A text's words on the page, row by row. There are none where the page says something else. */
function printedRows({ value, page: number, box }: Value, pages: PageLayout[]): { page?: PageLayout; rows: Word[][] } {
  const page = pages.find((other) => other.number === number);
  if (!page || !box) return { rows: [] };
  const around = fromShares(box, page);
  const rows = rowsOf({ ...page, words: page.words.filter((word) => holdsCentre(around, word.box)) }).map((row) =>
    row.flatMap(({ words }) => words),
  );
  return spelled(rows.flat()) === value ? { page, rows } : { rows: [] };
}

/** Where a description most likely parts: after its first printed row, or else at its end. */
export function likelySplit(description: Value, pages: PageLayout[]): number {
  const [first, second] = printedRows(description, pages).rows;
  return first && second ? spelled(first).length + 1 : description.value.length;
}

/**
 * Parts a line in two at a place in its description. A cell that is printed level with the second part goes with it,
 * and the others stay with the first.
 */
export function splitLine(invoice: Invoice, row: number, at: number, pages: PageLayout[]): Invoice {
  const { description, ...cells } = invoice.lines[row] ?? {};
  if (!description) return invoice;
  const [head, tail] = [description.value.slice(0, at).trim(), description.value.slice(at).trim()];
  const { page, rows } = printedRows(description, pages);
  const count = head.split(' ').length;
  const [before, after] = [rows.flat().slice(0, count), rows.flat().slice(count)];
  const isPlaced = page && spelled(before) === head && after.length > 0;
  const part = (value: string, words: Word[]): Value => {
    const place = isPlaced ? { box: toShares(boxAround(words), page) } : {};
    return vouched({ ...description, ...place, value, text: value, source: 'user' }, message('byYou.split'));
  };
  const [upper, lower]: [LineItem, LineItem] = [
    { description: part(head, before) },
    { description: part(tail, after) },
  ];
  for (const [field, cell] of Object.entries(cells) as [LineField, Value][]) {
    const isLower =
      isPlaced &&
      cell.box &&
      cell.page === page.number &&
      centreY(fromShares(cell.box, page)) > boxAround(before).bottom;
    (isLower ? lower : upper)[field] = cell;
  }
  return spliced(invoice, 'lines', row, 1, upper, lower);
}
