import { describe, expect, test } from 'vitest';
import {
  corpusGraphs,
  corpusText,
  hasCorpus,
  publishedCases,
  publishedProblem,
} from '../../testing/corpus';
import { solveIlp, synthesized } from '../../testing/run';
import { Deadline } from '../core/budget';
import { areaOf } from './problem';
import { schedule, SCHEDULERS } from './schedule';
import { verifySchedule } from './verify';

describe.skipIf(!hasCorpus)('the ExPRESS graphs', () => {
  test('every published optimum is reached, and no bound lies above one', async () => {
    const cases = publishedCases();
    expect([
      cases.filter(({ units }) => units).length,
      cases.filter(({ latency }) => latency).length,
    ]).toEqual([19, 60]);
    for (const each of cases) {
      const problem = publishedProblem(each);
      const { starts, latency, units, bound } = await schedule(problem, {
        scheduler: 'exact',
        solveIlp,
        deadline: new Deadline(10),
      });
      const name = JSON.stringify(each);
      expect(verifySchedule(problem, starts), name).toBeUndefined();
      expect(each.units ? latency : areaOf(problem, units), name).toBe(each.optimum);
      expect(bound, name).toBeLessThanOrEqual(each.optimum);
    }
  }, 900_000);

  test('all 23 load, schedule and bind by every scheduler', async () => {
    expect(corpusGraphs()).toHaveLength(23);
    for (const file of corpusGraphs()) {
      for (const [at, scheduler] of SCHEDULERS.entries()) {
        const method = ['left-edge', 'greedy-color', 'clique', 'color', 'auto'][at];
        const settings = {
          scheduler,
          binder: method,
          registers: method,
          cycles: { mul: 2 },
          units: { mul: 6, alu: 9 },
        };
        const { checks } = await synthesized(corpusText(file), settings, { recording: false });
        expect(
          checks.map(({ passed }) => passed),
          `${file} ${scheduler}`,
        ).toEqual([true, true, true]);
      }
    }
  }, 900_000);
});
