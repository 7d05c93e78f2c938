import { indices, sum } from '../src/engine/core/arrays';
import { Deadline } from '../src/engine/core/budget';
import { IlpModel, type Term } from '../src/engine/core/ilp';
import { timeFrames } from '../src/engine/schedule/frames';
import { scheduleList } from '../src/engine/schedule/list';
import { areaOf, latencyOf, type ScheduleProblem } from '../src/engine/schedule/problem';
import { schedule } from '../src/engine/schedule/schedule';
import { hasCorpus, publishedCases, publishedProblem } from '../src/testing/corpus';
import { solveIlp } from '../src/testing/run';
import { type Benchmark, ratio } from './table';

const SECONDS = 10;

/** The textbook model: x(i, t) = 1 if i starts in step t, within ASAP and ALAP, one row an edge. */
function plainModel(problem: ScheduleProblem): IlpModel {
  const { tasks, classes, cycles, successors, resources } = problem;
  const horizon = problem.latency ?? latencyOf(problem, scheduleList(problem) ?? []);
  const { earliest, latest } = timeFrames(problem, horizon);
  const model = new IlpModel();
  const x = tasks.map((_, task) =>
    indices(latest[task] - earliest[task] + 1).map((at) => ({
      step: earliest[task] + at,
      variable: model.integer(0, 1),
    })),
  );
  const start = (task: number, sign: number): Term[] =>
    x[task].map(({ step, variable }) => [sign * step, variable]);
  const length = problem.latency ? undefined : model.integer(0, horizon, 1);
  tasks.forEach(({ predecessors }, task) => {
    model.exactly(
      x[task].map(({ variable }) => [1, variable]),
      1,
    );
    for (const before of predecessors)
      model.atMost([...start(before, 1), ...start(task, -1)], -cycles[before]);
    if (length !== undefined && successors[task].length === 0)
      model.atMost([...start(task, 1), [-1, length]], 1 - cycles[task]);
  });
  classes.forEach(({ limit }, unitClass) => {
    const units =
      limit < Infinity ? model.integer(limit, limit) : model.integer(0, tasks.length, 1);
    for (let now = 1; now <= horizon; now++) {
      const busy = resources[unitClass].tasks.flatMap((task) =>
        x[task].filter(({ step }) => step <= now && now < step + cycles[task]),
      );
      model.atMost([...busy.map(({ variable }): Term => [1, variable]), [-1, units]], 0);
    }
  });
  return model;
}

interface Outcome {
  readonly value?: number;
  readonly bound: number;
}

async function ours(problem: ScheduleProblem): Promise<Outcome> {
  const { goal, latency, units, bound } = await schedule(problem, {
    scheduler: 'exact',
    solveIlp,
    deadline: new Deadline(SECONDS),
  });
  return { value: goal === 'area' ? areaOf(problem, units) : latency, bound };
}

async function cold(problem: ScheduleProblem): Promise<Outcome> {
  const model = plainModel(problem);
  const { values, bound } = await solveIlp(model, { seconds: SECONDS });
  return {
    value: values && sum(values.map((value, at) => value * model.variables[at].cost)),
    bound,
  };
}

export async function exact(): Promise<Benchmark> {
  const title = 'Exact scheduling';
  if (!hasCorpus)
    return {
      title,
      rows: [['Skipped: set SYNTHSCOPE_CORPUS to a folder with the ExPRESS graphs']],
    };
  const cases = publishedCases();
  // Neither side pays for loading the solver.
  await cold(publishedProblem(cases[0]));
  const rows: (string | number)[][] = [];
  let ourSeconds = 0;
  for (const [name, solve] of [
    ['Synthscope', ours],
    ['HiGHS, cold, plain model', cold],
  ] as const) {
    const tally = { latency: 0, units: 0, proved: 0, wrong: 0, seconds: 0 };
    for (const each of cases) {
      const problem = publishedProblem(each);
      const began = performance.now();
      const { value, bound } = await solve(problem);
      tally.seconds += (performance.now() - began) / 1000;
      if (value === each.optimum) tally[each.units ? 'latency' : 'units']++;
      if (value === bound) tally[value === each.optimum ? 'proved' : 'wrong']++;
    }
    ourSeconds ||= tally.seconds;
    rows.push([
      name,
      tally.latency,
      tally.units,
      tally.proved,
      tally.wrong,
      `${tally.seconds.toFixed(1)} s`,
      ratio(tally.seconds, ourSeconds),
    ]);
  }
  return {
    title,
    rows: [
      [
        'Solver',
        'Least latencies, of 19',
        'Least unit counts, of 60',
        'Proved',
        'Wrong claims',
        'Total time',
        'Ratio',
      ],
      ...rows,
    ],
  };
}
