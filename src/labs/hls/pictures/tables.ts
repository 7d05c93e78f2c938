import { type Pool, trackName } from '../../../engine/bind/pool';
import type { Moments } from '../../../engine/bind/timeline';
import { greatest } from '../../../engine/core/arrays';
import type { Frames } from '../../../engine/schedule/frames';
import { widest } from '../../../pictures/geometry';
import {
  type Bar,
  type Lane,
  splitOverlaps,
  type Timetable,
} from '../../../pictures/timetable-layout';
import type { HlsData } from '../data';
import { colorOf, itemSubject, operationSubject, trackSubject } from '../subjects';

export type TracksSoFar = readonly (readonly number[])[];

/** The share of a step that its closing clock edge is drawn with. */
const EDGE = 0.1;

/** A value begins on the clock edge that writes it, and ends before the edge that may overwrite it. */
export function timeSpan(
  [first, last]: Moments,
  holds: Pool['holds'] = 'values',
): { from: number; to: number } {
  const edge = holds === 'values' ? EDGE : 0;
  const timeOf = (moment: number): number => Math.ceil(moment / 2) - (moment % 2) * edge;
  return { from: timeOf(first), to: timeOf(last + 1) };
}

export function stepsFor(
  { schedule: { latency } }: { schedule: { latency: number } },
  holds: Pool['holds'],
): Pick<Timetable, 'steps' | 'stepLabel'> {
  if (holds === 'operations') return { steps: [1, latency] };
  return { steps: [1, latency + 1], stepLabel: (step) => (step > latency ? 'idle' : String(step)) };
}

function poolsHolding({ binding }: HlsData, holds: Pool['holds']): [Pool, number][] {
  return binding.pools.flatMap((pool, at): [Pool, number][] =>
    pool.holds === holds ? [[pool, at]] : [],
  );
}

/** A lane for each unit or register, with what has been bound to it. */
export function occupancyTable(
  data: HlsData,
  holds: Pool['holds'],
  tracks: TracksSoFar,
): Timetable {
  const { binding } = data;
  const lanes: Lane[] = [];
  const bars = poolsHolding(data, holds).flatMap(([pool, at]) => {
    const first = colorOf(binding, at, 0);
    const used = [...new Set([...binding.sharings[at].tracks, ...tracks[at]])]
      .filter((track) => track >= 0)
      .toSorted((a, b) => a - b);
    const laneOf = new Map(
      used.map((track) => {
        const label = trackName(pool, track);
        return [
          track,
          lanes.push({ label, subject: trackSubject(label), color: first + track }) - 1,
        ];
      }),
    );
    return pool.items.flatMap(({ name, busy }, item): Bar[] => {
      const track = tracks[at][item];
      const common = {
        lane: laneOf.get(track) ?? 0,
        label: name,
        subject: itemSubject(binding, at, item),
        color: first + track,
      };
      return track < 0 ? [] : busy.map((moments) => ({ ...common, ...timeSpan(moments, holds) }));
    });
  });
  const names = poolsHolding(data, holds).flatMap(([{ items }]) => items.map(({ name }) => name));
  return { lanes, bars: splitOverlaps(bars), barLabel: widest(names), ...stepsFor(data, holds) };
}

/** A lane for each value, in order of birth. It takes the color of its register. */
export function lifetimeTable(data: HlsData, tracks: TracksSoFar): Timetable {
  const { binding } = data;
  const values = poolsHolding(data, 'values')
    .flatMap(([pool, at]) => {
      const first = colorOf(binding, at, 0);
      return pool.items.map(({ name, busy }, item) => {
        const track = tracks[at][item];
        const look =
          track < 0
            ? { style: 'plain waiting' }
            : { color: first + track, label: trackName(pool, track) };
        return { name, busy, look, subject: itemSubject(binding, at, item) };
      });
    })
    .toSorted((a, b) => a.busy[0][0] - b.busy[0][0]);
  const longest = 'r'.padEnd(
    1 + String(greatest(binding.sharings.flatMap((each) => greatest(each.tracks) + 1))).length,
    '0',
  );
  return {
    lanes: values.map(({ name, subject }) => ({ label: name, subject })),
    bars: values.flatMap(({ busy, look, subject }, lane) =>
      busy.map((moments) => ({ lane, subject, ...look, ...timeSpan(moments) })),
    ),
    barLabel: longest,
    ...stepsFor(data, 'values'),
  };
}

/** A lane for each operation, with the steps that it may take, and those that it has. */
export function frameTable(
  { problem }: HlsData,
  { earliest, latest }: Frames,
  latency: number,
  startOf: (task: number) => number | undefined,
  isKnown: (task: number) => boolean,
): Timetable {
  const { tasks, cycles } = problem;
  const bars = tasks.flatMap((_, task): Bar[] => {
    const common = { lane: task, subject: operationSubject(task) };
    const start = startOf(task);
    const style = earliest[task] === latest[task] ? 'placed' : 'ready';
    return [
      ...(isKnown(task)
        ? [{ ...common, from: earliest[task], to: latest[task] + cycles[task], style }]
        : []),
      ...(start === undefined
        ? []
        : [{ ...common, from: start, to: start + cycles[task], style: 'placed' }]),
    ];
  });
  return {
    lanes: tasks.map(({ id }, task) => ({ label: id, subject: operationSubject(task) })),
    bars,
    steps: [1, latency],
  };
}
