import { describe, expect, test } from 'vitest';
import { compileC } from '../../../../engine/behavior/compile';
import { REGISTER_METHODS } from '../../../../engine/bind/registers';
import { indices } from '../../../../engine/core/arrays';
import { Random } from '../../../../engine/core/random';
import { buildPlan } from '../../../../engine/power/subword/hardware';
import { bitsOfUnits } from '../../../../engine/power/subword/plan';
import { compareWithSource } from '../../../../engine/rtl/compare';
import { writeTestbench } from '../../../../engine/rtl/testbench';
import { writeVerilog } from '../../../../engine/rtl/verilog';
import { randomBranches } from '../../../../testing/conditions';
import { gccOutputs, hasJudge, runIcarus, runYosys } from '../../../../testing/judges';
import { randomProgram } from '../../../../testing/random-program';
import { subwordsOf } from '../../../../testing/subwords';
import { ruleChecks } from '../../checks';

/** A longer campaign: SYNTHSCOPE_SEEDS=1000-1500 npx vitest run subword/agreement */
const [first, last] = (process.env.SYNTHSCOPE_SEEDS ?? '2-3').split('-').map(Number);
const isCampaign = !!process.env.SYNTHSCOPE_SEEDS;
const [hasGcc, hasIcarus, hasYosys] = ['gcc', 'iverilog', 'yosys'].map(hasJudge);

/** Even seeds take the draft as it is, with steps enough to cut products. Odd ones refine. */
function settingsOf(seed) {
  const random = new Random(seed + 104_729);
  const refine = seed % 2 === 1;
  return {
    refine,
    scheduler: 'list',
    runs: 12,
    effort: 0.03,
    latency: refine ? null : 3000,
    units: refine ? random.pick([{}, { mul: 1, alu: 3 }, { alu: 4 }]) : {},
    cycles: random.pick([{}, { mul: 2 }, refine ? {} : { mul: 3, alu: 2 }]),
    pipelined: random.pick([[], ['mul'], ['alu']]),
    classes: random.pick(['', 'adder=add+sub', 'adder=add,divider=div+rem']),
    inputs: random.pick(['held', 'latched']),
    registers: random.pick(REGISTER_METHODS.filter((method) => method !== 'bit-best')),
    narrow: random.chance(0.7),
    patternBits: random.pick([null, 3, 5]),
    similarity: random.pick([0, 2, 5]),
  };
}

/** The plan that is built, and then the others, those with the most fragments first. */
async function synthesesOf(text, seed) {
  const { subword, synthesis, deadline, solveIlp, settings } = await subwordsOf(
    text,
    settingsOf(seed),
  );
  const { task, trials, chosen } = subword;
  const others = trials
    .filter((_, at) => at !== chosen)
    .toSorted((a, b) => b.plan.starts.length - a.plan.starts.length)
    .slice(0, isCampaign ? Infinity : 1);
  const all = [{ plan: trials[chosen].plan, synthesis }];
  for (const { plan } of others)
    all.push({
      plan,
      synthesis: await buildPlan(task, plan, 0, { ...settings, deadline, solveIlp }),
    });
  const { program } = compileC(text);
  return all.map((each) => {
    const { vectors, mismatch } = compareWithSource(program, each.synthesis.datapath, true);
    return { ...each, task, mismatch, vectors: vectors.slice(0, 24) };
  });
}

/** The second kind has conditions that exclude each other by proof, and so share units. */
const programs = indices(last - first + 1).flatMap((at) => {
  const seed = first + at;
  const branches = ['with related branches', seed, randomBranches(new Random(seed), 3)];
  const general = ['of any kind', seed, randomProgram(seed, true, isCampaign ? 4 : 3)];
  return isCampaign || at === 0 ? [general, branches] : [general];
});

describe.each(programs)('a random program %s, %i', (_, seed, source) => {
  let built;
  const build = () => (built ??= synthesesOf(source.ours, seed));

  test('every plan is legal, keeps the limits, and agrees with the interpreter', async () => {
    for (const { task, plan, synthesis, mismatch } of await build()) {
      expect(ruleChecks(synthesis).filter(({ passed }) => !passed)).toEqual([]);
      expect(synthesis.schedule.latency).toBeLessThanOrEqual(task.latency);
      expect(bitsOfUnits(task, plan.units).filter((bits, at) => bits > task.room[at])).toEqual([]);
      expect(mismatch).toBeUndefined();
    }
  });

  test.skipIf(!hasGcc)('those values are what gcc gives', async () => {
    const [{ vectors }] = await build();
    const inputs = vectors.map((each) => each.inputs);
    expect(gccOutputs(source, inputs)).toEqual(vectors.map(({ outputs }) => outputs));
  });

  test.skipIf(!hasIcarus)('and what the Verilog gives under Icarus, with no warning', async () => {
    for (const {
      synthesis: { datapath },
      vectors,
    } of (await build()).slice(0, 2)) {
      expect(runIcarus(writeVerilog(datapath), writeTestbench(datapath, vectors))).toBe(
        `PASS: ${vectors.length} runs\n`,
      );
    }
  });

  test.skipIf(!hasYosys || seed % 8 !== 3)(
    'Yosys finds no latch and no loop of carries',
    async () => {
      const [, { synthesis }] = await build();
      expect(runYosys(writeVerilog(synthesis.datapath), false)).toBe('');
    },
  );
});
