import { Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import { IntakeMenu } from '../intake/IntakeMenu';
import { counted } from '../labels';
import { InLibrary } from '../shell/InLibrary';
import { PickFiles } from '../shell/PickFiles';
import { beginReview } from '../state/cursor';
import { cancel, clearFinished } from '../state/queue';
import { useStore } from '../state/store';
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
    <nav className="queue" aria-label="Files">
      <button className="button skip" onClick={beginReview}>
        Skip to the invoice
      </button>
      <div className="bar">
        <h2>
          Files <span className="count">{entries.length}</span>
        </h2>
        <PickFiles className="button">
          <Plus /> <span className="wide-only">Add files</span>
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
              Show more ({entries.length - listed.length})
            </button>
          </li>
        )}
      </ul>
      <ApproveTogether entries={entries} />
      {busy.length > 1 && (
        <p className="queue-rest">
          {busy.length} still to read
          <button className="button quiet" onClick={() => keepingKeyboard(() => cancel(busy.map(({ id }) => id)))}>
            Cancel all
          </button>
        </p>
      )}
      {finished > 0 && (
        <p className="queue-rest">
          {counted(finished, 'file')} finished{' '}
          <button
            className="button quiet"
            title="Take the approved and exported files off this list"
            onClick={() => keepingKeyboard(clearFinished)}
          >
            Move to Library
          </button>
        </p>
      )}
      <InLibrary />
    </nav>
  );
}
