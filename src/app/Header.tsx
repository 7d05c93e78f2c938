import type { ReactNode } from 'react';
import { takesCircuits } from '../labs/circuit-settings';
import { Menu, Share } from './Menu';
import { OpenButton } from './OpenButton';
import { labOf, useApp } from './store';

export function Header(): ReactNode {
  const lab = useApp(labOf);
  const isBroken = useApp((state) => !!state.brokenLink);
  return (
    <header className="header">
      <h1>Synthscope</h1>
      <Menu label={lab.title} menu="labs" />
      <Menu label="Examples" menu="examples" />
      {takesCircuits(lab) && <Menu label="Generate" menu="generators" />}
      <Menu label="Learn" menu="learn" />
      <Menu label="My designs" menu="drafts" />
      <span className="spacer" />
      <OpenButton>Open file</OpenButton>
      {!isBroken && <Menu label="Export" menu="exports" />}
      <Menu label="View" menu="view" />
      {!isBroken && <Share />}
    </header>
  );
}
