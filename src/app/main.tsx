import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../pictures/drawings.css';
import '../pictures/panes.css';
import { App } from './App';
import { guardEdits } from './autosave';
import { IS_EMBEDDED } from './embedding';
import { Guard } from './Guard';
import { keepOffline } from './offline';
import { openAddress } from './opening';
import { useApp } from './store';
import './styles/tokens.css';
import './styles/controls.css';
import './styles/shell.css';
import './styles/results.css';
import './styles/phone.css';
import { applyTheme } from './theme';
import { loadView } from './views';

async function start(): Promise<void> {
  applyTheme();
  document.documentElement.toggleAttribute('data-embedded', IS_EMBEDDED);
  await openAddress();
  void loadView(useApp.getState().design.lab);
  window.addEventListener('popstate', () => void openAddress());
  guardEdits();
  void keepOffline();
  const root = document.querySelector('#root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <Guard>
        <App />
      </Guard>
    </StrictMode>,
  );
}

void start();
