import { startTransition, useEffect, useState } from 'react';

/** The parts of a review, in the order in which the first one shows them. */
const PARTS = ['page', 'fields', 'lines', 'cursor'] as const;

let hasShownReview = false;

/**
 * Which parts of the review are due. The first runs on cold code while the readers fill the cores, and at one go would
 * hold the screen for over 100 ms. So it takes a frame for each part. Later ones have all parts at once.
 */
export function useDueParts(): (part: (typeof PARTS)[number]) => boolean {
  const [taken, setTaken] = useState(hasShownReview ? PARTS.length : 0);
  useEffect(() => {
    if (taken === PARTS.length) return void (hasShownReview = true);
    const frame = requestAnimationFrame(() => startTransition(() => setTaken(taken + 1)));
    return () => cancelAnimationFrame(frame);
  }, [taken]);
  return (part) => PARTS.indexOf(part) < taken;
}
