/** The part of the job that needs values: the power binders, and the views of the Power stage. */
import { Deadline } from '../../../engine/core/budget';
import type { JobContext, Result } from '../../lab';
import type { Declined, HlsData, Studies } from '../data';
import { remembered } from '../../memory';
import { BESIDE_SYNTHESIS, timeNotes } from '../memory';
import type { HlsSettings } from '../settings';
import { measureActivity, withActivity } from './activity';
import { BIND_FOR_POWER } from './binders';
import { isPowerBinder, type PowerBinder } from './settings';
import { folderOf, isPowerStage } from './stages';
import { traceOf } from './stimulus/job';
import type { BinderInput, Built, PowerInput, PowerStudy, StudyModule } from './study';

/** The least share of an explicit time limit that is left to the binders and the views. */
const LEAST_SHARE = 0.1;

export interface Powered {
  readonly shown: Built;
  readonly notes: readonly string[];
  readonly studies: Studies;
  readonly addActivity?: (result: Result<HlsData>) => Result<HlsData>;
}

async function studiesOf(
  { studies }: JobContext,
  work: (module: StudyModule) => ReturnType<StudyModule['study']>,
): Promise<Studies> {
  const done: Record<string, PowerStudy | Declined> = {};
  for (const stage of studies.filter(isPowerStage)) {
    const load = import.meta.glob<StudyModule>('./*/study.ts')[`./${folderOf(stage)}/study.ts`];
    if (load) done[stage] = await work(await load());
  }
  return done;
}

async function withoutValues(
  reason: string,
  ordinary: Built,
  { binder }: HlsSettings,
  context: JobContext,
): Promise<Powered> {
  const consequence = isPowerBinder(binder) ? 'left edge bound it' : 'it has no switching activity';
  const studies = await studiesOf(context, () => ({
    declined: `${reason}, so it has no switching activity.`,
  }));
  const isSaid = !isPowerBinder(binder) && Object.keys(studies).length > 0;
  return { shown: ordinary, studies, notes: isSaid ? [] : [`${reason}, so ${consequence}.`] };
}

export async function runPower(
  text: string,
  ordinary: Built,
  settings: HlsSettings,
  limit: Deadline,
  context: JobContext,
): Promise<Powered> {
  const { graph } = ordinary.behavior;
  if (!graph.hasValues)
    return withoutValues('A DOT graph has no values', ordinary, settings, context);
  const { solveIlp, recording } = context;
  context.report?.({ message: 'Running the stimulus' });
  const { trace, title, notes } = traceOf(graph, settings);
  if (trace.stimulus.length === 0)
    return withoutValues(
      `The design ends soon enough on no run of ${title}`,
      ordinary,
      settings,
      context,
    );

  const { timeLimit } = settings;
  const deadline = new Deadline(timeLimit && Math.max(limit.secondsLeft, LEAST_SHARE * timeLimit));
  const start: BinderInput = { settings, ordinary, trace, deadline, solveIlp, recording };
  const key = [text, recording, { ...settings, ...BESIDE_SYNTHESIS }];
  const local = { ...context, memory: context.memory ?? new Map<string, unknown>() };
  const boundBy = (binder: PowerBinder): Promise<Built> =>
    remembered(local, `hls ${binder}`, key, () => {
      context.report?.({ message: 'Binding for low power' });
      return BIND_FOR_POWER[binder](start);
    });
  const shown = isPowerBinder(settings.binder) ? await boundBy(settings.binder) : ordinary;
  const input: PowerInput = { ...start, title, shown, boundBy };
  context.report?.({ message: 'Counting toggles' });
  const studies = await studiesOf(context, ({ study }) => study(input));
  const activity = await remembered(local, 'hls activity', key, async () => measureActivity(input));
  return {
    shown,
    studies,
    notes: [...notes, ...(shown.notes ?? []), ...timeNotes(deadline)],
    addActivity: (result) => withActivity(result, activity),
  };
}
