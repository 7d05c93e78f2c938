import { indices, sum } from '../src/engine/core/arrays';
import { Deadline } from '../src/engine/core/budget';
import { Random } from '../src/engine/core/random';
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
const SUM_INPUTS = 40;
const ILP_SECONDS = 60;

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
  return (only?: 'operations') =>
    poolTraffic(
      binding,
      trace,
      false,
      (pool) => !only || binding.pools[pool].holds === only,
    ).flatMap(({ pool, traffic, problem }) => {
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

/** `count` sums, each of two inputs or earlier sums drawn at random. */
function sums(count: number): string {
  const random = new Random(1);
  const operand = (at: number): string => {
    const drawn = random.below(at + SUM_INPUTS) - SUM_INPUTS;
    return drawn < 0 ? `a${-drawn}` : `y${drawn}`;
  };
  return indices(count)
    .map((at) => `y${at} = ${operand(at)} + ${operand(at)};`)
    .join('\n');
}

async function cpuSeconds<T>(work: () => T | Promise<T>): Promise<[seconds: number, result: T]> {
  const before = process.cpuUsage();
  const result = await work();
  return [sum(Object.values(process.cpuUsage(before))) / 1e6, result];
}

export async function activityScaling(): Promise<Benchmark> {
  const rows: (string | number)[][] = [];
  for (const [write, count, units] of [
    [products, 60, 5],
    [products, 200, 20],
    [sums, 200, 20],
    [products, 1000, 20],
  ] as const) {
    const poolsOf = await prepared(write(count), { mul: units, alu: units });
    const tries = [];
    while (tries.length < (count > 200 ? 1 : 5)) {
      const [matrix, [pool]] = await cpuSeconds(() => poolsOf('operations'));
      const [bound] = await cpuSeconds(() => lagrangianBound(pool.problem));
      tries.push({ pool, matrix, bound });
    }
    const { problem, start } = tries[0].pool;
    const [seconds, { toggles, bound }] = await cpuSeconds(() =>
      leastActivity(problem, start, { seed: 1, deadline: new Deadline() }),
    );
    const [ilpSeconds, ilp] = await cpuSeconds(() =>
      ilpBound(problem, solveIlp, new Deadline(ILP_SECONDS)),
    );
    const boundSeconds = median(tries.map((each) => each.bound));
    const ordinary = priced(problem, start).toggles;
    rows.push([
      `${problem.size} ${write.name} on ${problem.units}`,
      median(tries.map((each) => each.matrix)).toFixed(2),
      boundSeconds.toFixed(3),
      ...(ilp
        ? [ilpSeconds.toFixed(2), (ilpSeconds / boundSeconds).toFixed(0)]
        : ['not solved', '']),
      seconds.toFixed(2),
      percent(ordinary - toggles, ordinary),
      percent(toggles - bound, toggles),
    ]);
  }
  return {
    title: `The bound and the binder on large classes, with ${RUNS} runs`,
    rows: [
      [
        'Operations on units',
        'Matrix (s)',
        'Bound (s)',
        'ILP by HiGHS (s)',
        'ILP / bound',
        'Binder (s)',
        'Saved on left edge',
        'Gap',
      ],
      ...rows,
    ],
  };
}
