import { cellSlot, type CellField, type CellSlot, type Part } from '../../edit/cells';
import type { Correction } from '../../edit/correct';
import { correctCells, insertRow, likelySplit, mergeRows, removeRows, splitLine } from '../../edit/edit-rows';
import { valueAt, type Invoice } from '../../model/invoice';
import { columnsOf, positionOf, rangeBetween, span, type Range } from '../grid/cells';
import { parseBlock, writeBlock } from '../grid/clipboard';
import { counted } from '../labels';
import { isNumeric } from '../slots';
import { settleTyping, typist } from './edits';
import { commit } from './history';
import { getNotation } from './notation';
import { getState, notify, openInvoice, openReading, setState } from './store';
import { select, selectRange } from './view';

// What the grids do to the selected cells. Each act is one step of the history.

const NOUNS: Record<Part, string> = { lines: 'line', taxes: 'tax row' };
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

const rowsNamed = (part: Part, top: number, bottom: number): string =>
  top === bottom ? `${NOUNS[part]} ${top + 1}` : `${NOUNS[part]}s ${top + 1} to ${bottom + 1}`;

/** Adds a row below the selected ones, or at the end. */
export function addRow(to?: Part): void {
  const [cells, invoice] = [settled(), openInvoice(getState())];
  if (!invoice) return;
  const part = to ?? cells?.part ?? 'lines';
  const row = cells?.part === part ? cells.bottom + 1 : invoice[part].length;
  const slot = cellSlot(part, row, part === 'lines' ? 'description' : 'rate');
  commit(insertRow(invoice, part, row), `adding ${rowsNamed(part, row, row)}`, slot);
  select(slot, true);
}

export function deleteRows(): void {
  const cells = settled();
  if (!cells) return;
  const { invoice, part, top, bottom, slot } = cells;
  const after = removeRows(invoice, part, top, bottom);
  commit(after, `deleting ${rowsNamed(part, top, bottom)}`, { ...slot, row: top });
  const row = Math.min(top, after[part].length - 1);
  select(row < 0 ? undefined : { ...slot, row }, true);
  notify(`Deleted ${rowsNamed(part, top, bottom)}.`);
}

/** Merges the selected rows, or a single one with the next. */
export function mergeSelected(): void {
  const cells = settled();
  if (!cells) return;
  const { invoice, part, top } = cells;
  const [bottom, slot] = [Math.max(cells.bottom, top + 1), { ...cells.slot, row: top }];
  if (bottom >= invoice[part].length) return notify(`There is no ${NOUNS[part]} below to merge with.`, 'problem');
  commit(mergeRows(invoice, part, top, bottom), `merging ${rowsNamed(part, top, bottom)}`, slot);
  select(slot, true);
  notify(`Merged ${rowsNamed(part, top, bottom)}.`);
}

/** Opens the selected line's description, for the person to say where it parts. */
export function beginSplit(): void {
  const cells = settled();
  if (cells?.part !== 'lines') return;
  const slot = cellSlot('lines', cells.slot.row, 'description');
  const description = valueAt(cells.invoice, slot);
  if (!description?.value) return notify('A line is split in its description, and this one has none.', 'problem');
  const splitAt = likelySplit(description, openReading(getState())?.pages ?? []);
  setState({ selection: { slot, focus: true, splitAt }, pointing: false });
}

export function finishSplit(at: number): void {
  const cells = selected();
  if (!cells) return;
  const { invoice, slot } = cells;
  const after = splitLine(invoice, slot.row, at, openReading(getState())?.pages ?? []);
  commit(after, `splitting line ${slot.row + 1}`, slot);
  select({ ...slot, row: slot.row + 1 }, true);
  notify(`Split line ${slot.row + 1}.`);
}

function correctFilled(correction: Correction, doing: string, did: string): void {
  const cells = selected();
  if (!cells) return;
  const slots = slotsIn(cells)
    .flat()
    .filter((slot) => valueAt(cells.invoice, slot)?.value);
  if (slots.length === 0) return;
  const corrections = slots.map((slot) => ({ slot, correction }));
  const what = counted(slots.length, 'cell');
  commit(correctCells(cells.invoice, cells.part, corrections).invoice, `${doing} ${what}`, cells.slot);
  notify(`${did} ${what}.`, 'spoken');
}

export const clearCells = (): void => correctFilled({ by: 'typing', text: '' }, 'clearing', 'Cleared');
export const confirmCells = (): void => correctFilled({ by: 'confirming' }, 'confirming', 'Confirmed');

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
    return notify(`Nothing was pasted: ${block.length} rows are more than ${MOST_PASTED_ROWS}.`, 'problem');
  const width = block.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell.trim() !== '') + 1), 1);
  const fields = columns.slice(left, left + width);
  const [first, last] = [fields[0], fields.at(-1)];
  if (!first || !last || fields.length < width) {
    const advice = part === 'lines' ? 'Start further left, or show all columns.' : 'Start further left.';
    return notify(
      `Nothing was pasted: the block has ${width} columns, and there is room for ${fields.length}. ${advice}`,
      'problem',
    );
  }
  const corrections = block.flatMap((texts, down) =>
    columns.slice(left, left + texts.length).map((field, across) => {
      const slot = cellSlot(part, top + down, field);
      return { slot, correction: pasting(invoice, slot, texts[across]) };
    }),
  );
  const { invoice: after, refusals } = correctCells(invoice, part, corrections);
  const [start, what] = [cellSlot(part, top, first), counted(corrections.length - refusals.length, 'cell')];
  if (after !== invoice) commit(after, `pasting ${what}`, start);
  selectRange(start, cellSlot(part, Math.min(top + block.length, after[part].length) - 1, last));
  setState({ leftOut: refusals });
  const added = after[part].length - invoice[part].length;
  const told = [
    `Pasted ${what}.`,
    added > 0 && `Added ${counted(added, NOUNS[part])}.`,
    refusals.length > 0 && `${refusals.length} did not fit.`,
  ];
  notify(told.filter(Boolean).join(' '), refusals.length > 0 ? 'problem' : 'plain');
}
