import type { Mention } from '../../engine/behavior/c/symbols';
import { compileC } from '../../engine/behavior/compile';
import type { Graph, ValueRef } from '../../engine/behavior/graph';
import { hasUnrelatedGuards } from '../../engine/behavior/guards';
import { isOperator, OPERATOR_SIGNS } from '../../engine/behavior/operators';
import type { Program } from '../../engine/behavior/program';
import { type Range, Ranges } from '../../engine/behavior/ranges';
import { narrowWidths, type WidthFacts } from '../../engine/behavior/widths';
import type { Diagnostic } from '../../engine/core/diagnostics';
import { checkSourceSize } from '../../engine/core/text';
import { looksLikeDot } from '../../engine/formats/sniff';
import type { Handoff } from '../lab';
import { libraryOf, readClasses } from './library';
import { type HlsSettings, USUAL_WIDTH } from './settings';
import { polynomialHandoffs } from './to-poly';

/** A source, read. A DOT graph has no program, and none of what comes from values. */
export interface Behavior {
  readonly graph: Graph;
  readonly program?: Program;
  readonly mentions: readonly Mention[];
  readonly widths: readonly WidthFacts[];
  readonly isSigned: (value: ValueRef) => boolean;
  /** Absent without a program. */
  readonly rangeOf?: (value: ValueRef) => Range;
  readonly handoffs?: readonly Handoff[];
  readonly warnings: readonly Diagnostic[];
}

function unknownKinds({ classes }: HlsSettings, graph: Graph): Diagnostic[] {
  const strangers = [...readClasses(classes).classOfKind.keys()].filter(
    (kind) => !isOperator(kind) && !graph.operations.some((operation) => operation.kind === kind),
  );
  const known = Object.keys(OPERATOR_SIGNS).join(' ');
  return strangers.map((kind) => ({
    severity: 'warning',
    message: `A unit class names ${kind}, which is no operation. These are: ${known}.`,
  }));
}

export async function readBehavior(text: string, settings: HlsSettings): Promise<Behavior> {
  checkSourceSize(text.length);
  const { width, mergeCommon } = settings;
  if (looksLikeDot(text)) {
    const graph = (await import('../../engine/formats/dot')).readDot(text, width);
    return {
      graph,
      mentions: [],
      widths: [],
      isSigned: () => false,
      warnings: unknownKinds(settings, graph),
    };
  }
  const compiled = compileC(text, {
    width,
    mergeCommon,
    latchInputs: settings.inputs === 'latched',
  });
  const idleWidth: Diagnostic[] =
    compiled.program.form === 'function' && width !== USUAL_WIDTH
      ? [
          {
            severity: 'warning',
            message: 'The word width has no effect on functions: their types give the widths.',
          },
        ]
      : [];
  const ranges = new Ranges(compiled.graph);
  const { graph, warnings } =
    settings.exclusion && hasUnrelatedGuards(compiled.graph.operations, libraryOf(settings).classOf)
      ? (await import('./exclusion/prove')).withExclusions(compiled, ranges, text, settings)
      : compiled;
  const narrowed = narrowWidths(graph, ranges);
  return {
    ...compiled,
    graph: settings.narrow ? narrowed.graph : graph,
    widths: narrowed.facts,
    handoffs: polynomialHandoffs(compiled.graph),
    rangeOf: (value) => ranges.ofValue(value),
    isSigned: (value) => ranges.ofValue(value)[0] < 0n,
    warnings: [...warnings, ...idleWidth, ...unknownKinds(settings, graph)],
  };
}
