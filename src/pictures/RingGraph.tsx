import type { ReactNode } from 'react';
import { indices } from '../engine/core/arrays';
import { chord, layOutCircles, VERTEX_RADIUS } from './circles';
import { fitted, textWidth } from './geometry';
import { classes, colorClass } from './palette';
import { usePane } from './Pane';
import { useLit } from './selection';
import type { Table } from './tables';
import { Viewport } from './Viewport';

export interface Vertex {
  readonly label: string;
  readonly subject: string;
  /** Its track, once it has one. */
  readonly track?: { readonly name: string; readonly subject: string; readonly color: number };
}

interface Props {
  readonly vertices: readonly Vertex[];
  readonly joined: (a: number, b: number) => boolean;
  readonly current?: number;
  readonly note?: string;
  /** Widens the circles to fill the pane. */
  readonly spread?: boolean;
  /** The style of an edge that matters now. */
  readonly stress: (a: number, b: number) => string | undefined;
}

/** An undirected graph, with each component on a circle. */
export function RingGraph({ vertices, joined, current, note, spread, stress }: Props): ReactNode {
  const isLit = useLit();
  const layout = layOutCircles(vertices.length, joined, usePane(), spread);
  const edges = vertices.flatMap((_, b) =>
    indices(b).flatMap((a) => (joined(a, b) ? { a, b, style: stress(a, b) } : [])),
  );
  const tables = (): Table[] => [
    {
      title: note,
      head: ['Vertex', 'On', 'Joined to'],
      rows: vertices.map(({ label, track }, a) => [
        label,
        track?.name,
        vertices
          .flatMap((other, b) =>
            a !== b && joined(Math.min(a, b), Math.max(a, b)) ? other.label : [],
          )
          .join(', ') || 'none',
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={layout.width}
      height={layout.height + (note ? 16 : 0)}
      focus={layout.points[current ?? 0]}
    >
      {note && (
        <text className="name middle" x={layout.width / 2} y={layout.height + 8}>
          {note}
        </text>
      )}
      {edges
        .toSorted((first, second) => Number(!!first.style) - Number(!!second.style))
        .map(({ a, b, style }) => (
          <path
            key={`${a} ${b}`}
            d={chord(layout, a, b)}
            className={classes(
              'edge thin',
              style,
              isLit(vertices[a].subject, vertices[b].subject) && 'lit',
            )}
          />
        ))}
      {vertices.map(({ label, subject, track }, at) => {
        const { x, y } = layout.points[at];
        const size = textWidth(label, 12) > 2 * VERTEX_RADIUS - 4 ? 10 : 12;
        return (
          <g
            key={`${subject} ${label}`}
            transform={`translate(${x},${y})`}
            data-subject={subject}
            className={classes(
              'node',
              colorClass(track?.color),
              isLit(subject, track?.subject) && 'lit',
            )}
          >
            <title>{track ? `${label} on ${track.name}` : label}</title>
            {at === current && <circle className="ring" r={VERTEX_RADIUS + 4} />}
            <circle className="shape" r={VERTEX_RADIUS} />
            <text className="middle" fontSize={size} y={track ? -0.5 : 4}>
              {fitted(label, 2 * VERTEX_RADIUS - 2, size)}
            </text>
            {track && (
              <text className="middle tint" fontSize={8.5} y={10}>
                {fitted(track.name, 2 * VERTEX_RADIUS - 6, 8.5)}
              </text>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}
