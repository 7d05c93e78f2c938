import type { ReactNode } from 'react';
import { clamp, indices } from '../../../engine/core/arrays';
import { type Datapath, IDLE } from '../../../engine/rtl/datapath';
import { windowAround } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';

const RADIUS = 13;
const HEIGHT = 78;
const Y = 40;

/** The controller's states in a row. Jumps back arch over it, and jumps ahead under it. */
export function Controller({
  datapath: { control },
  step,
  next,
}: {
  datapath: Datapath;
  step: number;
  next?: number;
}): ReactNode {
  const pane = usePane();
  const [from, to] = windowAround(
    step,
    Math.max(4, Math.floor((pane.width - 20) / 34)),
    control.length,
  );
  const pitch = clamp((pane.width - 20) / (to - from), 34, 96);
  const x = (state: number): number =>
    10 + pitch * (clamp(state, from - 0.6, to - 0.4) - from + 0.5);
  const states = indices(to - from).map((at) => from + at);
  const moves = states.flatMap((state) =>
    [...new Set([control[state].next, control[state].branch?.to ?? control[state].next])].map(
      (target) => ({ state, target }),
    ),
  );
  const tables = (): Table[] => [
    {
      head: ['State', 'Next', 'On its branch', 'Now'],
      rows: control.map((own, state) => [
        ...[state, own.next, own.branch?.to].map((each) => (each === IDLE ? 'idle' : each)),
        state === step && 'yes',
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={20 + pitch * (to - from)} height={HEIGHT}>
      {moves.map(({ state, target }) => {
        const taken = state === step && target === next && 'strong';
        const [a, b] = [x(state), x(target)];
        const side = target <= state ? -1 : 1;
        const [edge, peak] = [Y + side * RADIUS, Y + side * (RADIUS + (target === IDLE ? 31 : 22))];
        const spread = target === state ? 7 : 0;
        const isNext = target === state + 1;
        return (
          <g key={`${state} ${target}`}>
            <path
              className={classes('edge', taken)}
              d={
                isNext
                  ? `M${a + RADIUS},${Y}H${b - RADIUS - 4}`
                  : `M${a + spread},${edge}C${a + spread},${peak} ${b - spread},${peak} ${b - spread},${edge + side * 4}`
              }
            />
            <path
              className={classes('head', taken)}
              d={
                isNext
                  ? `M${b - RADIUS - 6},${Y - 3.5}v7l6,-3.5z`
                  : `M${b - spread - 3.5},${edge + side * 6}h7l-3.5,${-side * 6}z`
              }
            />
          </g>
        );
      })}
      {to - from < control.length && (
        <text className="axis" x={6} y={HEIGHT - 2}>
          Steps {Math.max(1, from)} to {to - 1} of {control.length - 1}; an arrow that runs off
          leads to another.
        </text>
      )}
      {states.map((state) => (
        <g
          key={state}
          className={classes('node', state === step && 'ready')}
          transform={`translate(${x(state)},${Y})`}
        >
          <circle className="shape" r={RADIUS} />
          <text
            className="middle"
            fontSize={state === IDLE || state > 99 ? 9.5 : 12}
            y={4}
            fontWeight={state === step ? 700 : undefined}
          >
            {state === IDLE ? 'idle' : state}
          </text>
        </g>
      ))}
    </Viewport>
  );
}
