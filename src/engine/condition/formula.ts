/**
 * A condition as it was written, and its meaning at one point. The checks rely on this file alone:
 * it knows nothing of intervals, normal forms or gates.
 */
import { applyOperator, type Operator } from '../behavior/operators';
import type { Range } from '../behavior/ranges';
import { type IntType, wrap } from '../behavior/types';
import type { Span } from '../core/diagnostics';
import type { Point } from './box';

/** The reader refuses a formula in which a value could need more bits. */
export const MOST_BITS = 65_536;
const UNBOUNDED: IntType = { bits: MOST_BITS + 1, signed: true };

export interface Variable {
  readonly name: string;
  readonly range: Range;
}

export type Step = { readonly span: Span } & (
  | { readonly kind: 'constant'; readonly value: bigint }
  | { readonly kind: 'variable'; readonly variable: number }
  | { readonly kind: 'convert'; readonly operand: number; readonly type: IntType }
  /** Without a type, the result does not wrap. */
  | { readonly kind: Operator; readonly operands: readonly number[]; readonly type?: IntType }
);

export interface Formula {
  readonly variables: readonly Variable[];
  /** Each comes after its operands. The formula holds where the last is not 0. */
  readonly steps: readonly Step[];
}

export function valuesAt({ steps }: Formula, point: Point): bigint[] {
  const values: bigint[] = [];
  for (const step of steps) {
    if (step.kind === 'constant') values.push(step.value);
    else if (step.kind === 'variable') values.push(point[step.variable]);
    else if (step.kind === 'convert') values.push(wrap(values[step.operand], step.type));
    else {
      const [a, b, c] = step.operands;
      values.push(
        applyOperator(step.kind, step.type ?? UNBOUNDED, values[a], values[b], values[c]),
      );
    }
  }
  return values;
}

export function holdsAt(formula: Formula, point: Point): boolean {
  return valuesAt(formula, point).at(-1) !== 0n;
}
