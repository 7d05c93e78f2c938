/** `--binder subword`: the engine's result, with all that the other stages need to show it. */
import type { ValueRef } from '../../../../engine/behavior/graph';
import type { BindMove } from '../../../../engine/bind/moves';
import { type MoveLog, openLog } from '../../../../engine/core/moves';
import { grouped } from '../../../../engine/core/words';
import type { SubwordMove } from '../../../../engine/power/subword/moves';
import type { Cutting } from '../../../../engine/power/subword/plan';
import {
  MOST_SUBWORD_OPERATIONS,
  type Subwords,
  synthesizeSubwords,
} from '../../../../engine/power/subword/subword';
import { traceGraph } from '../../../../engine/stimulus/trace';
import { libraryOf } from '../../library';
import type { Behavior } from '../../source';
import { bindByActivity } from '../search/binder';
import type { BinderInput, Built } from '../study';

export interface SubwordRun extends Subwords {
  readonly log: MoveLog<SubwordMove>;
}

/** What is known of the source's values, for the graph in which some are cut. */
function rewritten(behavior: Behavior, { graph, pieces }: Cutting): Behavior {
  const joins = graph.merges.length - behavior.graph.merges.length;
  /** A fragment is plain bits, and stands for no value of the source. */
  const originalOf = ({ kind, index }: ValueRef): ValueRef | undefined => {
    if (kind === 'op')
      return pieces[index].role === 'whole' ? { kind, index: pieces[index].operation } : undefined;
    if (kind !== 'merge') return { kind, index };
    if (index >= joins) return { kind, index: index - joins };
    const { source } = graph.merges[index].yes;
    const top = source.kind === 'op' ? source.index : 0;
    const { operation } = pieces[top];
    return pieces[top + 1]?.operation === operation ? undefined : { kind: 'op', index: operation };
  };
  return {
    ...behavior,
    graph,
    widths: pieces.map(({ role, operation, bits }) => {
      if (role === 'whole') return behavior.widths[operation];
      const range = ['0', String((1n << BigInt(bits)) - 1n)] as const;
      return { declared: bits, range, rangeBits: bits, neededBits: bits };
    }),
    isSigned: (value) => {
      const original = originalOf(value);
      return !!original && behavior.isSigned(original);
    },
    // Only the ranges of variables are asked for, and those keep their numbers.
    rangeOf: behavior.rangeOf,
  };
}

function notesOf({ trials, chosen, draft }: Subwords, refines: boolean): string[] {
  if (!refines && !draft.fitted) {
    const way = draft.scheduled ? 'Allow more units or steps' : 'Remove the pins';
    return [
      `The subword draft does not fit, so this is the ordinary design. ${way}, or refine it.`,
    ];
  }
  if (trials[chosen].plan.cutting.cuts.some((cuts) => cuts.length > 0)) return [];
  return [
    `Subword found no cut that ${refines ? 'saves toggles' : 'makes a common pattern'}, so every operation is whole.`,
  ];
}

/** Why subword synthesis does not take a design, if it does not. */
export function obstacleOf({ ordinary, trace }: BinderInput): string | undefined {
  const count = ordinary.behavior.graph.operations.length;
  if (count > MOST_SUBWORD_OPERATIONS)
    return `Subword synthesis takes up to ${MOST_SUBWORD_OPERATIONS} operations, and this design has ${grouped(count)}.`;
  return trace.stimulus.length === 0
    ? 'No run of the stimulus ends, so subword synthesis has no patterns to go by.'
    : undefined;
}

export async function bindBySubword(input: BinderInput): Promise<Built> {
  const { settings, ordinary, trace, deadline, solveIlp, recording } = input;
  const obstacle = obstacleOf(input);
  if (obstacle) {
    const whole = bindByActivity(input);
    const note = `${obstacle} Every operation stays whole, and low-power bound it.`;
    return { ...whole, notes: [note, ...(whole.notes ?? [])] };
  }
  const [log, record] = openLog<SubwordMove>(recording);
  const [registers, recordRegisters] = openLog<BindMove>(recording);
  const subwords = await synthesizeSubwords(ordinary.synthesis, trace, {
    library: libraryOf(settings),
    windows: settings.windows,
    outer: { rises: settings.outerRises ?? undefined, falls: settings.outerFalls ?? undefined },
    inner: { rises: settings.innerRises ?? undefined, falls: settings.innerFalls ?? undefined },
    group: settings.windowGroup,
    leastBits: settings.patternBits ?? undefined,
    similarity: settings.similarity,
    refines: settings.refine,
    effort: settings.effort,
    registers: settings.registers,
    seed: settings.seed,
    deadline,
    solveIlp,
    record,
    recordRegisters,
  });
  const { synthesis, trials, chosen } = subwords;
  const behavior = rewritten(ordinary.behavior, trials[chosen].plan.cutting);
  const none = { moves: [], total: 0 };
  const cut = {
    behavior,
    synthesis: { ...synthesis, logs: { schedule: none, units: none, registers } },
  };
  const retraced = traceGraph(behavior.graph, trace.stimulus, Infinity);
  const built = bindByActivity({ ...input, ordinary: cut, trace: retraced }, true);
  return {
    ...built,
    notes: [...notesOf(subwords, settings.refine), ...(built.notes ?? [])],
    subword: { ...subwords, log },
  };
}
