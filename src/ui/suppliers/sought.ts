import { create } from 'zustand';
import { settleTyping } from '../state/edits';
import { getState, openInvoice, setState } from '../state/store';

/** What the list of suppliers is narrowed to. `isDue` is set until the list has taken the keyboard. */
export const useSought = create<{ sought: string; isDue?: boolean }>(() => ({ sought: '' }));

/** Goes to the record of the open invoice's supplier. */
export function showSupplier(): void {
  if (!settleTyping()) return;
  const fields = openInvoice(getState())?.fields ?? {};
  const sought = fields['seller.name']?.value || fields['seller.vatId']?.value || fields['seller.companyId']?.value;
  useSought.setState({ sought: sought ?? '', isDue: true });
  setState({ screen: 'settings' });
}
