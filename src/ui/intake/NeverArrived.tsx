import { TriangleAlert } from 'lucide-react';
import { useEffect, useState } from 'react';
import { neverArrived } from '../../library/arrivals';
import { message } from '../../messages/message';
import { library } from '../state/library';
import { reportTrouble } from '../state/trouble';
import { t } from '../words';

/** Names the files whose tab ended while they were being copied, until they are added again or dismissed. */
export function NeverArrived() {
  const [missed, setMissed] = useState<Awaited<ReturnType<typeof neverArrived>>>();
  useEffect(() => {
    const look = (): void => void neverArrived(library, navigator.locks).then(setMissed);
    look();
    return library.subscribe((change) => typeof change === 'string' && look());
  }, []);
  if (!missed?.paths.length) return null;
  const { paths, forget } = missed;
  const dismiss = (): void => void forget().catch((error) => reportTrouble(error, message('storing.unchanged')));
  return (
    <div className="trouble never-arrived" role="alert">
      <TriangleAlert />
      <div>
        <p>{t('arrivals.missed', { count: paths.length })}</p>
        <ul tabIndex={0} aria-label={t('arrivals.list')}>
          {paths.map((path, at) => (
            <li key={at}>{path}</li>
          ))}
        </ul>
      </div>
      <button className="button" onClick={dismiss}>
        {t('arrivals.dismiss')}
      </button>
    </div>
  );
}
