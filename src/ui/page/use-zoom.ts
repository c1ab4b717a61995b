import { useCallback, useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Point } from './geometry';

/** As shares of the width that fits. */
const [LEAST, MOST] = [0.35, 4];
const STEPS = [LEAST, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, MOST];
/** The wheel doubles the size in this many pixels. One event counts for at most a notch, as a touchpad sends many small ones. */
const [DOUBLING, NOTCH] = [100, 30];

export interface Zoom {
  level: number;
  /** The next steps, where there are any. */
  smaller?: number;
  larger?: number;
  set(level: number | undefined): void;
}

/** The size of the pages in a scrolling view. Control with the wheel, or a pinch, zooms about the pointer; any other zoom is followed by `settle`. */
export function useZoom(viewRef: RefObject<HTMLElement | null>, settle: (view: HTMLElement) => void): Zoom {
  const [level, setLevel] = useState(1);
  /** What stays in its place: a point of the view, and the same as shares of all that scrolls. */
  const anchor = useRef<{ at: Point; shares: Point; settles: boolean }>(undefined);

  const zoom = useCallback(
    (change: (level: number) => number, pointer?: Point): void => {
      if (!viewRef.current) return;
      const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = viewRef.current;
      const { left, top } = viewRef.current.getBoundingClientRect();
      const at = pointer ? { x: pointer.x - left, y: pointer.y - top } : { x: clientWidth / 2, y: clientHeight / 2 };
      const shares = { x: (scrollLeft + at.x) / scrollWidth, y: (scrollTop + at.y) / scrollHeight };
      anchor.current = { at, shares, settles: !pointer };
      setLevel((before) => Math.min(MOST, Math.max(LEAST, change(before))));
    },
    [viewRef],
  );

  useLayoutEffect(() => {
    if (!viewRef.current || !anchor.current) return;
    const [{ scrollWidth, scrollHeight }, { at, shares, settles }] = [viewRef.current, anchor.current];
    viewRef.current.scrollTo(shares.x * scrollWidth - at.x, shares.y * scrollHeight - at.y);
    if (settles) settle(viewRef.current);
  }, [level, viewRef, settle]);

  useEffect(() => {
    const listening = new AbortController();
    // React's own listeners are passive, and could not keep the browser from zooming the whole screen.
    const options = { signal: listening.signal, passive: false };
    let spread: number | undefined;
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const travel = Math.max(-NOTCH, Math.min(NOTCH, event.deltaY));
      zoom((before) => before * 2 ** (-travel / DOUBLING), { x: event.clientX, y: event.clientY });
    };
    const onTouch = (event: TouchEvent): void => {
      const [[a, b], before] = [event.touches, spread];
      spread = a && b && Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
      if (!a || !b || !spread) return;
      if (event.cancelable) event.preventDefault();
      const growth = before && event.type === 'touchmove' ? spread / before : 1;
      zoom((level) => level * growth, { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 });
    };
    viewRef.current?.addEventListener('wheel', onWheel, options);
    for (const type of ['touchstart', 'touchmove'] as const) viewRef.current?.addEventListener(type, onTouch, options);
    return () => listening.abort();
  }, [viewRef, zoom]);

  return {
    level,
    smaller: STEPS.findLast((step) => step < level),
    larger: STEPS.find((step) => step > level),
    set: (next) => zoom((before) => next ?? before),
  };
}
