import { CircleX, Copy, RotateCw, Trash2, X } from 'lucide-react';
import { memo, useEffect, useRef } from 'react';
import type { Gist, StoredFile } from '../../library/records';
import { pageRange } from '../../model/labels';
import { DocumentList } from '../batch/DocumentList';
import { t } from '../words';

import { ask } from '../state/asking';
import { useNotation } from '../state/notation';
import { cancel, readAgain, remove } from '../state/queue';
import { openDocuments, useStore } from '../state/store';
import { open } from '../state/view';
import { shownMoney } from '../values/shown';
import { TallyMark } from '../values/Tally';
import { say } from '../words';
import { ReadingProgress } from './ReadingProgress';

/** A duplicate is named, and not counted among the warnings. */
function LeftToDo({ gist }: { gist: Gist }) {
  const { duplicates, invoices, toCheck } = gist;
  if (!duplicates) return <TallyMark {...gist} />;
  const warnings = gist.warnings - duplicates.count;
  return (
    <>
      <span className="tally check duplicate" title={say(duplicates.message)}>
        <Copy />{' '}
        <span>{invoices > 1 ? t('queueItem.duplicates', { count: duplicates.count }) : say(duplicates.message)}</span>
      </span>
      {toCheck + warnings > 0 && <TallyMark {...gist} warnings={warnings} />}
    </>
  );
}

function Outcome({ gist }: { gist: Gist }) {
  const { error, invoices, seller, total, currency = '', others } = gist;
  const notation = useNotation();
  if (error)
    return (
      <span className="refusal">
        <CircleX /> {say(error.message)}
      </span>
    );
  if (invoices === 0) {
    if (gist.damaged) return null;
    const kinds = new Set(others.map(({ kind }) => kind));
    if (!kinds.has('copy')) kinds.add('unknown');
    return (
      <span className="muted">
        {[...kinds]
          .reverse()
          .map((kind) => t(`otherDocument.${kind}`))
          .join(' · ')}
      </span>
    );
  }
  const aside = others.reduce((count, { pages }) => count + pages, 0);
  return (
    <>
      <span className="gist">
        <span>{invoices > 1 ? t('queueItem.invoices', { count: invoices }) : seller}</span>
        {invoices === 1 && total && `${shownMoney(notation, total, currency)} ${currency}`}
      </span>
      <LeftToDo gist={gist} />
      {aside > 0 && <span className="gist">{t('queueItem.setAside', { count: aside })}</span>}
    </>
  );
}

/** The folders, archives and mails around a file, outermost first. */
function FileOrigin({ folder, origin }: StoredFile) {
  const around = [folder, origin?.name, origin?.path.replace(/\/?[^/]*$/, '')].filter(Boolean).join('/');
  if (!around) return null;
  const text = t('queueItem.from', { path: around.replaceAll('/', ' › ') });
  return (
    <span className="gist" title={text}>
      <span>{text}</span>
    </span>
  );
}

function askAndRemove({ id, name, gist }: StoredFile, item: HTMLElement | null): void {
  function act(): void {
    (item?.nextElementSibling ?? item?.previousElementSibling)?.querySelector('button')?.focus();
    void remove([id]);
  }
  if (!gist?.invoices) return act();
  ask({
    title: t('queueItem.deleteTitle', { name }),
    text: t('queueItem.deleteText'),
    answer: { label: t('queueItem.deleteAnswer', { count: gist.invoices }), tone: 'danger', act },
  });
}

const OpenDocuments = () => <DocumentList documents={useStore(openDocuments)} />;

export const QueueItem = memo(function QueueItem({ entry, isOpen }: { entry: StoredFile; isOpen: boolean }) {
  const { id, name, stage, gist } = entry;
  const item = useRef<HTMLLIElement>(null);
  const isReading = useStore(({ progress }) => stage === 'waiting' && id in progress);
  useEffect(() => {
    if (!isOpen) return;
    const reveal = (): void => item.current?.firstElementChild?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    reveal();
    // Turning a tablet makes a strip of the list, or a list of the strip.
    const upright = matchMedia('(orientation: portrait)');
    upright.addEventListener('change', reveal);
    return () => upright.removeEventListener('change', reveal);
  }, [isOpen]);

  const isCancelled = stage === 'cancelled';
  const action = (act: 'readAgain' | 'cancel' | 'delete') => ({
    className: 'icon-button',
    title: t(`queueItem.${act}`),
    'aria-label': t(`queueItem.${act}Named`, { name }),
  });
  return (
    <li ref={item} className="queue-item" data-stage={isReading ? 'reading' : stage}>
      <button className="opener" aria-current={isOpen} onClick={() => void open(id)}>
        <strong title={name}>{name}</strong>
        {gist && <Outcome gist={gist} />}
        {gist?.damaged && (
          <span className="refusal">
            <CircleX /> {t('queueItem.damaged', { pages: pageRange(gist.damaged) })}
          </span>
        )}
        {isCancelled && <span className="muted">{t('queueItem.cancelled')}</span>}
        {stage === 'waiting' && <ReadingProgress entry={entry} />}
        <FileOrigin {...entry} />
      </button>
      <span className="item-actions">
        {/* One button for both, so that the keyboard stays on it. */}
        {stage !== 'read' && (
          <button
            {...action(isCancelled ? 'readAgain' : 'cancel')}
            onClick={() => void (isCancelled ? readAgain(id) : cancel([id]))}
          >
            {isCancelled ? <RotateCw /> : <X />}
          </button>
        )}
        {stage !== 'waiting' && (
          <button {...action('delete')} onClick={() => askAndRemove(entry, item.current)}>
            <Trash2 />
          </button>
        )}
      </span>
      {isOpen && <OpenDocuments />}
    </li>
  );
});
