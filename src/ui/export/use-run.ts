import { useEffect, useRef, useState } from 'react';
import type { Choices, Review } from '../../export/job';
import { Run, type OnProgress } from './run';
import type { Scope } from './scopes';

type OnError = (error: unknown) => void;

/** The scope's run, once its invoices are loaded. */
export function useRun(scope: Scope | undefined, onProgress: OnProgress, onError: OnError): Run | undefined {
  const [loaded, setLoaded] = useState<{ scope: Scope; run: Run }>();
  useEffect(() => {
    if (!scope) return;
    const run = new Run();
    let isWanted = true;
    run.load(scope, onProgress).then(() => isWanted && setLoaded({ scope, run }), onError);
    return () => {
      isWanted = false;
      setLoaded(undefined);
      run.end();
    };
  }, [scope, onProgress, onError]);
  return loaded?.scope === scope ? loaded?.run : undefined;
}

/** The latest review in this format, and whether it is of these very choices. While one is made, only the last request waits. */
export function useReview(run: Run | undefined, format: string, choices: Choices, onError: OnError) {
  const [latest, setLatest] = useState<{ run: Run; format: string; choices: Choices; review: Review }>();
  const queue = useRef<{ run?: Run; turn: Promise<void> }>({ turn: Promise.resolve() });
  useEffect(() => {
    if (!run) return;
    let isWanted = true;
    const ask = async (): Promise<void> => {
      if (isWanted) setLatest({ run, format, choices, review: await run.review(format, choices) });
    };
    // An ended run never answers.
    const before = queue.current.run === run ? queue.current.turn : Promise.resolve();
    queue.current = { run, turn: before.then(ask).catch(onError) };
    return () => void (isWanted = false);
  }, [run, format, choices, onError]);
  const review = latest?.run === run && latest?.format === format ? latest.review : undefined;
  return { review, isCurrent: review !== undefined && latest?.choices === choices };
}
