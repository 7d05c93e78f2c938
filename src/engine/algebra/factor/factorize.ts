/**
 * Complete factorization over the rationals or GF(p), as a tree: each polynomial is split by the
 * cheapest rule that applies, until all are irreducible. Exact. A factor on which the budget runs
 * out, or for which no point can be found, is returned as it is and not called irreducible.
 */
import { groupBy, sum } from '../../core/arrays';
import { Budget } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { exactQuotient } from '../division';
import type { Fraction } from '../fraction';
import { cofactor, commonMonomial, contentIn, polynomialGcd } from '../gcd';
import {
  constantValue,
  degreeIn,
  isZero,
  type Polynomial,
  primitivePart,
  splitUnit,
  totalDegree,
  variableIn,
  variablesOf,
} from '../polynomial';
import { inputText } from '../print';
import { derivative } from '../substitute';
import { DEFAULT_WORK, withinBudget } from '../work';
import { type FactorMove, type Part, type SearchMove, splitInto, type Verdict } from './moves';
import { mainVariable } from './points';
import { splitSquareFree } from './square-free';
import { deflated, substitutionFor } from './substitution';

export interface Factor {
  /** Scaled as by `primitivePart`. */
  readonly polynomial: Polynomial;
  readonly multiplicity: number;
  /** False means that it is not known. */
  readonly isIrreducible: boolean;
}

/** A polynomial is the product of its children, each to its exponent. */
export interface FactorNode extends Part {
  /** −1 for the root. */
  readonly parent: number;
}

export interface Factorization {
  readonly unit: Fraction;
  /** Distinct, by ascending degree. None for a constant. */
  readonly factors: readonly Factor[];
  readonly tree: readonly FactorNode[];
}

export interface FactorOptions {
  readonly budget?: Budget;
  readonly record?: Recorder<FactorMove>;
}

/** Below this degree the direct search is quick, and has more to show. */
const LEAST_SUBSTITUTED_DEGREE = 16;

const OUT_OF_BUDGET: Verdict = { kind: 'undecided', reason: 'budget' };

const isConstant = (f: Polynomial): boolean => constantValue(f) !== undefined;

function withRest(parts: readonly Part[], rest: Polynomial): readonly Part[] {
  return isConstant(rest) ? parts : [...parts, { polynomial: rest, exponent: 1 }];
}

function byMonomial(f: Polynomial): Verdict | undefined {
  const common = commonMonomial([f]);
  if (isConstant(common) || totalDegree(f) === 1) return undefined;
  const powers = common.terms[0].monomial.flatMap((exponent, at) =>
    exponent > 0 ? { polynomial: variableIn(f.ring, at), exponent, isIrreducible: true } : [],
  );
  const parts = withRest(powers, cofactor(f, common));
  return { kind: 'split', reason: { kind: 'monomial' }, parts };
}

function byKnownFactors(
  f: Polynomial,
  known: readonly Factor[],
  budget: Budget,
): Verdict | undefined {
  const parts: Part[] = [];
  for (const { polynomial, isIrreducible } of known) {
    let exponent = 0;
    for (let rest; (rest = exactQuotient(f, polynomial, budget)); f = rest) exponent++;
    if (exponent > 0) parts.push({ polynomial, exponent, isIrreducible });
  }
  if (parts.length === 0) return undefined;
  return { kind: 'split', reason: { kind: 'known' }, parts: withRest(parts, f) };
}

function byContent(f: Polynomial, budget: Budget): Verdict | undefined {
  const degrees = f.ring.variables.map((_, variable) => degreeIn(f, variable));
  for (const variable of variablesOf(f).toSorted((a, b) => degrees[a] - degrees[b])) {
    const content = contentIn(f, variable, budget);
    if (!isConstant(content))
      return splitInto({ kind: 'content', variable }, [content, cofactor(f, content, budget)]);
    if (degrees[variable] === 1)
      return { kind: 'irreducible', reason: { kind: 'linear', variable } };
  }
  return undefined;
}

function bySubstitution(f: Polynomial, budget: Budget): Verdict | undefined {
  const substitution = totalDegree(f) >= LEAST_SUBSTITUTED_DEGREE && substitutionFor(f);
  if (!substitution) return undefined;
  const { reason, simpler, back, keepsIrreducible } = substitution;
  const parts = factorize(simpler, { budget }).factors.map((factor) => ({
    polynomial: back(factor.polynomial),
    exponent: factor.multiplicity,
    isIrreducible: keepsIrreducible && factor.isIrreducible,
  }));
  return parts.length > 1 ? { kind: 'split', reason, parts } : undefined;
}

function byDerivative(f: Polynomial, budget: Budget, record?: Recorder<SearchMove>): Verdict {
  const candidates = variablesOf(f).filter((variable) => !isZero(derivative(f, variable)));
  if (candidates.length === 0) {
    const exponent = f.ring.characteristic;
    const parts = [{ polynomial: deflated(f, exponent), exponent }];
    return { kind: 'split', reason: { kind: 'power' }, parts };
  }
  const main = mainVariable(f, candidates);
  const repeated = polynomialGcd(f, derivative(f, main), budget);
  if (isConstant(repeated))
    return bySubstitution(f, budget) ?? splitSquareFree({ f, main, budget, record });
  return splitInto({ kind: 'derivative', variable: main }, [
    cofactor(f, repeated, budget),
    repeated,
  ]);
}

function collected(leaves: readonly Factor[]): Factor[] {
  const groups = [...groupBy(leaves, ({ polynomial }) => inputText(polynomial)).values()];
  return groups
    .map((equal) => ({
      polynomial: equal[0].polynomial,
      multiplicity: sum(equal.map(({ multiplicity }) => multiplicity)),
      isIrreducible: equal.some(({ isIrreducible }) => isIrreducible),
    }))
    .toSorted((a, b) => totalDegree(a.polynomial) - totalDegree(b.polynomial));
}

export function factorize(
  f: Polynomial,
  { budget = new Budget(DEFAULT_WORK), record }: FactorOptions = {},
): Factorization {
  const value = constantValue(f);
  if (value) return { unit: value, factors: [], tree: [] };
  const { unit, primitive } = splitUnit(f);
  const tree: FactorNode[] = [{ polynomial: primitive, exponent: 1, parent: -1 }];
  const leaves: Factor[] = [];

  const judge = (node: number, isRepeated: boolean): Verdict => {
    const { polynomial } = tree[node];
    const known = isRepeated ? leaves.filter(({ isIrreducible }) => isIrreducible) : [];
    return (
      byKnownFactors(polynomial, known, budget) ??
      byMonomial(polynomial) ??
      byContent(polynomial, budget) ??
      byDerivative(polynomial, budget, record && ((move) => record({ ...move, node })))
    );
  };

  const waiting = [{ node: 0, multiplicity: 1, isRepeated: false }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, multiplicity, isRepeated } = next;
    const { polynomial, isIrreducible } = tree[node];
    if (isIrreducible) {
      leaves.push({ polynomial, multiplicity, isIrreducible });
      continue;
    }
    const verdict = withinBudget(() => judge(node, isRepeated)) ?? OUT_OF_BUDGET;
    if (verdict.kind !== 'split') {
      leaves.push({ polynomial, multiplicity, isIrreducible: verdict.kind === 'irreducible' });
      record?.({ ...verdict, node });
      continue;
    }
    const children = verdict.parts.map((part, at) => ({
      node: tree.push({ ...part, polynomial: primitivePart(part.polynomial), parent: node }) - 1,
      multiplicity: multiplicity * part.exponent,
      isRepeated: verdict.reason.kind === 'derivative' && at === 1,
    }));
    waiting.push(...children.toReversed());
    record?.({ kind: 'split', reason: verdict.reason, node });
  }
  return { unit, factors: collected(leaves), tree };
}
