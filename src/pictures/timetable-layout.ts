import { clamp, greatest } from '../engine/core/arrays';
import { FOLLOWING_SCALE, isReadableWhole } from './camera';
import { scaleToFit, type Size, textWidth, windowAround } from './geometry';

export interface Lane {
  readonly label: string;
  readonly subject?: string;
  readonly color?: number;
}

/** Step t runs from time t to time t + 1. */
export interface Bar {
  readonly lane: number;
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  readonly subject?: string;
  readonly color?: number;
  readonly style?: string;
  /** Bars that overlap in one lane split it: this one has part `part` of `parts`. */
  readonly split?: readonly [part: number, parts: number];
}

export interface Timetable {
  readonly lanes: readonly Lane[];
  readonly bars: readonly Bar[];
  /** The first and the last step. */
  readonly steps: readonly [number, number];
  readonly stepLabel?: (step: number) => string;
  /** The longest label that a bar will get, so that cells keep their size as bars get labels. */
  readonly barLabel?: string;
  /** What the steps are called, where there is room. */
  readonly unit?: string;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export interface TimetableLayout extends Size {
  /** Time runs down, and the lanes stand side by side. */
  readonly upright: boolean;
  readonly stepSize: number;
  readonly laneSize: number;
  /** The lanes and the steps that are drawn, each without its end. */
  readonly lanes: readonly [number, number];
  readonly steps: readonly [number, number];
  readonly box: (lane: number, lanes: number, from: number, to: number) => Box;
}

const MOST_LANES = 48;
const MOST_STEPS = 40;
const HEAD = 26;
const MARGIN = 10;

export function isCropped({ lanes, steps: [first, last] }: Timetable): boolean {
  return lanes.length > MOST_LANES || last - first >= MOST_STEPS;
}

/** Sizes the cells to the pane, lying or upright, whichever reads better. A large table is cropped. */
export function layOutTimetable(
  table: Timetable,
  focus: Pick<Bar, 'lane' | 'from'> | undefined,
  pane: Size,
): TimetableLayout {
  const [first, last] = table.steps;
  const lanes = windowAround(focus?.lane ?? 0, MOST_LANES, table.lanes.length);
  const window = windowAround((focus?.from ?? first) - first, MOST_STEPS, last - first + 1);
  const steps = [first + window[0], first + window[1]] as const;
  const [laneCount, stepCount] = [lanes[1] - lanes[0], steps[1] - steps[0]];
  const laneLabel = Math.min(
    96,
    greatest(table.lanes.slice(...lanes).map(({ label }) => textWidth(label, 12))),
  );
  const barLabel = Math.min(56, textWidth(table.barLabel ?? '', 12));
  const parts = Math.min(
    3,
    greatest(
      table.bars.map(({ split }) => split?.[1] ?? 1),
      1,
    ),
  );

  const arranged = (upright: boolean): TimetableLayout => {
    const left = MARGIN + (upright ? 30 : laneLabel + 6);
    const [across, down] = upright ? [laneCount, stepCount] : [stepCount, laneCount];
    const leastWidth = upright
      ? Math.max(laneLabel + 3, parts * (barLabel + 6))
      : Math.max(22, barLabel + 6);
    const leastHeight = upright ? 17 : 17 * parts;
    const least = {
      width: left + across * leastWidth + MARGIN,
      height: HEAD + down * leastHeight + MARGIN,
    };
    // If one direction forces the table to be shown smaller, the other has that much more room.
    const scale = isReadableWhole(least, pane)
      ? Math.min(1, scaleToFit(least, pane))
      : FOLLOWING_SCALE;
    const cellWidth = clamp(
      (pane.width / scale - left - MARGIN) / across,
      leastWidth,
      Math.max(leastWidth, 120),
    );
    const cellHeight = clamp(
      (pane.height / scale - HEAD - MARGIN) / down,
      leastHeight,
      Math.max(leastHeight, upright ? 90 : clamp(260 / laneCount, 46, 100)),
    );
    const [stepSize, laneSize] = upright ? [cellHeight, cellWidth] : [cellWidth, cellHeight];
    const box = (lane: number, count: number, from: number, to: number): Box => {
      const [start, end] = [from, to].map((time) => (clamp(time, ...steps) - steps[0]) * stepSize);
      const [offset, breadth] = [(lane - lanes[0]) * laneSize, count * laneSize];
      return upright
        ? { x: left + offset, y: HEAD + start, width: breadth, height: end - start }
        : { x: left + start, y: HEAD + offset, width: end - start, height: breadth };
    };
    return {
      upright,
      stepSize,
      laneSize,
      lanes,
      steps,
      box,
      width: left + across * cellWidth + MARGIN,
      height: HEAD + down * cellHeight + MARGIN,
    };
  };
  const [lying, standing] = [arranged(false), arranged(true)];
  return Math.min(1, scaleToFit(standing, pane)) > 1.08 * scaleToFit(lying, pane)
    ? standing
    : lying;
}

/** Lets the bars that overlap in a lane share it side by side. */
export function splitOverlaps(bars: readonly Bar[]): Bar[] {
  const order = bars.toSorted((a, b) => a.lane - b.lane || a.from - b.from);
  const split: Bar[] = [];
  for (let first = 0; first < order.length;) {
    const ends: number[] = [];
    const parts: number[] = [];
    let next = first;
    for (
      ;
      order[next]?.lane === order[first].lane &&
      (next === first || order[next].from < Math.max(...ends));
      next++
    ) {
      const { from, to } = order[next];
      const free = ends.findIndex((end) => end <= from);
      parts.push(free >= 0 ? free : ends.length);
      ends[parts[parts.length - 1]] = to;
    }
    parts.forEach((part, at) => split.push({ ...order[first + at], split: [part, ends.length] }));
    first = next;
  }
  return split;
}
