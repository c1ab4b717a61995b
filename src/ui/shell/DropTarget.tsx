import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import { addTransferred } from '../intake/folders';
import { addNewPages, isJoining } from '../intake/joining';
import { t } from '../words';

const take = (data: DataTransfer): void => (isJoining() ? addNewPages([...data.files]) : void addTransferred(data));

function paste(event: ClipboardEvent): void {
  const { clipboardData: data, target } = event;
  if (!data?.files.length) return;
  // A spreadsheet copies a cell both as text and as a picture. In an input, the text is meant.
  const inInput = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (inInput && data.types.includes('text/html') && data.getData('text/plain')) return;
  event.preventDefault();
  take(data);
}

/** Takes files and folders that are dropped or pasted anywhere in the window. */
export function DropTarget() {
  // Each element that a drag crosses reports an entry and an exit.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onFiles = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      act?: (data: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        act?.(event.dataTransfer);
      };
      addEventListener(type, listener, { signal });
    };
    onFiles('dragenter', () => setDepth((count) => count + 1));
    onFiles('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    onFiles('dragover');
    onFiles('drop', (data) => {
      setDepth(0);
      take(data);
    });
    addEventListener('paste', paste, { signal });
    // An element that vanishes under a drag reports no exit. The pointer moves again only once the drag is over.
    addEventListener('pointermove', () => setDepth(0), { signal });
    return () => listening.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className="drop-veil">
      <p>
        <FileUp /> {t('shell.drop')}
      </p>
    </div>
  );
}
