import { assetUrl } from '../../model/assets';
import { isPrivate } from '../state/library';
import { t } from '../words';
import { keeper, useStanding } from './standing';

export function OfflineSettings() {
  const { copy, update } = useStanding();
  const storing = [copy, update].find((one) => one?.state === 'storing');
  const hasFailed = [copy, update].some((one) => one?.state === 'full' || one?.state === 'incomplete');
  return (
    <section>
      <h2>{t('offline.title')}</h2>
      <p className="muted" aria-live="polite">
        {isPrivate ? t('offline.private') : t(`offlineCopy.${copy?.state ?? 'storing'}`)}{' '}
        {update && t(`offlineUpdate.${update.state}`)}
      </p>
      {storing && <progress aria-label={t('offline.progress')} value={storing.share} />}
      <div className="actions">
        {hasFailed && (
          <button className="button" onClick={() => void keeper.look()}>
            {t('offline.retry')}
          </button>
        )}
        <a className="button" href={assetUrl('licences.txt')} target="_blank" rel="noopener">
          {t('offline.licences')}
        </a>
      </div>
    </section>
  );
}
