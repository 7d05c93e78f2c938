import { type ReactNode, Suspense, useEffect, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useMediaQuery } from './media';
import { Guard } from './Guard';
import { Header } from './Header';
import { openFile, openOwnWork } from './opening';
import { Results } from './Results';
import { SettingsForm } from './SettingsForm';
import { SourcePane } from './SourcePane';
import { useApp } from './store';

/** Opens a file that is dropped anywhere, and says whether one is being dragged over the page. */
function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setDragging(
        event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null),
      );
      const [file] = event.type === 'drop' ? event.dataTransfer.files : [];
      if (file) void openFile(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, handle, { capture: true, signal: stop.signal });
    return () => stop.abort();
  }, []);
  return dragging;
}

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

function Workbench(): ReactNode {
  const isNarrow = useMediaQuery('(max-width: 760px)');
  const [codeSlot, setCodeSlot] = useState<HTMLElement | null>(null);
  const input = (
    <div className="input-side">
      <SourcePane />
      <div ref={setCodeSlot} />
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
        {input}
      </main>
    );
  }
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
  const dragging = useFileDrop();
  return (
    <div className="app">
      <Header />
      {brokenLink ? <BrokenLink message={brokenLink} /> : <Workbench />}
      {dragging && <div className="drop-zone">Drop a source file or a saved design to open it</div>}
    </div>
  );
}
