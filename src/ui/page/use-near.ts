import { useEffect, useState, type RefObject } from 'react';

/** Whether an element is within `margin` of being seen in its scrolling `view`. */
export function useNear(element: RefObject<Element | null>, view: RefObject<Element | null>, margin: string): boolean {
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => setNear(changes.at(-1)?.isIntersecting ?? false), {
      root: view.current,
      rootMargin: margin,
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, view, margin]);
  return isNear;
}
