import { useEffect } from 'react';
import { setState } from '../state/store';

/** Tells the rest of the screen while an input holds text that does not count yet. */
export function useTyping(isTyping: boolean): void {
  useEffect(() => {
    if (!isTyping) return;
    setState({ isTyping: true });
    return () => setState({ isTyping: false });
  }, [isTyping]);
}
