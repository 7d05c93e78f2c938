/** What subword synthesis works on, and what it gives: pieces, each with a unit and a step. */
import { type Graph, TRANSFER } from '../../behavior/graph';
import { COMMUTATIVE, isOperator } from '../../behavior/operators';
import { areExclusive } from '../../core/arms';
import { buckets, filled, greatest, indices } from '../../core/arrays';
import { readsSigned, widthOf } from '../../rtl/operand-bits';
import { type Library, problemOf } from '../../schedule/from-graph';
import type { ScheduleProblem } from '../../schedule/problem';
import { type Cuts, type Fragment, fragment, portsOf } from './fragments';
import type { Word } from './planes';
import { rewriteGraph } from './rewrite';
import type { Samples } from './samples';

/** The design as written, with its values and its limits. */
export interface Task {
  readonly graph: Graph;
  readonly library: Library;
  readonly problem: ScheduleProblem;
  readonly samples: Samples;
  /** The most steps. */
  readonly latency: number;
  /** For each class, the width of its widest operation, and the most bits in all its units. */
  readonly words: readonly number[];
  readonly room: readonly number[];
}

/** One end starts at least `lag` steps after the other does. */
export interface Link {
  readonly piece: number;
  readonly lag: number;
}

/** A fragment, or an operation that stays whole. */
export interface Piece extends Fragment {
  /** Of the design as written. */
  readonly operation: number;
  readonly unitClass: number;
  readonly ports: readonly Word[];
  readonly commutes: boolean;
  /** A link without lag is a carry, which may ripple from unit to unit within a step. */
  readonly before: readonly Link[];
  readonly after: readonly Link[];
}

/** A way to cut the design. Pieces have the numbers of the operations of the rewritten graph. */
export interface Cutting {
  readonly cuts: readonly Cuts[];
  readonly graph: Graph;
  readonly problem: ScheduleProblem;
  readonly pieces: readonly Piece[];
}

export interface PlannedUnit {
  readonly unitClass: number;
  readonly width: number;
}

/** The unit of a piece that needs none, or has none yet. */
export const NO_UNIT = -1;

/**
 * A carry ripples within a step only to a later unit, so that the wires make no loop. Units of a
 * whole word come first; pins count those of their class.
 */
export interface Placement {
  readonly units: readonly PlannedUnit[];
  readonly unitOf: readonly number[];
  readonly starts: readonly number[];
}

export interface Plan extends Placement {
  readonly cutting: Cutting;
}

export function wordsOf(graph: Graph, { classes, resources }: ScheduleProblem): number[] {
  return classes.map((_, at) =>
    greatest(resources[at].tasks.map((task) => widthOf(graph.operations[task]))),
  );
}

export function commutes(kind: string): boolean {
  return isOperator(kind) && COMMUTATIVE.has(kind);
}

export function cutUp(task: Task, cuts: readonly Cuts[]): Cutting {
  const { samples, library, words } = task;
  const fragmented = task.graph.operations.map((each, at) => fragment(each, cuts[at]));
  const graph = rewriteGraph(task.graph, fragmented);
  const problem = problemOf(graph, library);
  const after = buckets<Link>(graph.operations.length);
  const pieces: Piece[] = [];
  fragmented.forEach(({ fragments }, operation) => {
    const ports = portsOf(fragments, samples.operands[operation]);
    fragments.forEach((each, at) => {
      const piece = pieces.length;
      const { unitClass, predecessors } = problem.tasks[piece];
      const before = predecessors.map((earlier): Link => {
        const cycles = problem.cycles[earlier];
        const isCarry = each.role === 'digit' && at > 0 && earlier === piece - 1;
        return { piece: earlier, lag: isCarry && cycles === 1 ? 0 : cycles };
      });
      for (const { piece: earlier, lag } of before) after[earlier].push({ piece, lag });
      // An operation that reads a sign is extended to the whole word.
      const width = readsSigned(graph.operations[piece], graph) ? words[unitClass] : each.width;
      pieces.push({
        ...each,
        width,
        operation,
        unitClass,
        ports: ports[at].map((word) =>
          width > each.width
            ? [...word, ...filled(width - word.length, word[word.length - 1])]
            : word,
        ),
        commutes: commutes(each.kind),
        before,
        after: after[piece],
      });
    });
  });
  return { cuts, graph, problem, pieces };
}

export function needsUnit({ kind }: Piece): boolean {
  return kind !== TRANSFER;
}

export function fitsUnit(piece: Pick<Piece, 'unitClass' | 'width'>, unit: PlannedUnit): boolean {
  return piece.unitClass === unit.unitClass && piece.width <= unit.width;
}

/** Whether two pieces that start in these steps cannot have one unit. */
export function collide(
  { problem: { occupancy, arms, tasks } }: Cutting,
  a: number,
  aStart: number,
  b: number,
  bStart: number,
): boolean {
  return (
    aStart < bStart + occupancy[b] &&
    bStart < aStart + occupancy[a] &&
    !areExclusive(arms, tasks[a].arm ?? 0, tasks[b].arm ?? 0)
  );
}

/** For each class, the bits of all its units. */
export function bitsOfUnits({ words }: Task, units: readonly PlannedUnit[]): number[] {
  const bits = words.map(() => 0);
  for (const { unitClass, width } of units) bits[unitClass] += width;
  return bits;
}

/** The order in which a datapath has these units: whole words first, and then class by class. */
export function unitOrder({ words }: Task, units: readonly PlannedUnit[]): number[] {
  const rank = ({ unitClass, width }: PlannedUnit): number =>
    unitClass + (width < words[unitClass] ? words.length : 0);
  return indices(units.length).sort((a, b) => rank(units[a]) - rank(units[b]) || a - b);
}
