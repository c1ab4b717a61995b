import { FolderClock } from 'lucide-react';
import { useEffect } from 'react';
import { askAgain, keepWatching, useHindrance, watched } from './watching';

/** Keeps the watch going on every screen, and says so when it cannot. */
export function WatchBanner() {
  const { id, folder } = watched.use() ?? {};
  const hindrance = useHindrance();
  useEffect(() => (id ? keepWatching(id) : undefined), [id]);
  if (!folder || !hindrance) return null;
  return (
    <div className="trouble" role="alert">
      <FolderClock />
      <p>
        {hindrance === 'permission'
          ? `The browser needs your permission again to watch the folder ${folder.name}.`
          : `The watched folder ${folder.name} cannot be found. It is watched again as soon as it is back.`}
      </p>
      {hindrance === 'permission' && (
        <button className="button" onClick={() => void askAgain(folder)}>
          Go on watching
        </button>
      )}
      <button className="button" onClick={() => watched.set(null)}>
        Stop
      </button>
    </div>
  );
}
