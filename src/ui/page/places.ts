import type { ShareBox } from '../../model/box';
import { valueAt, type Invoice, type Slot, type Status } from '../../model/invoice';
import { slotsOf } from '../slots';

/** Where a value stands on its page. */
export interface Place {
  invoiceIndex: number;
  slot: Slot;
  status: Status;
  shares: ShareBox;
}

export function placesByPage(invoices: Invoice[]): Map<number, Place[]> {
  const pages = new Map<number, Place[]>();
  invoices.forEach((invoice, invoiceIndex) => {
    for (const slot of slotsOf(invoice)) {
      const found = valueAt(invoice, slot);
      if (!found?.value || !found.box || found.page === undefined) continue;
      const places = pages.get(found.page) ?? [];
      places.push({ invoiceIndex, slot, status: found.status, shares: found.box });
      pages.set(found.page, places);
    }
  });
  return pages;
}
