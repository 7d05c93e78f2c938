/** Why there is no mapping, and what would give one. */
import { bestOf, type Goal } from '../../../engine/poly/mapping/goals';
import type { Limits } from '../../../engine/poly/mapping/limits-model';
import type { Mapper } from '../../../engine/poly/mapping/mapper';
import type { Mapping } from '../../../engine/poly/mapping/network';
import { isWithin } from '../../../engine/poly/mapping/select';
import { leastBy } from '../../../engine/core/arrays';
import { listed } from '../../../engine/core/words';
import type { Library } from '../../../engine/poly/library';
import { exprText } from '../../../engine/poly/print';
import { TABLE_I } from '../../../engine/poly/table-i';
import type { Remedy, Result } from '../../lab';
import { LIMIT_KEYS } from './part';
import { amountText, costsText, limitsText } from './words';

const FIGURES = ['components', 'area', 'delay', 'pdp'] as const;

function refusal(isProved: boolean, message: string, remedies: readonly Remedy[]): Result<never> {
  const status = isProved ? 'infeasible' : 'unknown';
  return { status, diagnostics: [{ severity: 'error', message }], remedies };
}

export function unbuildable(mapper: Mapper, library: Library): Result<never> {
  const used = new Set(mapper.plain.network.instances.map(({ component }) => component));
  const missing = [...used].filter((component) => !library.includes(component));
  const formulas = listed(missing.map(({ expr }) => exprText(expr)));
  const isProved = mapper.lowerBound('components') === Infinity;
  const verdict = isProved
    ? 'The library cannot build this'
    : 'No way was found to build this from the library';
  return refusal(isProved, `${verdict}. Add a component for ${formulas}.`, [
    { label: 'Use table I', settings: { library: TABLE_I } },
  ]);
}

/** Each remedy lifts one limit as far as some mapping needs. */
function remediesFor(mappings: readonly Mapping[], limits: Limits): Remedy[] {
  const lifted = FIGURES.flatMap((figure) => {
    const others = { ...limits, [figure]: undefined };
    const within = mappings.filter(({ costs }) => isWithin(costs, others));
    const value = leastBy(within, ({ costs }) => costs[figure])?.costs[figure];
    if (value === undefined) return [];
    return {
      label: `Allow ${amountText(figure, value)}`,
      settings: { [LIMIT_KEYS[figure]]: value },
    };
  });
  const none = Object.fromEntries(Object.values(LIMIT_KEYS).map((key) => [key, null]));
  return lifted.length > 0 ? lifted : [{ label: 'Remove the limits', settings: none }];
}

export function outsideLimits(
  mapper: Mapper,
  mappings: readonly Mapping[],
  limits: Limits,
  goal: Goal,
): Result<never> {
  const bounds = (['components', 'area', 'delay'] as const).map(
    (figure) => [figure, mapper.lowerBound(figure)] as const,
  );
  const passed = bounds.find(([figure, bound]) => bound > (limits[figure] ?? Infinity));
  const best = bestOf(mappings, passed?.[0] ?? goal);
  const reason = passed
    ? `There is no mapping within ${limitsText(limits)}: any takes at least ${amountText(...passed)}.`
    : `No mapping was found within ${limitsText(limits)}.`;
  const nearest = best ? ` One that was found has ${costsText(best.costs)}.` : '';
  return refusal(!!passed, reason + nearest, remediesFor(mappings, limits));
}
