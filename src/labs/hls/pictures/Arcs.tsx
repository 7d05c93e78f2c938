import { arc, pointRadial } from 'd3';
import type { ReactNode } from 'react';
import { DONE, targetsOf } from '../../../engine/behavior/graph';
import { clamp, indices, leastBy } from '../../../engine/core/arrays';
import { fitted } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import type { Bar, Timetable } from '../../../pictures/timetable-layout';
import { Viewport } from '../../../pictures/Viewport';
import type { HlsData } from '../data';

export const MOST_RINGS = 14;
export const MOST_SECTORS = 36;

/** Steps after whose last the first comes again. */
export interface Round {
  readonly first: number;
  readonly last: number;
  readonly isLoop: boolean;
}

/** The controller's loops, and for a design with state the run itself with its idle step. */
export function roundsOf({ binding: { timeline, storage } }: HlsData): Round[] {
  const { graph, blockSteps, steps } = timeline;
  const loops = graph.blocks.flatMap((block, at) =>
    targetsOf(block).flatMap((to) =>
      to !== DONE && to <= at
        ? { first: blockSteps[to][0], last: blockSteps[at][1], isLoop: true }
        : [],
    ),
  );
  const hasState = storage.values.some(({ initial }) => initial !== undefined);
  return [...loops, ...(hasState ? [{ first: 1, last: steps + 1, isLoop: false }] : [])];
}

/** The parts of bars inside a round. Two parts of one value that meet at the jump become one. */
function arcsOf(bars: readonly Bar[], { first, last, isLoop }: Round): Bar[] {
  // What is alive while idle is still there when the next run starts.
  const endOf = (to: number): number =>
    !isLoop && to > last + 0.5 ? last + 1 : Math.min(to, last + 1);
  const inside = bars
    .map((bar) => ({ ...bar, from: Math.max(bar.from, first), to: endOf(bar.to) }))
    .filter(({ from, to }) => from < to);
  const partner = (bar: Bar, end: 'from' | 'to'): Bar | undefined =>
    inside.find(
      (other) =>
        other !== bar &&
        other.label === bar.label &&
        other[end] === (end === 'from' ? first : last + 1),
    );
  return inside.flatMap((bar) => {
    if (bar.from === first && partner(bar, 'to')) return [];
    const rest = bar.to === last + 1 ? partner(bar, 'from') : undefined;
    return rest ? { ...bar, to: bar.to + rest.to - first } : bar;
  });
}

interface Props {
  /** The final binding, which gives each value its ring for all moves. */
  readonly table: Timetable;
  readonly round: Round;
  /** The color of each value that has a register so far, by its name. */
  readonly colors: ReadonlyMap<string | undefined, number | undefined>;
  readonly current?: string;
}

/** Lifetimes as arcs on a circle, clockwise from the top. */
export function Arcs({ table, round, colors, current }: Props): ReactNode {
  const isLit = useLit();
  const arcs = arcsOf(table.bars, round);
  const lanes = [...new Set(arcs.map(({ lane }) => lane))].toSorted((a, b) => a - b);
  const sectors = round.last - round.first + 1;
  const inner = clamp(5 * sectors, 58, 120);
  const pitch = clamp(150 / lanes.length, 19, 30);
  const outer = inner + pitch * lanes.length;
  const [across, down] = [outer + 56, outer + 30];
  const angle = (time: number): number => (2 * Math.PI * (time - round.first)) / sectors;
  const tables = (): Table[] => [
    {
      head: ['Value', 'From the start of step', 'Steps held'],
      rows: arcs.map(({ label, from, to }) => [
        label,
        Math.round(from),
        Math.round(to) - Math.round(from),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={2 * across} height={2 * down} focus={{ x: across, y: down }}>
      <g transform={`translate(${across},${down})`}>
        {indices(sectors).map((at) => {
          const step = round.first + at;
          const [[x1, y1], [x2, y2]] = [inner - 6, outer + 8].map((radius) =>
            pointRadial(angle(step), radius),
          );
          const [x, y] = pointRadial(angle(step + 0.5), outer + 16);
          const label = table.stepLabel?.(step) ?? '';
          return (
            <g key={at}>
              <line className={at === 0 ? 'edge' : 'grid'} {...{ x1, y1, x2, y2 }} />
              <text
                className="axis"
                x={x}
                y={y + 4}
                textAnchor={Math.abs(x) < outer / 3 ? 'middle' : x < 0 ? 'end' : 'start'}
              >
                {sectors <= 10 && label !== 'idle' ? `step ${label}` : label}
              </text>
            </g>
          );
        })}
        <path className="head" d={`M0,${-outer - 14}l10,5l-10,5z`} />
        <text className="axis middle" y={4}>
          {round.isLoop ? 'one round' : 'one run'}
        </text>
        {arcs.map(({ lane, from, to, label = '', subject, split: [part, parts] = [0, 1] }, at) => {
          const low = inner + pitch * (lanes.indexOf(lane) + part / parts);
          const shape = {
            innerRadius: low + 1.5,
            outerRadius: low + pitch / parts - 1.5,
            startAngle: angle(from),
            endAngle: angle(to),
            padAngle: 0.02,
          };
          // A label lies flat, so it fits best where the ring runs level.
          const spots = indices(9).map((spot) =>
            angle(from + (to - from) * (0.5 + (spot - 4) * (to - from > 1.5 ? 0.07 : 0))),
          );
          const middle = leastBy(spots, (each) => Math.abs(Math.sin(each))) ?? 0;
          const [x, y] = pointRadial(middle, low + pitch / parts / 2);
          const turn = (((middle * 180) / Math.PI + 90) % 180) - 90;
          const color = colors.get(label);
          const room = (angle(to) - angle(from)) * low - 4;
          const text =
            color === undefined || room < 75 ? label : `${label} · ${table.lanes[lane].label}`;
          return (
            <g
              key={at}
              data-subject={subject}
              className={classes(
                'node bar',
                colorClass(color) ?? 'plain waiting',
                subject === current && 'current',
                isLit(subject, table.lanes[lane].subject) && 'lit',
              )}
            >
              <path className="shape" d={arc().cornerRadius(4)(shape) ?? ''} />
              {room > 14 && (
                <text
                  className="middle"
                  fontSize={11}
                  y={4}
                  transform={`translate(${x},${y}) rotate(${turn})`}
                >
                  {fitted(text, Math.min(room, 80), 11)}
                </text>
              )}
            </g>
          );
        })}
      </g>
    </Viewport>
  );
}
