/** A node of the search: the outputs as polynomials in the inputs and in some side relations. */
import { inRing, type Polynomial, variablesOf } from '../../algebra/polynomial';
import { ringOf } from '../../algebra/ring';
import { sum } from '../../core/arrays';
import { InputError } from '../../core/diagnostics';
import { expandForm, exprOf } from '../expand';
import {
  allNames,
  type Expr,
  type Form,
  type Line,
  mapOperands,
  named,
  nameSupply,
  pruned,
} from '../expression';
import type { FunctionName } from '../functions';
import type { Component } from '../library';

export interface Definition {
  readonly name: string;
  /** In a ring of just the names that it reads. With `fn`, it is the argument. */
  readonly polynomial: Polynomial;
  readonly isOutput: boolean;
  readonly fn?: FunctionName;
  /** Set if the function replaces its series of this degree. */
  readonly seriesDegree?: number;
  /** A component that is known to give the polynomial, with the names at its inputs. */
  readonly via?: { readonly component: Component; readonly operands: readonly string[] };
}

/** Each definition reads only inputs and those before it. */
export type Decomposition = readonly Definition[];

/** In a ring that depends on nothing but the polynomial, so that equal ones print alike. */
export function compact(f: Polynomial): Polynomial {
  const names = variablesOf(f).map((at) => f.ring.variables[at]);
  return inRing(f, ringOf(names.toSorted(), 'grlex'));
}

/** A rough count of operations, in which a multiplication is worth four additions. */
export function bulkOf({ terms }: Polynomial): number {
  const factorsOf = ({ coefficient, monomial }: (typeof terms)[number]): number =>
    sum(monomial.map((exponent) => (exponent > 0 ? 1 + Math.log2(exponent) : 0))) +
    Number(coefficient.numerator ** 2n !== 1n || coefficient.denominator !== 1n);
  return sum(terms.map((term) => 1 + 4 * Math.max(0, factorsOf(term) - 1))) - 1;
}

export function isWhole({ terms }: Polynomial): boolean {
  return terms.every(({ coefficient }) => coefficient.denominator === 1n);
}

export function freshNames(decomposition: Decomposition, taken: readonly string[]): () => string {
  return nameSupply('y', [...taken, ...decomposition.map(({ name }) => name)]);
}

export function withoutIdle(decomposition: Decomposition): Decomposition {
  const needed = new Set<string>();
  const kept = decomposition.toReversed().filter(({ name, polynomial, isOutput }) => {
    if (!isOutput && !needed.has(name)) return false;
    for (const read of polynomial.ring.variables) needed.add(read);
    return true;
  });
  return kept.toReversed();
}

/** Nothing, where multiplying out passes a limit. */
export function unlessTooLarge<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The outputs multiplied out. Only calls remain as definitions of their own. */
export function expanded(form: Form): Decomposition {
  const { calls, lines } = expandForm(pruned(form));
  const all = [
    ...calls.map(({ variable, fn, argument }) => ({
      name: variable,
      polynomial: argument,
      isOutput: false,
      fn,
    })),
    ...lines.filter(({ isOutput }) => isOutput),
  ];
  return withoutIdle(all.map((line) => ({ ...line, polynomial: compact(line.polynomial) })));
}

/** Keeps the structure of a form: each call, and each sum that is a factor, is a side relation. */
export function structured(form: Form, taken: readonly string[]): Decomposition {
  const definitions: Definition[] = [];
  const freshName = nameSupply('y', [...taken, ...allNames(form)]);
  const define = (name: string, expr: Expr, isOutput: boolean): Expr => {
    const fn = expr.kind === 'call' ? expr.fn : undefined;
    const flat = flattened(expr.kind === 'call' ? expr.argument : expr, false);
    const [{ polynomial }] = expandForm([{ name, expr: flat, isOutput }]).lines;
    definitions.push({ name, polynomial: compact(polynomial), isOutput, fn });
    return named(name);
  };
  const flattened = (expr: Expr, isFactor: boolean): Expr => {
    if (expr.kind === 'call' || (expr.kind === 'sum' && isFactor))
      return define(freshName(), expr, false);
    const holdsFactors = isFactor || expr.kind === 'product' || expr.kind === 'power';
    return mapOperands(expr, (operand) => flattened(operand, holdsFactors));
  };
  for (const { name, expr, isOutput } of pruned(form)) define(name, expr, isOutput);
  return withoutIdle(definitions);
}

export function lineOf({ name, polynomial, isOutput, fn }: Definition): Line {
  const expr = exprOf(polynomial);
  return { name, expr: fn ? { kind: 'call', fn, argument: expr } : expr, isOutput };
}
