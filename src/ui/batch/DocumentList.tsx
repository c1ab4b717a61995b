import { useEffect, useRef } from 'react';
import { isInvoice, type FileDocument } from '../../edit/file-documents';
import { pageRange } from '../../model/labels';
import { documentLabel } from '../labels';
import { useStore } from '../state/store';
import { open } from '../state/view';
import { Tally } from '../values/Tally';
import { say, t } from '../words';
import './batch.css';

/** The documents of the open file. It stands under the file in the queue, or above the fields where that has no room. */
export function DocumentList({ documents }: { documents: FileDocument[] }) {
  const list = useRef<HTMLDivElement>(null);
  const openId = useStore((state) => state.openId);
  const shown = useStore((state) => state.documentIndex);
  useEffect(() => {
    list.current?.children[shown]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [shown]);

  if (documents.length < 2) return null;
  return (
    <div ref={list} className="document-list" role="group" aria-label={t('batch.documents')}>
      {documents.map((document, index) => (
        <button
          key={index}
          aria-pressed={index === shown}
          data-aside={!isInvoice(document)}
          onClick={() => open(openId, index)}
        >
          <strong title={say(documentLabel(document))}>{say(documentLabel(document))}</strong>{' '}
          <span className="muted">{say(pageRange(document.pages))}</span>{' '}
          {isInvoice(document) ? (
            <Tally invoices={[document]} />
          ) : (
            <span className="tally muted">{t('batch.isAside')}</span>
          )}
        </button>
      ))}
    </div>
  );
}
