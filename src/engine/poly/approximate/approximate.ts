/** Replaces the calls in a form by polynomials, each fitted on the range of its argument. */
import { type Fraction, toNumber } from '../../algebra/fraction';
import { greatest } from '../../core/arrays';
import { type Diagnostic, InputError, type Span } from '../../core/diagnostics';
import { clipped } from '../../core/words';
import { tidy } from '../cost';
import { type Dag, dagOf } from '../dag';
import {
  allNames,
  constant,
  type Expr,
  type Form,
  type Line,
  mapOperands,
  named,
  nameSupply,
  partsOf,
  powerOf,
  productOf,
  pruned,
  sumOf,
} from '../expression';
import type { FunctionName } from '../functions';
import { exprText } from '../print';
import type { Range } from '../read';
import { centerOf, type Fit, fitFunction, type SeriesOptions } from './fit';
import { type Interval, isBounded, isDefinedOn, rangesOf } from './intervals';

export interface Approximation extends Fit {
  /** As it is written. */
  readonly argument: string;
  /** The input or the line that holds the argument in the new form. */
  readonly variable: string;
  /** Set when the source gives no range from which the argument's follows. */
  readonly isRangeAssumed: boolean;
  readonly span?: Span;
}

export interface Approximated {
  readonly form: Form;
  /** One for each distinct call, inner ones first. */
  readonly approximations: readonly Approximation[];
  readonly warnings: readonly Diagnostic[];
}

type Call = Extract<Expr, { kind: 'call' }>;

const MOST_CALLS = 100;
const OF_POSITIVES: readonly FunctionName[] = ['ln', 'log2', 'sqrt', 'rsqrt'];

export function rangeText({ low, high }: Interval): string {
  return `[${[low, high].map((end) => Number(end.toPrecision(7))).join(', ')}]`;
}

/** The form and some more formulas in one shared DAG, so that equal formulas are one node. */
export function withProbes(form: Form, probes: readonly Expr[]): { dag: Dag; nodes: number[] } {
  const lines = probes.map((expr) => ({ name: '', expr, isOutput: true }));
  const dag = dagOf([...form, ...lines], { shares: true });
  return { dag, nodes: dag.lines.slice(dag.lines.length - probes.length).map(({ node }) => node) };
}

export function intervalOf({ low, high }: Range): Interval {
  return { low: toNumber(low), high: toNumber(high) };
}

function fitCall(
  call: Call,
  found: Interval,
  options: SeriesOptions,
): Omit<Approximation, 'variable'> {
  const { fn, span } = call;
  const argument = exprText(call.argument);
  const brief = clipped(argument, 60);
  const isRangeAssumed = !isBounded(found);
  const usual = OF_POSITIVES.includes(fn) ? { low: 0.5, high: 2 } : { low: -1, high: 1 };
  const range = isRangeAssumed ? usual : { low: tidy(found.low), high: tidy(found.high) };
  const what = fn === 'recip' ? `Division by ${brief}` : `${fn}(${brief})`;
  if (fn === 'recip' && isRangeAssumed) {
    throw new InputError(
      `${what} is no polynomial. To have it approximated, add a line such as: ${brief} in [1, 2]`,
      span,
    );
  }
  if (!isDefinedOn(fn, range)) {
    throw new InputError(
      `${what} has no finite value on all of ${rangeText(range)}. Narrow the range with a line such as: ${brief} in [0.5, 1.5]`,
      span,
    );
  }
  const center = centerOf(range, options);
  const reach = { low: Math.min(center, range.low), high: Math.max(center, range.high) };
  if (!isDefinedOn(fn, reach) || (fn === 'sqrt' && center === 0))
    throw new InputError(`${what} has no series about ${center}. Choose another center.`, span);
  const degree = range.low < range.high ? options.degree : 0;
  const fit = fitFunction(fn, range, { ...options, degree });
  if (!Number.isFinite(fit.error))
    throw new InputError(
      `No polynomial fits ${what} on ${rangeText(range)}. Narrow the range.`,
      span,
    );
  return { ...fit, argument, isRangeAssumed, span };
}

/** Horner's form, from the coefficients of the powers 0, 1, …. */
export function nestedPolynomial(coefficients: readonly Fraction[], variable: string): Expr {
  return coefficients.reduceRight(
    (inner: Expr, coefficient) =>
      sumOf([constant(coefficient), productOf([inner, named(variable)])]),
    constant(0n),
  );
}

/** Whether only every other power has a coefficient, so that Horner's form can run in the square. */
function skipsPowers(coefficients: readonly Fraction[]): boolean {
  const powers = coefficients.flatMap(({ numerator }, power) => (numerator === 0n ? [] : power));
  return greatest(powers) > 3 && powers.every((power) => power % 2 === powers[0] % 2);
}

/** For an even or an odd polynomial, Horner's form in the `square` of its variable. */
function nestedInSquare(coefficients: readonly Fraction[], variable: string, square: string): Expr {
  const [even, odd] = [0, 1].map((parity) =>
    nestedPolynomial(
      coefficients.filter((_, power) => power % 2 === parity),
      square,
    ),
  );
  return sumOf([even, productOf([odd, named(variable)])]);
}

/** `isWanted` picks the functions to replace. An argument that is no name gets a line of its own. */
export function approximateCalls(
  whole: Form,
  ranges: readonly Range[],
  options: SeriesOptions,
  isWanted: (fn: FunctionName) => boolean = () => true,
): Approximated {
  const form = pruned(whole);
  const calls = form
    .flatMap(({ expr }) => partsOf(expr))
    .filter((part): part is Call => part.kind === 'call' && isWanted(part.fn));
  if (calls.length === 0) return { form, approximations: [], warnings: [] };
  if (calls.length > MOST_CALLS)
    throw new InputError(
      `At most ${MOST_CALLS} calls can be approximated.`,
      calls[MOST_CALLS].span,
    );
  const probes = [...calls.map(({ argument }) => argument), ...ranges.map(({ of }) => of)];
  const { dag, nodes } = withProbes(whole, probes);
  const given = ranges.map((range, at) => [nodes[calls.length + at], intervalOf(range)] as const);
  const found = rangesOf(dag, new Map(given));

  const lines: Line[] = [];
  const freshName = nameSupply('u', allNames(whole));
  const variables = new Map<number, string>();
  const approximations = new Map<string, Approximation>();
  const squares = new Map<string, string>();
  const squareOf = (variable: string): string => {
    const name = squares.get(variable) ?? freshName();
    if (!squares.has(variable))
      lines.push({ name, expr: powerOf(named(variable), 2), isOutput: false });
    squares.set(variable, name);
    return name;
  };
  const replaced = (expr: Expr): Expr => {
    if (expr.kind !== 'call' || !isWanted(expr.fn)) return mapOperands(expr, replaced);
    const node = nodes[calls.indexOf(expr)];
    let variable = expr.argument.kind === 'name' ? expr.argument.name : variables.get(node);
    if (variable === undefined) {
      const argument = replaced(expr.argument);
      variables.set(node, (variable = freshName()));
      lines.push({ name: variable, expr: argument, isOutput: false });
    }
    const key = `${expr.fn} ${node}`;
    const fit = approximations.get(key) ?? { ...fitCall(expr, found[node], options), variable };
    approximations.set(key, fit);
    const polynomial = skipsPowers(fit.coefficients)
      ? nestedInSquare(fit.coefficients, variable, squareOf(variable))
      : nestedPolynomial(fit.coefficients, variable);
    return { ...polynomial, span: expr.span };
  };
  for (const line of form) lines.push({ ...line, expr: replaced(line.expr) });

  const assumed = [...approximations.values()].filter(({ isRangeAssumed }) => isRangeAssumed);
  const warnings = assumed.map((fit): Diagnostic => {
    const line = `${clipped(fit.argument, 60)} in ${rangeText(fit)}`;
    const message = `The argument of ${fit.fn} has no range, so this line is assumed: ${line}`;
    return { severity: 'warning', message, span: fit.span };
  });
  return { form: pruned(lines), approximations: [...approximations.values()], warnings };
}
