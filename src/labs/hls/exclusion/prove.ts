/** Loaded only for a program that has operations of one class under unrelated conditions. */
import type { Compiled } from '../../../engine/behavior/compile';
import { type Graph, nameOfSource, type Test } from '../../../engine/behavior/graph';
import type { Ranges } from '../../../engine/behavior/ranges';
import { markExclusions } from '../../../engine/condition/exclusion/exclusion';
import { Deadline } from '../../../engine/core/budget';
import type { Diagnostic } from '../../../engine/core/diagnostics';
import { clipped } from '../../../engine/core/words';
import { libraryOf } from '../library';
import type { HlsSettings } from '../settings';

const MOST_CHARACTERS = 70;
/** Of a time limit, whose whole the searches that follow may use. */
const SHARE_OF_TIME = 0.2;

const CUT: Diagnostic = {
  severity: 'warning',
  message:
    'Not all pairs of conditions were tried for exclusion, as they are too many or too hard. An else between two branches needs no proof.',
};

function testText(graph: Graph, text: string, { condition: { source }, when }: Test): string {
  const operation = source.kind === 'op' ? graph.operations[source.index] : undefined;
  // A test of a merged value is made by lowering, and has the whole statement as its span.
  const tested = operation?.operands[0].source;
  const isMade = tested?.kind === 'merge' && operation?.operands[0].wiring.type.bits === 1;
  const written =
    operation && !isMade
      ? text.slice(operation.span.from, operation.span.to).replace(/\s+/g, ' ')
      : nameOfSource(graph, tested ?? source);
  return when ? written : `!(${written})`;
}

function guardText(graph: Graph, text: string, tests: readonly Test[]): string {
  const parts = tests.map((test) => testText(graph, text, test));
  const bracketed = parts.map((part) =>
    parts.length > 1 && part.includes('||') ? `(${part})` : part,
  );
  return clipped(bracketed.join(' && '), MOST_CHARACTERS);
}

export function withExclusions(
  { graph, warnings }: Compiled,
  ranges: Ranges,
  text: string,
  settings: HlsSettings,
): Pick<Compiled, 'graph' | 'warnings'> {
  const deadline = new Deadline(settings.timeLimit && settings.timeLimit * SHARE_OF_TIME);
  const { classOf } = libraryOf(settings);
  const { marks, guards, pairs, isCut } = markExclusions(graph, ranges, classOf, deadline);
  const operations = graph.operations.map((each, task) => ({ ...each, exclusive: marks[task] }));
  const exclusions = { guards: guards.map((tests) => guardText(graph, text, tests)), pairs };
  return {
    graph: pairs.length > 0 ? { ...graph, operations, exclusions } : graph,
    warnings: isCut ? [...warnings, CUT] : warnings,
  };
}
