/**
 * The plans that compete, all within the same steps and bits of hardware: whole words, the
 * paper's draft, and adders cut into lanes. Each is refined briefly, and the best at length.
 */
import { greatest, indices, leastBy } from '../../core/arrays';
import type { Deadline } from '../../core/budget';
import { Random } from '../../core/random';
import type { Synthesis } from '../../synthesize';
import { cutPoints } from './common-pattern';
import type { Cuts } from './fragments';
import { cutLanes, hasLanes } from './lanes';
import { cutUp, NO_UNIT, type Plan, type PlannedUnit, type Task } from './plan';
import { refine, togglesOf } from './refine';
import { UnitToggles } from './toggles';

/** Tries for each piece and at most, which a time limit multiplies, and the first temperature. */
const BRIEF = { each: 200, most: 15_000, heat: 0.15 };
const LONG = { each: 4000, most: 200_000, heat: 0.4 };
const WITH_TIME_LIMIT = 10;
const MOST_SINGLE_CUTS = 7;
/** A larger cutting is too slow to refine. */
const MOST_PIECES = 1500;

export type Origin =
  | { readonly kind: 'ordinary' | 'whole' | 'draft' }
  | { readonly kind: 'lanes'; readonly unitClass: number; readonly cuts: Cuts };

export interface Trial {
  readonly origin: Origin;
  readonly plan: Plan;
  /** At the inputs of its units, over the whole stimulus. */
  readonly toggles: number;
}

export interface TrialOptions {
  readonly leastBits?: number;
  /** Multiplies the work of refining. */
  readonly effort: number;
  readonly seed: number;
  readonly deadline: Deadline;
}

/** The ordinary schedule and binding, with every unit a whole word, and all that the room allows. */
export function ordinaryPlan(task: Task, { binding, schedule }: Synthesis): Plan {
  const cutting = cutUp(
    task,
    task.graph.operations.map(() => []),
  );
  const units: PlannedUnit[] = [];
  const unitOf = cutting.pieces.map(() => NO_UNIT);
  binding.pools.forEach(({ holds, items }, unitClass) => {
    if (holds !== 'operations' || items.length === 0) return;
    const { tracks } = binding.sharings[unitClass];
    items.forEach(({ subject }, item) => (unitOf[subject] = units.length + tracks[item]));
    const width = task.words[unitClass];
    const allowed = task.room[unitClass] < Infinity ? task.room[unitClass] / width : 0;
    const count = Math.max(greatest(tracks) + 1, allowed);
    units.push(...indices(count).map(() => ({ unitClass, width })));
  });
  return { cutting, units, unitOf, starts: schedule.starts };
}

export function trialOf(task: Task, origin: Origin, plan: Plan): Trial {
  return { origin, plan, toggles: togglesOf(plan, new UnitToggles(plan.cutting, task.samples)) };
}

/** One cut at each of a few places, and a cut at every place that the least size allows. */
function laneCuts(word: number, leastBits = Math.ceil(word / 4)): Cuts[] {
  const places = indices(word + 1).filter((at) => at >= leastBits && word - at >= leastBits);
  const stride = Math.ceil(places.length / MOST_SINGLE_CUTS);
  const singles = places.filter((at) => (at - (word >> 1)) % stride === 0).map((at) => [at]);
  const all = cutPoints(word, word, leastBits);
  return all.length > 1 ? [...singles, all] : singles;
}

export function runTrials(
  task: Task,
  ordinary: Plan,
  draft: Plan | undefined,
  { leastBits, effort, seed, deadline }: TrialOptions,
): Trial[] {
  const random = new Random(seed);
  const refined = ({ origin, plan }: Omit<Trial, 'toggles'>, pace: typeof BRIEF): Trial => {
    const toggles = new UnitToggles(plan.cutting, task.samples);
    const size = plan.starts.length;
    const usual = size > MOST_PIECES ? 0 : Math.min(pace.most, pace.each * size);
    const tries = usual * effort * (deadline.explicit ? WITH_TIME_LIMIT : 1);
    const better = refine(task, plan, toggles, { tries, heat: pace.heat, random, deadline });
    return { origin, plan: better, toggles: togglesOf(better, toggles) };
  };
  const whole = refined({ origin: { kind: 'whole' }, plan: ordinary }, LONG);
  const cut: Trial[] = draft ? [refined({ origin: { kind: 'draft' }, plan: draft }, BRIEF)] : [];
  task.words.forEach((word, unitClass) => {
    for (const cuts of hasLanes(task, unitClass) ? laneCuts(word, leastBits) : []) {
      const plan = cutLanes(task, whole.plan, unitClass, cuts);
      if (plan) cut.push(refined({ origin: { kind: 'lanes', unitClass, cuts }, plan }, BRIEF));
    }
  });
  const best = leastBy(cut, ({ toggles }) => toggles);
  return [whole, ...cut.map((each) => (each === best ? refined(each, LONG) : each))];
}
