/** From a plan to a datapath, by the ordinary engine: it binds the registers and does the wiring. */
import { demandOf } from '../../bind/demand';
import type { BindMove } from '../../bind/moves';
import { bindRegisters, type Means, type RegisterMethod } from '../../bind/registers';
import { lowerBound } from '../../bind/share';
import { indices } from '../../core/arrays';
import type { Recorder } from '../../core/moves';
import { buildDatapath } from '../../rtl/build';
import { criticalPath } from '../../schedule/frames';
import { CONTROLLER } from '../../schedule/from-graph';
import { hasStepPins, PART, scheduleProblem, type ScheduleProblem } from '../../schedule/problem';
import { rate } from '../../schedule/schedule';
import type { Synthesis } from '../../synthesize';
import { membersOf } from './board';
import type { Plan, PlannedUnit, Task } from './plan';
import { UnitToggles } from './toggles';

export interface HardwareOptions extends Means {
  readonly registers: RegisterMethod;
}

/** The same plan without the steps and the units that it does not use, unless pins count them. */
export function tidied(plan: Plan): Plan {
  const { cutting, units, unitOf, starts } = plan;
  const { problem } = cutting;
  const busy = new Set(
    starts.flatMap((start, at) => indices(problem.cycles[at]).map((step) => start + step)),
  );
  const steps = new Map([...busy].sort((a, b) => a - b).map((step, at) => [step, at + 1]));
  const isNamed = (unit: number): boolean =>
    problem.tasks.some(({ pinnedUnit }, at) => pinnedUnit !== undefined && unit < unitOf[at]);
  const kept = indices(units.length).filter((unit) => unitOf.includes(unit) || isNamed(unit));
  return {
    cutting,
    units: kept.map((unit) => units[unit]),
    unitOf: unitOf.map((unit) => kept.indexOf(unit)),
    starts: hasStepPins(problem) ? starts : starts.map((start) => steps.get(start) ?? start),
  };
}

/** Narrow units form a class of their own, beside the one that they are cut from. */
function classNameOf(
  { library: { classes }, words }: Task,
  { unitClass, width }: PlannedUnit,
): string {
  if (width >= words[unitClass]) return classes[unitClass].name;
  let name = classes[unitClass].name + PART;
  while (classes.some((each) => each.name === name)) name += '_';
  return name;
}

/** For each unit, the name of its class and its number in that. */
export function unitLabels(
  task: Task,
  units: readonly PlannedUnit[],
): { name: string; track: number }[] {
  const names = units.map((unit) => classNameOf(task, unit));
  return names.map((name, unit) => {
    return { name, track: names.slice(0, unit).filter((each) => each === name).length };
  });
}

/** The plan's own scheduling problem, with a class for the narrow units of each class. */
function problemFor(task: Task, { cutting, units, unitOf, starts }: Plan): ScheduleProblem {
  const { tasks, classes: given, arms } = cutting.problem;
  const names = units.map((unit) => classNameOf(task, unit));
  const parts = task.library.classes.flatMap((each, unitClass) => {
    const own = units.filter((unit, at) => unit.unitClass === unitClass && names[at] !== each.name);
    if (own.length === 0) return [];
    const widths = own.map(({ width }) => width);
    return { ...each, name: classNameOf(task, own[0]), limit: own.length, widths };
  });
  const classes = [...task.library.classes, ...parts, ...given.slice(task.library.classes.length)];
  // A digit whose carry ripples in within the step waits for what the digit below it waits for.
  const waits: number[][] = [];
  cutting.pieces.forEach(({ before }, at) => {
    const all = before.flatMap(({ piece, lag }) =>
      lag === 0 && starts[piece] === starts[at] ? waits[piece] : piece,
    );
    waits.push([...new Set(all)]);
  });
  const own = tasks.map((each, at) => ({
    ...each,
    predecessors: waits[at],
    unitClass: classes.findIndex(({ name }) => name === (names[unitOf[at]] ?? CONTROLLER.name)),
  }));
  return scheduleProblem(own, classes, task.problem.latency, arms);
}

export function crossedPieces(task: Task, plan: Plan): Set<number> {
  const [toggles, crossed] = [new UnitToggles(plan.cutting, task.samples), new Set<number>()];
  for (const pieces of membersOf(plan)) toggles.of(pieces, crossed);
  return crossed;
}

/**
 * `bound` is that of the ordinary schedule, which still holds if all units are whole. Narrow units
 * may beat it, but no cut shortens the critical path.
 */
export async function buildPlan(
  task: Task,
  plan: Plan,
  bound: number,
  options: HardwareOptions,
  record?: Recorder<BindMove>,
): Promise<Synthesis> {
  const { cutting, starts, unitOf } = plan;
  const [problem, labels] = [problemFor(task, plan), unitLabels(task, plan.units)];
  const demand = demandOf(cutting.graph, problem, starts, options.registers === 'any-order');
  const registers = await bindRegisters(demand, options.registers, options, record);
  const sharings = demand.pools
    .filter(({ holds }) => holds === 'operations')
    .map((pool) => ({
      tracks: pool.items.map(({ subject }) => labels[unitOf[subject]].track),
      bound: lowerBound(pool),
    }));
  const binding = {
    ...demand,
    ...registers,
    sharings: [...sharings, ...registers.sharings],
    swapped: [...crossedPieces(task, plan)].sort((a, b) => a - b),
    models: [],
    notes: [],
  };
  const hasParts = problem.classes.length > task.problem.classes.length;
  const least = hasParts ? criticalPath(task.problem) : bound;
  return {
    problem,
    binding,
    schedule: rate(problem, starts, least),
    datapath: buildDatapath(binding, problem.classes, { holds: true }),
  };
}
