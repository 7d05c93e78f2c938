import type { ReactNode } from 'react';
import { clamp } from '../../../engine/core/arrays';
import { grouped } from '../../../engine/core/words';
import { fitted, windowAround } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { Mention } from '../../lab';

export interface PortPair {
  /** A's port and B's. One is missing if the other has no partner. */
  readonly ends: readonly (Mention | undefined)[];
  readonly kind: string;
  readonly style: string;
}

interface Props {
  readonly count: number;
  readonly pairAt: (index: number) => PortPair;
  /** How many pairs are joined so far. */
  readonly joined: number;
}

const PITCH = 26;
const TOP = 28;
const LINK = 64;

/** A's ports on the left and B's on the right, joined one by one. A long list shows a part. */
export function Pairing({ count, pairAt, joined }: Props): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const [from, to] = windowAround(
    joined - 1,
    Math.max(4, Math.floor((pane.height - TOP - 22) / PITCH)),
    count,
  );
  const width = Math.max(170, pane.width);
  const pill = clamp((width - LINK - 16) / 2, 40, 130);
  const centers = [-1, 1].map((sign) => (width + sign * (LINK + pill)) / 2);
  const rows = Array.from({ length: to - from }, (_, at) => ({
    index: from + at,
    ...pairAt(from + at),
  }));
  const bottom = TOP + PITCH * rows.length;
  const tables = (): Table[] => [
    {
      head: ['In A', 'In B', 'Kind', 'Joined'],
      rows: Array.from({ length: count }, (_, at) => {
        const { ends, kind } = pairAt(at);
        return [
          ...ends.map((end) => end?.text ?? 'none'),
          kind,
          at < joined && ends.every(Boolean) && 'yes',
        ];
      }),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={bottom + 22}>
      {centers.map((x, side) => (
        <text key={side} className="middle tint placed" x={x} y={18}>
          {'AB'[side]}
        </text>
      ))}
      {rows.map(({ index, ends, kind, style }) => (
        <g
          key={index}
          transform={`translate(0,${TOP + PITCH * (index - from + 0.5)})`}
          className={index < joined ? style : undefined}
        >
          {index < joined && ends.every(Boolean) && (
            <line
              className={classes('edge', index === joined - 1 && 'tinted')}
              x1={(width - LINK) / 2}
              x2={(width + LINK) / 2}
              y1={4}
              y2={4}
            />
          )}
          <text className="axis middle" x={width / 2} y={-1}>
            {kind}
          </text>
          {ends.map(
            (end, side) =>
              end && (
                <g
                  key={side}
                  className={classes('node', isLit(end.subject) && 'lit')}
                  data-subject={end.subject}
                >
                  <title>{end.text}</title>
                  <rect
                    className="shape"
                    x={centers[side] - pill / 2}
                    y={-10}
                    width={pill}
                    height={20}
                    rx={10}
                  />
                  <text className="middle" x={centers[side]} y={4} fontSize={12}>
                    {fitted(end.text, pill - 6, 12)}
                  </text>
                </g>
              ),
          )}
        </g>
      ))}
      {rows.length < count && (
        <text className="axis middle" x={width / 2} y={bottom + 14}>
          {grouped(from + 1)} to {grouped(to)} of {grouped(count)}
        </text>
      )}
    </Viewport>
  );
}
