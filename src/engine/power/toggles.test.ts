import { describe, expect, test } from 'vitest';
import { DIFFEQ, EWF } from '../../labs/hls/examples/filters';
import { DCT, LATTICE, LMS } from '../../labs/hls/power/measure/benchmarks';
import { readBehavior } from '../../labs/hls/source';
import { icarusToggles } from '../../testing/icarus-toggles';
import { hasJudge, isThorough, runIcarus, runYosys } from '../../testing/judges';
import { randomProgram } from '../../testing/random-program';
import { synthesized } from '../../testing/run';
import { Interpreter } from '../behavior/interpret';
import { indices, sum } from '../core/arrays';
import { Random } from '../core/random';
import { buildDatapath } from '../rtl/build';
import { compareWithSource } from '../rtl/compare';
import { operandBits } from '../rtl/operand-bits';
import { writeTestbench } from '../rtl/testbench';
import { writeVerilog } from '../rtl/verilog';
import { WireSimulator } from '../rtl/wires';
import { generateStimulus } from '../stimulus/generators';
import { hamming } from '../stimulus/stimulus';
import { traceGraph } from '../stimulus/trace';
import { countToggles } from './toggles';

const [hasIcarus, hasYosys] = ['iverilog', 'yosys'].map(hasJudge);

async function built(text, settings, generator = 'uniform') {
  const { data } = await synthesized(
    text,
    { scheduler: 'list', ...settings },
    { recording: false },
  );
  const { binding, problem } = data;
  const { graph } = binding.timeline;
  const trace = traceGraph(graph, generateStimulus(graph.inputs, generator, { runs: 12, seed: 3 }));
  const { program } = await readBehavior(text, data.settings);
  const held = buildDatapath(binding, problem.classes, { holds: true });
  return { binding, trace, program, plain: data.datapath, held };
}

/** From the graph's values alone: the distances between the operations that follow on each unit. */
function predicted({ pools, sharings, timeline, swapped }, { executions }) {
  return pools.flatMap(({ holds, items }, pool) => {
    if (holds !== 'operations') return [];
    const tasks = items.map(({ subject }) => subject);
    const bits = operandBits(timeline.graph, tasks);
    const uses = tasks.flatMap((task, at) =>
      executions[task].map(({ pass, operands }) => ({
        track: sharings[pool].tracks[at],
        time: pass * 1e4 + timeline.starts[task],
        words: (swapped.includes(task) ? operands.toReversed() : operands).map((value) =>
          BigInt.asUintN(bits[at], value),
        ),
      })),
    );
    return [...new Set(sharings[pool].tracks)]
      .toSorted((a, b) => a - b)
      .map((track) => {
        const own = uses.filter((use) => use.track === track).toSorted((a, b) => a.time - b.time);
        const distance = ({ words }, at) =>
          sum([0, 1, 2].map((port) => hamming(words[port] ?? 0n, own[at].words[port] ?? 0n)));
        return sum(own.slice(1).map(distance));
      });
  });
}

function expectAsInIcarus(datapath, stimulus, everyWire) {
  const seen = icarusToggles(datapath, stimulus);
  const { units, registers, multiplexers } = countToggles(datapath, stimulus);
  const wires = units.map(({ name }) =>
    sum(['a', 'b', 'c'].map((port) => seen.get(`${name}_${port}`) ?? 0)),
  );
  expect(units.map(({ inputs }) => inputs)).toEqual(wires);
  for (const { name, toggles } of registers.filter(({ role }) => everyWire || role !== 'pipeline'))
    expect([name, toggles]).toEqual([name, seen.get(name)]);
  for (const { name, select } of multiplexers)
    expect([name, select]).toEqual([name, seen.get(`${name.replace(/_in$/, '')}_sel`)]);
  if (!everyWire) return;
  for (const { name, output } of [...multiplexers, ...units])
    expect([name, output]).toEqual([name, seen.get(`${name}_stage0`) ?? seen.get(name)]);
}

test('a lone adder toggles as its operands do, and the first run is free', async () => {
  const { held } = await built('y = a + b;', { width: 4 });
  const { units, byRun } = countToggles(held, [
    [1n, 2n],
    [-1n, 2n],
    [0n, 3n],
  ]);
  expect(byRun).toEqual([0, 3, 5]);
  expect(units).toEqual([{ name: 'alu1', inputs: 8, output: 2 }]);
});

describe.each([
  ['the differential equation', DIFFEQ, { units: { mul: 2, alu: 2 }, classes: 'test=lt' }],
  [
    'the elliptic filter',
    EWF,
    { units: { mul: 1, alu: 2 }, cycles: { mul: 2 }, pipelined: ['mul'] },
  ],
])('%s', (_, text, settings) => {
  test.skipIf(!hasIcarus)('every unit, register and multiplexer toggles as in Icarus', async () => {
    const { plain, held, trace } = await built(text, settings, 'correlated');
    for (const datapath of [plain, held]) expectAsInIcarus(datapath, trace.stimulus, true);
    const [before, after] = [plain, held].map((each) => countToggles(each, trace.stimulus));
    expect(after.totals.unitInputs).toBeLessThan(before.totals.unitInputs);
  });
});

const KERNELS = isThorough ? { DIFFEQ, EWF, DCT, LATTICE, LMS } : { DIFFEQ };

describe.skipIf(!hasIcarus).each(['low-power', 'subword'])('bound by %s', (binder) => {
  test.each(Object.entries(KERNELS))('each part of %s toggles as in Icarus', async (_, text) => {
    const { plain, trace } = await built(
      text,
      { binder, units: { mul: 2, alu: 2 }, runs: 16 },
      'correlated',
    );
    expect(plain.holds).toBe(true);
    expectAsInIcarus(plain, trace.stimulus, false);
  });
});

describe.each(indices(isThorough ? 150 : 4))('random program %i, holding its operands', (seed) => {
  const random = new Random(seed + 31);
  const settings = {
    binder: random.pick(['auto', 'cluster']),
    registers: random.pick(['auto', 'auto', 'bit-packed']),
    units: random.pick([{}, { mul: 1, alu: 1 }, { mul: 1, alu: 2 }]),
    cycles: random.pick([{}, { mul: 2 }, { mul: 3, alu: 2 }]),
    pipelined: random.pick([[], ['mul']]),
    inputs: random.pick(['held', 'latched']),
    narrow: random.chance(0.7),
  };
  let made;
  const build = () => (made ??= built(randomProgram(seed, seed % 3 > 0, 4).ours, settings));

  test('computes what the source does, and toggles as the trace predicts', async () => {
    const { held, program, binding, trace } = await build();
    expect(compareWithSource(program, held, true).mismatch).toBeUndefined();
    const [wires, interpreter] = [new WireSimulator(held), new Interpreter(program)];
    for (const inputs of trace.stimulus) {
      wires.run(inputs, 1e6);
      expect(wires.outputs()).toEqual(interpreter.run(inputs).outputs);
    }
    const { units } = countToggles(held, trace.stimulus);
    expect(units.map(({ inputs }) => inputs)).toEqual(predicted(binding, trace));
  });

  test.skipIf(!hasIcarus)('agrees with Icarus in its values and its toggles', async () => {
    const { held, plain, program, trace } = await build();
    const vectors = compareWithSource(program, held, true).vectors.slice(0, 16);
    expect(runIcarus(writeVerilog(held), writeTestbench(held, vectors))).toMatch(/^PASS[^\n]*\n$/);
    expectAsInIcarus(seed % 4 === 0 ? plain : held, trace.stimulus, false);
  });

  test.skipIf(!hasYosys || seed % 5 > 0)('has no latch', async () => {
    expect(runYosys(writeVerilog((await build()).held), false)).toBe('');
  });
});
