import { Plus } from 'lucide-react';
import { PickFiles } from '../shell/PickFiles';
import { cancel } from '../state/queue';
import { isBusy, useStore } from '../state/store';
import { QueueItem } from './QueueItem';
import './queue.css';

export function Queue() {
  const entries = useStore((state) => state.entries);
  const openId = useStore((state) => state.openId);
  const busy = entries.filter(isBusy);
  return (
    <nav className="queue" aria-label="Files">
      <div className="bar">
        <h2>
          Files <span className="count">{entries.length}</span>
        </h2>
        <PickFiles className="button">
          <Plus /> <span className="wide-only">Add files</span>
        </PickFiles>
      </div>
      <ul>
        {entries.map((entry) => (
          <QueueItem key={entry.id} entry={entry} isOpen={entry.id === openId} />
        ))}
      </ul>
      {busy.length > 1 && (
        <p className="queue-rest">
          {busy.length} still to read
          <button className="button quiet" onClick={() => busy.forEach(cancel)}>
            Cancel all
          </button>
        </p>
      )}
    </nav>
  );
}
