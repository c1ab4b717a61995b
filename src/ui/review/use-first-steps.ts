import { startTransition, useEffect, useState } from 'react';

/** The parts of a review, in the order in which the first one shows them. */
const STEPS = ['page', 'fields', 'lines', 'cursor'] as const;

let hasShownReview = false;

/**
 * Which parts of the review are due. The first runs on cold code while the readers fill the cores, and at one go would
 * hold the screen for over 100 ms. So it takes a frame for each part. Later ones have all parts at once.
 */
export function useFirstSteps(): (step: (typeof STEPS)[number]) => boolean {
  const [taken, setTaken] = useState(hasShownReview ? STEPS.length : 0);
  useEffect(() => {
    if (taken === STEPS.length) return void (hasShownReview = true);
    const frame = requestAnimationFrame(() => startTransition(() => setTaken(taken + 1)));
    return () => cancelAnimationFrame(frame);
  }, [taken]);
  return (step) => STEPS.indexOf(step) < taken;
}
