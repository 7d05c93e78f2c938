import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../pictures/drawings.css';
import '../pictures/panes.css';
import { App } from './App';
import { openAddress } from './opening';
import { flushDraft } from './session';
import { useApp } from './store';
import './styles/tokens.css';
import './styles/controls.css';
import './styles/shell.css';
import './styles/results.css';
import { applyTheme } from './theme';
import { loadView } from './views';

async function start(): Promise<void> {
  applyTheme();
  await openAddress();
  void loadView(useApp.getState().design.lab);
  window.addEventListener('hashchange', () => void openAddress());
  window.addEventListener('pagehide', flushDraft);
  document.addEventListener('visibilitychange', flushDraft);
  const root = document.querySelector('#root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

void start();
