import { ChevronDown, FolderClock } from 'lucide-react';
import { useId, useRef } from 'react';
import { OtherWays } from './OtherWays';
import { showWatchSettings, watched } from './watching';

const LABEL = 'More ways to add';

export function IntakeMenu() {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const folder = watched.use()?.folder;
  return (
    <>
      <button className="icon-button intake-more" popoverTarget={id} title={LABEL} aria-label={LABEL}>
        <ChevronDown />
      </button>
      <div
        ref={menu}
        id={id}
        className="intake-menu"
        popover="auto"
        onBeforeToggle={({ currentTarget }) => {
          const bottom = currentTarget.previousElementSibling?.getBoundingClientRect().bottom ?? 0;
          currentTarget.style.top = `${bottom + 4}px`;
        }}
        onClick={() => menu.current?.hidePopover()}
      >
        <OtherWays className="way" />
        <button className="way" onClick={showWatchSettings}>
          <FolderClock /> {folder ? `Watched folder: ${folder.name}` : 'Watch a folder'}
        </button>
      </div>
    </>
  );
}
