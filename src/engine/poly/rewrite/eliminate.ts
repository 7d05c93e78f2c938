/**
 * Elimination: each use of a line is replaced by that line's formula, so that no output waits for
 * another (Peymandoust and De Micheli, 2003, section VI-D). Exact.
 */
import { greatest, sum } from '../../core/arrays';
import { InputError } from '../../core/diagnostics';
import {
  type Expr,
  type Form,
  named,
  namesIn,
  operandsOf,
  pruned,
  substituted,
} from '../expression';
import { LIMITS } from '../limits';
import type { Rewrite } from './rewrite';

const MOST_DEPTH = 4 * LIMITS.nesting;

/** Formulas can double from line to line, so they are measured before they are written out. */
function checkGrowth(form: Form): void {
  const measures = new Map<string, { size: number; depth: number }>();
  const measure = (expr: Expr): { size: number; depth: number } => {
    const known = expr.kind === 'name' && measures.get(expr.name);
    if (known) return known;
    const parts = operandsOf(expr).map(measure);
    return {
      size: 1 + sum(parts.map(({ size }) => size)),
      depth: 1 + greatest(parts.map(({ depth }) => depth)),
    };
  };
  let total = 0;
  for (const { name, expr } of form) {
    const { size, depth } = measure(expr);
    measures.set(name, { size, depth });
    if ((total += size) > LIMITS.operations || depth > MOST_DEPTH)
      throw new InputError(`Written out, ${name} is too large. Choose another rewrite.`, expr.span);
  }
}

export const eliminate: Rewrite = (given, _options, record) => {
  const lines = [...pruned(given)];
  checkGrowth(lines);
  const formulas = new Map<string, Expr>();
  for (const at of lines.keys()) {
    for (const name of namesIn(lines[at].expr)) {
      const after = formulas.get(name);
      if (!after) continue;
      lines[at] = { ...lines[at], expr: substituted(lines[at].expr, new Map([[name, after]])) };
      record?.({ kind: 'eliminate', name, before: named(name), after, form: () => pruned(lines) });
    }
    formulas.set(lines[at].name, lines[at].expr);
  }
  return pruned(lines);
};
