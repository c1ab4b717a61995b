import { useEffect } from 'react';
import type { Slot } from '../../model/invoice';
import { sameSlot } from '../slots';
import { setState, useStore } from '../state/store';

/** Hands a value's input the text that was typed there, once the question of its meaning is cancelled, or after a reload. */
export function useGivenBack(slot: Slot, take: (text: string) => void): void {
  const text = useStore(({ givenBack }) => (sameSlot(givenBack?.slot, slot) ? givenBack?.text : undefined));
  useEffect(() => {
    if (text === undefined) return;
    take(text);
    setState({ givenBack: undefined });
  }, [text, take]);
}
