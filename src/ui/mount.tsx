import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { warmFonts } from './warm-fonts';
import './theme.css';
import { App } from './shell/App';
import { followBackButton } from './shell/back-button';
import { openInbox } from './state/inbox';
import { applyKnowledge } from './state/learning';
import { keepWork } from './state/left-work';

export async function mount(): Promise<void> {
  const root = document.getElementById('app');
  if (!root) throw new Error('The page has no element with the id "app".');
  await openInbox();
  await keepWork();
  applyKnowledge();
  followBackButton();
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  void warmFonts();
}
