import { useEffect, useRef, useState, type ComponentProps } from 'react';
import { setState, useStore } from '../state/store';
import { showWarnings } from './show-warnings';

/** Makes an element the cursor's stop at lines that do not add up. Enter goes on from it to Approve. */
export function useSumStop(): [isAtStop: boolean, props: ComponentProps<'div'>] {
  const ref = useRef<HTMLDivElement>(null);
  const isDue = useStore((state) => state.isSumDue);
  const [isAtStop, setAtStop] = useState(false);
  useEffect(() => {
    if (!isDue) return;
    showWarnings();
    ref.current?.focus();
    setState({ isSumDue: false, isApproveDue: !ref.current });
  }, [isDue]);

  return [
    isAtStop,
    {
      ref,
      tabIndex: -1,
      onFocus: ({ target, currentTarget }) => setAtStop(target === currentTarget),
      onBlur: () => setAtStop(false),
      onKeyDown(event) {
        if (!isAtStop || event.key !== 'Enter' || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        if (!event.repeat) setState({ isApproveDue: true });
      },
    },
  ];
}
