import { perRun } from '../pools';
import type { SearchStudy } from './study';

export function toJson({ pools, runs }: SearchStudy): Record<string, unknown> {
  const curves = pools.map(({ name, curve }) => [
    name,
    curve.map(({ units, toggles, lagrangian, bound }) => ({
      units,
      activity: toggles / runs,
      activityBound: lagrangian / runs,
      activityOptimal: toggles <= bound,
    })),
  ]);
  return { activityCurves: Object.fromEntries(curves) };
}

export function toText({ pools, runs }: SearchStudy): string[] {
  const lines = pools.map(({ label, curve }) => {
    const points = curve.map(
      ({ units, toggles, bound }) =>
        `${units} → ${perRun(toggles, runs)}${toggles <= bound ? '' : '*'}`,
    );
    return `  ${label}: ${points.join(', ')}`;
  });
  return [
    '',
    'Fewest toggles a run found for each number of units (* not proved least):',
    ...lines,
  ];
}
