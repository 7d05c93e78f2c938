/** The three bounds on the toggles of a problem, from the weakest to the strongest. */
import { Budget, type Deadline } from '../core/budget';
import { IlpModel, type IlpSolver, type Term } from '../core/ilp';
import type { Recorder } from '../core/moves';
import { ascend, type Cover, type LagrangeMove, PUBLISHED, workOfCover } from './lagrange';
import type { PowerProblem } from './problem';

const ASCENT_WORK = 250_000_000;
const MOST_ILP_ITEMS = 64;
const MOST_ILP_ITEMS_EVER = 300;
const MOST_ILP_NODES = 200;

/** Toggles are whole, so a bound may be rounded up. */
export function boundOf({ value }: Cover): number {
  return Math.ceil(value);
}

/** Starts at y = 0, so its first move is the assignment bound. */
export function lagrangianBound(
  { matrix, units, size }: PowerProblem,
  record?: Recorder<LagrangeMove>,
): Cover {
  // Where few solves can be afforded, none is spent on small steps.
  const isCheap = 2 * PUBLISHED.solves * workOfCover(size) <= ASCENT_WORK;
  const ascent = {
    y: 0,
    step: PUBLISHED.firstStep * matrix.iterations,
    subgradientSteps: isCheap ? PUBLISHED.solves - 1 : 0,
    budget: new Budget(ASCENT_WORK),
  };
  return ascend(matrix.least, units, ascent, record);
}

export interface IlpBound {
  readonly bound: number;
  /** The successor of each item in the cheapest cover. */
  readonly next: readonly number[];
  /** Absent if no model was needed. */
  readonly variables?: number;
}

/** A cover that is cheapest at its price, and has the wanted backward arcs, solves the ILP. */
export function ilpBoundFrom(
  { backward, weight, next }: Cover,
  units: number,
): IlpBound | undefined {
  return backward === units ? { bound: weight, next } : undefined;
}

/**
 * The cheapest cycle cover with exactly as many backward arcs as there are tracks (theorem 4.2 of
 * Kruse and others). Undefined if the model is too large, or is not solved within the limits.
 */
export async function ilpBound(
  { matrix, units, size }: PowerProblem,
  solveIlp: IlpSolver,
  deadline: Deadline,
): Promise<IlpBound | undefined> {
  if (size > (deadline.explicit ? MOST_ILP_ITEMS_EVER : MOST_ILP_ITEMS)) return undefined;
  const model = new IlpModel();
  const arcs = matrix.least.flatMap((row, from) =>
    [...row].flatMap((weight, to) =>
      weight < Infinity ? { from, to, weight, variable: model.integer(0, 1, weight) } : [],
    ),
  );
  const termsOf = (list: typeof arcs): Term[] => list.map(({ variable }) => [1, variable]);
  for (let item = 0; item < size; item++) {
    model.exactly(termsOf(arcs.filter(({ from }) => from === item)), 1);
    model.exactly(termsOf(arcs.filter(({ to }) => to === item)), 1);
  }
  model.exactly(termsOf(arcs.filter(({ from, to }) => from >= to)), units);
  const nodes = deadline.explicit ? undefined : MOST_ILP_NODES;
  const { values, bound, timedOut } = await solveIlp(model, {
    seconds: deadline.secondsLeft,
    nodes,
  });
  deadline.hit ||= timedOut;
  const chosen = arcs.filter(({ variable }) => values?.[variable] === 1);
  const weight = chosen.reduce((total, arc) => total + arc.weight, 0);
  if (!values || weight > bound) return undefined;
  return { bound: weight, next: chosen.map(({ to }) => to), variables: arcs.length };
}
