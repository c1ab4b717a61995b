import { Redo2, Undo2 } from 'lucide-react';
import { useEffect } from 'react';
import { COMMANDS, runShortcut, shortcutHint } from '../commands';
import { Queue } from '../queue/Queue';
import { OpenFile } from '../review/OpenFile';
import { redo, undo } from '../state/history';
import { useStore } from '../state/store';
import { DownloadMenu } from './DownloadMenu';
import { Guard } from './Guard';
import { Header } from './Header';

function HistoryButtons() {
  const last = useStore(({ done }) => done.at(-1));
  const next = useStore(({ undone }) => undone.at(-1));
  return (
    <>
      <button
        className="icon-button"
        aria-label="Undo"
        disabled={!last}
        onClick={() => undo()}
        {...shortcutHint(last ? `Undo ${last.label}` : 'Undo', COMMANDS.undo)}
      >
        <Undo2 />
      </button>
      <button
        className="icon-button"
        aria-label="Redo"
        disabled={!next}
        onClick={() => redo()}
        {...shortcutHint(next ? `Redo ${next.label}` : 'Redo', COMMANDS.redo)}
      >
        <Redo2 />
      </button>
    </>
  );
}

/** The screen once there are files. It is loaded with the first one. */
export function Workspace() {
  const openId = useStore((state) => state.openId);
  useEffect(() => {
    addEventListener('keydown', runShortcut);
    return () => removeEventListener('keydown', runShortcut);
  }, []);

  return (
    <>
      <Header>
        <HistoryButtons />
        <DownloadMenu />
      </Header>
      <div className="workspace">
        <Queue />
        <main>
          <Guard key={openId} advice="The other files are not affected, and this one can still be downloaded.">
            <OpenFile />
          </Guard>
        </main>
      </div>
    </>
  );
}
