import { useLayoutEffect, useState, type RefObject } from 'react';
import { span } from './cells';

/** In pixels. Every row of a grid is this tall, so its place is known without drawing it. */
export const ROW_HEIGHT = 28;
/** Rows are drawn in runs of this many: the runs in view, and one more to each side. */
const RUN = 6;

/** The rows to draw, in order: those near the view, and the `kept` ones, which hold the keyboard or are scrolled to. */
export function useRowsInView(scroller: RefObject<HTMLElement | null>, count: number, kept: number[]): number[] {
  const [firstRun, setFirstRun] = useState(0);
  const [runs, setRuns] = useState(1);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const follow = (): void => {
      setFirstRun(Math.floor(element.scrollTop / ROW_HEIGHT / RUN));
      setRuns(Math.ceil(element.clientHeight / ROW_HEIGHT / RUN) + 1);
    };
    const observer = new ResizeObserver(follow);
    observer.observe(element);
    element.addEventListener('scroll', follow);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', follow);
    };
  }, [scroller]);

  const near = span((firstRun - 1) * RUN, (firstRun + runs + 1) * RUN - 1);
  return [...new Set([...near, ...kept])].filter((row) => row >= 0 && row < count).sort((a, b) => a - b);
}
