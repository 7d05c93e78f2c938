import { type ReactNode, useState } from 'react';
import { findLab } from '../known';

interface Props {
  readonly lab: string;
  readonly kind: string;
  readonly play: (move: string) => void;
  readonly canUndo: boolean;
  readonly complete: boolean;
  /** Absent before the first move. */
  readonly restart?: () => void;
  readonly children: ReactNode;
}

/** The moves that every exercise has, and a box for typing any other. */
export function MoveBar({
  lab,
  kind,
  play,
  canUndo,
  complete,
  restart,
  children,
}: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const [example] =
    findLab(lab)
      ?.exercises?.find((each) => each.kind === kind)
      ?.example.split(',') ?? [];
  // A button that is switched off keeps the focus, which a disabled one would lose.
  const button = (label: string, act: (() => void) | false | undefined): ReactNode => (
    <button aria-disabled={!act} onClick={act || undefined}>
      {label}
    </button>
  );
  return (
    <div className="practice-tools">
      {button('Undo', canUndo && (() => play('undo')))}
      {button('Hint', () => play('hint'))}
      {button('Finish from here', !complete && (() => play('finish')))}
      {button(
        'Start over',
        restart && (() => window.confirm('Throw this attempt away?') && restart()),
      )}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (typed.trim()) play(typed);
          setTyped('');
        }}
      >
        <input
          aria-label="Type a move"
          placeholder={`or type: ${example}`}
          maxLength={200}
          autoCapitalize="off"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </form>
      {children}
    </div>
  );
}
