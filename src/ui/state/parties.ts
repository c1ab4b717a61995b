import { swapParties } from '../../edit/swap-parties';
import type { Slot } from '../../model/invoice';
import { hasKeyboard } from '../keys';
import { t } from '../words';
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
  const advice =
    unsure.length > 0
      ? ` Compare with the page: ${unsure.map((field) => t(`fieldInSentence.${field}`)).join(', ')}.`
      : '';
  notify(`Seller and buyer are swapped.${advice}`);
}
