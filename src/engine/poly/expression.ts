/**
 * Formulas as they are written. A sum or a product of several operands is computed from left to
 * right, so its nesting is the shape of its hardware. Only what has a name is shared.
 */
import { type Fraction, fraction, magnitude, negated } from '../algebra/fraction';
import type { Span } from '../core/diagnostics';
import type { FunctionName } from './functions';

export type Expr = { readonly span?: Span } & (
  | { readonly kind: 'number'; readonly value: Fraction }
  /** An input, or an earlier line. */
  | { readonly kind: 'name'; readonly name: string }
  /** As a term of a sum, it is subtracted. */
  | { readonly kind: 'negate'; readonly operand: Expr }
  | { readonly kind: 'sum'; readonly terms: readonly Expr[] }
  | { readonly kind: 'product'; readonly factors: readonly Expr[] }
  /** The exponent is 2 or more. */
  | { readonly kind: 'power'; readonly base: Expr; readonly exponent: number }
  | { readonly kind: 'call'; readonly fn: FunctionName; readonly argument: Expr }
);

export interface Line {
  readonly name: string;
  readonly expr: Expr;
  readonly isOutput: boolean;
}

/** A straight-line program: each line may use the names of those before it. */
export type Form = readonly Line[];

export function constant(value: Fraction | bigint): Expr {
  return { kind: 'number', value: typeof value === 'bigint' ? fraction(value) : value };
}

export function named(name: string): Expr {
  return { kind: 'name', name };
}

export function isConstant(expr: Expr, whole: bigint): boolean {
  return expr.kind === 'number' && expr.value.numerator === whole && expr.value.denominator === 1n;
}

export function negate(operand: Expr): Expr {
  if (operand.kind === 'number') return constant(negated(operand.value));
  return operand.kind === 'negate' ? operand.operand : { kind: 'negate', operand };
}

/** Leaves out terms that are 0. */
export function sumOf(all: readonly Expr[]): Expr {
  const terms = all.filter((term) => !isConstant(term, 0n));
  return terms.length > 1 ? { kind: 'sum', terms } : (terms[0] ?? constant(0n));
}

/** Leaves out factors that are 1, and puts the signs of all the factors in front. */
export function productOf(all: readonly Expr[]): Expr {
  if (all.some((factor) => isConstant(factor, 0n))) return constant(0n);
  const parts = all.map(signOf);
  const factors = parts.map(({ size }) => size).filter((size) => !isConstant(size, 1n));
  const product: Expr =
    factors.length > 1 ? { kind: 'product', factors } : (factors[0] ?? constant(1n));
  return parts.filter(({ isNegative }) => isNegative).length % 2 ? negate(product) : product;
}

export function powerOf(base: Expr, exponent: number): Expr {
  if (exponent === 0) return constant(1n);
  return exponent === 1 ? base : { kind: 'power', base, exponent };
}

/** Takes a leading minus off. */
export function signOf(expr: Expr): { isNegative: boolean; size: Expr } {
  if (expr.kind === 'negate') {
    const { isNegative, size } = signOf(expr.operand);
    return { isNegative: !isNegative, size };
  }
  return expr.kind === 'number' && expr.value.numerator < 0n
    ? { isNegative: true, size: { ...expr, value: magnitude(expr.value) } }
    : { isNegative: false, size: expr };
}

export function operandsOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'negate':
      return [expr.operand];
    case 'sum':
      return expr.terms;
    case 'product':
      return expr.factors;
    case 'power':
      return [expr.base];
    case 'call':
      return [expr.argument];
    default:
      return [];
  }
}

/** The same operation on changed operands. If none changes, it is the same object. */
export function mapOperands(expr: Expr, change: (operand: Expr) => Expr): Expr {
  const after = operandsOf(expr).map((operand) => change(operand));
  return withOperands(expr, after);
}

export function withOperands(expr: Expr, after: readonly Expr[]): Expr {
  if (operandsOf(expr).every((operand, at) => operand === after[at])) return expr;
  switch (expr.kind) {
    case 'negate':
      return negate(after[0]);
    case 'sum':
      return { ...expr, terms: after };
    case 'product':
      return { ...expr, factors: after };
    case 'power':
      return { ...expr, base: after[0] };
    case 'call':
      return { ...expr, argument: after[0] };
    default:
      return expr;
  }
}

/** The expression and all inside it, operands first. */
export function partsOf(expr: Expr, found: Expr[] = []): Expr[] {
  for (const operand of operandsOf(expr)) partsOf(operand, found);
  found.push(expr);
  return found;
}

/** In order of first use. */
export function namesIn(expr: Expr): string[] {
  const names = new Set<string>();
  const visit = (part: Expr): void => {
    if (part.kind === 'name') names.add(part.name);
    else operandsOf(part).forEach(visit);
  };
  visit(expr);
  return [...names];
}

/** The names that no line defines, in order of first use. */
export function inputsOf(form: Form): string[] {
  const defined = new Set(form.map(({ name }) => name));
  return [...new Set(form.flatMap(({ expr }) => namesIn(expr)))].filter(
    (name) => !defined.has(name),
  );
}

export function substituted(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  if (expr.kind === 'name') return values.get(expr.name) ?? expr;
  return mapOperands(expr, (operand) => substituted(operand, values));
}

/** Without the lines that no output needs. */
export function pruned(form: Form): Form {
  const needed = new Set<string>();
  const kept = form.toReversed().filter(({ name, expr, isOutput }) => {
    if (!isOutput && !needed.has(name)) return false;
    for (const used of namesIn(expr)) needed.add(used);
    return true;
  });
  return kept.toReversed();
}

/** The same lines, with each moved up as far as needed to stand before its users. */
export function inOrderOfUse(lines: Form): Form {
  const waiting = new Map(lines.map((line) => [line.name, line]));
  const ordered: Line[] = [];
  const place = (name: string): void => {
    const line = waiting.get(name);
    if (!line) return;
    waiting.delete(name);
    namesIn(line.expr).forEach(place);
    ordered.push(line);
  };
  for (const { name } of lines) place(name);
  return ordered;
}

/** Gives `stem`1, `stem`2, …, but none of the names that are taken. */
export function nameSupply(stem: string, taken: Iterable<string>): () => string {
  const inUse = new Set(taken);
  let count = 0;
  return () => {
    while (inUse.has(`${stem}${++count}`));
    return `${stem}${count}`;
  };
}

export function allNames(form: Form): string[] {
  return [...inputsOf(form), ...form.map(({ name }) => name)];
}
