import type { ReactNode } from 'react';
import { clamp, greatest, indices } from '../../../engine/core/arrays';
import { fitted, type Size, textWidth } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import { Viewport } from '../../../pictures/Viewport';
import './equiv.css';

/** A signal's values on up to 32 patterns, one in each bit. */
export interface Trace {
  readonly label: string;
  readonly word: number;
  /** The patterns on which its value does not matter. */
  readonly excused?: number;
  readonly subject?: string;
  readonly isCurrent?: boolean;
}

export interface TraceGroup {
  readonly title: string;
  readonly style: string;
  readonly traces: readonly Trace[];
}

interface Props {
  readonly groups: readonly TraceGroup[];
  readonly patterns: number;
  /** The pattern to frame. */
  readonly framed?: number;
}

const GAP = 8;
const LEAST_CELL_WITH_DIGIT = 10;

interface Layout {
  /** Where the cells begin, and the size of one. */
  readonly left: number;
  readonly cell: Size;
  readonly width: number;
  /** The top of each group, and lastly the bottom of the picture. */
  readonly tops: readonly number[];
}

function layOut(groups: readonly TraceGroup[], patterns: number, room: Size): Layout {
  const labels = groups.flatMap(({ traces }) => traces.map(({ label }) => textWidth(label, 12)));
  const left = 14 + Math.min(room.width / 3, greatest(labels));
  const right = 16 + greatest(groups.map(({ title }) => textWidth(title, 11)));
  const cell = {
    width: clamp(Math.floor((room.width - left - right) / patterns), 3, 30),
    height: clamp(Math.floor((room.height - GAP * (groups.length + 3)) / labels.length), 16, 30),
  };
  const tops = [GAP];
  for (const { traces } of groups)
    tops.push(tops[tops.length - 1] + cell.height * traces.length + GAP);
  return { left, cell, width: left + cell.width * patterns + right, tops };
}

function Cells({
  trace: { word, excused = 0 },
  patterns,
  cell,
}: {
  trace: Trace;
  patterns: number;
  cell: Size;
}): ReactNode {
  return indices(patterns).map((at) => {
    const [isHigh, isExcused] = [word, excused].map((bits) => ((bits >> at) & 1) === 1);
    return (
      <g key={at} className={classes(isExcused && 'faded')}>
        <rect
          className={classes('trace-cell', isHigh && 'high')}
          x={at * cell.width}
          width={cell.width}
          height={cell.height}
        />
        {cell.width >= LEAST_CELL_WITH_DIGIT && (
          <text
            className={classes('trace-digit', isHigh && 'high')}
            x={(at + 0.5) * cell.width}
            y={cell.height / 2 + 3.5}
          >
            {Number(isHigh)}
          </text>
        )}
      </g>
    );
  });
}

/** Groups of signals, with a column for each pattern and a filled cell for each 1. */
export function Traces({ groups, patterns, framed }: Props): ReactNode {
  const isLit = useLit();
  const { left, cell, width, tops } = layOut(groups, patterns, usePane());
  const height = tops[groups.length];
  const current = groups.findLastIndex(({ traces }) => traces.some(({ isCurrent }) => isCurrent));
  const focus = { x: 0, y: current < 0 ? 0 : (tops[current] + tops[current + 1]) / 2 };
  return (
    <Viewport
      tables={() =>
        groups.map(({ title, traces }) => ({
          title,
          head: [
            'Pattern',
            ...indices(patterns).map((at) => `${at + 1}${at === framed ? ' (marked)' : ''}`),
          ],
          rows: traces.map(({ label, word, excused = 0 }) => [
            label,
            ...indices(patterns).map(
              (at) => `${(word >> at) & 1}${(excused >> at) & 1 ? ' (any)' : ''}`,
            ),
          ]),
        }))
      }
      {...{ width, height, focus }}
    >
      {groups.map(({ title, style, traces }, group) => (
        <g key={group} className={style} transform={`translate(${left},${tops[group]})`}>
          <text
            className="tint"
            x={cell.width * patterns + 8}
            y={(cell.height * traces.length) / 2 + 4}
            fontSize={11}
          >
            {title}
          </text>
          {traces.map((trace, row) => (
            <g
              key={row}
              transform={`translate(0,${cell.height * row})`}
              className={classes(trace.isCurrent && 'current', isLit(trace.subject) && 'lit')}
              data-subject={trace.subject}
            >
              {trace.isCurrent && (
                <rect className="band now" x={2 - left} width={left - 2} height={cell.height} />
              )}
              <text className="trace-label" x={-6} y={cell.height / 2 + 4}>
                {fitted(trace.label, left - 10, 12)}
              </text>
              <Cells {...{ trace, patterns, cell }} />
            </g>
          ))}
        </g>
      ))}
      {framed !== undefined && (
        <rect
          className="ring"
          x={left + framed * cell.width}
          y={GAP / 2}
          width={cell.width}
          height={height - GAP}
          rx={3}
        />
      )}
    </Viewport>
  );
}
