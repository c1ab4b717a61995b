import { cellSlot, type CellField, type CellSlot, type Part } from '../../edit/cells';
import type { Correction } from '../../edit/correct';
import { correctCells, insertRow, likelySplit, mergeRows, removeRows, splitLine } from '../../edit/edit-rows';
import { message } from '../../messages/message';
import { valueAt, type Invoice } from '../../model/invoice';
import { addRowId } from '../element-ids';
import { columnsOf, positionOf, rangeBetween, span, type Range } from '../grid/cells';
import { parseBlock, writeBlock } from '../grid/clipboard';
import { isNumeric } from '../slots';
import { settleTyping, typist } from './edits';
import { commit } from './history';
import { getNotation } from './notation';
import { getState, notify, openInvoice, openReading, setState } from './store';
import { select, selectRange } from './view';

// What the grids do to the selected cells. Each act is one step of the history.

/** A longer paste is a mistake, and would hold the screen up. */
const MOST_PASTED_ROWS = 10_000;

interface Selected extends Range {
  invoice: Invoice;
  part: Part;
  slot: CellSlot;
  columns: CellField[];
}

function selected(): Selected | undefined {
  const { selection, allColumns } = getState();
  const invoice = openInvoice(getState());
  if (!invoice || !selection || selection.slot.part === 'fields') return undefined;
  const { slot, corner = slot } = selection;
  const columns = columnsOf(invoice, slot.part, allColumns);
  const range = rangeBetween(positionOf(slot, columns), positionOf(corner, columns));
  return { ...range, invoice, part: slot.part, slot, columns };
}

/** The same, once what is being typed is part of the invoice. */
function settled(): Selected | undefined {
  settleTyping();
  return selected();
}

const slotsIn = ({ part, columns, top, bottom, left, right }: Selected): CellSlot[][] =>
  span(top, bottom).map((row) => columns.slice(left, right + 1).map((field) => cellSlot(part, row, field)));

const numbered = (top: number, bottom: number) => ({ first: top + 1, last: bottom + 1, count: bottom - top + 1 });

/** Adds a row below the selected ones, or at the end. */
export function addRow(to?: Part): void {
  const [cells, invoice] = [settled(), openInvoice(getState())];
  if (!invoice) return;
  const part = to ?? cells?.part ?? 'lines';
  const row = cells?.part === part ? cells.bottom + 1 : invoice[part].length;
  const slot = cellSlot(part, row, part === 'lines' ? 'description' : 'rate');
  commit(insertRow(invoice, part, row), message(`step.add.${part}`, { row: row + 1 }), slot);
  select(slot, true);
}

export function deleteRows(): void {
  const cells = settled();
  if (!cells) return;
  const { invoice, part, top, bottom, slot } = cells;
  const after = removeRows(invoice, part, top, bottom);
  commit(after, message(`step.delete.${part}`, numbered(top, bottom)), { ...slot, row: top });
  const row = Math.min(top, after[part].length - 1);
  select(row < 0 ? undefined : { ...slot, row }, true);
  if (row < 0) document.getElementById(addRowId(part))?.focus();
  notify(message(`rows.deleted.${part}`, numbered(top, bottom)));
}

/** Merges the selected rows, or a single one with the next. */
export function mergeSelected(): void {
  const cells = settled();
  if (!cells) return;
  const { invoice, part, top } = cells;
  const [bottom, slot] = [Math.max(cells.bottom, top + 1), { ...cells.slot, row: top }];
  if (bottom >= invoice[part].length) return notify(message(`rows.noneBelow.${part}`), 'problem');
  commit(mergeRows(invoice, part, top, bottom), message(`step.merge.${part}`, numbered(top, bottom)), slot);
  select(slot, true);
  notify(message(`rows.merged.${part}`, numbered(top, bottom)));
}

/** Opens the selected line's description, for the person to say where it parts. */
export function beginSplit(): void {
  const cells = settled();
  if (cells?.part !== 'lines') return;
  const slot = cellSlot('lines', cells.slot.row, 'description');
  const description = valueAt(cells.invoice, slot);
  if (!description?.value) return notify(message('rows.noDescription'), 'problem');
  const splitAt = likelySplit(description, openReading(getState())?.pages ?? []);
  setState({ selection: { slot, focus: true, splitAt }, pointing: false });
}

export function finishSplit(at: number): void {
  const cells = selected();
  if (!cells) return;
  const { invoice, slot } = cells;
  const after = splitLine(invoice, slot.row, at, openReading(getState())?.pages ?? []);
  commit(after, message('step.splitLine', { row: slot.row + 1 }), slot);
  select({ ...slot, row: slot.row + 1 }, true);
  notify(message('rows.splitDone', { row: slot.row + 1 }));
}

function correctFilled(
  correction: Correction,
  step: 'step.clearCells' | 'step.confirmCells',
  news: 'cells.cleared' | 'cells.confirmed',
): void {
  const cells = selected();
  if (!cells) return;
  const slots = slotsIn(cells)
    .flat()
    .filter((slot) => valueAt(cells.invoice, slot)?.value);
  if (slots.length === 0) return;
  const corrections = slots.map((slot) => ({ slot, correction }));
  const count = slots.length;
  commit(correctCells(cells.invoice, cells.part, corrections).invoice, message(step, { count }), cells.slot);
  notify(message(news, { count }), 'spoken');
}

export const clearCells = (): void => correctFilled({ by: 'typing', text: '' }, 'step.clearCells', 'cells.cleared');
export const confirmCells = (): void => correctFilled({ by: 'confirming' }, 'step.confirmCells', 'cells.confirmed');

/** A spreadsheet takes a number with the user's decimal mark, and with no thousands parted. */
function copiedText(invoice: Invoice, slot: CellSlot): string {
  const value = valueAt(invoice, slot)?.value ?? '';
  return isNumeric(slot) ? getNotation().number(value) : value;
}

export function copiedCells(): string {
  const cells = selected();
  return cells ? writeBlock(slotsIn(cells).map((row) => row.map((slot) => copiedText(cells.invoice, slot)))) : '';
}

/** A cell that comes back as it was copied is never in question. */
function pasting(invoice: Invoice, slot: CellSlot, text = ''): Correction {
  const value = valueAt(invoice, slot)?.value;
  return value && text === copiedText(invoice, slot)
    ? { by: 'pasting', text: value }
    : { by: 'pasting', text, typist: typist() };
}

/** Pastes a block from the selection's first cell on. A single value fills the whole selection. */
export function pasteCells(text: string): void {
  const cells = selected();
  const parsed = parseBlock(text);
  if (!cells || parsed.length === 0) return;
  const { invoice, part, columns, top, left } = cells;
  const [only, ...more] = parsed.flat();
  const block = more.length === 0 ? slotsIn(cells).map((row) => row.map(() => only ?? '')) : parsed;
  if (block.length > MOST_PASTED_ROWS)
    return notify(message('cells.tooLong', { count: block.length, most: MOST_PASTED_ROWS }), 'problem');
  const width = block.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell.trim() !== '') + 1), 1);
  const fields = columns.slice(left, left + width);
  const [first, last] = [fields[0], fields.at(-1)];
  if (!first || !last || fields.length < width)
    return notify(message(`cells.tooWide.${part}`, { width, room: fields.length }), 'problem');
  const corrections = block.flatMap((texts, down) =>
    columns.slice(left, left + texts.length).map((field, across) => {
      const slot = cellSlot(part, top + down, field);
      return { slot, correction: pasting(invoice, slot, texts[across]) };
    }),
  );
  const { invoice: after, refusals } = correctCells(invoice, part, corrections);
  const [start, count] = [cellSlot(part, top, first), corrections.length - refusals.length];
  if (after !== invoice) commit(after, message('step.paste', { count }), start);
  selectRange(start, cellSlot(part, Math.min(top + block.length, after[part].length) - 1, last));
  setState({ leftOut: refusals });
  const added = after[part].length - invoice[part].length;
  const refused = refusals.length;
  notify(message(`cells.pasted.${part}`, { count, added, refused }), refused > 0 ? 'problem' : 'plain');
}
