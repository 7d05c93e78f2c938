import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useApp } from '../store';
import './lessons.css';

interface Props {
  readonly label: string;
  readonly heading: ReactNode;
  /** Buttons that stand before Back and Next. */
  readonly actions?: ReactNode;
  readonly isBusy?: boolean;
  readonly canTurn: readonly [back: boolean, next: boolean];
  readonly turn: (by: 1 | -1) => void;
  /**
   * Whether a presenter's arrow keys turn too, since some clickers send those. If not, the page keys
   * also go back to the player where there is nothing to turn to.
   */
  readonly ownsClicker?: boolean;
  readonly children: ReactNode;
}

const BACK_KEYS = ['PageUp', 'ArrowLeft', 'ArrowUp'];
const NEXT_KEYS = ['PageDown', 'ArrowRight', 'ArrowDown'];
const KEY_OWNERS =
  'input:not([type=range]), textarea, select, .monaco-editor, [role=menu], .scrolls';

/** The strip above the workbench in which a lesson or a lecturer's notes are read. */
export function Band(props: Props): ReactNode {
  const { label, heading, actions, isBusy, canTurn, turn, ownsClicker, children } = props;
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    const by = NEXT_KEYS.includes(key) ? 1 : BACK_KEYS.includes(key) ? -1 : undefined;
    if (!by || altKey || ctrlKey || metaKey || shiftKey || !(target instanceof Element)) return;
    const { presenting } = useApp.getState();
    const isPageKey = key.startsWith('Page');
    if (!isPageKey && !(presenting && ownsClicker)) return;
    if (!ownsClicker && !canTurn[by > 0 ? 1 : 0]) return;
    // A clicker must work wherever the focus is.
    if (target.closest(presenting && isPageKey ? 'dialog' : `dialog, ${KEY_OWNERS}`)) return;
    event.preventDefault();
    event.stopPropagation();
    turn(by);
  });
  useEffect(() => {
    // On the way down, so that the player does not take the key for a move.
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, []);
  return (
    <section className="lesson" aria-label={label} aria-busy={!!isBusy}>
      <div className="lesson-head">
        <h2>{heading}</h2>
        <div className="lesson-buttons">
          {isBusy && <span className="spinner" />}
          {actions}
          <button title="Page Up" aria-disabled={!canTurn[0]} onClick={() => turn(-1)}>
            Back
          </button>
          <button
            className={canTurn[1] ? 'primary' : undefined}
            title="Page Down"
            aria-disabled={!canTurn[1]}
            onClick={() => turn(1)}
          >
            Next
          </button>
        </div>
      </div>
      {children}
    </section>
  );
}
