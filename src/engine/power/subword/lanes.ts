/**
 * Cuts the adders of a whole-word plan into lanes, and every sum on them into digits at the same
 * places. The carries ripple from lane to lane within the step, so the plan keeps its steps and
 * its bits of hardware; then each digit is free to find its own unit.
 */
import { groupBy, indices } from '../../core/arrays';
import { type Cuts, isCuttable, isSum } from './fragments';
import { cutUp, NO_UNIT, type Plan, type PlannedUnit, type Task } from './plan';

/**
 * Moves what cannot be cut to as few units of the class as its steps allow, by letting two units
 * trade all they do in a step. Returns the other units.
 */
function freeUnits(
  plan: Plan,
  unitOf: number[],
  own: readonly number[],
  stays: (piece: number) => boolean,
): number[] {
  const pieces = indices(unitOf.length).filter((piece) => own.includes(unitOf[piece]));
  const burden = (unit: number): number =>
    pieces.filter((piece) => unitOf[piece] === unit && stays(piece)).length;
  const ranked = own.toSorted((a, b) => burden(b) - burden(a));
  const steps = [...groupBy(pieces, (piece) => plan.starts[piece]).values()];
  const holders = steps.map((together) => new Set(together.filter(stays).map((at) => unitOf[at])));
  const whole = ranked.slice(0, Math.max(0, ...holders.map(({ size }) => size)));
  steps.forEach((together, at) => {
    const spare = whole.filter((unit) => !holders[at].has(unit));
    const trades = new Map<number, number>();
    [...holders[at]]
      .filter((unit) => !whole.includes(unit))
      .forEach((unit, index) => trades.set(unit, spare[index]).set(spare[index], unit));
    for (const piece of together) unitOf[piece] = trades.get(unitOf[piece]) ?? unitOf[piece];
  });
  return ranked.slice(whole.length);
}

/** Only a class without pinned units, whose carries can ripple within a step, has lanes. */
export function hasLanes({ problem, graph }: Task, unitClass: number): boolean {
  const { tasks } = problem.resources[unitClass];
  return (
    problem.classes[unitClass].cycles === 1 &&
    tasks.some((task) => isSum(graph.operations[task])) &&
    tasks.every((task) => problem.tasks[task].pinnedUnit === undefined)
  );
}

/** `whole` has no cuts. Undefined if every unit of the class must stay whole. */
export function cutLanes(task: Task, whole: Plan, unitClass: number, cuts: Cuts): Plan | undefined {
  const { operations } = task.graph;
  const isCut = (at: number): boolean => isSum(operations[at]) && isCuttable(operations[at]);
  const hosts = [...whole.unitOf];
  const own = indices(whole.units.length).filter((at) => whole.units[at].unitClass === unitClass);
  const stays = (at: number): boolean => !isCut(at) && whole.cutting.pieces[at].width > cuts[0];
  const free = freeUnits(whole, hosts, own, stays);
  if (free.length === 0) return undefined;

  const kept = indices(whole.units.length).filter((unit) => !free.includes(unit));
  const edges = [0, ...cuts, task.words[unitClass]];
  const lanes = edges
    .slice(1)
    .flatMap((high, at) => free.map((): PlannedUnit => ({ unitClass, width: high - edges[at] })));
  const cutting = cutUp(
    task,
    operations.map(({ type }, at) =>
      isCut(at) && free.includes(hosts[at]) ? cuts.filter((cut) => cut < type.bits) : [],
    ),
  );
  return {
    cutting,
    units: [...kept.map((unit) => whole.units[unit]), ...lanes],
    starts: cutting.pieces.map(({ operation }) => whole.starts[operation]),
    unitOf: cutting.pieces.map(({ operation, low }) => {
      const host = hosts[operation];
      if (!free.includes(host)) return host === NO_UNIT ? NO_UNIT : kept.indexOf(host);
      return kept.length + edges.indexOf(low) * free.length + free.indexOf(host);
    }),
  };
}
