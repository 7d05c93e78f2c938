import type { ReactNode } from 'react';
import { clamp, greatest, sum } from '../../../../engine/core/arrays';
import { counted, grouped } from '../../../../engine/core/words';
import type { Toggles } from '../../../../engine/power/toggles';
import { textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import {
  changeOf,
  designSubject,
  meanText,
  type Measured,
  PARTS,
  STIMULI,
  TITLES,
  totalOf,
  type Which,
} from './figures';

const LEGEND = 28;
const LEFT = 70;
const RIGHT = 62;
/** The binders minimize the first part, so only that one is strong. */
const STYLES = ['ready', 'c6', 'c4', 'plain'];

interface Segment {
  readonly length: number;
  readonly style: string;
  readonly hover: string;
  /** The longest that fits is shown. */
  readonly labels: readonly string[];
}

function StackedBar({
  y,
  height,
  label,
  note,
  segments,
  children,
}: {
  y: number;
  height: number;
  label: string;
  note: string;
  segments: readonly Segment[];
  children?: ReactNode;
}): ReactNode {
  const startOf = (at: number): number =>
    LEFT + sum(segments.slice(0, at).map(({ length }) => length));
  const baseline = height / 2 + 4;
  return (
    <g transform={`translate(0,${y})`}>
      <text className="axis" x={LEFT - 6} y={baseline} textAnchor="end">
        {label}
      </text>
      {children}
      {segments.map(({ length, style, hover, labels }, at) => (
        <g key={at} className={classes('bar', style)}>
          <title>{hover}</title>
          <rect className="shape" x={startOf(at)} width={length} height={height} />
          <text
            className={classes('middle', style === STYLES[0] ? 'tint' : 'name')}
            fontSize={11}
            x={startOf(at) + length / 2}
            y={baseline}
          >
            {height >= 13 && labels.find((text) => textWidth(text, 11) < length - 2)}
          </text>
        </g>
      ))}
      <text fontSize={11} x={startOf(segments.length) + 6} y={baseline}>
        {note}
      </text>
    </g>
  );
}

function Legend(): ReactNode {
  const widths = PARTS.map(({ label }) => 22 + textWidth(label, 11));
  return PARTS.map(({ label }, at) => (
    <g
      key={label}
      className={classes('bar', STYLES[at])}
      transform={`translate(${12 + sum(widths.slice(0, at))},9)`}
    >
      <rect className="shape" width={11} height={11} />
      <text className="axis" x={16} y={10}>
        {label}
      </text>
    </g>
  ));
}

const signed = (change: number): string =>
  `${change > 0 ? '+' : change < 0 ? '−' : '±'}${Math.abs(change)}%`;

interface Props {
  readonly designs: readonly Measured[];
  /** How many of them have been measured on each stimulus by this move. */
  readonly reached: Record<Which, number>;
  readonly current: Measured;
}

/** A band for each datapath: its toggles in a run of each stimulus, its area and its latency. */
export function SideBySide({ designs, reached, current }: Props): ReactNode {
  const pane = usePane();
  const width = Math.max(pane.width, 400);
  const pitch = clamp((pane.height - LEGEND) / designs.length, 80, 150);
  const bar = clamp((pitch - 50) / 2, 15, 30);
  const room = width - LEFT - RIGHT;
  const scale =
    room /
    greatest(
      designs.flatMap((design) =>
        STIMULI.map((which) => totalOf(design[which].totals) / design[which].runs),
      ),
      1,
    );
  const mostArea = greatest(
    designs.map(({ area }) => totalOf(area)),
    1,
  );
  const segmentsOf = (toggles: Toggles, rival?: Toggles): Segment[] =>
    PARTS.map(({ key, label }, at) => {
      const mean = meanText(toggles.totals[key], toggles);
      const change = at === 0 && rival ? changeOf(toggles.totals[key], rival.totals[key]) : NaN;
      return {
        length: (scale * toggles.totals[key]) / toggles.runs,
        style: STYLES[at],
        hover: `${label}: ${mean} toggles a run`,
        labels: Number.isFinite(change) ? [`${mean} (${signed(change)})`, mean] : [mean],
      };
    });
  const tables = (): Table[] => [
    {
      title: 'Toggles a run',
      head: ['Design', 'Stimulus', ...PARTS.map(({ label }) => label), 'All'],
      rows: STIMULI.flatMap((which) =>
        designs
          .slice(0, reached[which])
          .map(({ id, [which]: toggles }) => [
            TITLES[id],
            which,
            ...[...PARTS.map(({ key }) => toggles.totals[key]), totalOf(toggles.totals)].map(
              (total) => (total / toggles.runs).toFixed(2),
            ),
          ]),
      ),
    },
    {
      title: 'Sizes',
      head: ['Design', 'Units', 'Steps', 'Gates'],
      rows: designs.map(({ id, training, latency, area }) => [
        TITLES[id],
        training.units.length,
        latency,
        totalOf(area),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={LEGEND + pitch * designs.length}>
      <Legend />
      {designs.map((design, at) => {
        const { id, area, latency, training } = design;
        const top = (pitch - 2 * bar - 42) / 2;
        return (
          <g
            key={id}
            transform={`translate(0,${LEGEND + at * pitch})`}
            data-subject={designSubject(id)}
          >
            <rect
              className={classes('band', design === current && 'odd')}
              width={width}
              height={pitch}
            />
            <line className="grid" x2={width} />
            {design === current && <rect className="ready tint" width={3} height={pitch} />}
            <text x={12} y={top + 14} fontWeight={700}>
              {TITLES[id]}
            </text>
            <text className="name" fontSize={12} x={width - 12} y={top + 14} textAnchor="end">
              {counted(training.units.length, 'unit')} · {counted(latency, 'step')}
            </text>
            {STIMULI.map((which, line) => {
              const isCounted = at < reached[which];
              return (
                <StackedBar
                  key={which}
                  y={top + 21 + line * (bar + 3)}
                  height={bar}
                  label={which}
                  note={isCounted ? meanText(totalOf(design[which].totals), design[which]) : ''}
                  segments={isCounted ? segmentsOf(design[which], designs[at - 1]?.[which]) : []}
                >
                  {!isCounted && <rect className="well" x={LEFT} width={room} height={bar} />}
                </StackedBar>
              );
            })}
            <StackedBar
              y={top + 31 + 2 * bar}
              height={5}
              label="area"
              note={`${grouped(totalOf(area))} gates`}
              segments={[
                {
                  length: ((room - 50) * totalOf(area)) / mostArea,
                  style: 'placed',
                  hover: `Gates: ${grouped(area.units)} in units, ${grouped(area.registers)} in registers, ${grouped(area.multiplexers)} in multiplexers`,
                  labels: [],
                },
              ]}
            />
          </g>
        );
      })}
    </Viewport>
  );
}
