import { describe, expect, test } from 'vitest';
import { compileC } from '../../../engine/behavior/compile';
import { verifyBinding } from '../../../engine/bind/verify';
import { indices, sum } from '../../../engine/core/arrays';
import { Random } from '../../../engine/core/random';
import { countToggles } from '../../../engine/power/toggles';
import { buildDatapath } from '../../../engine/rtl/build';
import { compareWithSource } from '../../../engine/rtl/compare';
import { writeTestbench } from '../../../engine/rtl/testbench';
import { randomBranches } from '../../../testing/conditions';
import { icarusToggles } from '../../../testing/icarus-toggles';
import { gccOutputs, hasJudge, isThorough, runIcarus } from '../../../testing/judges';
import { randomProgram } from '../../../testing/random-program';
import { runHls, synthesized } from '../../../testing/run';
import { plainText } from '../../sentence';
import { DIFFEQ } from '../examples/filters';
import { toJson, toText } from '../report';
import { tell } from '../story';
import { predictionCheck } from './bounds/check';
import { searchStateAt } from './search/state';
import { traceOf } from './stimulus/job';

const LOW_POWER = { binder: 'low-power', scheduler: 'list', units: { mul: 2, alu: 2 }, runs: 12 };
const BRANCHY = `int16_t f(int16_t a, int16_t b, int8_t c) {
  int16_t t = a + b, u = a - c;
  if (t < u) t = t + 3; else u = u ^ b;
  while (c > 0) { t = t + u; c = c >> 2; }
  return t;
}`;
const EXCLUSIVE = `int f(int8_t p, int16_t a, int16_t b) {
  int r = 0, s = 0, t = 0;
  if (p > 3) { r = a * b; t = b * b; }
  if (p < -3) { s = a * a; t = b * 7; }
  return (r + s) * t * a;
}`;
const NARROW_STATE = `int f(int a) {
  static int8_t s = -1;
  int t = (a + s) * a;
  s = t >> 20;
  return t;
}`;
const MANY_MERGES = `int f(int a, int b) {
  int r = 0;
  ${indices(17)
    .map((at) => `if (a >> ${at} & 1) r = r + b;`)
    .join('\n')}
  return r;
}`;
const PINNED = `#pragma unit mul3
p = a * b;
q = c * d;
#pragma unit mul3
r = p * c;
y = (q * a) * r;`;

function countedOn({ binding, problem, settings }, rebound = binding) {
  const { stimulus } = traceOf(binding.timeline.graph, settings).trace;
  return countToggles(buildDatapath(rebound, problem.classes, { holds: true }), stimulus);
}

test.each([
  ['straight code', DIFFEQ, 0, {}],
  ['units of two cycles', DIFFEQ, 0, { cycles: { mul: 2 } }],
  ['pipelined units', DIFFEQ, 0, { cycles: { mul: 2 }, pipelined: ['mul'] }],
  ['a branch and a loop', BRANCHY, 1, {}],
  ['conditions that are proved exclusive', EXCLUSIVE, 0, { generator: 'uniform' }],
  ['pins', PINNED, 0, { units: { mul: 3 } }],
])('with %s, no other binding has fewer toggles on its wires', async (_, text, at, more) => {
  const output = await synthesized(text, { ...LOW_POWER, ...more });
  const { binding } = output.data;
  const pool = binding.pools[at];
  const used = [...new Set(binding.sharings[at].tracks)];
  const all = indices(used.length ** pool.items.length)
    .map((code) =>
      pool.items.map((__, item) => used[Math.floor(code / used.length ** item) % used.length]),
    )
    .filter((tracks) => new Set(tracks).size === used.length && !verifyBinding(pool, tracks))
    .map((tracks) => ({ ...binding, sharings: binding.sharings.with(at, { tracks, bound: 0 }) }));
  const toggles = all.map((each) => countedOn(output.data, each).totals.unitInputs);
  const { activity, activityBound, activityOptimal, activityRuns } = toJson(output);
  expect(toggles.length).toBeGreaterThan(1);
  expect(activity).toBe(Math.min(...toggles) / activityRuns);
  expect(activityBound).toBeLessThanOrEqual(activity);
  expect(activityOptimal).toBe(true);
});

describe.each(isThorough ? indices(200) : [0, 2, 3, 4])('random program %i', (seed) => {
  const random = new Random(seed + 31);
  const program = seed % 4 === 3 ? randomBranches(random) : randomProgram(seed, seed % 3 > 0, 4);
  const settings = {
    ...LOW_POWER,
    units: random.pick([{}, { mul: 1, alu: 2 }, { alu: 3 }]),
    cycles: random.pick([{}, { mul: 2 }, { mul: 3, alu: 2 }]),
    pipelined: random.pick([[], ['mul'], ['alu']]),
    inputs: random.pick(['held', 'latched']),
    registers: random.pick(['auto', 'auto', 'auto', 'any-order', 'bit-packed']),
    generator: random.pick(['uniform', 'small', 'correlated']),
    swapOperands: random.chance(0.5),
  };
  let made;
  const make = () => (made ??= synthesized(program.ours, settings, { recording: false }));

  test('has the toggles that its wires show, and no fewer than the bounds', async () => {
    const { data } = await make();
    const { totals, registers } = countedOn(data);
    const togglesOf = (holds) =>
      sum(
        data.activity.pools.map(({ pool, toggles }) =>
          data.binding.pools[pool].holds === holds ? toggles : 0,
        ),
      );
    const stored = registers.filter(({ name }) => /^r\d+$/.test(name));
    expect(togglesOf('operations')).toBe(totals.unitInputs);
    expect(togglesOf('values')).toBe(sum(stored.map(({ toggles }) => toggles)));
    for (const { lagrangian, bound, toggles } of data.activity.pools)
      expect(lagrangian <= bound && bound <= toggles).toBe(true);
  });

  test.skipIf(!hasJudge('gcc') || !hasJudge('iverilog'))('computes what gcc does', async () => {
    const { data, artifacts } = await make();
    const { vectors, mismatch } = compareWithSource(
      compileC(program.ours).program,
      data.datapath,
      true,
    );
    const some = vectors.slice(0, 30);
    expect(mismatch).toBeUndefined();
    expect(
      gccOutputs(
        program,
        some.map(({ inputs }) => inputs),
      ),
    ).toEqual(some.map(({ outputs }) => outputs));
    expect(runIcarus(artifacts[0].text, writeTestbench(data.datapath, some))).toBe(
      `PASS: ${some.length} runs\n`,
    );
  });
});

test.skipIf(!hasJudge('iverilog'))('the sums in the matrix are what Icarus sees', async () => {
  const settings = { ...LOW_POWER, swapOperands: true };
  const { data } = await synthesized(DIFFEQ, settings, { studies: ['power'] });
  const { stimulus } = traceOf(data.binding.timeline.graph, data.settings).trace;
  const seen = [...icarusToggles(data.datapath, stimulus)];
  const on = (wires) => sum(seen.map(([name, toggles]) => (wires.test(name) ? toggles : 0)));
  expect(data.studies.power.pools.map(({ predicted }) => predicted)).toEqual(
    [/^mul\d_[ab]$/, /^alu\d_[ab]$/, /^r\d$/].map(on),
  );
});

test('the check of the prediction refuses one toggle too many in any class', async () => {
  const { data } = await synthesized(DIFFEQ, LOW_POWER, { studies: ['power'] });
  const { stimulus } = traceOf(data.binding.timeline.graph, data.settings).trace;
  const passes = (added) =>
    data.studies.power.pools.map(
      (pool) =>
        predictionCheck(data, stimulus, [{ ...pool, toggles: pool.toggles + added }]).passed,
    );
  expect([...passes(0), ...passes(1)]).toEqual([true, true, true, false, false, false]);
});

test.each([
  ['a negative reset value in a wider register', NARROW_STATE],
  ['a select whose other side was not computed', MANY_MERGES],
])('the prediction holds for %s', async (_, text) => {
  const settings = { scheduler: 'list', runs: 12, holdOperands: true, generator: 'uniform' };
  const { checks } = await synthesized(text, settings, { studies: ['power'] });
  expect(checks.find(({ name }) => name.startsWith('Predicted')).passed).toBe(true);
});

test('every binder reports its activity against one bound, and swapping lowers it further', async () => {
  const jsonOf = async (more) =>
    toJson(await synthesized(DIFFEQ, { ...LOW_POWER, generator: 'correlated', ...more }));
  const [least, swapped] = [await jsonOf({}), await jsonOf({ swapOperands: true })];
  for (const binder of ['left-edge', 'clique', 'cluster']) {
    const { activity, activityBound } = await jsonOf({ binder });
    expect(activity).toBeGreaterThanOrEqual(least.activity);
    expect(activityBound).toBe(least.activityBound);
  }
  expect(least.swapped).toEqual([]);
  expect(swapped.swapped).not.toEqual([]);
  expect(swapped.activity).toBeLessThan(least.activity);
  expect(toJson(await synthesized(DIFFEQ, { scheduler: 'list' }))).not.toHaveProperty('activity');
});

test('the matrix has the Hamming distances of a stimulus file', async () => {
  const stimulus = 'a,b,c\n1,2,7\n3,2,0\n';
  const given = { units: { alu: 1 }, stimulus };
  const json = toJson(await synthesized('y = (a + b) + c;', given, { studies: ['power'] }));
  // The operands are (1, 2) and (3, 7), and then (3, 2) and (5, 0).
  expect(json.activityBounds.alu.matrix).toEqual([
    [1 / 2, (3 + 3) / 2],
    [2 / 2, 5 / 2],
  ]);
  expect([json.activity, json.activityBound]).toEqual([4, 4]);
});

test.each([
  [DIFFEQ, { swapOperands: true }],
  [BRANCHY, { binder: 'auto' }],
  ['y = a + 1;', {}],
])('every move of both views is a sentence', async (text, more) => {
  const output = await synthesized(
    text,
    { ...LOW_POWER, ...more },
    { studies: ['power', 'search'] },
  );
  for (const stage of ['units', 'registers', 'power', 'search']) {
    for (const move of indices(output.moves[stage][0] + 1)) {
      const said = plainText(tell(output, stage, move).sentence);
      expect(said).toMatch(/^\S.*\.$/);
      expect(said).not.toMatch(/undefined|NaN|Infinity|object| {2}| [,.]/);
    }
  }
  const { search } = output.data.studies;
  expect(searchStateAt(search, 0).best).toBe(search.pools[0].start);
  expect(searchStateAt(search, search.total).best).toBe(search.pools[search.steps.at(-1).at].found);
  expect(toText(output).join('\n')).toMatch(/Lagrangian bound ≤ ILP bound[^]*each number of units/);
});

test('a view of a remembered binding shows that binding', async () => {
  const memory = new Map();
  const { data } = await synthesized(DIFFEQ, LOW_POWER, { memory });
  const again = await synthesized(DIFFEQ, LOW_POWER, { memory, studies: ['power'] });
  const togglesOf = ({ pools }) => pools.map(({ toggles }) => toggles);
  expect(togglesOf(again.data.studies.power)).toEqual(togglesOf(data.activity));
});

test('a DOT graph is bound by left edge, and says that it has no values', async () => {
  const dot = 'digraph { node [label=add] a -> c; b -> c }';
  const { status, output } = await runHls(dot, LOW_POWER, { studies: ['power'] });
  expect(status).toBe('done');
  expect(output.notes).toEqual(['A DOT graph has no values, so left edge bound it.']);
  expect(output.data.studies.power.declined).toMatch(/no values/);
  expect(toJson(output)).not.toHaveProperty('activity');
});
