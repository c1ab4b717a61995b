import { CircleX, RotateCw, Trash2, X } from 'lucide-react';
import { memo, useEffect, useRef } from 'react';
import type { Reading } from '../../model/reading';
import { isInvoice } from '../../pipeline/file-documents';
import { DocumentList } from '../batch/DocumentList';
import { counted, documentLabel, SET_ASIDE_LABELS } from '../labels';
import { cancel, read, remove } from '../state/queue';
import { documentsIn, hasUnsaved, isBusy, type Entry } from '../state/store';
import { open } from '../state/view';
import { Tally } from '../values/Tally';
import { ReadingProgress } from './ReadingProgress';

function Outcome({ reading }: { reading: Reading }) {
  const { error, invoices } = reading;
  if (error)
    return (
      <span className="refusal">
        <CircleX /> {error.message}
      </span>
    );
  const others = documentsIn(reading).filter((document) => !isInvoice(document));
  const [first] = invoices;
  if (!first) {
    const kinds = new Set(others.map(documentLabel)).add(SET_ASIDE_LABELS.unknown);
    return <span className="muted">{[...kinds].reverse().join(' · ')}</span>;
  }
  const { 'seller.name': seller, total, currency } = first.fields;
  const aside = others.flatMap(({ pages }) => pages).length;
  return (
    <>
      <span className="gist">
        <span>{invoices.length > 1 ? counted(invoices.length, 'invoice') : seller?.value}</span>
        {invoices.length === 1 && total?.value && `${total.value} ${currency?.value ?? ''}`}
      </span>
      <Tally invoices={invoices} />
      {aside > 0 && <span className="gist">{counted(aside, 'page')} set aside</span>}
    </>
  );
}

function askAndRemove(entry: Entry): void {
  const question = `${entry.file.name} has corrections that were not downloaded. Remove it anyway?`;
  if (!hasUnsaved(entry) || confirm(question)) remove(entry);
}

export const QueueItem = memo(function QueueItem({ entry, isOpen }: { entry: Entry; isOpen: boolean }) {
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen) item.current?.firstElementChild?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isOpen]);

  const { name } = entry.file;
  const isCancelled = entry.stage === 'cancelled';
  const action = (verb: string) => ({ className: 'icon-button', title: verb, 'aria-label': `${verb}: ${name}` });
  return (
    <li ref={item} className="queue-item" data-stage={entry.stage}>
      <button className="opener" aria-current={isOpen} onClick={() => open(entry.id)}>
        <strong title={name}>{name}</strong>
        {entry.stage === 'read' && <Outcome reading={entry.reading} />}
        {isCancelled && <span className="muted">Cancelled</span>}
        {isBusy(entry) && <ReadingProgress entry={entry} />}
      </button>
      <span className="item-actions">
        {/* One button for both, so that the keyboard stays on it. */}
        {entry.stage !== 'read' && (
          <button
            {...action(isCancelled ? 'Read again' : 'Cancel')}
            onClick={() => (isCancelled ? void read(entry) : cancel(entry))}
          >
            {isCancelled ? <RotateCw /> : <X />}
          </button>
        )}
        {!isBusy(entry) && (
          <button {...action('Remove')} onClick={() => askAndRemove(entry)}>
            <Trash2 />
          </button>
        )}
      </span>
      {isOpen && entry.stage === 'read' && <DocumentList documents={documentsIn(entry.reading)} />}
    </li>
  );
});
