import { Deadline } from '../../engine/core/budget';
import { counted } from '../../engine/core/words';
import { Refusal } from '../../engine/schedule/refusal';
import type { Design, JobContext, Remedy, Result } from '../lab';
import { remembered } from '../memory';
import type { HlsData, Studies } from './data';
import { BESIDE_SYNTHESIS, timeNotes } from './memory';
import { resultOf, withStudies } from './output';
import { bindOptions, type Logged, runPipeline } from './pipeline';
import { isPowerBinder } from './power/settings';
import { isPowerStage } from './power/stages';
import { hasStimulus } from './power/stimulus/settings';
import type { Built } from './power/study';
import type { HlsSettings } from './settings';
import { type Behavior, readBehavior } from './source';
import type { Sweep } from './studies/trade-offs';

/** Shows a long sweep's points a few times a second, not after each. */
const REPORT_INTERVAL_MS = 150;

function refused(
  { message, proved, remedies, task }: Refusal,
  { graph, warnings }: Behavior,
  settings: HlsSettings,
): Result<HlsData> {
  const { pins, span } =
    task === undefined ? { pins: undefined, span: undefined } : graph.operations[task];
  const offer = ({ latency, units, scheduler }: Refusal['remedies'][number]): Remedy => {
    const allowed = latency
      ? counted(latency, 'step')
      : Object.entries(units ?? {})
          .map((pair) => pair.join('='))
          .join(', ');
    return {
      label: allowed
        ? `Allow ${allowed}${scheduler ? ', scheduled exactly' : ''}`
        : 'Use the exact scheduler',
      settings: {
        latency: latency ?? settings.latency,
        units: { ...settings.units, ...units },
        scheduler: scheduler ?? settings.scheduler,
      },
    };
  };
  return {
    status: proved ? 'infeasible' : 'unknown',
    diagnostics: [
      { severity: 'error', message, span: (pins?.step ?? pins?.unit)?.span ?? span },
      ...warnings,
    ],
    remedies: remedies.map(offer),
  };
}

async function synthesisOf(
  behavior: Behavior,
  settings: HlsSettings,
  context: JobContext,
): Promise<{ synthesis: Logged; notes: readonly string[] }> {
  const { recording, solveIlp, report } = context;
  const deadline = new Deadline(settings.timeLimit);
  const synthesis = await runPipeline(behavior.graph, settings, {
    deadline,
    solveIlp,
    recording,
    report:
      report &&
      ((message, soFar) =>
        report({ message, soFar: resultOf(behavior, soFar, settings, context, []) })),
  });
  return { synthesis, notes: timeNotes(deadline) };
}

async function study(
  text: string,
  ordinary: Logged,
  { behavior, synthesis }: Built,
  result: Result<HlsData>,
  done: Studies,
  settings: HlsSettings,
  context: JobContext,
): Promise<Result<HlsData>> {
  const { solveIlp, report, recording } = context;
  const deadline = new Deadline(settings.timeLimit);
  const means = bindOptions(settings, { deadline, solveIlp });
  const wants = (id: keyof Studies): boolean => context.studies.includes(id);
  const studies: { -readonly [Id in keyof Studies]: Studies[Id] } = { ...done };
  report?.({ message: 'Working out the study' });
  if (wants('gates') || wants('proof')) {
    const design = (await import('./studies/unrolled')).designOf(behavior, synthesis);
    if (wants('proof'))
      studies.proof = (await import('./studies/proof')).studyProof(design, synthesis, deadline);
    if (wants('gates')) {
      const { studyGates } = await import('./studies/gates');
      studies.gates = studyGates(design, synthesis, deadline, !!context.hurried);
    }
  }
  if (wants('bits'))
    studies.bits = await (await import('./studies/bits')).studyBits(synthesis, means);
  if (wants('memory'))
    studies.memory = await (
      await import('./studies/memory')
    ).studyMemory(synthesis, settings.ports, means);
  if (wants('any-order')) {
    studies['any-order'] = (await import('./studies/any-order')).studyAnyOrder(
      synthesis,
      settings.latencySeed,
      deadline,
      recording,
    );
  }
  if (wants('trade-offs')) {
    let reported = performance.now();
    const { standingOf, sweepLimits } = await import('./studies/trade-offs');
    const standing = standingOf(ordinary, settings);
    const show = (message: string, soFar: Sweep): void => {
      if (performance.now() - reported < REPORT_INTERVAL_MS) return;
      report?.({
        message,
        soFar: withStudies(result, { ...studies, 'trade-offs': { ...standing, ...soFar } }),
      });
      reported = performance.now();
    };
    // A click on a point changes only the limits, and must not start the sweep again.
    const key = [text, { ...settings, ...BESIDE_SYNTHESIS, units: {}, latency: null }];
    const sweep = await remembered(context, 'hls sweep', key, () =>
      sweepLimits(ordinary, settings, solveIlp, show),
    );
    studies['trade-offs'] = { ...standing, ...sweep };
  }
  const { output } = result;
  const noted = output && {
    ...output,
    notes: [...new Set([...output.notes, ...timeNotes(deadline)])],
  };
  return withStudies({ ...result, output: noted }, studies);
}

function needsValues(settings: HlsSettings, { studies }: JobContext): boolean {
  return isPowerBinder(settings.binder) || hasStimulus(settings) || studies.some(isPowerStage);
}

export async function runJob(design: Design, context: JobContext): Promise<Result<HlsData>> {
  // Settings are checked against the schema on their way in.
  const settings = design.settings as HlsSettings;
  const [{ text }] = design.sources;
  const limit = new Deadline(settings.timeLimit);
  const behavior = await readBehavior(text, settings);
  try {
    const key = [text, context.recording, { ...settings, ...BESIDE_SYNTHESIS }];
    const { synthesis, notes } = await remembered(context, 'hls synthesis', key, () =>
      synthesisOf(behavior, settings, context),
    );
    const ordinary = { behavior, synthesis };
    const power = needsValues(settings, context)
      ? await (await import('./power/job')).runPower(text, ordinary, settings, limit, context)
      : undefined;
    const shown = power?.shown ?? ordinary;
    const allNotes = [...new Set([...notes, ...(power?.notes ?? [])])];
    const plain = resultOf(shown.behavior, shown.synthesis, settings, context, allNotes);
    const result = power?.addActivity?.(plain) ?? plain;
    return context.studies.length > 0
      ? await study(text, synthesis, shown, result, power?.studies ?? {}, settings, context)
      : result;
  } catch (error) {
    if (error instanceof Refusal) return refused(error, behavior, settings);
    throw error;
  }
}
