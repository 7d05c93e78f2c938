/**
 * Proves that a condition never holds, by the methods of `analyze` in their order, but with no
 * counting and little work: synthesis asks this of many pairs of branches at each keystroke.
 */
import type { Budget } from '../core/budget';
import type { Condition } from './condition';
import { type Dag, dagOf } from './dag';
import { circuitOf, gatesNeeded, searchBySat } from './gates';
import { Judge } from './judge';
import { withNormalForms } from './normal-form';
import { refine } from './refine';

export type Prover = 'form' | 'boxes' | 'sat';

const MOST_BOXES = 24;
const MOST_GATES = 30_000;
/** In the solver's units of work. */
const WORK_PER_TERM = 600;
const WORK_PER_BOX = 3000;
const WORK_PER_GATE = 150;

export function neverBySat(dag: Dag, budget: Budget): boolean {
  const gates = gatesNeeded(dag);
  if (gates > MOST_GATES || !budget.spend(WORK_PER_GATE * gates)) return false;
  return searchBySat(dag, circuitOf(dag), 'true', budget).outcome === 'unsatisfiable';
}

/** The method that proves it. Undefined if the condition can hold, or the budget runs out. */
export function proveNever(condition: Condition, budget: Budget): Prover | undefined {
  budget.spend(WORK_PER_TERM * condition.terms.list.length);
  const dag = withNormalForms(dagOf(condition));
  const { fixed } = dag.nodes[dag.nodes.length - 1];
  if (fixed) return fixed === 'false' ? 'form' : undefined;
  const cells = refine(new Judge(dag), [{ box: dag.domain, truth: 'unknown' }], MOST_BOXES);
  budget.spend(WORK_PER_BOX * cells.length);
  if (cells.some(({ truth }) => truth === 'true')) return undefined;
  if (cells.every(({ truth }) => truth === 'false')) return 'boxes';
  return neverBySat(dag, budget) ? 'sat' : undefined;
}
