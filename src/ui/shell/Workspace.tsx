import { useEffect } from 'react';
import { runShortcut } from '../commands';
import { Queue } from '../queue/Queue';
import { OpenFile } from '../review/OpenFile';
import { useStore } from '../state/store';
import { Guard } from './Guard';

/** The screen once there are files. It is loaded with the first one. */
export function Workspace() {
  const openId = useStore((state) => state.openId);
  useEffect(() => {
    addEventListener('keydown', runShortcut);
    return () => removeEventListener('keydown', runShortcut);
  }, []);

  return (
    <div className="workspace">
      <Queue />
      <main>
        <Guard key={openId} advice="The other files are not affected, and this one can still be downloaded.">
          <OpenFile />
        </Guard>
      </main>
    </div>
  );
}
