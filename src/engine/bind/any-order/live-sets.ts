import { excludes } from '../../behavior/guards';
import { indices } from '../../core/arrays';
import type { Recorder } from '../../core/moves';
import type { Dependences } from './dependences';

export const MOST_ANY_ORDER_NODES = 1600;

/** Sets of variables, as bits. */
export interface LiveSets {
  readonly liveIn: readonly bigint[];
  readonly liveOut: readonly bigint[];
  /** All that is alive at the nodes that may run at the same time. */
  readonly liveParallel: readonly bigint[];
}

export type LivenessMove =
  | {
      kind: 'flow';
      round: number;
      node: number;
      liveIn: number[];
      liveOut: number[];
      unborn: number[];
    }
  | { kind: 'stable'; round: number }
  | { kind: 'parallel'; node: number; parallel: number[]; excluded: number[]; live: number[] };

const setOf = (members: readonly number[]): bigint =>
  members.reduce((set, member) => set | (1n << BigInt(member)), 0n);

export function elementsOf(set: bigint): number[] {
  const digits = set.toString(2);
  return indices(digits.length).filter((at) => digits[digits.length - 1 - at] === '1');
}

/**
 * Schedule-independent liveness (Castellana and Ferrandi, 2013). The usual equations are solved
 * round by round, except that a result is alive after a node only if its definition reaches the
 * node. Two nodes are parallel if no path joins them and they are not on alternative branches.
 */
export function liveSets(
  { nodes, successors }: Dependences,
  record?: Recorder<LivenessMove>,
): LiveSets {
  const uses = nodes.map((node) => setOf(node.uses));
  const defines = nodes.map((node) => setOf(node.defines));
  const isResult = nodes.map(({ kind }) => kind === 'operation' || kind === 'merge');
  const results = defines.reduce((all, set, node) => (isResult[node] ? all | set : all), 0n);
  const ancestors: bigint[] = [];
  const born: bigint[] = [];
  nodes.forEach(({ waitsFor }, node) => {
    ancestors.push(waitsFor.reduce((all, before) => all | ancestors[before], setOf([node])));
    born.push(waitsFor.reduce((all, before) => all | born[before], defines[node]));
  });

  const liveIn = nodes.map(() => 0n);
  const liveOut = nodes.map(() => 0n);
  for (let round = 1, changed = true; changed; round++) {
    changed = false;
    for (let node = nodes.length - 1; node >= 0; node--) {
      const wanted = successors[node].reduce((all, next) => all | liveIn[next], 0n);
      const unborn = wanted & results & ~born[node];
      const out = wanted & ~unborn;
      const into = uses[node] | (out & ~defines[node]);
      if (out === liveOut[node] && into === liveIn[node]) continue;
      [liveOut[node], liveIn[node], changed] = [out, into, true];
      record?.({
        kind: 'flow',
        round,
        node,
        liveIn: elementsOf(into),
        liveOut: elementsOf(out),
        unborn: elementsOf(unborn),
      });
    }
    if (!changed) record?.({ kind: 'stable', round });
  }

  const above = ancestors.map((set) => new Set(elementsOf(set)));
  const alive = nodes.map((_, node) => liveIn[node] | liveOut[node]);
  const liveParallel = nodes.map(({ block, guard }, node) => {
    const unordered = indices(nodes.length).filter(
      (other) =>
        block >= 0 &&
        nodes[other].block === block &&
        !above[node].has(other) &&
        !above[other].has(node),
    );
    const parallel = unordered.filter((other) => !excludes(guard, nodes[other].guard));
    const live = parallel.reduce((all, other) => all | alive[other], 0n);
    if (unordered.length > 0) {
      record?.({
        kind: 'parallel',
        node,
        parallel,
        excluded: unordered.filter((other) => !parallel.includes(other)),
        live: elementsOf(live),
      });
    }
    return live;
  });
  return { liveIn, liveOut, liveParallel };
}
