/** The side relations that one polynomial suggests: functions, components, inner parts and factors. */
import { factorize } from '../../algebra/factor/factorize';
import { degreeOf } from '../../algebra/monomial';
import {
  add,
  constantIn,
  inRing,
  multiplyAll,
  opposite,
  type Polynomial,
  power,
  primitivePart,
  splitUnit,
  totalDegree,
  variableIn,
} from '../../algebra/polynomial';
import { ringOf } from '../../algebra/ring';
import { coefficientsIn, substitute } from '../../algebra/substitute';
import { fraction } from '../../algebra/fraction';
import { Budget } from '../../core/budget';
import type { FunctionName } from '../functions';
import type { Component } from '../library';
import { compact, type Definition, isWhole } from './decomposition';
import { instancesIn } from './divisors';
import { type Inner, innersOf, powersUpTo } from './inner';
import { placeholder, type Reason, type Relation } from './relations';
import { centerOf, type Recognition, recognize, seriesOf } from './series';

export interface ProposalRules {
  /** Whether no fraction may appear. */
  readonly whole: boolean;
  /** The functions that may stand for their series. */
  readonly functions: readonly FunctionName[];
  readonly polynomials: ReadonlyMap<Component, Polynomial>;
}

export const LEAST_SERIES_DEGREE = 3;
const LONGEST_FACTORED = 200;
const FACTORING_WORK = 60_000;

function nameIn(at: number, exponent = 1): Polynomial {
  return variableIn(ringOf([placeholder(at)], 'grlex'), 0, exponent);
}

function defining(at: number, polynomial: Polynomial, more?: Partial<Definition>): Definition {
  return { name: placeholder(at), polynomial: compact(polynomial), isOutput: false, ...more };
}

/** y = h, which also stands for the powers of h that are given, from h itself up. */
export function relationFor(
  reason: Reason,
  h: Polynomial,
  powers: readonly Polynomial[] = [h],
): Relation {
  return {
    reason,
    definitions: [defining(0, h)],
    patterns: powers
      .map((from, at) => ({ from: compact(from), to: nameIn(0, at + 1) }))
      .toReversed(),
    rules: h.terms.length === 1 ? { leastGain: () => 1 } : undefined,
  };
}

function seriesRelation(fn: FunctionName, seriesDegree: number, found: Recognition): Relation {
  const { value, rules } = found;
  const argument = add(found.argument, constantIn(value.ring, BigInt(centerOf(fn))));
  // In exp(−a² − b²), a² + b² deserves a name of its own.
  const { unit, primitive } = splitUnit(argument);
  const isScaledSum =
    argument.terms.length > 1 &&
    unit.numerator !== unit.denominator &&
    primitive.terms.every(({ coefficient }) => coefficient.numerator === 1n);
  const inner = nameIn(0);
  const call = isScaledSum
    ? { ...inner, terms: [{ ...inner.terms[0], coefficient: unit }] }
    : argument;
  const at = Number(isScaledSum);
  return {
    reason: 'series',
    definitions: [
      ...(isScaledSum ? [defining(0, primitive)] : []),
      defining(at, call, { fn, seriesDegree }),
    ],
    patterns: [{ from: compact(value), to: nameIn(at) }],
    rules,
  };
}

function componentRelation(
  component: Component,
  own: Polynomial,
  { argument, value }: Recognition,
): Relation {
  const inner = nameIn(0);
  const outer = substitute(own, new Map([[component.inputs[0], inner]]), inner.ring);
  return {
    reason: 'component',
    definitions: [
      defining(0, argument),
      defining(1, outer, { via: { component, operands: [placeholder(0)] } }),
    ],
    patterns: [{ from: compact(value), to: nameIn(1) }],
  };
}

/** g as one of the library's functions, or as one of its components of one input. */
function outerRelations(
  f: Polynomial,
  inner: Inner,
  rules: ProposalRules,
  budget: Budget,
): Relation[] {
  const degree = inner.outer.length - 1;
  const ordered = inRing(f, inner.polynomial.ring);
  const whole = isWhole(f) && rules.whole;
  const series = (degree >= LEAST_SERIES_DEGREE ? rules.functions : []).flatMap((fn) =>
    recognize(ordered, inner, seriesOf(fn, degree), { isSeries: true, whole }, budget).map(
      (found) => seriesRelation(fn, degree, found),
    ),
  );
  const exact = [...rules.polynomials].flatMap(([component, own]) => {
    if (component.inputs.length > 1 || own.terms.length < 2 || totalDegree(own) !== degree)
      return [];
    const coefficients = coefficientsIn(own, 0).map(
      ({ terms }) => terms.at(0)?.coefficient ?? fraction(0n),
    );
    return recognize(ordered, inner, coefficients, { isSeries: false, whole }, budget).map(
      (found) => componentRelation(component, own, found),
    );
  });
  return [...series, ...exact];
}

function innerRelations(
  f: Polynomial,
  { polynomial: h, shift, outer }: Inner,
  budget: Budget,
): Relation[] {
  const shifted = primitivePart(add(h, constantIn(h.ring, shift)));
  const inners = [
    ...(totalDegree(h) > 1 || h.terms.length > 1 ? [h] : []),
    ...(shift.numerator === 0n ? [] : [shifted]),
  ];
  return inners.flatMap((inner) => {
    const powers = powersUpTo(
      inner,
      inner.terms.length > 1 ? outer.length - 1 : 1,
      2 * f.terms.length,
      budget,
    );
    return powers ? relationFor('inner', inner, powers) : [];
  });
}

/** The sums of terms that share no variable with the other terms. The constant is left out. */
function separateParts({ ring, terms }: Polynomial): Polynomial[] {
  let parts: { variables: Set<number>; terms: Polynomial['terms'] }[] = [];
  for (const term of terms.filter(({ monomial }) => degreeOf(monomial) > 0)) {
    const own = term.monomial.flatMap((exponent, at) => (exponent > 0 ? at : []));
    const touched = parts.filter(({ variables }) => own.some((at) => variables.has(at)));
    const variables = new Set([...own, ...touched.flatMap((part) => [...part.variables])]);
    const joined = { variables, terms: [...touched.flatMap((part) => part.terms), term] };
    parts = [...parts.filter((part) => !touched.includes(part)), joined];
  }
  return parts.map((part) => ({ ring, terms: terms.filter((term) => part.terms.includes(term)) }));
}

function factorRelation(f: Polynomial, budget: Budget): Relation[] {
  if (f.terms.length < 2 || totalDegree(f) < 2 || !budget.spend(300 + 30 * f.terms.length))
    return [];
  const { unit, factors } = factorize(compact(f), { budget: new Budget(FACTORING_WORK) });
  const sums = factors.filter(({ polynomial }) => polynomial.terms.length > 1);
  if (sums.length === 0 || (sums.length === 1 && sums[0].multiplicity === 1)) return [];
  // A factor that has both signs can take the minus at no cost.
  const flipped = sums.findIndex(
    ({ polynomial, multiplicity }) =>
      unit.numerator < 0n &&
      multiplicity % 2 === 1 &&
      polynomial.terms.some(({ coefficient }) => coefficient.numerator < 0n),
  );
  const signed = sums.map(({ polynomial }, at) =>
    at === flipped ? opposite(polynomial) : polynomial,
  );
  const names = ringOf(
    sums.map((_, at) => placeholder(at)),
    'grlex',
  );
  const from = multiplyAll(
    signed[0].ring,
    signed.map((factor, at) => power(factor, sums[at].multiplicity)),
  );
  const to = multiplyAll(
    names,
    sums.map(({ multiplicity }, at) => variableIn(names, at, multiplicity)),
  );
  const definitions = signed.map((factor, at) => defining(at, factor));
  return [{ reason: 'factors', definitions, patterns: [{ from: compact(from), to }] }];
}

export function proposalsFor(f: Polynomial, rules: ProposalRules, budget: Budget): Relation[] {
  if (f.terms.length < 2) return [];
  const inners = innersOf(f, budget);
  const parts = f.terms.length > LONGEST_FACTORED ? [] : separateParts(f);
  const isApart = parts.length > 0 && parts[0].terms.length < f.terms.length;
  const instances = [...rules.polynomials]
    .filter(([, own]) => own.terms.length > 2)
    .flatMap(([component, own]) => instancesIn(f, component, own, budget));
  return [
    ...inners.flatMap((inner) => outerRelations(f, inner, rules, budget)),
    ...instances.map(({ polynomial, via }) => ({
      ...relationFor('component', polynomial),
      definitions: [defining(0, polynomial, { via })],
    })),
    ...inners.flatMap((inner) => innerRelations(f, inner, budget)),
    ...(isApart ? [f, ...parts] : parts).flatMap((part) => factorRelation(part, budget)),
  ].filter(
    ({ definitions }) => !rules.whole || definitions.every(({ polynomial }) => isWhole(polynomial)),
  );
}
