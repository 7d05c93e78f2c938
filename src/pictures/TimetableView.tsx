import type { ReactNode } from 'react';
import { indices } from '../engine/core/arrays';
import { fitted } from './geometry';
import { classes, colorClass } from './palette';
import { usePane } from './Pane';
import { useFocus, useLit } from './selection';
import type { Table } from './tables';
import { type Box, layOutTimetable, type Timetable } from './timetable-layout';
import { Viewport } from './Viewport';

interface Props {
  readonly table: Timetable;
  /** What the move is about, and the step that it is about. */
  readonly current?: string;
  readonly step?: number;
  /** Makes each lane, with its label, something to click. */
  readonly pickLane?: (lane: number) => void;
}

const centerOf = ({ x, y, width, height }: Box): { x: number; y: number } => ({
  x: x + width / 2,
  y: y + height / 2,
});

/** Bars in lanes over clock steps: occupancy, lifetimes, time frames. */
export function TimetableView({ table, current, step, pickLane }: Props): ReactNode {
  const isLit = useLit();
  const focused = useFocus(current);
  const focus =
    table.bars.find(({ subject }) => subject && subject === focused) ??
    (step ? { lane: 0, from: step, to: step + 1 } : undefined);
  const { width, height, upright, stepSize, laneSize, lanes, steps, box } = layOutTimetable(
    table,
    focus,
    usePane(),
  );
  const [firstLane, laneCount] = [lanes[0], lanes[1] - lanes[0]];
  const { stepLabel = String, unit = 'step' } = table;
  const stepMarks = indices(steps[1] - steps[0]).map((at) => {
    const number = steps[0] + at;
    const label = stepLabel(number);
    const band = box(firstLane, laneCount, number, number + 1);
    return {
      number,
      band,
      text: !upright && stepSize > 58 && /^\d/.test(label) ? `${unit} ${label}` : label,
    };
  });
  const laneMarks = table.lanes.slice(...lanes).map((lane, at) => {
    return {
      ...lane,
      band: box(firstLane + at, 1, ...steps),
      text: fitted(lane.label, upright ? laneSize : 96, 12),
    };
  });
  const bars = table.bars.filter(
    ({ lane, from, to }) => lane >= lanes[0] && lane < lanes[1] && to > steps[0] && from < steps[1],
  );
  // A bar keeps its element from one result to the next, so that its label need not be set anew.
  const keeperOf = new Map(bars.map(({ subject }, at) => [subject, at]));
  const [rows, columns] = upright ? [stepMarks, laneMarks] : [laneMarks, stepMarks];
  const labelAt = (band: Box, isRow: boolean): object =>
    isRow
      ? { x: band.x - 6, y: centerOf(band).y + 4, textAnchor: 'end' }
      : { x: centerOf(band).x, y: band.y - 7, textAnchor: 'middle' };
  const tables = (): Table[] => [
    {
      head: ['Lane', 'Bar', `First ${unit}`, `Last ${unit}`],
      rows: table.bars
        .toSorted((a, b) => a.lane - b.lane || a.from - b.from)
        .map(({ lane, label, from, to }) => [
          table.lanes[lane].label,
          label,
          stepLabel(Math.round(from)),
          stepLabel(Math.max(Math.round(from), Math.round(to) - 1)),
        ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      {...{ width, height }}
      focus={focus && centerOf(box(focus.lane, 1, focus.from, focus.from + 1))}
      rows={rows.map(({ band, text }) => ({ at: centerOf(band).y, text }))}
      columns={columns.map(({ band, text }) => ({ at: centerOf(band).x, text }))}
    >
      {stepMarks.map(({ number, band, text }) => (
        <g key={number}>
          <rect
            {...band}
            className={number === step ? 'band now' : number % 2 ? 'band odd' : 'band'}
          />
          <text className="axis" {...labelAt(band, upright)}>
            {text}
          </text>
        </g>
      ))}
      <path
        className="grid"
        d={laneMarks
          .slice(1)
          .map(
            ({ band }) => `M${band.x},${band.y}${upright ? `v${band.height}` : `h${band.width}`}`,
          )
          .join('')}
        opacity={0.6}
      />
      {laneMarks.map(({ band, text, subject, color }, at) => (
        <text
          key={at}
          data-subject={subject}
          className={classes(
            'lane-label',
            colorClass(color),
            color !== undefined && 'tint',
            isLit(subject) && 'lit',
          )}
          {...labelAt(band, !upright)}
        >
          {text}
        </text>
      ))}
      {pickLane &&
        laneMarks.map(({ band, label }, at) => (
          <rect
            key={label}
            className="lane-target"
            data-target={label}
            fillOpacity={0}
            {...band}
            {...(upright ? { y: 0, height } : { x: 0, width })}
            onClick={() => pickLane(firstLane + at)}
          />
        ))}
      {bars.map(
        ({ lane, from, to, label, subject, color, style, split: [part, parts] = [0, 1] }, at) => {
          const cell = box(lane + part / parts, 1 / parts, from, to);
          const inset = Math.min(4, laneSize / parts / 10);
          const [dx, dy] = upright ? [inset, 1] : [1, inset];
          const shape = {
            x: cell.x + dx,
            y: cell.y + dy,
            width: Math.max(2, cell.width - 2 * dx),
            height: Math.max(2, cell.height - 2 * dy),
          };
          const isCurrent = subject !== undefined && subject === current;
          return (
            <g
              key={subject && keeperOf.get(subject) === at ? subject : at}
              data-subject={subject}
              className={classes(
                'node bar',
                colorClass(color),
                style,
                isCurrent && 'current',
                isLit(subject, table.lanes[lane].subject) && 'lit',
              )}
            >
              <rect className="shape" rx={4} {...shape} />
              {label && shape.width > 14 && shape.height > 11 && (
                <text
                  className="middle"
                  fontSize={12}
                  x={shape.x + (shape.width > 300 ? 30 : shape.width / 2)}
                  y={shape.y + (shape.height > 300 ? 16 : shape.height / 2 + 4)}
                >
                  {fitted(label, shape.width + 2, 12)}
                </text>
              )}
            </g>
          );
        },
      )}
    </Viewport>
  );
}
