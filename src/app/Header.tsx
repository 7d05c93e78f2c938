import type { ReactNode } from 'react';
import { takesCircuits } from '../labs/circuit-settings';
import { Menu, Share } from './Menu';
import { OpenButton } from './OpenButton';
import { labOf, useApp } from './store';
import { toggleTheme, useTheme } from './theme';

export function Header(): ReactNode {
  const lab = useApp(labOf);
  const isBroken = useApp((state) => !!state.brokenLink);
  const dark = useTheme((state) => state.dark);
  return (
    <header className="header">
      <h1>Synthscope</h1>
      <Menu label={lab.title} menu="labs" />
      <Menu label="Examples" menu="examples" />
      {takesCircuits(lab) && <Menu label="Generate" menu="generators" />}
      <Menu label="Learn" menu="learn" />
      <Menu label="My work" menu="drafts" />
      <span className="spacer" />
      <OpenButton>Open file</OpenButton>
      {!isBroken && <Menu label="Export" menu="exports" />}
      <button
        onClick={toggleTheme}
        aria-label={dark ? 'Use the light theme' : 'Use the dark theme'}
      >
        {dark ? 'Light' : 'Dark'}
      </button>
      {!isBroken && <Share />}
    </header>
  );
}
