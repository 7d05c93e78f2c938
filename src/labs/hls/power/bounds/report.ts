import { perRun } from '../pools';
import type { BoundsStudy } from './study';

export function toJson({ pools, runs }: BoundsStudy): Record<string, unknown> {
  const entries = pools.map(({ name, items, heat, covers, ilp, ...pool }) => [
    name,
    {
      items: items.map(({ text }) => text),
      units: pool.units,
      matrix: heat.block === 1 ? heat.cells : undefined,
      exact: pool.isExact,
      assignment: covers[0].value / runs,
      lagrangian: pool.lagrangian / runs,
      ilp: ilp ? ilp.bound / runs : null,
      activity: pool.toggles / runs,
      steps: covers.map(({ y, value, backward }) => ({ y: y / runs, L: value / runs, backward })),
    },
  ]);
  return { activityBounds: Object.fromEntries(entries) };
}

export function toText({ pools, runs }: BoundsStudy): string[] {
  const lines = pools.map(({ label, covers, lagrangian, ilp, toggles }) => {
    const figures = [covers[0].value, lagrangian, ilp?.bound, toggles];
    const texts = figures.map((each) => (each === undefined ? 'not solved' : perRun(each, runs)));
    return `  ${label}: ${texts.join(' ≤ ')}`;
  });
  return ['', 'Assignment bound ≤ Lagrangian bound ≤ ILP bound ≤ this binding:', ...lines];
}
