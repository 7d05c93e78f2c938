/**
 * Synthesis for low switching activity at the level of subwords (after González Rodríguez, 2008).
 * It starts from an ordinary synthesis, which gives it its limits and a design to fall back on, so
 * there is always an answer. A heuristic: nothing says how far it is from the fewest toggles.
 */
import type { BindMove } from '../../bind/moves';
import { trackCount } from '../../bind/pool';
import { leastBy } from '../../core/arrays';
import { InputError } from '../../core/diagnostics';
import type { Recorder } from '../../core/moves';
import { clipped, listed } from '../../core/words';
import type { Library } from '../../schedule/from-graph';
import type { Trace } from '../../stimulus/trace';
import type { Synthesis } from '../../synthesize';
import { countToggles } from '../toggles';
import type { PatternOptions } from './common-pattern';
import { type Draft, makeDraft } from './draft';
import { buildPlan, type HardwareOptions, tidied } from './hardware';
import type { SubwordMove } from './moves';
import { type Plan, type Task, wordsOf } from './plan';
import { type Samples, samplesOf } from './samples';
import { isExact } from './toggles';
import { ordinaryPlan, runTrials, type Trial, trialOf, type TrialOptions } from './trials';
import { type FinalWindow, groupWindows, type Windowing, type WindowOptions } from './windows';

export const MOST_SUBWORD_OPERATIONS = 500;

export interface SubwordOptions
  extends WindowOptions, PatternOptions, TrialOptions, HardwareOptions {
  readonly library: Library;
  /** The group, such as "2", or the final window, such as "1b", to design for. Otherwise all. */
  readonly group?: string;
  /** Without it, the result is the paper's draft, and a class without a limit has no bounds. */
  readonly refines: boolean;
  readonly record?: Recorder<SubwordMove>;
  readonly recordRegisters?: Recorder<BindMove>;
}

export interface Subwords {
  readonly windowing: Windowing;
  /** The final windows that the design is for. */
  readonly windows: readonly FinalWindow[];
  readonly task: Task;
  readonly draft: Draft;
  /** The first is the ordinary design. */
  readonly trials: readonly Trial[];
  readonly chosen: number;
  readonly synthesis: Synthesis;
}

function windowsOf({ final }: Windowing, wanted = ''): readonly FinalWindow[] {
  const label = wanted.trim().toLowerCase();
  const windows = final.filter(({ name, group }) => [name, `${group + 1}`, ''].includes(label));
  if (windows.length > 0) return windows;
  const names = final.map(({ name }) => name);
  throw new InputError(
    `No group of windows is called "${clipped(wanted, 20)}". Name a group by its number, or one of the final windows: ${listed(names, 'or', 12)}.`,
  );
}

/** A limit of n units is read as n words of hardware, which may be cut into narrower units. */
function taskOf(ordinary: Synthesis, samples: Samples, options: SubwordOptions): Task {
  const { problem, schedule, binding } = ordinary;
  const { graph } = binding.timeline;
  const words = wordsOf(graph, problem);
  const room = options.library.classes.map(({ limit }, at) => {
    if (limit < Infinity) return words[at] * Math.min(limit, problem.resources[at].tasks.length);
    return options.refines ? words[at] * trackCount(binding.sharings[at].tracks) : Infinity;
  });
  const latency = problem.latency ?? schedule.latency;
  return { graph, library: options.library, problem, samples, latency, words, room };
}

export async function synthesizeSubwords(
  ordinary: Synthesis,
  trace: Trace,
  options: SubwordOptions,
): Promise<Subwords> {
  const { record } = options;
  const { graph } = ordinary.binding.timeline;
  const all = samplesOf(graph, trace);
  const windowing = groupWindows(all.signals, trace.stimulus.length, options, record);
  const windows = windowsOf(windowing, options.group);
  const runs = new Set(windows.flatMap((window) => window.runs));
  const isAll = runs.size === trace.stimulus.length;
  const samples = isAll ? all : samplesOf(graph, trace, (run) => runs.has(run));
  const task = taskOf(ordinary, samples, options);

  const draft = makeDraft(task, windows, options, record);
  const drafted = draft.fitted && { ...draft.fitted, cutting: draft.cutting };
  const start = ordinaryPlan(task, ordinary);
  const tried = [trialOf(task, { kind: 'ordinary' }, start)];
  if (options.refines) tried.push(...runTrials(task, start, drafted, options));
  else if (drafted) tried.push(trialOf(task, { kind: 'draft' }, drafted));

  const build = (plan: Plan, told?: Recorder<BindMove>): Promise<Synthesis> =>
    buildPlan(task, plan, ordinary.schedule.bound, options, told);
  const stimulus = trace.stimulus.filter((_, run) => runs.has(run));
  const isPredicted = isAll && isExact(task);
  const trials: Trial[] = [];
  for (const { origin, plan: untidy, toggles: predicted } of tried) {
    const plan = tidied(untidy);
    const toggles = isPredicted
      ? predicted
      : countToggles((await build(plan)).datapath, stimulus).totals.unitInputs;
    record?.({ kind: 'trial', trial: trials.length });
    trials.push({ origin, plan, toggles });
  }
  const last = trials[trials.length - 1];
  const best = options.refines ? (leastBy(trials, ({ toggles }) => toggles) ?? last) : last;
  const chosen = trials.indexOf(best);
  record?.({ kind: 'choose', trial: chosen });
  const synthesis = await build(best.plan, options.recordRegisters);
  return { windowing, windows, task, draft, trials, chosen, synthesis };
}
