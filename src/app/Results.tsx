import { memo, type ReactNode, Suspense, use, useEffect, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Output, StageInfo } from '../labs/lab';
import { SettingsContext } from '../labs/settings-context';
import { stagesUnder } from '../labs/stages';
import { useSelection } from '../pictures/selection';
import { Figures } from './Figures';
import { Guard } from './Guard';
import { openHandoff } from './opening';
import { Player, PseudocodeCard } from './Player';
import {
  cancel,
  changeSettings,
  editSource,
  goToMove,
  goToStage,
  openDesign,
  recompute,
} from './session';
import { labOf, moveOf, useApp } from './store';
import { loadView } from './views';

/** The stages there are, and the one that the open stage is or is a view of. */
function useStages(): { stages: StageInfo[]; current: string; parent: string } {
  const lab = useApp(labOf);
  const settings = useApp((state) => state.design.settings);
  const current = useApp((state) => state.position.stage);
  const stages = stagesUnder(lab, settings);
  return { stages, current, parent: stages.find(({ id }) => id === current)?.within ?? current };
}

function StageTabs(): ReactNode {
  const { stages, parent } = useStages();
  return (
    <nav className="stages" aria-label="Stages">
      {stages
        .filter(({ within }) => !within)
        .map(({ id, title, onDemand }) => (
          <button
            key={id}
            className={onDemand ? 'study' : 'stage'}
            aria-current={id === parent ? 'step' : undefined}
            onClick={() => goToStage(id)}
          >
            {title}
          </button>
        ))}
    </nav>
  );
}

function ViewTabs(): ReactNode {
  const { stages, current, parent } = useStages();
  const views = stages.filter(({ id, within }) => (within ?? id) === parent);
  if (views.length < 2) return null;
  return (
    <nav className="stages views" aria-label="Views">
      {views.map(({ id, title, viewTitle }) => (
        <button
          key={id}
          aria-current={id === current ? 'page' : undefined}
          onClick={() => goToStage(id)}
        >
          {viewTitle ?? title}
        </button>
      ))}
    </nav>
  );
}

/** The ways into other labs, and the way back from one. */
function Handoffs(): ReactNode {
  const origin = useApp((state) => state.origin);
  const handoffs = useApp((state) => state.shown?.output.handoffs);
  const isCurrent = useApp(({ shown, design }) => shown?.design === design);
  return (
    <>
      {origin && (
        <button className="handoff" onClick={() => openDesign(origin, origin)}>
          ← Back to {labOf(origin).title}
        </button>
      )}
      {handoffs?.map((handoff) => (
        <button
          key={handoff.label}
          className="handoff onward"
          disabled={!isCurrent}
          onClick={() => void openHandoff(handoff)}
        >
          {handoff.label}
        </button>
      ))}
    </>
  );
}

/** Appears only once a job has lasted a moment, so that typing does not make it flicker. */
function Progress(): ReactNode {
  const progress = useApp((state) => state.progress);
  const design = useApp((state) => state.design);
  const [lasting, setLasting] = useState<unknown>();
  const isBusy = progress !== undefined;
  useEffect(() => {
    const timer = isBusy ? window.setTimeout(() => setLasting(design), 400) : undefined;
    return () => {
      window.clearTimeout(timer);
      setLasting(undefined);
    };
  }, [isBusy, design]);
  if (!isBusy || lasting !== design) return null;
  return (
    <div className="progress" role="status">
      <span className="spinner" />
      {progress}…<button onClick={cancel}>Cancel</button>
    </div>
  );
}

function Notices(): ReactNode {
  const notice = useApp((state) => state.notice);
  const notes = useApp((state) => state.shown?.output.notes);
  return (
    <>
      {notice && (
        <div className="notice" role="alert">
          <span>{notice.message}</span>
          {notice.retry && <button onClick={recompute}>Run again</button>}
          <button onClick={() => useApp.setState({ notice: undefined })}>Dismiss</button>
        </div>
      )}
      {notes?.map((note) => (
        <div key={note} className="notice">
          {note}
        </div>
      ))}
    </>
  );
}

/** Beside the source, where the pseudocode takes no room from the pictures. */
interface Slot {
  readonly codeSlot: HTMLElement | null;
}

const Shown = memo(function Shown({ output, codeSlot }: Slot & { output: Output }): ReactNode {
  const view = use(loadView(useApp((state) => state.design.lab)));
  const stage = useApp((state) => state.position.stage);
  const settings = useApp((state) => state.design.settings);
  const move = useApp(moveOf);
  // Things glide from move to move. The result of an edit is simply there.
  const isStepping = useApp((state) => state.position.move !== undefined);
  const [showsCode, setShowsCode] = useState(false);
  const telling = useMemo(() => view.tell(output, stage, move), [view, output, stage, move]);
  useEffect(() => useSelection.setState({ told: telling.subject }), [telling]);
  return (
    <>
      <div className={isStepping ? 'stage-area stepping' : 'stage-area'}>
        <Guard>
          <Suspense>
            <SettingsContext value={{ settings, changeSettings }}>
              <view.Stage
                {...{ output, stage, move, settings, changeSettings, editSource, goToMove }}
                subject={telling.subject}
              />
            </SettingsContext>
          </Suspense>
        </Guard>
      </div>
      <Player {...{ telling, showsCode }} toggleCode={() => setShowsCode(!showsCode)} />
      {showsCode &&
        telling.code &&
        codeSlot &&
        createPortal(<PseudocodeCard code={telling.code} lines={telling.lines ?? []} />, codeSlot)}
    </>
  );
});

export function Results({ codeSlot }: Slot): ReactNode {
  const output = useApp((state) => state.shown?.output);
  const isBusy = useApp((state) => state.progress !== undefined);
  // A result for other settings may know nothing of the stage that the new ones brought.
  const hasStage = useApp(
    ({ shown, position }) =>
      !!shown &&
      stagesUnder(labOf(shown), shown.design.settings).some(({ id }) => id === position.stage),
  );
  const failure = useApp(({ latest }) =>
    latest?.result.output
      ? undefined
      : (latest?.result.diagnostics.find(({ severity }) => severity === 'error')?.message ??
        latest?.result.diagnostics[0]?.message),
  );
  const isStale =
    useApp(({ shown, design, progress }) => progress === undefined && shown?.design !== design) ||
    !!failure;
  return (
    <section className="results" aria-label="Results" aria-busy={isBusy}>
      <div className="stage-bar">
        <StageTabs />
        <ViewTabs />
        <Handoffs />
      </div>
      <Notices />
      {output && (
        <div className={isStale ? 'outcome stale' : 'outcome'}>
          <Figures output={output} />
          {hasStage && <Shown {...{ output, codeSlot }} />}
        </div>
      )}
      {failure && (
        <p className={output ? 'stale-reason' : 'dead-end'}>
          {output ? 'This is the last good result. See the message under the source.' : failure}
        </p>
      )}
      <Progress />
    </section>
  );
}
