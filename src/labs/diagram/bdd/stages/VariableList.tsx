import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { clamp, greatest } from '../../../../engine/core/arrays';
import { grouped } from '../../../../engine/core/words';
import { netSubject } from '../../../../pictures/gates/subjects';
import { classes } from '../../../../pictures/palette';
import { pointing, useLit } from '../../../../pictures/selection';

/** Lists of variables show no more. The others can be named in the settings. */
export const MOST_LISTED = 500;
const PITCH = 30;

interface Props {
  /** The names, from the top down. */
  readonly order: readonly string[];
  /** The length of each one's bar, and how to write it. */
  readonly amounts: ReadonlyMap<string, number>;
  readonly textOf?: (amount: number) => string;
  readonly current?: string;
  /** Without it, the list cannot be rearranged. */
  readonly onMove?: (order: string[], moved: string) => void;
}

/**
 * The variables in their order, to drag or to move by the arrow keys. The rows keep their places in the
 * document, and with that the pointer and the focus, and only shift on the screen.
 */
export function VariableList({
  order: all,
  amounts,
  textOf = grouped,
  current,
  onMove,
}: Props): ReactNode {
  const isLit = useLit();
  const [held, setHeld] = useState<string>();
  const order = all.slice(0, MOST_LISTED);
  const levels = new Map(order.map((name, level) => [name, level]));
  const [first] = useState(levels);
  const most = greatest(order.map((name) => amounts.get(name) ?? 0)) || 1;
  const moveTo = (name: string, wanted: number): void => {
    const level = clamp(wanted, 0, order.length - 1);
    if (level !== levels.get(name))
      onMove?.(all.filter((each) => each !== name).toSpliced(level, 0, name), name);
  };
  const onPointerMove = ({ currentTarget, clientY }: PointerEvent): void => {
    if (held !== undefined)
      moveTo(held, Math.floor((clientY - currentTarget.getBoundingClientRect().top) / PITCH));
  };
  const onKeyDown = (event: KeyboardEvent, name: string, level: number): void => {
    const wanted = { ArrowUp: level - 1, ArrowDown: level + 1, Home: 0, End: Infinity }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    moveTo(name, wanted);
  };
  const release = (): void => setHeld(undefined);
  return (
    <div className="scrolls variable-list" tabIndex={onMove ? undefined : 0} {...pointing}>
      <ol
        style={{ height: PITCH * order.length }}
        onPointerMove={onPointerMove}
        onPointerUp={release}
        onPointerCancel={release}
      >
        {order
          .toSorted((a, b) => (first.get(a) ?? 0) - (first.get(b) ?? 0) || (a < b ? -1 : 1))
          .map((name) => {
            const level = levels.get(name) ?? 0;
            const amount = amounts.get(name) ?? 0;
            return (
              <li
                key={name}
                className={classes(
                  onMove && 'movable',
                  (name === held || name === current) && 'held',
                  isLit(netSubject(name)) && 'lit',
                )}
                style={{ transform: `translateY(${PITCH * level}px)` }}
                data-subject={netSubject(name)}
                aria-label={`${name}, level ${level + 1}`}
                {...(onMove && {
                  tabIndex: 0,
                  onKeyDown: (event: KeyboardEvent) => onKeyDown(event, name, level),
                  onPointerDown: ({ currentTarget, pointerId }: PointerEvent) => {
                    currentTarget.setPointerCapture(pointerId);
                    setHeld(name);
                  },
                })}
              >
                <b title={name}>{name}</b>
                <span>
                  <i style={{ width: `${Math.min(100, (100 * amount) / most) || 0}%` }} />
                </span>
                <small>{textOf(amount)}</small>
              </li>
            );
          })}
      </ol>
    </div>
  );
}
