/** One square for each pair of members, marked with what became of it. */
import type { ReactNode } from 'react';
import { indices } from '../../../../engine/core/arrays';
import { windowAround } from '../../../../pictures/geometry';
import { classes, colorClass } from '../../../../pictures/palette';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { memberName } from '../words';
import type { PairState } from './state';

const CELL = { width: 34, height: 22 };
const MOST_MEMBERS = 48;
const SIGNS = { waiting: '', coprime: '⊥', chain: '∆', zero: '0' };

export const PAIR_LEGEND =
  'Skipped: ⊥ coprime, ∆ chain. Divided: 0, or a new member. Dashed: waiting.';

interface Props {
  /** The members that it has room for. */
  readonly count: number;
  readonly joined: number;
  readonly pairs: readonly PairState[];
  readonly current?: Pick<PairState, 'first' | 'second'>;
}

export function PairGrid({ count, joined, pairs, current }: Props): ReactNode {
  const xOf = (first: number): number => 44 + first * CELL.width;
  const yOf = (second: number): number => 2 + second * CELL.height;
  const near = current ?? { first: 0, second: Math.min(joined, count - 1) };
  const [columns, rows] = [near.first, near.second].map((at) =>
    windowAround(at, MOST_MEMBERS, count),
  );
  const isShown = ({ first, second }: PairState): boolean =>
    first >= columns[0] && first < columns[1] && second >= rows[0] && second < rows[1];
  const others = indices(Math.min(joined, count)).slice(1);
  const rowLabels = others.map((at) => ({ at: yOf(at) + 10, text: memberName(at) }));
  const columnLabels = others.map((at) => ({ at: xOf(at - 1) + 16, text: memberName(at - 1) }));
  const box = { width: CELL.width - 3, height: CELL.height - 3, rx: 3 };
  const tables = (): Table[] => [
    {
      head: ['Pair', 'Fate'],
      rows: pairs.map(({ first, second, fate, member }) => [
        `${memberName(first)}, ${memberName(second)}`,
        fate === 'new' ? `gives ${memberName(member ?? 0)}` : fate,
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={xOf(count - 1) + 10}
      height={yOf(count) + 8}
      focus={{ x: xOf(near.first), y: yOf(near.second) }}
      rows={rowLabels}
      columns={columnLabels.map(({ at }, column) => ({ at, text: String(column + 1) }))}
    >
      {rowLabels.map(({ at, text }) => (
        <text key={at} className="axis" x={xOf(0) - 6} y={at + 4} textAnchor="end">
          {text}
        </text>
      ))}
      {columnLabels.map(({ at, text }) => (
        <text key={at} className="axis middle" x={at} y={yOf(1) - 7}>
          {text}
        </text>
      ))}
      {pairs.filter(isShown).map(({ first, second, fate, member }) => (
        <g
          key={`${first},${second}`}
          className={classes(
            'pair',
            `pair-${fate}`,
            fate === 'waiting' && fate,
            colorClass(member),
          )}
          transform={`translate(${xOf(first)} ${yOf(second)})`}
        >
          <rect className="shape" {...box} />
          <text className={classes('middle', fate === 'new' && 'tint')} x={box.width / 2} y={13.5}>
            {fate === 'new' ? memberName(member ?? 0) : SIGNS[fate]}
          </text>
        </g>
      ))}
      {current && <rect className="ring" x={xOf(current.first)} y={yOf(current.second)} {...box} />}
    </Viewport>
  );
}
