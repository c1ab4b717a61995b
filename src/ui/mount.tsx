import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './theme.css';
import { App } from './shell/App';

export function mount(): void {
  const root = document.getElementById('app');
  if (!root) throw new Error('The page has no element with the id "app".');
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
