import { type ReactNode, Suspense, useRef, useState } from 'react';
import type { Output } from '../../labs/lab';
import { plainText } from '../../labs/sentence';
import { SettingsContext } from '../../labs/settings-context';
import type { LabView } from '../../labs/view';
import { Guard } from '../Guard';
import { PanePrefix } from '../../pictures/Pane';
import { lastMoveOf, moveOf, useApp } from '../store';
import './compare.css';
import { useMarking } from './marking';
import { type Pinned, usePinnedOutput } from './pinned-output';
import { Summary } from './Summary';

const ignore = (): void => undefined;

/** It keeps in step with the player, and is at its own end when that is. */
function PinnedStage({
  view,
  pinned,
  output,
}: {
  view: LabView;
  pinned: Pinned;
  output: Output;
}): ReactNode {
  const stage = useApp((state) => state.position.stage);
  const last = output.moves[stage]?.[0] ?? 0;
  const move = useApp((state) =>
    moveOf(state) === lastMoveOf(state) ? last : Math.min(moveOf(state), last),
  );
  const { sentence, subject } = view.tell(output, stage, move);
  const { settings } = pinned.design;
  return (
    <>
      <div className="stage-area">
        <SettingsContext value={{ settings, changeSettings: ignore }}>
          <PanePrefix value="Pinned: ">
            <view.Stage
              {...{ output, stage, move, subject, settings }}
              changeSettings={ignore}
              goToMove={ignore}
            />
          </PanePrefix>
        </SettingsContext>
      </div>
      <p className="told" title={plainText(sentence)}>
        {last > 0 && `Move ${move} of ${last}. `}
        {plainText(sentence)}
      </p>
    </>
  );
}

interface Props {
  readonly view: LabView;
  readonly pinned: Pinned;
  readonly output: Output;
  /** The open design's stage. */
  readonly children: ReactNode;
}

export default function Comparison({ view, pinned, output, children }: Props): ReactNode {
  const before = usePinnedOutput(
    pinned,
    useApp((state) => state.position.stage),
  );
  const [showsSide, setShowsSide] = useState(false);
  const pair = useRef<HTMLDivElement>(null);
  useMarking(pair);
  return (
    <>
      <Summary
        pinned={pinned}
        before={typeof before === 'string' ? pinned.output : before}
        after={output}
      />
      <div ref={pair} className={showsSide ? 'side-by-side shows-side' : 'side-by-side'}>
        <div role="group" aria-label="Pinned">
          <header>
            <b>Pinned</b> <small>What the other side lacks is framed.</small>
          </header>
          {typeof before === 'string' ? (
            <p className="pane-message card">{before}</p>
          ) : (
            <Guard>
              <Suspense>
                <PinnedStage {...{ view, pinned }} output={before} />
              </Suspense>
            </Guard>
          )}
        </div>
        <div role="group" aria-label="Now">
          <header>
            <b>Now</b>
            <button className="link" onClick={() => setShowsSide(!showsSide)}>
              {showsSide ? 'Show the main pictures' : 'Show the smaller pictures'}
            </button>
          </header>
          {children}
          <p className="told" />
        </div>
      </div>
    </>
  );
}
