import { CircleSlash, CircleX, FileQuestion, FileText } from 'lucide-react';
import type { ErrorCode } from '../../model/reading';
import { PageView } from '../page/PageView';
import { ReadingProgress } from '../queue/ReadingProgress';
import { overrule } from '../state/edits';
import { read } from '../state/queue';
import { openEntry, useStore, type ReadEntry } from '../state/store';
import { FieldsPanel } from './FieldsPanel';
import { LinesPanel } from './LinesPanel';
import './review.css';

const ADVICE: Record<ErrorCode, string> = {
  empty: 'Save or download it again, and add the new copy.',
  damaged: 'Save or download it again, and add the new copy.',
  password: 'Open it with its password, save a copy without one, and add that.',
  unsupported: 'Print it to PDF, and add that.',
  'too-large': 'Split it or save it smaller, and add it again.',
};

function Review({ entry: { file, reading } }: { entry: ReadEntry }) {
  const index = useStore((state) => state.invoiceIndex);
  const invoice = reading.invoices[index];
  return (
    <div className="review">
      <PageView file={file} pages={reading.pages} invoices={reading.invoices} />
      <div className="panels">
        {invoice ? (
          <>
            <FieldsPanel invoices={reading.invoices} invoice={invoice} />
            <LinesPanel key={index} invoice={invoice} />
          </>
        ) : (
          <div className="no-invoice message">
            <FileQuestion />
            <h2>This does not look like an invoice</h2>
            <p>No values were taken from it. If it is one, have it read anyway.</p>
            <button className="button primary" onClick={() => overrule(reading.pages)}>
              Read as an invoice
            </button>
          </div>
        )}
      </div>
    </div>
  );
}

/** The open file: its review, or why there is none. */
export function OpenFile() {
  const entry = useStore(openEntry);
  if (!entry) return null;
  if (entry.stage === 'read') {
    const { error } = entry.reading;
    if (!error) return <Review entry={entry} />;
    return (
      <div className="message">
        <CircleX className="problem" />
        <h2>{error.message}</h2>
        <p>{ADVICE[error.code]}</p>
      </div>
    );
  }
  if (entry.stage === 'cancelled')
    return (
      <div className="message">
        <CircleSlash />
        <h2>{entry.file.name}</h2>
        <p>Reading was cancelled.</p>
        <button className="button" onClick={() => void read(entry)}>
          Read again
        </button>
      </div>
    );
  return (
    <div className="message">
      <FileText />
      <h2>{entry.file.name}</h2>
      <ReadingProgress entry={entry} />
    </div>
  );
}
