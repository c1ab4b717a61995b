import { CircleSlash, CircleX, FileText } from 'lucide-react';
import { useEffect } from 'react';
import { isInvoice } from '../../edit/file-documents';
import type { LoadedFile } from '../../library/working-files';
import { SetAsidePanel } from '../batch/SetAsidePanel';
import { PageView } from '../page/PageView';
import { ReadingProgress } from '../queue/ReadingProgress';
import { beginReview } from '../state/cursor';
import { readAgain } from '../state/queue';
import { documentsIn, getState, openEntry, openFile, useStore } from '../state/store';
import { say, t } from '../words';
import { adviceOn } from './advice';
import { FieldsPanel } from './FieldsPanel';
import { LinesPanel } from './LinesPanel';
import { PasswordForm } from './PasswordForm';
import './review.css';
import { useDueParts } from './use-due-parts';

function Review({ file, reading }: LoadedFile) {
  const index = useStore((state) => state.documentIndex);
  const documents = documentsIn(reading);
  const document = documents[index];
  const visits = useStore((state) => state.visits);
  const isDue = useDueParts();
  const hasCursor = isDue('cursor');
  useEffect(() => {
    if (hasCursor && !getState().selection) beginReview();
  }, [visits, hasCursor]);

  return (
    <div className="review">
      {isDue('page') && <PageView file={file} pages={reading.pages} documents={documents} />}
      <div className="panels">
        {!isDue('fields') ? null : isInvoice(document) ? (
          <>
            <FieldsPanel documents={documents} invoice={document} />
            {isDue('lines') && <LinesPanel key={index} invoice={document} />}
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
    if (error.code === 'password') return <PasswordForm key={entry.id} id={entry.id} message={say(error.message)} />;
    const advice = adviceOn(error);
    return (
      <div className="message">
        <CircleX className="problem" />
        <h2>{say(error.message)}</h2>
        {advice && <p>{t(`openFile.advice.${advice}`)}</p>}
        {error.code === 'damaged' && (
          <button className="button" onClick={() => void readAgain(entry.id)}>
            {t('openFile.readAgain')}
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
        <p>{t('openFile.cancelled')}</p>
        <button className="button" onClick={() => void readAgain(entry.id)}>
          {t('openFile.readAgain')}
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
