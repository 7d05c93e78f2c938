/**
 * List scheduling of pieces that already have their units, least mobility first (González
 * Rodríguez, 2008). Binding ignored the dependences, so a piece can reach its last step and find
 * its unit taken; it then moves to another unit, or to a new one. A heuristic.
 */
import { buckets, filled, indices, leastBy } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import type { Frames } from '../../schedule/frames';
import type { Allocation } from './allocate';
import type { SubwordMove } from './moves';
import {
  bitsOfUnits,
  collide,
  type Cutting,
  fitsUnit,
  needsUnit,
  NO_UNIT,
  type Placement,
  type Task,
  unitOrder,
} from './plan';

/** ASAP and ALAP, where a carry may ripple within a step unless it `waits` for the next. */
export function framesOf(
  { pieces, problem }: Cutting,
  latency: number,
  waits: (low: number, high: number) => boolean = () => false,
): Frames {
  const earliest: number[] = [];
  pieces.forEach(({ before }, at) => {
    const ready = before.map(
      ({ piece, lag }) => earliest[piece] + (lag || Number(waits(piece, at))),
    );
    earliest.push(Math.max(problem.tasks[at].pinnedStep ?? 1, ...ready));
  });
  const latest = filled(pieces.length, 0);
  for (let at = pieces.length - 1; at >= 0; at--) {
    const due = pieces[at].after.map(
      ({ piece, lag }) => latest[piece] - (lag || Number(waits(at, piece))),
    );
    const last = problem.tasks[at].pinnedStep ?? latency - problem.cycles[at] + 1;
    latest[at] = Math.min(last, ...due);
  }
  return { earliest, latest };
}

/**
 * With `closed`, no unit is added and those in it are not used; a piece then takes any free unit
 * at once. Gives up if a piece misses its last step.
 */
export function scheduleByMobility(
  task: Task,
  cutting: Cutting,
  allocation: Omit<Placement, 'starts'> & Partial<Pick<Allocation, 'occurrences'>>,
  closed?: ReadonlySet<number>,
  record?: Recorder<SubwordMove>,
): Placement | undefined {
  const { pieces, problem } = cutting;
  const { earliest, latest } = framesOf(cutting, task.latency);
  const [units, unitOf] = [[...allocation.units], [...allocation.unitOf]];
  let order = unitOrder(task, units);
  const members = buckets<number>(units.length);
  const starts = filled(pieces.length, 0);

  const waits = (low: number, high: number): boolean =>
    order.indexOf(unitOf[low]) >= order.indexOf(unitOf[high]);
  const due = framesOf(cutting, task.latency, waits).latest;
  /** Whether it would come between the occurrences of the pattern that the unit is for. */
  const interrupts = (unit: number, piece: number): boolean => {
    const own = allocation.occurrences?.at(unit) ?? [];
    return !own.includes(piece) && own.some((at) => starts[at]) && own.some((at) => !starts[at]);
  };
  const takes = (unit: number, piece: number, step: number): boolean =>
    !closed?.has(unit) &&
    fitsUnit(pieces[piece], units[unit]) &&
    !interrupts(unit, piece) &&
    !members[unit].some((other) => collide(cutting, piece, step, other, starts[other])) &&
    pieces[piece].before.every(
      ({ piece: low }) => starts[low] < step || order.indexOf(unitOf[low]) < order.indexOf(unit),
    );
  const unitFor = (piece: number, step: number): number | undefined => {
    const own = unitOf[piece];
    if (own === NO_UNIT || takes(own, piece, step)) return own;
    const isUrgent = step === latest[piece];
    if (problem.tasks[piece].pinnedUnit !== undefined || !(isUrgent || closed)) return undefined;
    const free = order.filter((unit) => takes(unit, piece, step));
    if (free.length > 0 || closed) return leastBy(free, (unit) => units[unit].width);
    members.push([]);
    units.push({ unitClass: pieces[piece].unitClass, width: pieces[piece].width });
    order = unitOrder(task, units);
    return units.length - 1;
  };

  let waiting = indices(pieces.length).sort(
    (a, b) => latest[a] - latest[b] || due[a] - due[b] || a - b,
  );
  for (let step = 1; waiting.length > 0; step++) {
    waiting = waiting.filter((piece) => {
      const isReady =
        step >= earliest[piece] &&
        pieces[piece].before.every(({ piece: at, lag }) => starts[at] && starts[at] + lag <= step);
      const had = units.length;
      const unit = isReady ? unitFor(piece, step) : undefined;
      if (unit === undefined) return true;
      const by = unit >= had ? 'new' : unit === unitOf[piece] ? 'own' : 'other';
      [starts[piece], unitOf[piece]] = [step, unit];
      if (!needsUnit(pieces[piece])) return false;
      members[unit].push(piece);
      record?.({ kind: 'start', piece, unit, step, by, mobility: latest[piece] - step });
      return false;
    });
    if (waiting.some((piece) => latest[piece] <= step)) return undefined;
  }
  return { units, unitOf, starts };
}

/**
 * Closes units, the least used first, until every class is within its room, as long as the pieces
 * can be scheduled on the others.
 */
export function closeUnits(
  task: Task,
  cutting: Cutting,
  start: Placement,
  budget: Budget,
  record?: Recorder<SubwordMove>,
): Placement | undefined {
  const closed = new Set<number>();
  const load = (unit: number): number => start.unitOf.filter((each) => each === unit).length;
  const isNamed = (unit: number): boolean =>
    cutting.problem.tasks.some(
      ({ pinnedUnit }, piece) =>
        pinnedUnit !== undefined &&
        cutting.pieces[piece].unitClass === start.units[unit].unitClass &&
        unit <= start.unitOf[piece],
    );
  let placement = start;
  const isOver = (unitClass: number): boolean =>
    bitsOfUnits(
      task,
      start.units.filter((_, unit) => !closed.has(unit)),
    )[unitClass] > task.room[unitClass];
  for (const unit of indices(start.units.length).sort((a, b) => load(a) - load(b))) {
    if (!isOver(start.units[unit].unitClass) || isNamed(unit)) continue;
    if (!budget.spend(cutting.pieces.length * task.latency)) break;
    const again = scheduleByMobility(task, cutting, placement, new Set([...closed, unit]));
    if (!again) continue;
    closed.add(unit);
    placement = again;
    record?.({ kind: 'close', unit, unitOf: again.unitOf, starts: again.starts });
  }
  if (task.room.some((_, unitClass) => isOver(unitClass))) return undefined;
  const kept = indices(start.units.length).filter((unit) => !closed.has(unit));
  return {
    units: kept.map((unit) => start.units[unit]),
    unitOf: placement.unitOf.map((unit) => kept.indexOf(unit)),
    starts: placement.starts,
  };
}
