import { create } from 'zustand';
import { setState } from '../state/store';

/** Set until the list of languages has taken the keyboard. */
export const useSent = create(() => ({ isDue: false }));

export function showLanguages(): void {
  useSent.setState({ isDue: true });
  setState({ screen: 'settings' });
}
