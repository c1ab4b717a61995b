import type { Slot } from '../../model/invoice';
import { fieldInWords } from '../../model/labels';
import { swapParties } from '../../pipeline/swap-parties';
import { hasKeyboard } from '../keys';
import { settleTyping } from './edits';
import { commit } from './history';
import { getState, notify, openInvoice } from './store';
import { select } from './view';

/** Exchanges the open invoice's seller and buyer. The cursor goes to the seller, or to a value that may be misread. */
export function swapSellerAndBuyer(): void {
  const before = settleTyping() ? openInvoice(getState()) : undefined;
  if (!before) return;
  const { invoice, unsure } = swapParties(before);
  const slot: Slot = { part: 'fields', field: unsure[0] ?? 'seller.name' };
  commit(invoice, 'swapping seller and buyer', slot);
  select(slot, hasKeyboard());
  const advice = unsure.length > 0 ? ` Compare with the page: ${unsure.map(fieldInWords).join(', ')}.` : '';
  notify(`Seller and buyer are swapped.${advice}`);
}
