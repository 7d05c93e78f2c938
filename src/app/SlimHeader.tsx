import { type ReactNode, useEffect, useState } from 'react';
import { titleOf, toLink } from '../labs/saved';
import { saveDesignFile, whatIsShown } from './design-file';
import { addressOf, IS_EMBEDDED } from './embedding';
import { enlargement, present } from './presenting';
import { useApp } from './store';
import './styles/presenting.css';

const toggleSource = (): void =>
  useApp.setState(({ showsSource }) => ({ showsSource: !showsSource }));

/** Enlarges the page, and serves the keys that clickers have beside forward and back. */
function Presenter(): ReactNode {
  const [isBlank, setBlank] = useState(false);
  useEffect(() => {
    const { style } = document.documentElement;
    const enlarge = (): void => style.setProperty('--enlargement', String(enlargement()));
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, target, ctrlKey, metaKey, altKey } = event;
      const isTyping =
        target instanceof Element &&
        target.closest('input:not([type=range]), textarea, select, .monaco-editor');
      if (isTyping || ctrlKey || metaKey || altKey) return;
      setBlank((was) => !was && (key === 'b' || key === '.'));
      if (key === 's') toggleSource();
      if (key === 'Escape') present(false);
      // A clicker's key for starting a show, which would reload the page.
      if (key === 'F5') event.preventDefault();
    };
    // The browser keeps to itself the Escape that leaves the full screen.
    const onFullscreen = (): void => {
      if (!document.fullscreenElement) present(false);
    };
    const listening = new AbortController();
    window.addEventListener('resize', enlarge, listening);
    window.addEventListener('keydown', onKeyDown, listening);
    document.addEventListener('fullscreenchange', onFullscreen, listening);
    enlarge();
    return () => listening.abort();
  }, []);
  return isBlank && <div className="blank" onClick={() => setBlank(false)} />;
}

function openWhole(): void {
  const link = toLink(whatIsShown());
  if (link) window.open(addressOf(link), '_blank', 'noopener');
  else saveDesignFile();
}

/** Stands in the header's place while presenting, and in another page's frame. */
export default function SlimHeader(): ReactNode {
  const title = useApp(titleOf);
  const presenting = useApp((state) => state.presenting);
  const showsSource = useApp((state) => state.showsSource);
  return (
    <header className="header slim">
      <h1>{title}</h1>
      <span className="spacer" />
      <button aria-pressed={!!showsSource} onClick={toggleSource}>
        Source
      </button>
      <button onClick={() => present(!presenting)}>
        {presenting ? 'Stop presenting' : 'Present'}
      </button>
      {IS_EMBEDDED && !presenting && <button onClick={openWhole}>Open in Synthscope ↗</button>}
      {presenting && <Presenter />}
    </header>
  );
}
