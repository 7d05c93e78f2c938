/**
 * Decides equivalence by whichever exact method suits the circuits, trying the cheap ones first.
 * The verdict is proved, refuted or unknown, and never merely probable.
 */
import type { Circuit } from '../circuit/circuit';
import { Budget, Deadline } from '../core/budget';
import { MOST_VARIABLES } from '../diagrams/bdd/manager';
import { compareBdds } from './by-bdd';
import { exhaustiveWork, simulateAll } from './exhaustive';
import { hintsByName } from './hints';
import { buildMiter, type Miter } from './miter';
import { matchPorts, type PortOptions } from './ports';
import { type Answer, blamingTheClock, type EquivProblem, verifyAnswer } from './problem';
import { sweep } from './sweep';

export interface Step {
  readonly method: 'simulation' | 'sat' | 'bdd';
  readonly reason:
    | 'same-structure'
    | 'few-inputs'
    | 'many-inputs'
    | 'enumerable'
    | 'sat-stuck'
    | 'last-resort';
  readonly work: number;
}

export interface Attempt extends Step {
  readonly answer: Answer;
}

/** Work is counted in the SAT solver's units. A second holds about this many. */
const SECOND = 3e7;
const QUICK_WORK = SECOND / 5;
const FULL_WORK = 5 * SECOND;
const SWEEP_WORK_PER_NODE = 500;
const WORK_PER_BDD_STEP = 12;
const DEFAULT_NODES = 4_000_000;

/** The work for a method that has the last word. An explicit deadline lifts the bound. */
export function fullWork({ explicit }: Deadline): number {
  return explicit ? Infinity : FULL_WORK;
}

/** Each step is taken only if those before it ran out. */
export function planFor(miter: Miter, deadline: Deadline): Step[] {
  const work = fullWork(deadline);
  if (miter.outputs.every(({ a, b }) => a === b))
    return [{ method: 'sat', reason: 'same-structure', work }];
  const toEnumerate = exhaustiveWork(miter);
  if (toEnumerate <= QUICK_WORK) return [{ method: 'simulation', reason: 'few-inputs', work }];

  const available = deadline.explicit ? (SECOND * deadline.secondsLeft) / 2 : FULL_WORK;
  const toSweep = SWEEP_WORK_PER_NODE * miter.aig.size;
  const firstWork = Math.min(SECOND + toSweep, toEnumerate / 2);
  const plan: Step[] = [{ method: 'sat', reason: 'many-inputs', work: firstWork }];
  if (toEnumerate <= 2 * available)
    return [...plan, { method: 'simulation', reason: 'enumerable', work: Infinity }];
  if (miter.aig.inputs <= MOST_VARIABLES)
    plan.push({ method: 'bdd', reason: 'sat-stuck', work: available / 4 });
  return [...plan, { method: 'sat', reason: 'last-resort', work: work + toSweep }];
}

/** The budgets of the BDD method for an amount of work. Half of it may go to sifting. */
export function bddBudgets(work: number, deadline: Deadline): { budget: Budget; sifting: Budget } {
  const steps = work / WORK_PER_BDD_STEP;
  return { budget: new Budget(steps / 2, deadline), sifting: new Budget(steps / 2, deadline) };
}

/** Whether there is no point in another step. */
export function isFinal(answer: Answer): boolean {
  return answer.verdict !== 'unknown' || answer.ranOut === 'time';
}

function take(
  { method, work }: Step,
  problem: EquivProblem,
  miter: Miter,
  deadline: Deadline,
): Answer {
  if (method === 'bdd')
    return compareBdds(problem, { mostNodes: DEFAULT_NODES, ...bddBudgets(work, deadline) }).answer;
  const budget = new Budget(work, deadline);
  if (method === 'simulation') return simulateAll(miter, budget);
  return sweep(miter, { budget, hints: hintsByName(problem, miter) }).answer;
}

/** Follows the plan until a step decides, and gives that step. */
export function decide(problem: EquivProblem, deadline = new Deadline()): Attempt {
  const miter = buildMiter(problem);
  const plan = planFor(miter, deadline);
  for (let at = 0; ; at++) {
    const answer = blamingTheClock(take(plan[at], problem, miter, deadline), deadline);
    if (at === plan.length - 1 || isFinal(answer)) return { ...plan[at], answer };
  }
}

export interface CheckOptions extends PortOptions {
  readonly deadline?: Deadline;
}

/**
 * Whether two circuits compute the same, with their ports paired by position unless asked
 * otherwise. A counterexample has a value for each of A's inputs and then for each latch, and has
 * been replayed.
 */
export function checkEquivalence(
  a: Circuit,
  b: Circuit,
  { deadline, ports = 'position', unmatched }: CheckOptions = {},
): Answer & Pick<Step, 'method'> {
  const { problem } = matchPorts(a, b, { ports, unmatched });
  const { answer, method } = decide(problem, deadline);
  const fault = answer.verdict === 'refuted' && verifyAnswer(problem, answer);
  if (fault) throw new Error(`The method ${method} is wrong: ${fault}.`);
  return { ...answer, method };
}
