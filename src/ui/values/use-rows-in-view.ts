import { useEffect, useState, type RefObject } from 'react';

/** In pixels. Every row of a grid is this tall, so its place is known without drawing it. */
export const ROW_HEIGHT = 30;
/** Rows are drawn in runs of this many: the run in view and one to each side, more than any grid shows. */
const RUN = 16;

/** The rows to draw, in order: those near the view, and those around `kept`, which may hold the keyboard. */
export function useRowsInView(scroller: RefObject<HTMLElement | null>, count: number, kept?: number): number[] {
  const [run, setRun] = useState(0);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const follow = (): void => setRun(Math.floor(element.scrollTop / ROW_HEIGHT / RUN));
    element.addEventListener('scroll', follow);
    return () => element.removeEventListener('scroll', follow);
  }, [scroller]);

  const near = Array.from({ length: 3 * RUN }, (_, index) => (run - 1) * RUN + index);
  const around = kept === undefined ? [] : [kept - 1, kept, kept + 1];
  return [...new Set([...near, ...around])].filter((row) => row >= 0 && row < count).sort((a, b) => a - b);
}
