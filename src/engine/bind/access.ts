import { buckets, greatest, indices } from '../core/arrays';
import { BitGraph } from '../core/bit-graph';
import { Budget, type Deadline } from '../core/budget';
import { type Ilp, IlpModel, type IlpSolver, type Term } from '../core/ilp';
import { colorGreedily, colorWithin } from './color';
import type { Demand } from './demand';
import { type Origin, Router } from './routes';

export const MOST_ACCESS_ITEMS = 700;
const MOST_NODES = 500;
const SEARCH_WORK = 5_000_000;

/** Things that each take one port of a memory, or one bus, in the steps in which they are used. */
export interface AccessProblem {
  readonly names: readonly string[];
  /** For each step, the things used in it. */
  readonly steps: readonly (readonly number[])[];
}

export interface AccessProblems {
  /** Variables, each read or written through a port. */
  readonly memory: AccessProblem;
  /** Transfers into registers, and to the operands of units. "x@2" moves x in step 2. */
  readonly writeBuses: AccessProblem;
  readonly readBuses: AccessProblem;
}

interface Access {
  readonly name: string;
  readonly key: string;
  readonly step: number;
}

function problemFrom(accesses: readonly Access[], steps: number): AccessProblem {
  const natural = new Intl.Collator('en', { numeric: true });
  const things = [...new Map(accesses.map(({ key, name }) => [key, name]))].toSorted(
    ([, a], [, b]) => natural.compare(a, b),
  );
  const indexOf = new Map(things.map(([key], at) => [key, at]));
  const used = buckets<number>(steps + 1);
  for (const { key, step } of accesses) used[step].push(indexOf.get(key) ?? 0);
  return {
    names: things.map(([, name]) => name),
    steps: used.map((list) => [...new Set(list)].toSorted((a, b) => a - b)),
  };
}

/** Inputs count as variables; constants and flags do not. Both arms of a branch count. */
export function accessProblems({ timeline, storage }: Demand): AccessProblems {
  const { graph, starts, lastRead, steps } = timeline;
  const router = new Router(timeline, storage);
  const access = (origin: Origin, step: number): Access[] => {
    if (origin.kind === 'input')
      return [{ name: graph.inputs[origin.index].name, key: `input${origin.index}`, step }];
    const value = origin.kind === 'value' ? storage.values[origin.index] : undefined;
    return value && !value.isFlag ? [{ name: value.name, key: value.name, step }] : [];
  };
  const operands = graph.operations.flatMap((operation, task) =>
    operation.operands.flatMap((operand) =>
      indices(lastRead[task] - starts[task] + 1).flatMap((at) =>
        access(router.route(operand, starts[task]).origin, starts[task] + at),
      ),
    ),
  );
  const writes = storage.transfers.flatMap(({ value, step }) =>
    access({ kind: 'value', index: value }, step),
  );
  const copied = storage.transfers.flatMap(({ operand, step }) =>
    router.choices(operand, [], step).flatMap(({ origin }) => access(origin, step)),
  );
  const asTransfers = (accesses: readonly Access[]): AccessProblem =>
    problemFrom(
      accesses.map((each) => ({
        ...each,
        name: `${each.name}@${each.step}`,
        key: `${each.key} ${each.step}`,
      })),
      steps,
    );
  return {
    memory: problemFrom([...operands, ...copied, ...writes], steps),
    writeBuses: asTransfers(writes),
    readBuses: asTransfers(operands),
  };
}

/** The fewest ports when a thing may use a different one each time: the busiest step's count. */
export function fewestPorts({ steps }: AccessProblem): number {
  return greatest(steps.map(({ length }) => length));
}

/** Ports when each thing is wired to one: a coloring of the things that are used together. */
export function fixedPorts(problem: AccessProblem): {
  portOf: readonly number[];
  ports: number;
  optimal: boolean;
} {
  const graph = new BitGraph(problem.names.length);
  for (const used of problem.steps)
    for (const a of used) for (const b of used) if (a < b) graph.join(a, b);
  const free = problem.names.map(() => undefined);
  const budget = new Budget(SEARCH_WORK);
  let portOf = colorGreedily(graph, problem.steps.flat(), free);
  let ports = greatest(portOf, -1) + 1;
  while (ports > fewestPorts(problem)) {
    const fewer = colorWithin(graph, indices(ports - 1), free, budget);
    if (!fewer) return { portOf, ports, optimal: !budget.spent };
    [portOf, ports] = [fewer, greatest(fewer) + 1];
  }
  return { portOf, ports, optimal: true };
}

/** Balakrishnan's model (1988): b(thing) is 1 if it is served, and no step may need more ports. */
export function accessModel({ names, steps }: AccessProblem, ports: number): Ilp {
  const model = new IlpModel();
  for (const name of names) model.integer(0, 1, -1, `b(${name})`);
  steps.forEach((used, step) => {
    if (used.length > 0)
      model.atMost(
        used.map((thing): Term => [1, thing]),
        ports,
        step > 0 ? `step ${step}` : 'start',
      );
  });
  return model;
}

export interface Served {
  readonly ports: number;
  readonly things: readonly number[];
  /** No choice serves more. */
  readonly bound: number;
}

/** The most things that `ports` can serve. Greedy is exact if each is used once; else the ILP. */
export async function mostServed(
  problem: AccessProblem,
  ports: number,
  solveIlp: IlpSolver,
  deadline: Deadline,
): Promise<Served> {
  const { names, steps } = problem;
  const stepsOf = buckets<number>(names.length);
  steps.forEach((used, step) => used.forEach((thing) => stepsOf[thing].push(step)));
  const load = steps.map(() => 0);
  const greedy: number[] = [];
  for (const thing of indices(names.length).toSorted(
    (a, b) => stepsOf[a].length - stepsOf[b].length,
  )) {
    if (stepsOf[thing].some((step) => load[step] === ports)) continue;
    for (const step of stepsOf[thing]) load[step]++;
    greedy.push(thing);
  }
  greedy.sort((a, b) => a - b);
  if (greedy.length === names.length || stepsOf.every(({ length }) => length === 1))
    return { ports, things: greedy, bound: greedy.length };
  const answer = await solveIlp(accessModel(problem, ports), {
    seconds: deadline.secondsLeft,
    nodes: deadline.explicit ? undefined : MOST_NODES,
    warmStart: names.map((_, thing) => Number(greedy.includes(thing))),
  });
  deadline.hit ||= answer.timedOut;
  const things = answer.values?.flatMap((value, thing) => (value === 1 ? thing : [])) ?? greedy;
  return { ports, things, bound: Math.min(names.length, -answer.bound) };
}

/** The first step in which a choice needs more ports than it has, in words, or undefined. */
export function verifyServed(
  { steps }: AccessProblem,
  { ports, things }: Served,
): string | undefined {
  const step = steps.findIndex(
    (used) => used.filter((thing) => things.includes(thing)).length > ports,
  );
  return step < 0 ? undefined : `step ${step} needs more than ${ports}`;
}
