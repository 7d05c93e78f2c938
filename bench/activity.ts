import { indices, sum } from '../src/engine/core/arrays';
import { Deadline } from '../src/engine/core/budget';
import { poolTraffic } from '../src/engine/power/activity';
import { boundOf, ilpBound, lagrangianBound } from '../src/engine/power/bounds';
import { cheapestCover, PUBLISHED } from '../src/engine/power/lagrange';
import { leastActivity } from '../src/engine/power/least-activity';
import { placementOf, type PowerProblem, priced } from '../src/engine/power/problem';
import { generateStimulus } from '../src/engine/stimulus/generators';
import { traceGraph } from '../src/engine/stimulus/trace';
import { DIFFEQ, EWF } from '../src/labs/hls/examples/filters';
import { DCT, LATTICE, LMS } from '../src/labs/hls/power/measure/benchmarks';
import type { HlsSettings } from '../src/labs/hls/settings';
import { solveIlp, synthesized } from '../src/testing/run';
import { type Benchmark, median } from './table';

export const DESIGNS = Object.entries({
  'Differential equation': DIFFEQ,
  'Elliptic filter': EWF,
  DCT,
  'Lattice filter': LATTICE,
  LMS,
});
export const RUNS = 256;

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;

/** The pools of a design on correlated noise. Each call makes their matrices anew. */
async function prepared(text: string, units: HlsSettings['units']) {
  const { data } = await synthesized(text, { units, scheduler: 'list' }, { recording: false });
  const { binding } = data;
  const { graph } = binding.timeline;
  const trace = traceGraph(
    graph,
    generateStimulus(graph.inputs, 'correlated', { runs: RUNS, seed: 1 }),
  );
  return (isWanted?: (pool: number) => boolean) =>
    poolTraffic(binding, trace, false, isWanted).flatMap(({ pool, traffic, problem }) => {
      const start = placementOf(binding, pool, traffic);
      return problem ? { name: binding.pools[pool].name, problem, start } : [];
    });
}

function afterPublishedSteps(problem: PowerProblem): number {
  const values: number[] = [];
  lagrangianBound(problem, ({ value }) => values.push(value));
  return Math.max(...values.slice(0, PUBLISHED.solves));
}

export async function activityBounds(): Promise<Benchmark> {
  const rows: (string | number)[][] = [];
  for (const [design, text] of DESIGNS) {
    for (const limit of [2, 4]) {
      const poolsOf = await prepared(text, { mul: limit, alu: limit });
      for (const { name, problem, start } of poolsOf()) {
        const { toggles, bound } = leastActivity(problem, start, {
          seed: 1,
          deadline: new Deadline(20),
        });
        const bounds = [
          cheapestCover(problem.matrix.least, problem.units, 0).value,
          afterPublishedSteps(problem),
          boundOf(lagrangianBound(problem)),
          (await ilpBound(problem, solveIlp, new Deadline()))?.bound,
        ];
        rows.push([
          `${design}, up to ${limit} units`,
          `${problem.size} on ${problem.units} ${name}`,
          (priced(problem, start).toggles / RUNS).toFixed(2),
          (toggles / RUNS).toFixed(2) + (toggles > bound ? ' (not proved)' : ''),
          ...bounds.map((each) => (each === undefined ? '' : percent(toggles - each, toggles))),
        ]);
      }
    }
  }
  return {
    title: 'Toggles a run on correlated noise, and how far each bound is under the optimum',
    rows: [
      ['Design', 'Items', 'Left edge', 'Optimum', 'Assignment', '10 solves', 'Lagrangian', 'ILP'],
      ...rows,
    ],
  };
}

/** `count` products of different pairs of inputs, which any schedule may order as it likes. */
function products(count: number): string {
  const inputs = Math.ceil(Math.sqrt(count));
  return indices(count)
    .map((at) => `y${at} = a${at % inputs} * b${Math.floor(at / inputs)};`)
    .join('\n');
}

function cpuSeconds<T>(work: () => T): [seconds: number, result: T] {
  const before = process.cpuUsage();
  const result = work();
  return [sum(Object.values(process.cpuUsage(before))) / 1e6, result];
}

export async function activityScaling(): Promise<Benchmark> {
  const rows: (string | number)[][] = [];
  for (const [count, mul] of [
    [60, 5],
    [200, 20],
    [1000, 20],
  ]) {
    const poolsOf = await prepared(products(count), { mul });
    const tries = indices(count > 200 ? 1 : 5).map(() => {
      const [matrix, [pool]] = cpuSeconds(() => poolsOf((at) => at === 0));
      return { pool, matrix, bound: cpuSeconds(() => lagrangianBound(pool.problem))[0] };
    });
    const { problem, start } = tries[0].pool;
    const [seconds, { toggles, bound }] = cpuSeconds(() =>
      leastActivity(problem, start, { seed: 1, deadline: new Deadline() }),
    );
    const ordinary = priced(problem, start).toggles;
    rows.push([
      `${count} on ${mul}`,
      ...[
        median(tries.map((each) => each.matrix)),
        median(tries.map((each) => each.bound)),
        seconds,
      ].map((each) => each.toFixed(2)),
      percent(ordinary - toggles, ordinary),
      percent(toggles - bound, toggles),
    ]);
  }
  return {
    title: `Products on multipliers, with ${RUNS} runs`,
    rows: [
      ['Operations on units', 'Matrix (s)', 'Bound (s)', 'Binder (s)', 'Saved on left edge', 'Gap'],
      ...rows,
    ],
  };
}
