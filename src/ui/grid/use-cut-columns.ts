import { useLayoutEffect, useState, type RefObject } from 'react';

/** In pixels: how much of a cell's start and end may be covered before any of its text is. */
const [START_PADDING, END_PADDING] = [7, 24];

/** The column that the view's left edge cuts, and the one that the pinned last column does. */
export interface CutColumns {
  cutAtStart?: number;
  cutAtEnd?: number;
}

/** `layout` changes whenever the columns' widths may. */
export function useCutColumns(scroller: RefObject<HTMLElement | null>, layout: unknown): CutColumns {
  const [cutAtStart, setCutAtStart] = useState<number>();
  const [cutAtEnd, setCutAtEnd] = useState<number>();
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const follow = (): void => {
      const [, ...heads] = [...element.querySelectorAll('[role=columnheader]')].map((head) =>
        head.getBoundingClientRect(),
      );
      const [start, end] = [element.getBoundingClientRect().left, heads.pop()?.left ?? Infinity];
      const found = (test: (head: DOMRect) => boolean) => (heads.some(test) ? heads.findIndex(test) : undefined);
      setCutAtStart(found(({ left, right }) => left + START_PADDING < start && right > start));
      setCutAtEnd(found(({ left, right }) => right - END_PADDING > end && left < end));
    };
    const observer = new ResizeObserver(follow);
    observer.observe(element);
    element.addEventListener('scroll', follow);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', follow);
    };
  }, [scroller, layout]);
  return { cutAtStart, cutAtEnd };
}
