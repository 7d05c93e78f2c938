import { expect, test } from 'vitest';
import { randomProgram } from '../../../testing/random-program';
import { runExample, synthesized } from '../../../testing/run';
import { indices } from '../../core/arrays';
import { Random } from '../../core/random';
import { overwritesIn, runFreely } from './free-run';

const studyOf = async (text) =>
  (
    await synthesized(
      text,
      { scheduler: 'list', units: { mul: 1, alu: 1 } },
      { studies: ['any-order'] },
    )
  ).data.studies['any-order'];

/** Whether some order of finishing the nodes leaves a reader without its value. */
function someOrderFails({ dependences: { nodes } }, registerOf) {
  const explore = (finished, holds) =>
    nodes.some(({ waitsFor, uses, defines }, node) => {
      if (finished.has(node) || !waitsFor.every((before) => finished.has(before))) return false;
      if (uses.some((value) => registerOf[value] && holds[registerOf[value]] !== value))
        return true;
      return explore(new Set([...finished, node]), {
        ...holds,
        ...Object.fromEntries(defines.map((value) => [registerOf[value], value])),
      });
    });
  return explore(new Set([0]), {});
}

test('on small graphs no order at all loses a value, though some do under left edge', async () => {
  let ordinaryFailures = 0;
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const operand = (count) => (count > 0 && random.chance(0.7) ? `t${random.below(count)}` : 'x');
    const study = await studyOf(
      indices(7)
        .map((at) => `t${at} = ${operand(at)} ${random.pick(['+', '*'])} ${operand(at)};`)
        .join('\n'),
    );
    expect(someOrderFails(study, study.safe.registerOf), `seed ${seed}`).toBe(false);
    ordinaryFailures += Number(someOrderFails(study, study.ordinary.registerOf));
  }
  expect(ordinaryFailures).toBeGreaterThan(20);
});

test('with branches, loops and state, no run with random latencies loses a value', async () => {
  for (let seed = 0; seed < 30; seed++) {
    const { safe, registers } = await studyOf(randomProgram(seed, true, 3).ours);
    expect(safe.failures, `seed ${seed}`).toBe(0);
    expect(registers.anyOrder).toBeGreaterThanOrEqual(registers.color);
  }
});

test('every choice of latencies is safe on the paper’s example, and the watcher sees a bad binding', async () => {
  const { data } = await runExample('any-order');
  const { dependences, safe, storage } = data.studies['any-order'];
  const runs = indices(3 ** 5).map((choice) =>
    runFreely(
      data.binding.timeline.graph,
      dependences,
      new Random(0),
      (node) => 1 + (Math.floor(choice / 3 ** (node - 1)) % 3),
    ),
  );
  const a1WithB1 = (value) => storage.values[value]?.name.replace('b1', 'a1');
  expect(
    runs.filter((run) => overwritesIn(run, (value) => safe.registerOf[value]).length > 0),
  ).toEqual([]);
  expect(runs.filter((run) => overwritesIn(run, a1WithB1).length > 0).length).toBeGreaterThan(100);
});
