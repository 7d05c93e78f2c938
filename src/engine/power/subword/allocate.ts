/**
 * Allocation and binding by pattern (González Rodríguez, 2008). Each pattern gets as many units as
 * its occurrences need within the latency, and each piece goes where it follows the nearest
 * pattern. What has no common pattern goes last, to any unit with room, if it can run before or
 * after all the occurrences there. Apart from that, dependences are ignored.
 */
import { filled, greatest, indices, leastBy } from '../../core/arrays';
import type { Recorder } from '../../core/moves';
import type { Family } from './common-pattern';
import type { SubwordMove } from './moves';
import { type Metric, type Pattern, patternOf } from './patterns';
import {
  type Cutting,
  fitsUnit,
  needsUnit,
  NO_UNIT,
  type Placement,
  type PlannedUnit,
  type Task,
} from './plan';
import type { FinalWindow } from './windows';

export interface Allocation extends Omit<Placement, 'starts'> {
  /** Of each piece. */
  readonly patterns: readonly Pattern[];
  /** For each unit that a pattern was given, the pieces on it that have that pattern. */
  readonly occurrences: readonly (readonly number[])[];
}

/** The pieces that the members of a family have become, in order. */
function piecesOf({ pieces, graph }: Cutting, family: Family): number[] {
  return indices(pieces.length).filter((piece) =>
    family.some(
      ({ operation, name }) =>
        operation === pieces[piece].operation && name === graph.operations[piece].id,
    ),
  );
}

/** For each piece, as a set of bits, the units that have pieces both before and after it. */
function unitsAround({ pieces }: Cutting, unitOf: readonly number[]): bigint[] {
  const reach = (order: readonly number[], side: 'before' | 'after'): bigint[] => {
    const sets = filled(pieces.length, 0n);
    for (const at of order)
      for (const { piece } of pieces[at][side])
        sets[at] |= sets[piece] | (unitOf[piece] === NO_UNIT ? 0n : 1n << BigInt(unitOf[piece]));
    return sets;
  };
  const later = reach(indices(pieces.length).reverse(), 'after');
  return reach(indices(pieces.length), 'before').map((earlier, at) => earlier & later[at]);
}

export function allocate(
  task: Task,
  cutting: Cutting,
  families: readonly Family[],
  windows: readonly FinalWindow[],
  metric: Metric,
  record?: Recorder<SubwordMove>,
): Allocation {
  const { pieces, graph, problem } = cutting;
  const { occupancy } = problem;
  const patterns = pieces.map(({ ports, width }, piece) =>
    patternOf(
      ports.map((port) => port.slice(0, width)),
      task.samples.samplings[graph.operations[piece].block],
      windows,
    ),
  );
  const units: PlannedUnit[] = [];
  const members: { piece: number; crossed: boolean }[][] = [];
  const unitOf = filled(pieces.length, NO_UNIT);
  const open = (unitClass: number, width: number): number => {
    members.push([]);
    return units.push({ unitClass, width }) - 1;
  };
  const hasRoom = (unit: number, piece: number): boolean =>
    (members[unit].length + 1) * occupancy[piece] <= task.latency;
  const bindToNearest = (piece: number, among: readonly number[], family?: number): void => {
    const choices = among.map((unit) => {
      const last = members[unit].at(-1);
      if (!last) return { unit, distance: 0, crossed: false };
      const [a, b] = patterns[last.piece];
      const seen = last.crossed ? ([b, a] as const) : ([a, b] as const);
      const match = metric.match(seen, patterns[piece], pieces[piece].commutes);
      return { unit, follows: last.piece, ...match };
    });
    const choice = leastBy(choices, ({ distance }) => distance) ?? choices[0];
    unitOf[piece] = choice.unit;
    members[choice.unit].push({ piece, crossed: choice.crossed });
    record?.({ kind: 'bind', piece, family, ...choice });
  };

  // The units that pins name come first.
  const named = task.words.map((word, unitClass) => {
    const { tasks } = problem.resources[unitClass];
    const count = greatest(tasks.map((piece) => (problem.tasks[piece].pinnedUnit ?? -1) + 1));
    return indices(count).map(() => open(unitClass, word));
  });
  families.forEach((each, family) => {
    const own = piecesOf(cutting, each);
    const { unitClass, width } = pieces[own[0]];
    const count = Math.ceil(own.length / Math.floor(task.latency / occupancy[own[0]]));
    const fresh = indices(count).map(() => open(unitClass, width));
    record?.({ kind: 'allocate', family, units: fresh });
    for (const piece of own) {
      const free = fresh.filter((unit) => hasRoom(unit, piece));
      bindToNearest(piece, free, family);
    }
  });
  const occurrences = members.map((own) => own.map(({ piece }) => piece));
  const around = unitsAround(cutting, unitOf);
  const rest = indices(pieces.length).filter(
    (at) => unitOf[at] === NO_UNIT && needsUnit(pieces[at]),
  );
  for (const piece of rest.sort((a, b) => pieces[b].width - pieces[a].width)) {
    const { unitClass, width } = pieces[piece];
    const { pinnedUnit } = problem.tasks[piece];
    const free =
      pinnedUnit === undefined
        ? indices(units.length).filter(
            (unit) =>
              fitsUnit(pieces[piece], units[unit]) &&
              hasRoom(unit, piece) &&
              !((around[piece] >> BigInt(unit)) & 1n),
          )
        : [named[unitClass][pinnedUnit]];
    bindToNearest(piece, free.length > 0 ? free : [open(unitClass, width)]);
  }
  return { units, unitOf, patterns, occurrences };
}
