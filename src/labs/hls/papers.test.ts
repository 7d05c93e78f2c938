import { describe, expect, test } from 'vitest';
import { randomProgram } from '../../testing/random-program';
import { runExample, synthesized } from '../../testing/run';
import { toJson } from './report';

const report = async (...given) => toJson(await runExample(...given));
const unitsOf = ({ operations }, kind) =>
  operations.filter((each) => each.kind === kind).map(({ start, unit }) => `${unit}@${start}`);

describe('Abu Bakar: sharing and binding', () => {
  test('the pinned differential equation has the book’s schedule, and one multiplier is too few', async () => {
    const output = await runExample('book');
    const { operations, units, registers } = toJson(output);
    const steps = [1, 2, 3, 4].map((step) =>
      operations
        .filter(({ start }) => start === step)
        .map(({ id }) => id)
        .join(' '),
    );
    expect(steps).toEqual(['v1 v2 v10', 'v3 v6 v11', 'v4 v7 v8', 'v5 v9']);
    expect([units, registers]).toEqual([{ mul: 2, alu: 2 }, 5]);
    expect((await runExample('diffeq', { binder: 'ilp' })).data.logs.units.moves[0]).toMatchObject({
      kind: 'model',
      target: 1,
      feasible: false,
    });
  });

  test.each(['list', 'exact'])(
    'as a loop it needs 5 word registers, by %s scheduling',
    async (scheduler) => {
      expect(
        await report('diffeq-loop', {
          scheduler,
          units: scheduler === 'list' ? { mul: 2, alu: 2 } : {},
        }),
      ).toMatchObject({ latency: 4, registers: 5, flags: 1 });
    },
  );

  test('gcd subtracts on one unit, in one step', async () => {
    expect(unitsOf(await report('gcd'), 'sub')).toEqual(['sub1@5', 'sub1@5']);
    expect(
      new Set(unitsOf(await report('gcd', { classes: '', units: {}, scheduler: 'exact' }), 'sub'))
        .size,
    ).toBe(1);
  });

  test('values on alternative branches share a register, and calls share units', async () => {
    const { registers } = toJson(
      await synthesized('bool c; if (c) y = (a + b) * a; else y = (a - b) * b;'),
    );
    expect(registers).toBe(1);
    expect(unitsOf(await report('calls'), 'mul').map((place) => place.slice(0, 4))).toEqual([
      'mul1',
      'mul1',
      'mul1',
    ]);
  });

  test('alternative branches give a chordless cycle', async () => {
    const { kind, cycle } = (await report('chordless')).conflictGraphs.mul;
    expect([kind, cycle.toSorted().join('')]).toEqual(['neither', 'abcd']);
  });

  test('1, 2, 3 and 4 ports hold 3, 6, 9 and 11 of 15 variables', async () => {
    const { total, fewest, served } = (await report('memory')).memory;
    expect([total, fewest]).toEqual([15, 8]);
    expect(served.slice(0, 4).map(({ count, optimal }) => optimal && count)).toEqual([3, 6, 9, 11]);
  });

  test('1 bus carries 3 of 6 results, and 2 carry all', async () => {
    expect((await report('buses')).writeBuses).toMatchObject({
      fewest: 2,
      served: [{ count: 3 }, { count: 6 }],
    });
  });
});

describe('Su, Xue and Hong: interconnect', () => {
  test.each([
    [{}, 144],
    [{ units: { mul: 1, alu: 2 }, pipelined: ['mul'] }, 140],
  ])('best beats every published elliptic filter in 19 steps (%j)', async (settings, published) => {
    const { latency, registers, muxInputs, units } = await report('best', settings);
    expect(latency).toBeLessThanOrEqual(19);
    expect(units).toEqual(settings.units ?? { mul: 2, alu: 2 });
    expect(8 * registers + 2 * muxInputs).toBeLessThan(published);
  });

  test('clustering keeps the fewest registers, and the joint ILP does no worse', async () => {
    const [apart, clustered, joint] = await Promise.all(
      ['auto', 'cluster', 'joint-ilp'].map((binder) => report('joint', { binder })),
    );
    expect(clustered.registers).toBe(apart.registers);
    expect(joint.cost).toBeLessThanOrEqual(clustered.cost);
    expect(joint.cost).toBeLessThan(apart.cost);
  });

  test('exclusive operations join a cluster as one equivalence set', async () => {
    const { moves } = (await runExample('gcd', { binder: 'cluster' })).data.logs.units;
    expect(moves.filter(({ items }) => items.length === 2)).toHaveLength(1);
  });

  test('the cost that the search tracks is that of the datapath which is built', async () => {
    for (let seed = 0; seed < 16; seed++) {
      const { data } = await synthesized(randomProgram(seed, true, 3).ours, {
        scheduler: 'list',
        binder: 'best',
        registers: 'left-edge',
      });
      const { registers, muxInputs } = data.counts;
      expect(data.logs.units.moves.at(-1), `seed ${seed}`).toMatchObject({ registers, muxInputs });
    }
  });
});

test('Gao: the example takes 19, 16 and 15 bits, and the Verilog has 15', async () => {
  const output = await runExample('bits');
  expect(toJson(output)).toMatchObject({
    registerBits: 15,
    bits: { cong: 19, swap: 16, bound: 15, cmc: 15, search: 15, ilp: 15 },
  });
  expect(output.artifacts[0].text).toContain('reg [14:0] bank;');
});

test('Castellana and Ferrandi: the example has the sets of their figure 3', async () => {
  const { nodes, overwrittenRuns } = (await report('any-order')).anyOrder;
  const sets = nodes
    .slice(1)
    .map(({ liveIn, liveOut, liveParallel }) =>
      [liveIn, liveOut, liveParallel].map((set) => set.toSorted().join()).join(' | '),
    );
  expect(sets).toEqual([
    'x,y | k | ',
    'k | a1 | b,b1,k',
    'k | b1 | a,a1,k',
    'a1 | a | b,b1,k',
    'b1 | b | a,a1,k',
    'a,b |  | ',
  ]);
  expect(overwrittenRuns.anyOrder).toBe(0);
  expect(overwrittenRuns.leftEdge).toBeGreaterThan(0);
});

test('each point of the Pareto front is what its limits give when they are loaded', async () => {
  const { tradeOffs, sharingCurves } = await report('trade-offs');
  const front = tradeOffs.filter(({ pareto }) => pareto);
  expect(front.map(({ latency }) => latency).toSorted((a, b) => a - b)).toEqual([17, 18, 21, 28]);
  for (const { limits, latency, units, registers, muxInputs } of front) {
    expect(await report('ewf', { ...limits, area: { mul: 4 } })).toMatchObject({
      latency,
      units,
      registers,
      muxInputs,
    });
  }
  expect(sharingCurves.mul.map(({ units }) => units)).toEqual([3, 4, 5, 6, 7, 8]);
});
