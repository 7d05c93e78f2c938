/** The switching activity of the design that is shown, under any binder. */
import { sum } from '../../../engine/core/arrays';
import { counted } from '../../../engine/core/words';
import { activityOf, type PoolActivity, poolTraffic } from '../../../engine/power/activity';
import { traceGraph } from '../../../engine/stimulus/trace';
import type { Figure, Result } from '../../lab';
import type { HlsData } from '../data';
import { gapOf, gapText, perRun, poolLabel } from './pools';
import { keepsGraph } from './settings';
import type { Built, PowerInput } from './study';

export interface Activity {
  readonly title: string;
  readonly runs: number;
  readonly pools: readonly PoolActivity[];
}

/** A bound must hold for the binding that it is shown with, so it allows the swaps of any binder. */
export function maySwap({ settings }: PowerInput, { synthesis }: Built): boolean {
  return settings.swapOperands || synthesis.binding.swapped.length > 0;
}

export function measureActivity(input: PowerInput): Activity {
  const { shown, settings, title } = input;
  const { behavior, synthesis, searches = [] } = shown;
  const trace = keepsGraph(settings)
    ? input.trace
    : traceGraph(behavior.graph, input.trace.stimulus, Infinity);
  const searched = searches.map(({ pool, found: { toggles, lagrangian, bound } }) => {
    return { pool, toggles, lagrangian, bound };
  });
  const isOpen = (pool: number): boolean => searched.every((each) => each.pool !== pool);
  const others = poolTraffic(synthesis.binding, trace, maySwap(input, shown), isOpen).map((each) =>
    activityOf(synthesis.binding, each),
  );
  const pools = [...searched, ...others].toSorted((a, b) => a.pool - b.pool);
  return { title, runs: trace.stimulus.length, pools };
}

function totalOf(pools: readonly PoolActivity[]): Required<Omit<PoolActivity, 'pool'>> {
  return {
    toggles: sum(pools.map(({ toggles }) => toggles)),
    lagrangian: sum(pools.map(({ lagrangian = 0 }) => lagrangian)),
    bound: sum(pools.map(({ bound }) => bound)),
  };
}

function atUnits({ binding }: HlsData, { pools }: Activity): PoolActivity[] {
  return pools.filter(({ pool }) => binding.pools[pool].holds === 'operations');
}

export function withActivity(result: Result<HlsData>, activity: Activity): Result<HlsData> {
  const { output } = result;
  if (!output) return result;
  const { runs, title } = activity;
  const { toggles, bound } = totalOf(atUnits(output.data, activity));
  // Subword chooses its own steps and units, for which a bound says little.
  const standing = toggles <= bound ? 'optimal' : `at least ${perRun(bound, runs)}`;
  const figure: Figure = {
    label: 'Activity',
    value: perRun(toggles, runs),
    quality: keepsGraph(output.data.settings) ? standing : undefined,
    help: `The toggles at the unit inputs in one run of ${title}, if idle units hold their operands, against the fewest for this schedule and these units`,
  };
  const data = { ...output.data, activity };
  return { ...result, output: { ...output, data, figures: [...output.figures, figure] } };
}

export function activityJson(data: HlsData): Record<string, unknown> {
  const { activity, binding } = data;
  if (!activity) return {};
  const keysOf = (pools: readonly PoolActivity[]): Record<string, unknown> => {
    const { toggles, lagrangian, bound } = totalOf(pools);
    return {
      activity: toggles / activity.runs,
      activityBound: lagrangian / activity.runs,
      activityOptimal: toggles <= bound,
      activityGap: gapOf(toggles, bound),
    };
  };
  const { operations } = binding.timeline.graph;
  return {
    ...keysOf(atUnits(data, activity)),
    activityRuns: activity.runs,
    activityByClass: Object.fromEntries(
      activity.pools.map((each) => [binding.pools[each.pool].name, keysOf([each])]),
    ),
    swapped: binding.swapped.map((task) => operations[task].id),
  };
}

export function activityText({ activity, binding }: HlsData): string[] {
  if (!activity) return [];
  const { runs, title, pools } = activity;
  const lines = pools.map(({ pool, toggles, lagrangian, bound }) => {
    const standing = toggles <= bound ? 'optimal' : `gap ${gapText(toggles, bound)}`;
    const against =
      lagrangian === undefined
        ? 'too large for a bound'
        : `${standing}; Lagrangian bound ${perRun(lagrangian, runs)}`;
    return `  ${poolLabel(binding.pools[pool])}: ${perRun(toggles, runs)} (${against})`;
  });
  return ['', `Toggles a run, over ${counted(runs, 'run')} of ${title}:`, ...lines];
}
