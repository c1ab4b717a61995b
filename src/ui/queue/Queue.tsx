import { Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import { IntakeMenu } from '../intake/IntakeMenu';
import { InLibrary } from '../shell/InLibrary';
import { PickFiles } from '../shell/PickFiles';
import { beginReview } from '../state/cursor';
import { cancel, clearFinished } from '../state/queue';
import { useStore } from '../state/store';
import { t } from '../words';
import { ApproveTogether } from './ApproveTogether';
import { QueueItem } from './QueueItem';
import './queue.css';

const LISTED_AT_ONCE = 100;

export function Queue() {
  const entries = useStore((state) => state.entries);
  const openId = useStore((state) => state.openId);
  const busy = entries.filter(({ stage }) => stage === 'waiting');
  const finished = entries.filter(({ inbox }) => !inbox).length;
  const [most, setMost] = useState(LISTED_AT_ONCE);
  const listed = entries.filter(({ id }, at) => at < most || id === openId);
  const list = useRef<HTMLUListElement>(null);

  /** For a button that goes away when it has done its work. */
  function keepingKeyboard(act: () => unknown): void {
    list.current?.focus({ preventScroll: true });
    act();
  }

  return (
    <nav className="queue" aria-label={t('queue.title')}>
      <button className="button skip" onClick={beginReview}>
        {t('queue.skip')}
      </button>
      <div className="bar">
        <h2>
          {t('queue.title')} <span className="count">{entries.length}</span>
        </h2>
        <PickFiles className="button">
          <Plus /> <span className="wide-only">{t('queue.add')}</span>
        </PickFiles>
        <IntakeMenu />
      </div>
      <ul ref={list} tabIndex={-1}>
        {listed.map((entry) => (
          <QueueItem key={entry.id} entry={entry} isOpen={entry.id === openId} />
        ))}
        {listed.length < entries.length && (
          <li className="queue-more">
            <button className="button quiet" onClick={() => setMost(most + LISTED_AT_ONCE)}>
              {t('queue.showMore', { count: entries.length - listed.length })}
            </button>
          </li>
        )}
      </ul>
      <ApproveTogether entries={entries} />
      {busy.length > 1 && (
        <p className="queue-rest">
          {t('queue.toRead', { count: busy.length })}
          <button className="button quiet" onClick={() => keepingKeyboard(() => cancel(busy.map(({ id }) => id)))}>
            {t('queue.cancelAll')}
          </button>
        </p>
      )}
      {finished > 0 && (
        <p className="queue-rest">
          {t('queue.finished', { count: finished })}{' '}
          <button className="button quiet" title={t('queue.clearHint')} onClick={() => keepingKeyboard(clearFinished)}>
            {t('queue.clear')}
          </button>
        </p>
      )}
      <InLibrary />
    </nav>
  );
}
