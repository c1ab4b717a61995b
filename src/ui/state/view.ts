import type { Slot } from '../../model/invoice';
import { sameSlot } from '../slots';
import { setState, type Layer } from './store';

export function open(openId: number | undefined, invoiceIndex = 0, chosen = true): void {
  setState({ openId, invoiceIndex, chosen, selection: undefined, pointing: false });
}

/** Pointing is switched on for one value, so it ends when another is selected. */
export function select(slot: Slot | undefined, focus = false): void {
  setState(({ selection, pointing }) => ({
    selection: slot && { slot, focus },
    pointing: pointing && slot !== undefined && sameSlot(selection?.slot, slot),
  }));
}

export function setPointing(on: boolean): void {
  setState(({ selection }) => ({ pointing: on && selection !== undefined }));
}

export function toggleLayer(layer: Layer): void {
  setState(({ layers }) => ({ layers: { ...layers, [layer]: !layers[layer] } }));
}
