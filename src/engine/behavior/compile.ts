import type { Diagnostic } from '../core/diagnostics';
import { parse } from './c/parse';
import { resolve } from './c/resolve';
import type { Mention } from './c/symbols';
import type { Graph } from './graph';
import { lower, type LowerOptions } from './lower';
import type { Program } from './program';

const MOST_WARNINGS = 50;

export interface CompileOptions extends LowerOptions {
  /** The bits of `int` in bare statements. */
  readonly width?: number;
}

export interface Compiled {
  /** Has the same inputs and outputs as the graph, in the same order. */
  readonly program: Program;
  readonly graph: Graph;
  readonly mentions: readonly Mention[];
  readonly warnings: readonly Diagnostic[];
}

/** Reads C. Throws an `InputError` at the first fault. */
export function compileC(text: string, options: CompileOptions = {}): Compiled {
  const found: Diagnostic[] = [];
  const { program, mentions } = resolve(parse(text, options.width ?? 16, found), found);
  const graph = lower(program, options, found);
  const used = new Set(graph.inputs.map(({ name }) => name));
  const inputs = program.inputs.filter(({ name }) => used.has(name));
  // Unrolling and inlining meet the same fault more than once.
  const distinct = new Map(found.map((each) => [`${each.span?.from} ${each.span?.to}`, each]));
  const warnings = [...distinct.values()].slice(0, MOST_WARNINGS);
  return { program: { ...program, inputs }, graph, mentions, warnings };
}
