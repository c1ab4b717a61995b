import { EyeOff, Inbox, Library, Lock, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { assetUrl } from '../../model/assets';
import { isPrivate } from '../state/library';
import { setState, useStore } from '../state/store';
import { t } from '../words';
import { ShortcutsButton } from './ShortcutsButton';

const TABS = [
  { screen: 'review', Icon: Inbox },
  { screen: 'library', Icon: Library },
  { screen: 'settings', Icon: Settings },
] as const;

export function Header({ children }: { children?: ReactNode }) {
  const shown = useStore((state) => state.screen);
  const isSaving = useStore((state) => state.isSaving);
  return (
    <header className="header">
      <h1>
        <img src={assetUrl('icon.svg')} alt="" width={22} height={22} />
        <span>{t('header.name')}</span>
      </h1>
      <nav className="tabs" aria-label={t('header.screens')}>
        {TABS.map(({ screen, Icon }) => (
          <button key={screen} aria-current={screen === shown && 'page'} onClick={() => setState({ screen })}>
            <Icon /> <span>{t(`screen.${screen}`)}</span>
          </button>
        ))}
      </nav>
      <p className="privacy" data-private={isPrivate}>
        {isPrivate ? <EyeOff /> : <Lock />} <span>{isPrivate ? t('header.private') : t('header.local')}</span>
      </p>
      {isSaving && <p className="saving">{t('header.saving')}</p>}
      <div className="header-actions">
        <ShortcutsButton />
        {children}
      </div>
    </header>
  );
}
