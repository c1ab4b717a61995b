import type { Slot } from '../../model/invoice';
import type { CellSlot } from '../../pipeline/edit-rows';
import { sameSlot } from '../slots';
import { setState, type Layer } from './store';

export function open(openId: number | undefined, invoiceIndex = 0, chosen = true): void {
  setState({ openId, invoiceIndex, chosen, selection: undefined, pointing: false, leftOut: undefined });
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
  setState(({ selection }) => ({ pointing: on && selection !== undefined }));
}

export function toggleLayer(layer: Layer): void {
  setState(({ layers }) => ({ layers: { ...layers, [layer]: !layers[layer] } }));
}

/** A selected cell may be in a column that goes. */
export function toggleAllColumns(): void {
  setState(({ allColumns, selection }) => ({
    allColumns: !allColumns,
    selection: allColumns && selection?.slot.part === 'lines' ? undefined : selection,
  }));
}
