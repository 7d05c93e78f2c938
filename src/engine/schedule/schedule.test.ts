import { describe, expect, test } from 'vitest';
import { DIFFEQ } from '../../labs/hls/examples/filters';
import { libraryOf } from '../../labs/hls/library';
import { solveIlp } from '../../testing/run';
import { compileC } from '../behavior/compile';
import { NO_BRANCHES } from '../core/arms';
import { indices } from '../core/arrays';
import { Deadline } from '../core/budget';
import { Random } from '../core/random';
import { distributionGraphs, forceField } from './force';
import { criticalPath, timeFrames } from './frames';
import { problemOf } from './from-graph';
import { PRIORITIES } from './list';
import { areaOf, goalOf, latencyOf, scheduleProblem, unitsUsed, withLimits } from './problem';
import { Refusal } from './refusal';
import { schedule, SCHEDULERS } from './schedule';
import { verifySchedule } from './verify';

const TWO_BRANCHES = [
  ...NO_BRANCHES,
  { parent: 0, branch: 1 },
  { parent: 1, branch: 2 },
  { parent: 0, branch: 1 },
  { parent: 1, branch: 2 },
];

function randomProblem(seed, size) {
  const random = new Random(seed);
  const byArea = random.chance(0.4);
  const classes = ['mul', 'alu'].map((name) => ({
    name,
    cycles: 1 + random.below(name === 'mul' ? 3 : 2),
    pipelined: random.chance(0.25),
    area: 1 + random.below(3),
    limit: byArea ? Infinity : 1 + random.below(2),
  }));
  const arms = random.chance(0.3) ? TWO_BRANCHES : NO_BRANCHES;
  const pinning = random.chance(0.3) ? 0.2 : 0;
  const tasks = indices(size).map((task) => ({
    id: `v${task}`,
    unitClass: random.below(2),
    predecessors: indices(task).filter(() => random.chance(1.6 / size)),
    arm: random.below(arms.length),
    pinnedStep: random.chance(pinning) ? 2 + random.below(5) : undefined,
    pinnedUnit: random.chance(pinning) ? 0 : undefined,
  }));
  const path = criticalPath(scheduleProblem(tasks, classes));
  return scheduleProblem(
    tasks,
    classes,
    byArea || random.chance(0.3) ? path + random.below(4) : undefined,
    arms,
  );
}

/** The best value of the goal over every legal assignment of steps, with its own counting of units. */
function bruteForce(problem) {
  const { tasks, classes, cycles, occupancy, arms } = problem;
  const runs =
    arms.length > 1
      ? [
          [0, 3],
          [0, 1, 2],
          [0, 1, 4],
        ]
      : [[0]];
  const peak = (starts, counts) => {
    let most = 0;
    for (const step of starts) {
      for (const run of runs) {
        const busy = starts.filter(
          (start, task) =>
            counts(tasks[task]) &&
            run.includes(tasks[task].arm) &&
            start <= step &&
            step < start + occupancy[task],
        );
        most = Math.max(most, busy.length);
      }
    }
    return most;
  };
  const isArea = goalOf(problem) === 'area';
  let best = Infinity;
  const extend = (starts) => {
    const units = classes.map((_, at) => peak(starts, ({ unitClass }) => unitClass === at));
    const value = isArea ? areaOf(problem, units) : latencyOf(problem, starts);
    const clashes = classes.some(
      ({ limit }, at) =>
        units[at] > limit ||
        peak(starts, ({ unitClass, pinnedUnit }) => unitClass === at && pinnedUnit === 0) > 1,
    );
    if (clashes || value >= best) return;
    const task = starts.length;
    if (task === tasks.length) return void (best = value);
    const first = Math.max(
      1,
      ...tasks[task].predecessors.map((before) => starts[before] + cycles[before]),
    );
    for (let start = first; start + cycles[task] - 1 <= (problem.latency ?? 22); start++) {
      if ((tasks[task].pinnedStep ?? start) === start) extend([...starts, start]);
    }
  };
  extend([]);
  return best;
}

const attempt = (problem, options) =>
  schedule(problem, { deadline: new Deadline(), solveIlp, ...options }).catch((error) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
const valueOf = (problem, { goal, latency, units }) =>
  goal === 'area' ? areaOf(problem, units) : latency;

describe('against brute force', () => {
  const cases = indices(220).map((seed) => {
    const problem = randomProblem(seed, 4 + (seed % 3));
    return { seed, problem, optimum: bruteForce(problem) };
  });

  test.each([
    ['bounds and search', undefined],
    ['the ILP alone', 0],
  ])('the exact scheduler finds and proves the optimum by %s', async (_, rounds) => {
    for (const { seed, problem, optimum } of cases) {
      const result = await attempt(problem, { scheduler: 'exact', rounds });
      const outcome =
        result instanceof Refusal
          ? [Infinity, result.proved]
          : [valueOf(problem, result), result.optimal && !verifySchedule(problem, result.starts)];
      expect(outcome, `seed ${seed}`).toEqual([optimum, true]);
    }
  });

  test.each(SCHEDULERS)(
    '%s is legal, its bounds are true, and its remedies work',
    async (scheduler) => {
      for (const { seed, problem, optimum } of cases) {
        const priority = PRIORITIES[seed % PRIORITIES.length];
        const result = await attempt(problem, { scheduler, priority });
        const faults = [];
        if (result instanceof Refusal) {
          if (result.proved && optimum < Infinity) faults.push('a schedule exists');
          for (const remedy of result.task === undefined ? result.remedies : []) {
            const limits = problem.classes.map(({ name, limit }) => remedy.units?.[name] ?? limit);
            const changed = {
              ...withLimits(problem, limits),
              latency: remedy.latency ?? problem.latency,
            };
            if (
              (await attempt(changed, {
                scheduler: remedy.scheduler ?? scheduler,
                priority,
              })) instanceof Refusal
            )
              faults.push(JSON.stringify(remedy));
          }
        } else {
          faults.push(
            verifySchedule(problem, result.starts),
            result.bound > optimum && 'bound',
            result.optimal && valueOf(problem, result) > optimum && 'claim',
          );
        }
        expect(faults.filter(Boolean), `seed ${seed}`).toEqual([]);
      }
    },
  );
});

test('bounds and search agree with the ILP on larger problems', async () => {
  for (let seed = 1000; seed < 1060; seed++) {
    const problem = randomProblem(seed, 14);
    const [quick, plain] = [
      await attempt(problem, { scheduler: 'exact' }),
      await attempt(problem, { scheduler: 'exact', rounds: 0, deadline: new Deadline(60) }),
    ];
    expect([quick.bound, quick.optimal, quick.proved], `seed ${seed}`).toEqual([
      plain.bound,
      plain.optimal,
      plain.proved,
    ]);
  }
});

describe('the differential equation', () => {
  const diffeq = (settings = {}, latency) =>
    problemOf(
      compileC(DIFFEQ).graph,
      libraryOf({ classes: '', units: {}, cycles: {}, area: {}, pipelined: [], ...settings }),
      latency,
    );
  const book = [1, 1, 2, 3, 2, 3, 4, 3, 4, 1, 2];

  test('list scheduling gives the textbook schedule', async () => {
    expect(
      (await attempt(diffeq({ units: { mul: 2, alu: 2 } }), { scheduler: 'list' })).starts,
    ).toEqual(book);
  });

  test('mobility, distribution graphs and forces have the textbook values', async () => {
    const problem = diffeq({}, 4);
    const frames = timeFrames(problem, 4);
    expect(frames.latest.map((last, task) => last - frames.earliest[task])).toEqual([
      0, 0, 0, 0, 1, 1, 0, 2, 2, 2, 2,
    ]);
    expect(
      distributionGraphs(problem, frames, 4)[0]
        .slice(1)
        .map((load) => load.toFixed(2)),
    ).toEqual(['2.83', '2.33', '0.83', '0.00']);
    const forces = [1, 2].flatMap((step) => Object.values(forceField(problem, frames, 4)(4, step)));
    expect(forces.map((force) => force.toFixed(2))).toEqual(['0.25', '0.00', '-0.25', '-0.75']);
    expect(unitsUsed(problem, (await attempt(problem, { scheduler: 'force' })).starts)).toEqual([
      2, 2,
    ]);
  });

  test('an infeasible request names the constraint and values that work', async () => {
    expect((await attempt(diffeq({}, 3), { scheduler: 'list' })).message).toBe(
      'No schedule fits a latency of 3: the critical path takes 4 steps. It works with a latency of 4.',
    );
    expect((await attempt(diffeq({ units: { mul: 1 } }, 4), { scheduler: 'exact' })).message).toBe(
      'No schedule of 4 steps exists with mul=1: at least 7 are needed. It works with a latency of 7 or with mul=2.',
    );
  });

  test.each([
    [book.with(0, 0), 'v1 has no step'],
    [book.slice(0, -1), 'v11 has no step'],
    [book.with(2, 1), 'v3 starts in step 1, but waits for v1, which ends in step 1'],
    [book.with(10, 5), 'v11 ends in step 5, past the limit of 4'],
    [book.with(7, 2), 'v3, v5 and v8 need mul in step 2, which has 2 units'],
  ])('the checker rejects wrong answer %#', (starts, fault) => {
    expect(verifySchedule(diffeq({ units: { mul: 2, alu: 2 } }, 4), starts)).toBe(fault);
  });

  test('the checker counts every cycle of a unit that is not pipelined, and knows pins', () => {
    const tasks = [
      { id: 'a', unitClass: 0, predecessors: [] },
      { id: 'b', unitClass: 0, predecessors: [], pinnedStep: 2 },
    ];
    const problem = (pipelined) =>
      scheduleProblem(tasks, [{ name: 'mul', cycles: 2, pipelined, area: 1, limit: 1 }]);
    expect(verifySchedule(problem(false), [1, 2])).toContain('a and b need mul in step 2');
    expect(verifySchedule(problem(true), [1, 2])).toBeUndefined();
    expect(verifySchedule(problem(true), [1, 3])).toContain('pinned to step 2');
  });
});
