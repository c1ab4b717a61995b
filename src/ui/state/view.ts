import type { Slot } from '../../model/invoice';
import type { CellSlot } from '../../pipeline/edit-rows';
import { isInvoice } from '../../pipeline/file-documents';
import { sameSlot } from '../slots';
import { getState, openDocuments, setState, type Layer } from './store';

/** Opens one of a file's documents: its first invoice, unless `index` names another. */
export function open(openId: number | undefined, index?: number, chosen = true): void {
  const documentIndex = index ?? Math.max(0, openDocuments({ ...getState(), openId }).findIndex(isInvoice));
  setState({
    openId,
    documentIndex,
    chosen,
    selection: undefined,
    pointing: false,
    tableMode: undefined,
    leftOut: undefined,
  });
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

export function toggleLayer(layer: Layer): void {
  setState(({ layers }) => ({ layers: { ...layers, [layer]: !layers[layer] } }));
}

export function toggleAllColumns(): void {
  setState(({ allColumns }) => ({ allColumns: !allColumns }));
}
