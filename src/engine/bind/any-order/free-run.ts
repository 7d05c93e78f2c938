import { conditionKey, DONE, type Graph, type Test } from '../../behavior/graph';
import { greatest, groupBy } from '../../core/arrays';
import type { Random } from '../../core/random';
import type { Dependences } from './dependences';

const MOST_LATENCY = 4;

/** A node runs from one instant to another. It reads all along, and writes at the end. */
export interface Execution {
  readonly node: number;
  readonly from: number;
  readonly to: number;
}

/** A value is written at `from`, and `reader` is the last to need it, until `to`. */
export interface Holding {
  readonly value: number;
  readonly writer: number;
  readonly from: number;
  to: number;
  reader?: number;
}

export interface FreeRun {
  readonly executions: readonly Execution[];
  readonly holdings: readonly Holding[];
}

/**
 * One run without a schedule: every node starts when those it waits for are done, and takes
 * `latencyOf` it. Conditions fall at random, and a run that loops for long is cut short.
 */
export function runFreely(
  graph: Graph,
  { nodes }: Dependences,
  random: Random,
  latencyOf = (node: number): number =>
    nodes[node].kind === 'operation' ? 1 + random.below(MOST_LATENCY) : 1,
): FreeRun {
  const executions: Execution[] = [];
  const holdings: Holding[] = [];
  const current = new Map<number, Holding>();
  const write = (value: number, writer: number, time: number): void => {
    const holding = { value, writer, from: time, to: time };
    current.set(value, holding);
    holdings.push(holding);
  };
  const execute = (node: number, from: number, to: number): void => {
    executions.push({ node, from, to });
    for (const value of nodes[node].uses) {
      const holding = current.get(value);
      if (holding && holding.to < to) Object.assign(holding, { to, reader: node });
    }
    for (const value of nodes[node].defines) write(value, node, to);
  };
  graph.variables.forEach(
    ({ initial }, variable) => initial !== undefined && write(variable, 0, -1),
  );
  execute(0, 0, 0);

  const ofBlock = groupBy(nodes.keys(), (node) => nodes[node].block);
  let [block, now] = [0, 0];
  for (let visits = 0; block !== DONE && visits < 2 * graph.blocks.length + 2; visits++) {
    const truths = new Map<string, boolean>();
    const holds = ({ condition, when }: Test): boolean => {
      const key = conditionKey(condition);
      if (!truths.has(key)) truths.set(key, random.chance(0.5));
      return truths.get(key) === when;
    };
    const finish = new Map<number, number>();
    for (const node of ofBlock.get(block) ?? []) {
      const from = greatest(
        nodes[node].waitsFor.map((before) => finish.get(before) ?? 0),
        now,
      );
      const runs = nodes[node].guard.every(holds);
      const to = runs ? from + latencyOf(node) : from;
      finish.set(node, to);
      if (runs) execute(node, from, to);
      else for (const value of nodes[node].defines) current.delete(value);
    }
    now = greatest([...finish.values()]);
    const { branch, next } = graph.blocks[block];
    block = branch && holds(branch) ? branch.to : next;
  }
  if (block === DONE && nodes[nodes.length - 1].block < 0) execute(nodes.length - 1, now, now + 1);
  return {
    executions: executions.toSorted((a, b) => a.to - b.to),
    holdings: holdings.filter(({ reader }) => reader !== undefined),
  };
}

export interface Overwrite {
  readonly lost: Holding;
  readonly by: Holding;
}

/** The values that are overwritten while still needed, in order of time. */
export function overwritesIn(
  { holdings }: FreeRun,
  registerOf: (value: number) => string | undefined,
): Overwrite[] {
  const found: Overwrite[] = [];
  for (const [register, held] of groupBy(holdings, ({ value }) => registerOf(value))) {
    const inOrder = register === undefined ? [] : held.toSorted((a, b) => a.from - b.from);
    inOrder.forEach((lost, at) => {
      const by = inOrder[at + 1];
      if (by && by.from < lost.to) found.push({ lost, by });
    });
  }
  return found.toSorted((a, b) => a.by.from - b.by.from);
}
