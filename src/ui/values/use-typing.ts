import { useEffect } from 'react';
import type { Slot } from '../../model/invoice';
import { setState } from '../state/store';

/** Tells the rest of the screen of the text in an input, while that does not count yet. */
export function useTyping(slot: Slot, text: string | undefined): void {
  useEffect(() => {
    if (text === undefined) return;
    setState({ typed: { slot, text } });
    return () => setState({ typed: undefined });
  }, [slot, text]);
}
