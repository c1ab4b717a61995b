import { CircleSlash, CircleX, FileText } from 'lucide-react';
import { startTransition, useDeferredValue, useEffect, useState } from 'react';
import type { ErrorCode } from '../../model/reading';
import { isInvoice } from '../../pipeline/file-documents';
import { SetAsidePanel } from '../batch/SetAsidePanel';
import { PageView } from '../page/PageView';
import { ReadingProgress } from '../queue/ReadingProgress';
import { beginReview } from '../state/cursor';
import { readAgain } from '../state/queue';
import { documentsIn, getState, openEntry, openFile, useStore, type LoadedFile } from '../state/store';
import { FieldsPanel } from './FieldsPanel';
import { LinesPanel } from './LinesPanel';
import { PasswordForm } from './PasswordForm';
import './review.css';

const ADVICE: Record<Exclude<ErrorCode, 'password'>, string> = {
  empty: 'Save or download it again, and add the new copy.',
  damaged: 'Save or download it again, and add the new copy.',
  unsupported: 'Print it to PDF, and add that.',
  'too-large': 'Split it or save it smaller, and add it again.',
};

let hasShownReview = false;

function Review({ file, reading }: LoadedFile) {
  const index = useStore((state) => state.documentIndex);
  const documents = documentsIn(reading);
  const document = documents[index];
  const visits = useStore((state) => state.visits);
  // The first review runs on cold code while a batch is read, so its page and its panels are set apart, in the background.
  const hasPage = useDeferredValue(true, hasShownReview);
  const [hasPanels, setHasPanels] = useState(hasShownReview);
  useEffect(() => startTransition(() => setHasPanels(hasPage)), [hasPage]);
  useEffect(() => {
    hasShownReview ||= hasPanels;
    if (hasPanels && !getState().selection) beginReview();
  }, [visits, hasPanels]);

  return (
    <div className="review">
      {hasPage && <PageView file={file} pages={reading.pages} documents={documents} />}
      <div className="panels">
        {!hasPanels ? null : isInvoice(document) ? (
          <>
            <FieldsPanel documents={documents} invoice={document} />
            <LinesPanel key={index} invoice={document} />
          </>
        ) : (
          document && <SetAsidePanel document={document} documents={documents} />
        )}
      </div>
    </div>
  );
}

/** The open file: its review, or why there is none. */
export function OpenFile() {
  const entry = useStore(openEntry);
  const loaded = useStore(openFile);
  if (!entry) return null;
  if (entry.stage === 'read') {
    const error = entry.gist?.error;
    if (!error) return loaded && <Review {...loaded} />;
    if (error.code === 'password') return <PasswordForm key={entry.id} id={entry.id} message={error.message} />;
    return (
      <div className="message">
        <CircleX className="problem" />
        <h2>{error.message}</h2>
        <p>{ADVICE[error.code]}</p>
        {error.code === 'damaged' && (
          <button className="button" onClick={() => void readAgain(entry.id)}>
            Read again
          </button>
        )}
      </div>
    );
  }
  if (entry.stage === 'cancelled')
    return (
      <div className="message">
        <CircleSlash />
        <h2>{entry.name}</h2>
        <p>Reading was cancelled.</p>
        <button className="button" onClick={() => void readAgain(entry.id)}>
          Read again
        </button>
      </div>
    );
  return (
    <div className="message">
      <FileText />
      <h2>{entry.name}</h2>
      <ReadingProgress entry={entry} />
    </div>
  );
}
