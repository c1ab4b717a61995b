import type { ShareBox } from '../../model/box';
import { valueAt, type Invoice, type Slot, type Status } from '../../model/invoice';
import { slotsWhere } from '../slots';

/** Where a value stands on its page. */
export interface Place {
  documentIndex: number;
  slot: Slot;
  status: Status;
  shares: ShareBox;
}

export const placesOn = (page: number, invoice: Invoice, documentIndex: number): Place[] =>
  slotsWhere(invoice, (value) => value.page === page && value.value !== '').flatMap((slot) => {
    const found = valueAt(invoice, slot);
    return found?.box ? [{ documentIndex, slot, status: found.status, shares: found.box }] : [];
  });
