import { sum } from '../src/engine/core/arrays';
import { bitsOfUnits } from '../src/engine/power/subword/plan';
import { countToggles } from '../src/engine/power/toggles';
import { gatesOf } from '../src/labs/hls/power/measure/contenders';
import { bindByActivity } from '../src/labs/hls/power/search/binder';
import { otherTraceOf } from '../src/labs/hls/power/stimulus/job';
import type { Built } from '../src/labs/hls/power/study';
import type { HlsSettings } from '../src/labs/hls/settings';
import { synthesized } from '../src/testing/run';
import { subwordsOf } from '../src/testing/subwords';
import { DESIGNS, RUNS } from './activity';
import type { Benchmark } from './table';

type Changes = Partial<HlsSettings>;

/** Sums have a class of their own, as in the paper. Shifts and comparisons stay on the ALUs. */
const COMMON = {
  classes: 'adder=add+sub',
  scheduler: 'list',
  generator: 'correlated',
  runs: RUNS,
  swapOperands: true,
} as const;

/** The search among whole words gets this many times the work that subword gets. */
const RIVAL_EFFORT = 10;

function change(value: number, baseline: number): string {
  const percent = (100 * (value / baseline - 1)).toFixed(1);
  return `${value > baseline ? '+' : ''}${percent.replace('-', '−')}%`;
}

/** The units and steps that the ordinary design uses under a limit, so that no rival has more. */
async function hardwareOf(text: string, limit: number): Promise<Changes> {
  const units = { mul: limit, alu: limit, adder: limit };
  const { counts, problem } = (await synthesized(text, { ...COMMON, units })).data;
  const used = counts.units.map((count, at) => [problem.classes[at].name, count] as const);
  return { ...COMMON, units: Object.fromEntries(used.filter(([, count]) => count > 0)) };
}

async function rowOf(text: string, changes: Changes): Promise<string[]> {
  const built = await subwordsOf(text, changes);
  const { settings, ordinary, trace, subword } = built;
  const { latency } = subword.task;
  const lowPower = bindByActivity(built);
  const isProved = lowPower.searches?.every(
    ({ pool, found }) =>
      ordinary.synthesis.binding.pools[pool].holds !== 'operations' || found.toggles <= found.bound,
  );
  const longer = await subwordsOf(text, { ...changes, effort: RIVAL_EFFORT });
  const whole = Math.min(...[built, longer].map((each) => each.subword.trials[1].toggles));
  const draft = (await subwordsOf(text, { ...changes, units: {}, latency, refine: false })).subword;
  const drafted = draft.trials[draft.chosen];

  const unseen = otherTraceOf(ordinary.behavior.graph, settings).trace;
  const [ours, theirs] = [built, lowPower].map(({ synthesis }: Built) => {
    const { totals } = countToggles(synthesis.datapath, trace.stimulus);
    return {
      inputs: totals.unitInputs,
      unseen: countToggles(synthesis.datapath, unseen.stimulus).totals.unitInputs,
      all: sum(Object.values({ ...totals })),
      area: sum(Object.values({ ...gatesOf(synthesis, settings) })),
    };
  });
  const perRun = (toggles: number): string => (toggles / RUNS).toFixed(1);
  const bits = sum(subword.task.room);
  return [
    `${latency}`,
    perRun(theirs.inputs) + (isProved ? '' : ' (not proved)'),
    perRun(whole),
    `${perRun(drafted.toggles)} (${sum(bitsOfUnits(draft.task, drafted.plan.units))} bits for ${bits})`,
    perRun(ours.inputs),
    change(ours.inputs, whole),
    ...(['inputs', 'unseen', 'all', 'area'] as const).map((key) => change(ours[key], theirs[key])),
  ];
}

export async function subwordToggles(): Promise<Benchmark> {
  const rows: string[][] = [];
  for (const [design, text] of DESIGNS)
    for (const limit of [2, 4])
      rows.push([
        `${design}, up to ${limit} units`,
        ...(await rowOf(text, await hardwareOf(text, limit))),
      ]);
  return {
    title: 'Toggles a run at unit inputs on correlated noise: subword against whole words',
    rows: [
      [
        'Design',
        'Steps',
        'Low-power',
        'Whole words, rescheduled',
        'Draft alone',
        'Subword',
        'Against rescheduled',
        'Against low-power',
        'on another seed',
        'all wires',
        'area',
      ],
      ...rows,
    ],
  };
}
