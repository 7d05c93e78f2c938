import { type ReactNode, useEffect } from 'react';
import { isExercise, stageOf } from '../labs/exercises';
import type { Pseudocode, Sentence, Telling } from '../labs/lab';
import { colorClass } from '../pictures/palette';
import { pointing } from '../pictures/selection';
import { turnStage } from './presenting';
import { goToMove, goToStage } from './session';
import { labOf, lastMoveOf, moveOf, useApp } from './store';

const MOVE_MS = 1600;

function stepBy(moves: 1 | -1, playing = false): void {
  const state = useApp.getState();
  const move = moveOf(state) + moves;
  const isPast = move < 0 || move > lastMoveOf(state);
  if (isPast && state.presenting && !playing) turnStage(moves);
  else goToMove(move, playing);
}

function togglePlaying(): void {
  const state = useApp.getState();
  if (state.playing) useApp.setState({ playing: false });
  else goToMove(moveOf(state) < lastMoveOf(state) ? moveOf(state) + 1 : 0, true);
}

const KEYS = new Map<string, () => void>(
  Object.entries({
    ArrowRight: () => stepBy(1),
    ArrowLeft: () => stepBy(-1),
    ArrowDown: () => stepBy(1),
    ArrowUp: () => stepBy(-1),
    PageDown: () => stepBy(1),
    PageUp: () => stepBy(-1),
    Home: () => goToMove(0),
    End: () => goToMove(Infinity),
    ' ': togglePlaying,
  }),
);

/** The keys work anywhere but in a control that has its own use for them. */
function onKeyDown(event: KeyboardEvent): void {
  const { target, key, altKey, ctrlKey, metaKey, defaultPrevented } = event;
  const action = KEYS.get(key);
  if (!action || altKey || ctrlKey || metaKey || defaultPrevented || !(target instanceof Element))
    return;
  const owners = 'input, textarea, select, .monaco-editor, [role=menu], [role=separator], .scrolls';
  // A clicker must work wherever the focus is. Without one, Up and Down are left to scroll.
  const { presenting } = useApp.getState();
  const isClicker = presenting && key.startsWith('Page');
  if (!presenting && (key === 'ArrowUp' || key === 'ArrowDown')) return;
  if (!isClicker && target.closest(key === ' ' ? `${owners}, button, summary` : owners)) return;
  event.preventDefault();
  action();
}

function Words({ sentence }: { sentence: Sentence }): ReactNode {
  return sentence.map((part, at) =>
    typeof part === 'string' ? (
      part
    ) : (
      <b
        key={at}
        data-subject={part.subject}
        className={part.color === undefined ? undefined : `tinted ${colorClass(part.color)}`}
      >
        {part.text}
      </b>
    ),
  );
}

function Icon({ path }: { path: string }): ReactNode {
  return (
    <svg viewBox="0 0 12 12" width="12" height="12" aria-hidden="true">
      <path d={path} fill="none" stroke="currentColor" strokeWidth="1.6" />
    </svg>
  );
}

/** Leads to the exercise in which the student does the work of this stage. */
function TryIt(): ReactNode {
  const kind = useApp(
    (state) =>
      labOf(state).exercises?.find(
        ({ after, when }) =>
          after === state.position.stage && (when?.(state.design.settings) ?? true),
      )?.kind,
  );
  return kind && <button onClick={() => goToStage(stageOf(kind))}>Try it yourself</button>;
}

/** Every node of a picture is a stop for Tab, so there is a way past them. */
export function SkipToPlayer(): ReactNode {
  return (
    <button
      className="skip unseen"
      onClick={() => document.querySelector<HTMLElement>('.sentence')?.focus()}
    >
      Skip to the player
    </button>
  );
}

export function Player({
  telling,
  showsCode,
  toggleCode,
  children,
}: {
  telling: Telling;
  showsCode: boolean;
  toggleCode: () => void;
  children?: ReactNode;
}): ReactNode {
  const move = useApp(moveOf);
  const last = useApp(lastMoveOf);
  const playing = useApp((state) => state.playing);
  const isPractice = useApp((state) => isExercise(state.position.stage));
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
  useEffect(() => {
    const timer = playing ? window.setInterval(() => stepBy(1, true), MOVE_MS) : undefined;
    return () => window.clearInterval(timer);
  }, [playing]);
  const button = (label: string, key: string, path: string, atEnd: boolean): ReactNode => (
    <button
      aria-label={label}
      title={`${label} (${key.replace('Arrow', '')})`}
      aria-disabled={atEnd}
      onClick={KEYS.get(key)}
    >
      <Icon path={path} />
    </button>
  );
  return (
    <section className="player card" aria-label="Player">
      {/* Read whole, since from move to move often only a name changes. */}
      <div aria-live="polite" aria-atomic>
        {last > 0 && <span className="unseen">{`Move ${move}. `}</span>}
        <p className="sentence" tabIndex={-1} {...pointing}>
          <Words sentence={telling.sentence} />
        </p>
      </div>
      {children}
      {last > 0 && (
        <div className="transport">
          {button('First move', 'Home', 'M2.5 1v10M10 1.5 5.5 6 10 10.5', move === 0)}
          {button('Previous move', 'ArrowLeft', 'M8 1.5 3.5 6 8 10.5', move === 0)}
          <button className="primary play" title="Space" onClick={togglePlaying}>
            {playing ? 'Pause' : 'Play'}
          </button>
          {button('Next move', 'ArrowRight', 'M4 1.5 8.5 6 4 10.5', move === last)}
          {button('Last move', 'End', 'M9.5 1v10M2 1.5 6.5 6 2 10.5', move === last)}
          <input
            type="range"
            aria-label="Move"
            aria-valuetext={`${move} of ${last}`}
            min={0}
            max={last}
            value={move}
            onChange={({ target }) => goToMove(target.valueAsNumber)}
          />
          <span className="move-count">
            Move {move} of {last}
          </span>
          {!isPractice && (
            <button aria-pressed={showsCode} onClick={toggleCode}>
              Pseudocode
            </button>
          )}
          <TryIt />
        </div>
      )}
    </section>
  );
}

export function PseudocodeCard({
  code,
  lines,
}: {
  code: Pseudocode;
  lines: readonly number[];
}): ReactNode {
  return (
    <section className="pseudocode" aria-label="Pseudocode">
      <div className="pane-head">
        <h2>{code.title}</h2>
      </div>
      <ol>
        {code.lines.map((line, at) => (
          <li
            key={at}
            aria-current={lines.includes(at) || undefined}
            style={{ paddingLeft: 20 + 7 * line.search(/\S/) }}
          >
            {line}
          </li>
        ))}
      </ol>
    </section>
  );
}
