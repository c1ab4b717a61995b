import type { CellSlot } from '../../edit/cells';
import { isInvoice } from '../../edit/file-documents';
import type { InvoiceRef } from '../../library/records';
import type { Slot } from '../../model/invoice';
import { hasKeyboard } from '../keys';
import { sameSlot } from '../slots';
import { library } from './library';
import { getState, openDocuments, openFile, setState, type Layer, type State } from './store';
import { loadFile, refreshOpened } from './working-files';

/** Opens one of a file's documents: its first invoice, unless `index` names another. In the open file, it is done at once. */
export async function open(openId: string | undefined, index?: number, chosen = true): Promise<void> {
  if (openId !== getState().openId) setState({ turns: {}, asksApproval: false });
  setState({ openId, chosen, selection: undefined, pointing: false, tableMode: undefined, leftOut: undefined });
  const opened = openFile(getState()) ?? (openId === undefined ? undefined : await loadFile(openId));
  if (getState().openId !== openId) return;
  const documentIndex = index ?? Math.max(0, openDocuments({ ...getState(), opened }).findIndex(isInvoice));
  setState(({ visits }) => ({ opened, documentIndex, visits: visits + 1 }));
  await refreshOpened();
}

/** Shows an invoice of the library for review. */
export async function openFromLibrary({ fileId, page }: InvoiceRef): Promise<void> {
  const file = await library.database.files.get(fileId);
  if (!file) return;
  const others = getState().entries.filter(({ id }) => id !== fileId);
  setState({ entries: [...others, file].sort((a, b) => a.order - b.order) });
  await open(fileId);
  const index = openDocuments(getState()).findIndex(({ pages }) => pages.includes(page));
  setState({ screen: 'review' });
  if (index >= 0 && index !== getState().documentIndex) await open(fileId, index);
}

/** Pointing is switched on for one value, so it ends when another is selected. */
export function select(slot: Slot | undefined, focus = false): void {
  setState(({ selection, pointing }) => ({
    selection: slot && { slot, focus },
    pointing: pointing && slot !== undefined && sameSlot(selection?.slot, slot),
  }));
}

/** Selects the cells from `slot` to `corner`. The keyboard is at `slot`. */
export function selectRange(slot: CellSlot, corner: CellSlot): void {
  setState({ selection: { slot, corner, focus: true }, pointing: false });
}

export function setPointing(on: boolean): void {
  setState(({ selection }) => (on && selection ? { pointing: true, tableMode: undefined } : { pointing: false }));
}

/** The keyboard goes back from the page to the value. */
export function stopPointing(): void {
  const { pointing, selection } = getState();
  if (!pointing) return;
  setPointing(false);
  select(selection?.slot, hasKeyboard());
}

export function toggleLayer(layer: Layer): void {
  setState(({ layers }) => ({ layers: { ...layers, [layer]: !layers[layer] } }));
}

export function turnPage(page: number): void {
  setState(({ turns }) => ({ turns: { ...turns, [page]: ((turns[page] ?? 0) + 1) % 4 } }));
}

/** A table is edited on its page as that was read. */
export const turnsOf = ({ turns, tableMode }: State, page: number): number => (tableMode ? 0 : (turns[page] ?? 0));

export function toggleAllColumns(): void {
  setState(({ allColumns }) => ({ allColumns: !allColumns }));
}
