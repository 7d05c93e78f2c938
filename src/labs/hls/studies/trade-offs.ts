import { dataPool } from '../../../engine/bind/demand';
import { networkOf } from '../../../engine/bind/interconnect/network';
import {
  type CurvePoint,
  MOST_CURVE_ITEMS,
  sharingCurve,
} from '../../../engine/bind/interconnect/sharing-curve';
import { clamp, indices, sum } from '../../../engine/core/arrays';
import { Budget, Deadline } from '../../../engine/core/budget';
import type { IlpSolver } from '../../../engine/core/ilp';
import { leastUnits } from '../../../engine/schedule/bounds';
import { criticalPath, earliestStarts } from '../../../engine/schedule/frames';
import { occupancyOf, unitsUsed } from '../../../engine/schedule/problem';
import { Refusal } from '../../../engine/schedule/refusal';
import { type Counts, countsOf, type Synthesis } from '../../../engine/synthesize';
import type { Check } from '../../lab';
import { checkOf, ruleChecks } from '../checks';
import { storageCost, unitArea } from '../figures';
import { runPipeline } from '../pipeline';
import type { HlsSettings } from '../settings';

const MOST_POINTS = 48;
const BOUND_WORK = 1_000_000;

export type Limits = Pick<HlsSettings, 'units' | 'latency'>;

export interface DesignPoint {
  /** With the other settings as they are, these give this very design. */
  readonly limits: Limits;
  readonly latency: number;
  readonly counts: Counts;
  readonly area: number;
}

export interface TradeOffStudy {
  readonly points: readonly DesignPoint[];
  readonly current: DesignPoint;
  /** For each class of units; empty if the design is too large. */
  readonly curves: readonly (readonly CurvePoint[])[];
  readonly checks: readonly Check[];
}

function pointOf(synthesis: Synthesis, settings: HlsSettings): DesignPoint {
  const counts = countsOf(synthesis);
  const area = settings.unitCost * unitArea(synthesis, counts) + storageCost(settings, counts);
  return {
    limits: { units: settings.units, latency: settings.latency },
    latency: synthesis.schedule.latency,
    counts,
    area,
  };
}

/** Latency limits from the critical path to one unit a class, and the allocations around each. */
function limitsToTry({ problem }: Synthesis, most: number): Limits[] {
  const { classes, resources } = problem;
  const used = indices(classes.length).filter(
    (at) => classes[at].area > 0 && resources[at].tasks.length > 0,
  );
  const ceiling = unitsUsed(problem, earliestStarts(problem));
  const shortest = criticalPath(problem);
  const longest =
    Math.max(shortest, ...used.map((at) => resources[at].tasks.length * occupancyOf(classes[at]))) *
    1.15;
  const samples = Math.ceil(most / 3);
  const latencies = [
    ...new Set(
      indices(samples).map((at) =>
        Math.round(shortest * (longest / shortest) ** (at / (samples - 1))),
      ),
    ),
  ];
  const least = latencies.map((latency) => leastUnits(problem, latency, new Budget(BOUND_WORK)));
  const around = [-1, ...used, Infinity].flatMap((raised) =>
    least.map((units) =>
      used.map((at) =>
        clamp(
          units[at] + Number(raised === at || raised === Infinity),
          1,
          Math.min(999, ceiling[at]),
        ),
      ),
    ),
  );
  const allocations = [
    ...new Map([used.map(() => 1), ...around].map((units) => [units.join(), units])).values(),
  ];
  return [
    ...allocations.slice(0, most - latencies.length).map((units) => {
      return {
        units: Object.fromEntries(used.map((at, place) => [classes[at].name, units[place]])),
        latency: null,
      };
    }),
    ...latencies.map((latency) => ({ units: {}, latency })),
  ];
}

function curvesOf({ binding }: Synthesis): TradeOffStudy['curves'] {
  const { pools, sharings, swapped } = binding;
  if (sum(pools.map((pool) => pool.items.length)) > MOST_CURVE_ITEMS) return [];
  const network = networkOf(binding);
  const units = pools.slice(0, dataPool(binding));
  const turned = units.flatMap(({ items }, pool) =>
    items.flatMap(({ subject }, item) =>
      swapped.includes(subject) ? network.firstNode[pool] + item : [],
    ),
  );
  const start = { tracks: sharings.map(({ tracks }) => tracks), swapped: turned };
  return units.map((_, pool) => sharingCurve(network, start, pool));
}

/** The part of the study that does not depend on the limits in the settings. */
export type Sweep = Pick<TradeOffStudy, 'points' | 'checks'>;

/** Runs the user's own scheduler and binders under other limits, and reports before each design. */
export async function sweepLimits(
  synthesis: Synthesis,
  settings: HlsSettings,
  solveIlp: IlpSolver,
  report: (message: string, soFar: Sweep) => void,
): Promise<Sweep> {
  const { graph } = synthesis.binding.timeline;
  const points = new Map<string, DesignPoint>();
  const faults: (string | undefined)[] = [];
  const soFar = (): Sweep => ({
    points: [...points.values()],
    checks: [checkOf('Every design of the sweep is legal', faults.find(Boolean))],
  });
  const sweep = limitsToTry(
    synthesis,
    clamp(Math.floor(30_000 / graph.operations.length), 6, MOST_POINTS),
  );
  for (const [at, limits] of sweep.entries()) {
    report(`Trying design ${at + 1} of ${sweep.length}`, soFar());
    const tried = { ...settings, ...limits };
    try {
      const other = await runPipeline(graph, tried, {
        solveIlp,
        deadline: new Deadline(settings.timeLimit),
        recording: false,
      });
      const point = pointOf(other, tried);
      const place = `${point.latency} ${point.area}`;
      faults.push(ruleChecks(other).find(({ passed }) => !passed)?.detail);
      if (!points.has(place)) points.set(place, point);
    } catch (error) {
      // Pins rule some limits out.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return soFar();
}

/** Where the design in hand stands. */
export function standingOf(
  synthesis: Synthesis,
  settings: HlsSettings,
): Omit<TradeOffStudy, keyof Sweep> {
  return { current: pointOf(synthesis, settings), curves: curvesOf(synthesis) };
}
