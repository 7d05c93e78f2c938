import { type ReactNode, useMemo } from 'react';
import { trackName } from '../../../../engine/bind/pool';
import { type Point, widest } from '../../../../pictures/geometry';
import { Message, Pane, Panes } from '../../../../pictures/Pane';
import { Plot } from '../../../../pictures/Plot';
import { splitOverlaps, type Timetable } from '../../../../pictures/timetable-layout';
import { TimetableView } from '../../../../pictures/TimetableView';
import { stepsFor, timeSpan } from '../../pictures/tables';
import { noun } from '../../story/mentions';
import { perRun } from '../pools';
import { PoolTabs } from '../PoolTabs';
import type { ViewProps } from '../view';
import { SearchPath } from './SearchPath';
import { searchStateAt } from './state';
import type { Reached, SearchedPool, SearchStudy } from './study';

function tableOf(pool: SearchedPool, { tracks, swapped }: Reached, latency: number): Timetable {
  const used = [...new Set(tracks)].toSorted((a, b) => a - b);
  const bars = pool.items.flatMap(({ text, subject, busy }, rank) =>
    busy.map((moments) => ({
      lane: used.indexOf(tracks[rank]),
      label: swapped[rank] ? `${text}⇄` : text,
      color: pool.color + tracks[rank],
      subject,
      ...timeSpan(moments, pool.holds),
    })),
  );
  return {
    lanes: used.map((track) => ({ label: trackName(pool, track), color: pool.color + track })),
    bars: splitOverlaps(bars),
    barLabel: widest(pool.items.map(({ text }) => (pool.swaps ? `${text}⇄` : text))),
    ...stepsFor({ schedule: { latency } }, pool.holds),
  };
}

function Curve({ pool, runs }: { pool: SearchedPool; runs: number }): ReactNode {
  const pointsOf = (key: 'toggles' | 'lagrangian'): Point[] =>
    pool.curve.map((point) => ({ x: point.units, y: point[key] / runs }));
  const ordinary = [{ x: pool.units, y: pool.start.toggles / runs }];
  const series = [
    { label: 'ordinary', style: 'c1', dotted: true, points: ordinary },
    { label: 'bound', style: 'ready', dotted: true, points: pointsOf('lagrangian') },
    { label: 'low-power', style: 'fine', dotted: true, points: pointsOf('toggles') },
  ];
  return (
    <Plot
      xLabel={`${noun(pool.name)}s`}
      yLabel="toggles a run"
      fractional="y"
      domain={series.flatMap(({ points }) => points)}
      series={series}
    />
  );
}

export function View(props: ViewProps<SearchStudy>): ReactNode {
  const { study, move, subject, goToMove, settings, changeSettings } = props;
  const { pools, steps, runs, latency } = study;
  const { at, best, path, isSearching } = useMemo(() => searchStateAt(study, move), [study, move]);
  const pool = pools[at];
  const table = useMemo(() => tableOf(pool, best, latency), [pool, best, latency]);
  const swapping = (
    <button
      aria-pressed={!!settings.swapOperands}
      onClick={() => changeSettings({ swapOperands: !settings.swapOperands })}
    >
      {settings.swapOperands ? '☑' : '☐'} Swap operands
    </button>
  );
  const search = (
    <Pane
      title={isSearching ? 'Branch and bound' : 'Deepest branch'}
      caption="A box is a place: the item to follow, and the bound. Red ones are pruned."
    >
      {path.length > 0 ? (
        <SearchPath {...{ pool, runs, path }} />
      ) : (
        <Message>The search has not begun.</Message>
      )}
    </Pane>
  );
  const hasSearch = steps.some((step) => step.at === at && step.kind === 'branch');
  return (
    <Panes
      main={
        <>
          <Pane
            title="Best binding so far"
            heading={<PoolTabs {...{ pools, steps, at, goToMove }} />}
            tools={swapping}
            caption={`The best binding so far has ${perRun(best.toggles, runs)} toggles a run.${pool.swaps ? ' ⇄ marks swapped operands.' : ''}`}
          >
            <TimetableView table={table} current={subject} />
          </Pane>
          <Pane title={`Activity against the number of ${noun(pool.name)}s`}>
            <Curve {...{ pool, runs }} />
          </Pane>
        </>
      }
      side={hasSearch && search}
    />
  );
}
