/** What all rewrites have in common: their options, their moves, and the walk over a form. */
import type { Budget } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { type Expr, type Form, type Line, operandsOf, withOperands } from '../expression';
import type { Library } from '../library';

export interface RewriteOptions {
  readonly library: Library;
  /** When it is spent, a rewrite that searches stops with the form that it has. */
  readonly budget: Budget;
  /** For Horner's form, from the outermost variable. Those not named follow, the most used first. */
  readonly order?: readonly string[];
}

export type Step =
  | { readonly kind: 'multiply-out' | 'collect' | 'factorize' }
  | { readonly kind: 'group'; readonly by: 'constant' | 'variables' | 'degree' | 'divisor' }
  | { readonly kind: 'pull-out'; readonly variable: string }
  /** The part was ready at the first time, and is now at the second. */
  | { readonly kind: 'balance' | 'distribute'; readonly times: readonly [number, number] }
  | { readonly kind: 'eliminate'; readonly name: string }
  | { readonly kind: 'substitute'; readonly names: readonly string[] }
  | { readonly kind: 'share'; readonly name: string; readonly uses: number };

export type RewriteMove = Step & {
  /** The part that changes. */
  readonly before: Expr;
  readonly after: Expr;
  /** Builds the whole form after the move. It must be called before the rewrite goes on. */
  readonly form: () => Form;
};

export type Rewrite = (form: Form, options: RewriteOptions, record?: Recorder<RewriteMove>) => Form;

/** A place in a form: it gives the whole form with another part in that place. */
export type Place = (part: Expr) => Form;

/** Changes the operands one after the other, telling each where it stands. */
export function eachOperand(
  expr: Expr,
  place: Place,
  change: (operand: Expr, place: Place) => Expr,
): Expr {
  const operands = [...operandsOf(expr)];
  for (const [at, operand] of operands.entries())
    operands[at] = change(operand, (part) => place(withOperands(expr, operands.with(at, part))));
  return withOperands(expr, operands);
}

export function eachLine(form: Form, change: (line: Line, place: Place) => Expr): Form {
  const lines = [...form];
  for (const [at, line] of form.entries())
    lines[at] = { ...line, expr: change(line, (expr) => lines.with(at, { ...line, expr })) };
  return lines;
}
