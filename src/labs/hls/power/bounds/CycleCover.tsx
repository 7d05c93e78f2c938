import type { ReactNode } from 'react';
import type { Tracks } from '../../../../engine/bind/pool';
import { greatest } from '../../../../engine/core/arrays';
import { fitted, textWidth } from '../../../../pictures/geometry';
import { classes, colorClass } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { ShownPool } from '../pools';
import { cyclesOf } from './cycles';

interface Props {
  readonly pool: ShownPool;
  readonly next?: readonly number[];
  /** Given for a binding, whose cycles take the colors of their tracks. */
  readonly tracks?: Tracks;
}

const FONT = 11;
const MARGIN = 10;
const MOST_LABEL = 40;

function stylesOf({ pool, next = [], tracks }: Props): (string | undefined)[] {
  const styles: (string | undefined)[] = [];
  cyclesOf(next).forEach(({ members, backward }, at) => {
    const color = pool.color + (tracks?.[members[0]] ?? at);
    for (const item of members) styles[item] = backward > 1 ? 'alarm' : colorClass(color);
  });
  return styles;
}

/** The items in a row, in order of time, with forward arcs above them and backward arcs below. */
export function CycleCover(props: Props): ReactNode {
  const { pool, next } = props;
  const pane = usePane();
  const isLit = useLit();
  const styles = stylesOf(props);
  const count = pool.items.length;
  const pitch = Math.min(96, (pane.width - 2 * MARGIN) / count);
  const label = Math.min(MOST_LABEL, greatest(pool.items.map(({ text }) => textWidth(text, FONT))));
  const isUpright = label + 10 <= pitch;
  const hasLabels = pitch >= FONT + 2;
  const width = isUpright ? label + 8 : Math.min(18, pitch * (hasLabels ? 0.92 : 0.75));
  const height = isUpright ? 22 : hasLabels ? label + 6 : 8;
  const room = Math.max(16, (pane.height - height) / 2 - 5);
  const xOf = (item: number): number => (item + 0.5) * pitch;

  const arc = (to: number, from: number): ReactNode => {
    const side = from < to ? -1 : 1;
    const [start, end, y] = [xOf(from) + width / 4, xOf(to) - width / 4, (side * height) / 2];
    // A cubic curve reaches three quarters of the way to its control points.
    const rise = (side * (14 + (room - 14) * Math.sqrt(Math.abs(to - from) / count))) / 0.75;
    return (
      <g key={from} className={styles[from]}>
        <path
          className={classes('cover-arc', side > 0 && 'dashed')}
          strokeWidth={hasLabels ? 1.6 : 0.8}
          d={`M${start},${y}C${start},${y + rise} ${end},${y + rise} ${end},${y}`}
        />
        {hasLabels && <path className="tint" d={`M${end},${y}l-3.5,${side * 7}h7z`} />}
      </g>
    );
  };
  const tables = (): Table[] => [
    {
      head: ['Item', 'Arc to', 'Direction'],
      rows: pool.items.map(({ text }, item) => [
        text,
        next && pool.items[next[item]].text,
        next && (item < next[item] ? 'forward' : 'backward'),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={count * pitch + 2 * MARGIN} height={height + 2 * room + 10}>
      <g transform={`translate(${MARGIN},${height / 2 + room + 5})`}>
        {next?.map(arc)}
        {pool.items.map(({ text, subject }, item) => (
          <g
            key={item}
            className={classes('node', styles[item] ?? 'plain', isLit(subject) && 'lit')}
            data-subject={subject}
            transform={`translate(${xOf(item)},0)`}
          >
            <title>{text}</title>
            <rect
              className={hasLabels ? 'shape' : 'tint'}
              x={-width / 2}
              y={-height / 2}
              rx={hasLabels ? 5 : 1}
              {...{ width, height }}
            />
            {hasLabels && (
              <text
                className="middle"
                y={3.8}
                fontSize={FONT}
                transform={isUpright ? undefined : 'rotate(-90)'}
              >
                {fitted(text, MOST_LABEL, FONT)}
              </text>
            )}
          </g>
        ))}
      </g>
    </Viewport>
  );
}
