import type { ReactNode } from 'react';
import { type BarRow, Bars } from '../../../../pictures/Bars';
import type { Point } from '../../../../pictures/geometry';
import { Pane, Panes } from '../../../../pictures/Pane';
import { Plot } from '../../../../pictures/Plot';
import { perRun } from '../pools';
import { PoolTabs } from '../PoolTabs';
import type { ViewProps } from '../view';
import './bounds.css';
import { CycleCover } from './CycleCover';
import { MatrixMap } from './MatrixMap';
import type { BoundedPool, BoundsStep, BoundsStudy } from './study';

interface Scene {
  readonly pool: BoundedPool;
  readonly runs: number;
  readonly step?: BoundsStep;
}

const COVER_CAPTION = 'Backward arcs are dashed. A cycle with more than one is red.';

const isPast = (step?: BoundsStep): boolean => step?.kind === 'ilp' || step?.kind === 'summary';

function solvedCount({ pool, step }: Scene): number {
  return step?.kind === 'cover' ? step.index + 1 : isPast(step) ? pool.covers.length : 0;
}

function Ascent(scene: Scene): ReactNode {
  const { pool, runs, step } = scene;
  const points = pool.covers.map(({ y, value }): Point => ({ x: y / runs, y: value / runs }));
  const solved = points.slice(0, solvedCount(scene));
  const binding = points.map(({ x }) => ({ x, y: pool.toggles / runs }));
  const current = step?.kind === 'cover' ? points[step.index] : undefined;
  const series = [
    { label: 'L(y)', style: 'ready', dotted: true, points: solved.toSorted((a, b) => a.x - b.x) },
    { label: 'binding', style: 'fine', points: binding.slice(0, 1), isCustom: true },
  ];
  return (
    <Plot
      xLabel="price y of a backward arc"
      yLabel="toggles"
      fractional="both"
      domain={[...points, ...binding]}
      series={series}
    >
      {({ x, y }) => (
        <>
          <path
            className="cover-arc fine dashed"
            d={`M${x.range()[0]},${y(binding[0].y)}H${x.range()[1]}`}
          />
          {current && <circle className="ring" cx={x(current.x)} cy={y(current.y)} r={7} />}
        </>
      )}
    </Plot>
  );
}

function boundRows(scene: Scene): BarRow[] {
  const { pool, runs, step } = scene;
  const values = pool.covers.slice(0, solvedCount(scene)).map(({ value }) => value);
  const isOver = values.length === pool.covers.length;
  const highest = values.length > 0 ? Math.max(...values) : undefined;
  const row = (label: string, value: number | undefined, style: string): BarRow => ({
    label,
    value: value ?? 0,
    of: pool.toggles,
    note: value === undefined ? '–' : perRun(value, runs),
    style,
  });
  return [
    row('Assignment', values.at(0), 'ready'),
    row('Lagrangian', isOver ? pool.lagrangian : highest, 'ready'),
    row('ILP', isPast(step) ? pool.ilp?.bound : undefined, 'ready'),
    row('Binding', pool.toggles, 'fine'),
  ];
}

function coverAt({ pool, step }: Scene): { title: string; next?: readonly number[] } {
  switch (step?.kind) {
    case 'binding':
    case 'summary':
      return { title: 'The binding as cycles', next: pool.next };
    case 'cover':
      return { title: 'Cheapest cycle cover', next: pool.covers[step.index].next };
    case 'ilp':
      return pool.ilp
        ? { title: 'Cycle cover of the ILP', next: pool.ilp.next }
        : { title: 'Cheapest cycle cover', next: pool.covers.at(-1)?.next };
    default:
      return { title: 'Items in order of time' };
  }
}

function matrixCaption({ heat, isExact, swaps }: BoundedPool): string {
  return [
    'Row to column: blue within a run, orange into the next.',
    `Deeper is more, from ${heat.least.toFixed(1)} to ${heat.most.toFixed(1)}.`,
    heat.block > 1
      ? `A cell is the mean of ${heat.block} × ${heat.block}.`
      : 'Frames mark the arcs below.',
    !isExact && 'These are lower bounds.',
    swaps && 'Operands are swapped where that helps.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function View({ study, move, goToMove }: ViewProps<BoundsStudy>): ReactNode {
  const { pools, steps, runs } = study;
  const step = move > 0 ? steps[move - 1] : undefined;
  const at = step?.at ?? 0;
  const pool = pools[at];
  const scene = { pool, runs, step };
  const { title, next } = coverAt(scene);
  const half = step?.kind === 'intra' || step?.kind === 'inter' ? step.kind : undefined;
  return (
    <Panes
      main={
        <>
          <Pane
            title="Switching activity matrix"
            heading={<PoolTabs {...{ pools, steps, at, goToMove }} />}
            caption={matrixCaption(pool)}
            grow={1.9}
          >
            <MatrixMap {...{ pool, half, next }} />
          </Pane>
          <Pane title={title} caption={COVER_CAPTION} grow={1.1}>
            <CycleCover {...{ pool, next }} tracks={next === pool.next ? pool.tracks : undefined} />
          </Pane>
        </>
      }
      side={
        <>
          <Pane title="Lagrangian bound" grow={1.9}>
            <Ascent {...scene} />
          </Pane>
          <Pane title="Toggles a run" grow={1.1}>
            <Bars rows={boundRows(scene)} />
          </Pane>
        </>
      }
    />
  );
}
