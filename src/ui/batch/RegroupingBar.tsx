import { Hourglass } from 'lucide-react';
import { useEffect, useState } from 'react';
import { isRegrouping, useStore } from '../state/store';
import { t } from '../words';

/** In milliseconds. Most splits and joins are done sooner, and the bar would only flash. */
const DELAY = 300;

function Bar() {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), DELAY);
    return () => clearTimeout(timer);
  }, []);
  return (
    isDue && (
      <p className="mode-bar">
        <Hourglass /> <span>{t('regroup.busy')}</span>
      </p>
    )
  );
}

/** Covers the page's toolbar while a split or a join of the open file takes long. */
export const RegroupingBar = () => <div aria-live="polite">{useStore(isRegrouping) && <Bar />}</div>;
