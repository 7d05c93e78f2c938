import { lazy, memo, type ReactNode, Suspense, use, useEffect, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { isExercise, PRACTICE } from '../labs/exercises';
import type { Handoff, Output } from '../labs/lab';
import { SettingsContext } from '../labs/settings-context';
import { stagesUnder } from '../labs/stages';
import { useSelection } from '../pictures/selection';
import { Figures } from './Figures';
import { Guard, Lazily } from './Guard';
import { openHandoff } from './opening';
import { Player, PseudocodeCard, SkipToPlayer } from './Player';
import { changeSettings, editSource, goToMove } from './session';
import { StageBar } from './StageBar';
import { Notices, Progress } from './Status';
import { type AppState, labOf, moveOf, useApp } from './store';
import { loadView } from './views';

/** Beside the source, where the pseudocode takes no room from the pictures. Without it, the player shows the lit lines. */
interface Slot {
  readonly codeSlot: HTMLElement | null;
}

const Comparison = lazy(() => import('./compare/Comparison'));

/** The pinned result, while there is one of its lab to compare it with. */
function pinnedOf({ pinned, design, position }: AppState): AppState['pinned'] {
  return pinned?.design.lab === design.lab && !isExercise(position.stage) ? pinned : undefined;
}

const handOff = (handoff: Handoff): void => void openHandoff(handoff);

const Shown = memo(function Shown({ output, codeSlot }: Slot & { output: Output }): ReactNode {
  const view = use(loadView(useApp(({ design }) => output.folder ?? design.lab)));
  const stage = useApp((state) => state.position.stage);
  const settings = useApp((state) => state.design.settings);
  const move = useApp(moveOf);
  const pinned = useApp(pinnedOf);
  // Things glide from move to move. The result of an edit is simply there.
  const isStepping = useApp((state) => state.position.move !== undefined);
  const [showsCode, setShowsCode] = useState(false);
  const telling = useMemo(() => view.tell(output, stage, move), [view, output, stage, move]);
  useEffect(() => useSelection.setState({ told: telling.subject }), [telling]);
  const area = (
    <div className={isStepping ? 'stage-area stepping' : 'stage-area'}>
      <Guard>
        <Suspense>
          <SettingsContext value={{ settings, changeSettings }}>
            <view.Stage
              {...{ output, stage, move, settings, changeSettings, editSource, goToMove, handOff }}
              subject={telling.subject}
            />
          </SettingsContext>
        </Suspense>
      </Guard>
    </div>
  );
  const code = showsCode && telling.code && (
    <PseudocodeCard code={telling.code} lines={telling.lines ?? []} />
  );
  return (
    <>
      <SkipToPlayer />
      {pinned ? (
        <Lazily fallback={area}>
          <Comparison {...{ view, pinned, output }}>{area}</Comparison>
        </Lazily>
      ) : (
        area
      )}
      <Player {...{ telling, showsCode }} toggleCode={() => setShowsCode(!showsCode)}>
        {codeSlot ? createPortal(code, codeSlot) : code}
      </Player>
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
      (isExercise(position.stage)
        ? !!shown.output.moves[position.stage]
        : shown.output.folder !== PRACTICE) &&
      stagesUnder(labOf(shown), shown.design.settings).some(({ id }) => id === position.stage),
  );
  const isComparing = !!useApp(pinnedOf) && hasStage;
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
      <StageBar />
      <Notices />
      {output && (
        <div className={isStale ? 'outcome stale' : 'outcome'}>
          {!isComparing && <Figures output={output} />}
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
