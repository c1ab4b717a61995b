import { ChevronDown, FolderClock } from 'lucide-react';
import { useId, useRef } from 'react';
import { t } from '../words';
import { OtherWays } from './OtherWays';
import { showWatchSettings, watched } from './watching';

export function IntakeMenu() {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const folder = watched.use()?.folder;
  return (
    <>
      <button
        className="icon-button intake-more"
        popoverTarget={id}
        title={t('intake.more')}
        aria-label={t('intake.more')}
      >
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
          <FolderClock /> {folder ? t('intake.watched', { folder: folder.name }) : t('intake.watch')}
        </button>
      </div>
    </>
  );
}
