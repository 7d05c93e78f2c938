import { TRANSFER } from '../../engine/behavior/graph';
import type { Binding } from '../../engine/bind/binding';
import { dataPool } from '../../engine/bind/demand';
import { conflictGraph } from '../../engine/bind/pool';
import { BitGraph } from '../../engine/core/bit-graph';
import { classifyGraph, type GraphClass } from '../../engine/core/chordal';
import type { Diagnostic } from '../../engine/core/diagnostics';
import { openLog } from '../../engine/core/moves';
import { counted } from '../../engine/core/words';
import { type Comparison, compareWithSource } from '../../engine/rtl/compare';
import { criticalPath, explainFrames, timeFrames } from '../../engine/schedule/frames';
import type { ScheduleMove } from '../../engine/schedule/moves';
import { countsOf } from '../../engine/synthesize';
import type { Check, JobContext, Result } from '../lab';
import { artifactsOf } from './artifacts';
import { datapathCheck, ruleChecks } from './checks';
import type { HlsData, Studies } from './data';
import { figuresOf, isOptimal } from './figures';
import { editorFacts } from './marks';
import { accepted, moveCounts } from './moves';
import type { Logged } from './pipeline';
import { runOn } from './run';
import type { HlsSettings } from './settings';
import type { Behavior } from './source';

const MOST_CLASSIFIED_ITEMS = 200;

function classifyPools(binding: Binding): (GraphClass | undefined)[] {
  return binding.pools.map((pool, at) => {
    const rivals = binding.conflicts?.[at - dataPool(binding)];
    const areIntervals =
      !rivals && pool.arms.length === 1 && pool.items.every(({ busy }) => busy.length === 1);
    if (areIntervals) return { kind: 'interval' };
    if (pool.items.length > MOST_CLASSIFIED_ITEMS) return undefined;
    const graph = rivals ? new BitGraph(rivals.length) : conflictGraph(pool);
    rivals?.forEach((list, item) => list.forEach((other) => graph.join(item, other)));
    return classifyGraph(graph);
  });
}

function endlessWarning({ endless }: Comparison): Diagnostic[] {
  if (!endless) return [];
  const { rounds, loop, inputs } = endless;
  const message = `This loop did not end within ${counted(rounds, 'round')}${inputs && ` for ${inputs}`}. Such runs are left out of the test.`;
  return [{ severity: 'warning', message, span: loop.span }];
}

function summaryOf({ graph, program }: Behavior, width: number): string {
  const operations = counted(
    graph.operations.filter(({ kind }) => kind !== TRANSFER).length,
    'operation',
  );
  return program?.form === 'function'
    ? operations
    : `${operations} · ${program ? `${width}-bit` : 'no values'}`;
}

/** Checks a synthesis and puts it in the form that the shell and the command line show. */
export function resultOf(
  behavior: Behavior,
  synthesis: Logged,
  settings: HlsSettings,
  { recording, hurried }: JobContext,
  notes: readonly string[],
): Result<HlsData> {
  const { program } = behavior;
  const { problem, binding, datapath } = synthesis;
  const frameLatency = Math.max(problem.latency ?? 0, criticalPath(problem));
  const frames = timeFrames(problem, frameLatency);
  const [graphLog, record] = openLog<ScheduleMove>(recording);
  if (record) explainFrames(problem, frames, record);

  const checks = ruleChecks(synthesis);
  const diagnostics = [...behavior.warnings];
  const comparison = program && compareWithSource(program, datapath, hurried);
  const run = program && runOn(settings.run, program, synthesis, behavior.isSigned, recording);
  if (comparison && run) {
    checks.push(datapathCheck(comparison, run));
    diagnostics.push(...endlessWarning(comparison));
  }
  const untested = comparison?.vectors.length === 0 && !run?.results[0].expected;
  const failed = checks.filter(({ passed }) => !passed).length > Number(untested);
  const counts = countsOf(synthesis);
  const data: HlsData = {
    ...synthesis,
    settings,
    counts,
    frames,
    frameLatency,
    run,
    studies: {},
    widths: behavior.widths,
    optimal: isOptimal(synthesis, counts),
    graphClasses: classifyPools(binding),
    logs: { ...synthesis.logs, graph: graphLog },
  };
  return {
    status: failed ? 'failed' : untested ? 'unknown' : 'done',
    diagnostics,
    output: {
      ...editorFacts(behavior, synthesis, frames),
      summary: summaryOf(behavior, settings.width),
      figures: figuresOf(synthesis, counts, settings),
      checks,
      notes: [...binding.notes, ...notes],
      artifacts: artifactsOf(synthesis, comparison?.vectors),
      handoffs: behavior.handoffs,
      moves: moveCounts(data),
      data,
    },
  };
}

export function withStudies(result: Result<HlsData>, studies: Studies): Result<HlsData> {
  if (!result.output) return result;
  const data = { ...result.output.data, studies };
  const more = Object.values(studies).flatMap(
    (study: { checks?: readonly Check[] }) => study.checks ?? [],
  );
  const notes = Object.values(studies).flatMap(
    (study: { notes?: readonly string[] }) => study.notes ?? [],
  );
  const { checks, figures, artifacts } = result.output;
  const [gates, proof] = [accepted(studies.gates), accepted(studies.proof)];
  const proved = proof?.check ? [proof.check] : [];
  const output = {
    ...result.output,
    data,
    moves: moveCounts(data),
    notes: [...new Set([...result.output.notes, ...notes])],
    checks: [...checks.slice(0, -1), ...more, ...checks.slice(-1), ...proved],
    figures: proof ? [proof.figure, ...figures] : figures,
    artifacts: [...artifacts, ...(gates?.artifacts ?? [])],
    handoffs: gates?.handoffs ?? result.output.handoffs,
  };
  const isOpen = result.status === 'done' && studies.proof && !proof?.check;
  return {
    ...result,
    output,
    status: [...more, ...proved].some(({ passed }) => !passed)
      ? 'failed'
      : isOpen
        ? 'unknown'
        : result.status,
  };
}
