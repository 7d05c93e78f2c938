/**
 * Chooses among mappings under limits, and traces the front of area against delay. The program may
 * mix parts of the mappings that the search found, but knows no others: it is exact among those.
 */
import { greatest } from '../../core/arrays';
import type { Deadline } from '../../core/budget';
import type { Ilp, IlpSolver } from '../../core/ilp';
import type { Recorder } from '../../core/moves';
import { bestOf, compareCosts, type Goal, RANKING } from './goals';
import { LIMITED, type Limits, limitsModel } from './limits-model';
import { type Costs, type Mapping, priced } from './network';
import { Pool } from './pool';

/** One question to the solver, and its answer. */
export interface SelectMove {
  readonly goal: Goal;
  readonly limits: Limits;
  /** Set on the way along the front. */
  readonly fasterThan?: number;
  readonly found?: Mapping;
}

const MOST_CANDIDATES = 90;
const MOST_NODES = 200;
const MOST_POINTS = 16;

export function isWithin(costs: Costs, limits: Limits): boolean {
  return LIMITED.every((figure) => costs[figure] <= (limits[figure] ?? Infinity));
}

/** Those that no other beats in both the goal and delay, from the fastest. */
export function paretoOf<T extends Mapping>(mappings: readonly T[], goal: Goal = 'area'): T[] {
  const front: T[] = [];
  const byDelay = mappings
    .toSorted((a, b) => compareCosts(a.costs, b.costs, goal))
    .toSorted((a, b) => a.costs.delay - b.costs.delay);
  for (const mapping of byDelay)
    if (mapping.costs[goal] < (front.at(-1)?.costs[goal] ?? Infinity)) front.push(mapping);
  return front;
}

export class Selector {
  /** Those that it was given, and those that the solver put together. */
  readonly mappings: Mapping[];
  /** The first program that was solved. There is none if the mappings are too large to mix. */
  model?: Ilp;
  private readonly pool = new Pool();
  private readonly horizon: number;
  private readonly solve: IlpSolver;
  private readonly deadline: Deadline;

  constructor(mappings: readonly Mapping[], solve: IlpSolver, deadline: Deadline) {
    this.mappings = [...mappings];
    this.solve = solve;
    this.deadline = deadline;
    const fronts = (['area', 'components', 'power'] as const).flatMap((goal) =>
      paretoOf(mappings, goal),
    );
    this.horizon = greatest(fronts.map(({ costs }) => costs.delay));
    for (const { network } of new Set([...fronts, ...mappings])) {
      if (this.pool.candidates.length + network.instances.length <= MOST_CANDIDATES)
        this.pool.add(network);
    }
  }

  /** The best for the goal within the limits, and among those the best in the next figure. */
  async choose(
    goal: Goal,
    limits: Limits,
    record?: Recorder<SelectMove>,
  ): Promise<Mapping | undefined> {
    const first = await this.least(goal, limits);
    if (first) await this.least(RANKING[goal][1], { ...limits, [goal]: first.costs[goal] });
    const found = this.bestWithin(goal, limits);
    record?.({ goal, limits, found });
    return found;
  }

  /** From the smallest, each next point is the smallest that is faster than the last. */
  async front(record?: Recorder<SelectMove>): Promise<Mapping[]> {
    let fasterThan: number | undefined;
    for (let count = 0; count < MOST_POINTS && fasterThan !== 0; count++) {
      const found = await this.least('area', { delay: fasterThan && fasterThan * (1 - 1e-6) });
      record?.({ goal: 'area', limits: {}, fasterThan, found });
      if (!found) break;
      fasterThan = found.costs.delay;
    }
    return paretoOf(this.mappings);
  }

  private bestWithin(goal: Goal, limits: Limits): Mapping | undefined {
    return bestOf(
      this.mappings.filter(({ costs }) => isWithin(costs, limits)),
      goal,
    );
  }

  private async least(goal: Goal, limits: Limits): Promise<Mapping | undefined> {
    if (this.pool.candidates.length > 0 && !this.deadline.passed()) {
      const { ilp, networkOf } = limitsModel(this.pool, goal, limits, this.horizon);
      this.model ??= ilp;
      const nodes = this.deadline.explicit ? undefined : MOST_NODES;
      const { values } = await this.solve(ilp, { seconds: this.deadline.secondsLeft, nodes });
      if (values) this.mappings.push(priced(networkOf(values)));
    }
    return this.bestWithin(goal, limits);
  }
}
