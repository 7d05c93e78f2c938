import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { titleOf } from '../labs/saved';
import { classes } from '../pictures/palette';
import { IS_EMBEDDED } from './embedding';
import { useMediaQuery } from './media';
import { useFileDrop } from './file-drop';
import { Guard, Lazily } from './Guard';
import { Header } from './Header';
import { openOwnWork } from './opening';
import { Results } from './Results';
import { SettingsForm } from './SettingsForm';
import { Sources } from './SourcePane';
import { useApp } from './store';

const SlimHeader = lazy(() => import('./SlimHeader'));
const Guide = lazy(() => import('./lessons/Guide'));
const DesignsDialog = lazy(() => import('./DesignsDialog'));

function BrokenLink({ message }: { message: string }): ReactNode {
  return (
    <main className="dead-end" role="alert">
      <h2>This link cannot be opened</h2>
      <p>{message}</p>
      <p>Your own work is untouched.</p>
      <button className="primary" onClick={openOwnWork}>
        Go to my work
      </button>
    </main>
  );
}

function Workbench({ isSlim }: { isSlim: boolean }): ReactNode {
  const showsSource = useApp((state) => !isSlim || state.showsSource);
  const isNarrow = useMediaQuery('(max-width: 760px)');
  const [codeSlot, setCodeSlot] = useState<HTMLElement | null>(null);
  const input = (
    <div className="input-side">
      <Sources />
      {!isNarrow && <div ref={setCodeSlot} />}
      <SettingsForm />
    </div>
  );
  const results = (
    <Guard>
      <Suspense>
        <Results codeSlot={codeSlot} />
      </Suspense>
    </Guard>
  );
  if (isNarrow) {
    return (
      <main className="workbench stacked">
        {results}
        {showsSource && input}
      </main>
    );
  }
  if (!showsSource) return <main className="workbench">{results}</main>;
  return (
    <main className="workbench">
      <Group orientation="horizontal">
        <Panel defaultSize={window.innerWidth < 1200 ? 316 : 392} minSize={250} collapsible>
          {input}
        </Panel>
        <Separator className="splitter" aria-label="Width of the source" />
        <Panel minSize={440}>{results}</Panel>
      </Group>
    </main>
  );
}

export function App(): ReactNode {
  const brokenLink = useApp((state) => state.brokenLink);
  const presenting = useApp((state) => state.presenting);
  const showsDesigns = useApp((state) => state.showsDesigns);
  const isGuided = useApp((state) => !!(state.lesson ?? state.notes) && !state.brokenLink);
  const title = useApp(titleOf);
  const dragging = useFileDrop();
  const isSlim = presenting || IS_EMBEDDED;
  useEffect(() => void (document.title = `${title} · Synthscope`), [title]);
  return (
    <div className={classes('app', dragging && 'dragging', presenting && 'presenting')}>
      <Lazily>{isSlim ? <SlimHeader /> : <Header />}</Lazily>
      <Lazily>{showsDesigns && <DesignsDialog />}</Lazily>
      <Lazily>{isGuided && <Guide />}</Lazily>
      {brokenLink ? <BrokenLink message={brokenLink} /> : <Workbench {...{ isSlim }} />}
      {dragging && (
        <div className="drop-zone">Drop a source file, two circuits or a saved design</div>
      )}
    </div>
  );
}
