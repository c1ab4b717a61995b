import { EyeOff, Inbox, Library, Lock, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { assetUrl } from '../../model/assets';
import { isPrivate } from '../state/library';
import { setState, useStore } from '../state/store';
import { ShortcutsButton } from './ShortcutsButton';

const TABS = [
  { screen: 'review', label: 'Inbox', Icon: Inbox },
  { screen: 'library', label: 'Library', Icon: Library },
  { screen: 'settings', label: 'Settings', Icon: Settings },
] as const;

export function Header({ children }: { children?: ReactNode }) {
  const shown = useStore((state) => state.screen);
  const isSaving = useStore((state) => state.isSaving);
  return (
    <header className="header">
      <h1>
        <img src={assetUrl('icon.svg')} alt="" width={22} height={22} />
        <span>Tallyproof</span>
      </h1>
      <nav className="tabs" aria-label="Screens">
        {TABS.map(({ screen, label, Icon }) => (
          <button key={screen} aria-current={screen === shown && 'page'} onClick={() => setState({ screen })}>
            <Icon /> <span>{label}</span>
          </button>
        ))}
      </nav>
      <p className="privacy" data-private={isPrivate}>
        {isPrivate ? <EyeOff /> : <Lock />}{' '}
        <span>{isPrivate ? 'Private: nothing is stored' : 'Stays on this computer'}</span>
      </p>
      {isSaving && <p className="saving">Saving…</p>}
      <div className="header-actions">
        <ShortcutsButton />
        {children}
      </div>
    </header>
  );
}
