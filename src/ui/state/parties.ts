import { swapParties } from '../../edit/swap-parties';
import { list, message } from '../../messages/message';
import type { Slot } from '../../model/invoice';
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
  commit(invoice, message('step.swap'), slot);
  select(slot, hasKeyboard());
  const fields = list(unsure.map((field) => message(`fieldInSentence.${field}`)));
  notify(unsure.length > 0 ? message('edit.swappedUnsure', { fields }) : message('edit.swapped'));
}
