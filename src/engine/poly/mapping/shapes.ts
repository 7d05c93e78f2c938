/**
 * The patterns by which a library's components are matched: each formula as it is written and as it
 * can be regrouped, and what is left of it when some inputs are tied to 0 or 1.
 */
import { abs, type Fraction, fraction, fractionText } from '../../algebra/fraction';
import { type Polynomial, totalDegree } from '../../algebra/polynomial';
import { greatest, groupBy } from '../../core/arrays';
import { pricesOf } from '../cost';
import { dagOf } from '../dag';
import { type Arithmetic, evaluate } from '../evaluate';
import { expandForm } from '../expand';
import type { Component, Library } from '../library';
import { unlessTooLarge } from './decomposition';
import { type GraphRules, type Signal, Signals } from './signals';
import { UNIT } from './terms';
import type { Operator } from './ways';

export type Pattern =
  | { readonly kind: 'port'; readonly index: number }
  | { readonly kind: 'constant'; readonly value: Fraction }
  /** `swaps` says that the operands must also be tried the other way round. */
  | { readonly kind: Operator; readonly left: Pattern; readonly right: Pattern; swaps?: boolean };

export interface Shape {
  readonly component: Component;
  readonly pattern: Pattern;
  /** For each input, the constant that it is tied to, if any. */
  readonly ties: readonly (Fraction | undefined)[];
}

export interface ShapedLibrary extends Pick<GraphRules, 'delays' | 'fanIn' | 'gains'> {
  readonly shapes: readonly Shape[];
  /** Of the components that are no functions, each in the ring of its inputs. */
  readonly polynomials: ReadonlyMap<Component, Polynomial>;
}

const MOST_GROUPINGS = 12;
const MOST_OPERATIONS = 40;
const MOST_SHAPES_EACH = 48;
/** The first groupings are tied in every way, up to this many ways. */
const MOST_TIES = 800;
const ZERO = fraction(0n);

const is = (pattern: Pattern, value: bigint): boolean =>
  pattern.kind === 'constant' && fractionText(pattern.value) === String(value);

const PATTERNS: Arithmetic<Pattern> = {
  constant: (value) => ({ kind: 'constant', value }),
  add: (left, right) =>
    is(left, 0n) ? right : is(right, 0n) ? left : { kind: 'add', left, right },
  subtract: (left, right) => (is(right, 0n) ? left : { kind: 'subtract', left, right }),
  multiply(left, right) {
    if (is(left, 0n) || is(right, 1n)) return left;
    return is(right, 0n) || is(left, 1n) ? right : { kind: 'multiply', left, right };
  },
  call: (_, argument) => argument,
};

function partsOf(pattern: Pattern): Pattern[] {
  return 'left' in pattern
    ? [pattern, ...partsOf(pattern.left), ...partsOf(pattern.right)]
    : [pattern];
}

function tied(pattern: Pattern, ties: Shape['ties']): Pattern {
  if (pattern.kind === 'constant') return pattern;
  if (pattern.kind !== 'port')
    return PATTERNS[pattern.kind](tied(pattern.left, ties), tied(pattern.right, ties));
  const tie = ties[pattern.index];
  return tie ? PATTERNS.constant(tie) : pattern;
}

/** Equal for patterns that match the same. It also marks where the order of operands matters. */
function keyOf(whole: Pattern): string {
  const ports = partsOf(whole).flatMap((part) => (part.kind === 'port' ? part.index : []));
  const repeated = [...new Set(ports.filter((port, at) => ports.indexOf(port) !== at))];
  const textOf = (part: Pattern): string => {
    if (part.kind === 'constant') return fractionText(part.value);
    if (part.kind === 'port') return `p${repeated.indexOf(part.index)}`;
    const texts = [textOf(part.left), textOf(part.right)];
    part.swaps = part.kind !== 'subtract' && texts[0] !== texts[1];
    return `${part.kind}(${(part.swaps ? texts.toSorted() : texts).join()})`;
  };
  return textOf(whole);
}

/** Some ways to build a polynomial of the ports: those that the choice graph would find for it. */
function groupings(polynomial: Polynomial, rules: GraphRules): Pattern[] {
  const graph = new Signals(rules);
  const ports = polynomial.ring.variables.map((name) => graph.input(name));
  const patternsOf = (signal: Signal, most: number): Pattern[] => {
    if (signal.leaf?.kind === 'constant') return [PATTERNS.constant(signal.leaf.value)];
    if (signal.leaf) return [{ kind: 'port', index: ports.indexOf(signal) }];
    if (most > 1) graph.widen(signal);
    const steps = graph.stepsOf(signal).slice(0, most);
    const each = Math.ceil(most / steps.length / 2);
    return steps.flatMap(({ operator, left, right }) =>
      patternsOf(left, each).flatMap((first) =>
        patternsOf(right, each).map((second) => ({ kind: operator, left: first, right: second })),
      ),
    );
  };
  return patternsOf(graph.ofPolynomial(polynomial, ports), MOST_GROUPINGS);
}

function shapesOf(component: Component, polynomial: Polynomial, rules: GraphRules): Shape[] {
  const { inputs, expr } = component;
  const dag = dagOf([{ name: '', expr, isOutput: true }]);
  // A larger component is found only by the side relations that it gives.
  if (dag.nodes.length > MOST_OPERATIONS || polynomial.terms.length > MOST_OPERATIONS / 2)
    return [];
  const port = (name: string): Pattern => ({ kind: 'port', index: inputs.indexOf(name) });
  const written = evaluate(dag, PATTERNS, port)[dag.lines[0].node];
  const patterns = [written, ...groupings(polynomial, rules)];
  const allTies = inputs
    .reduce(
      (some: Shape['ties'][]) =>
        some.flatMap((ties) => [undefined, UNIT, ZERO].map((tie) => [...ties, tie])),
      [[]],
    )
    .toSorted((a, b) => a.filter(Boolean).length - b.filter(Boolean).length);
  const shapes = new Map<string, Shape>();
  for (const [at, ties] of allTies.entries()) {
    for (const whole of patterns.slice(0, at * patterns.length < MOST_TIES ? undefined : 1)) {
      const pattern = tied(whole, ties);
      const key = keyOf(pattern);
      if ('left' in pattern && key.includes('p') && !shapes.has(key))
        shapes.set(key, { component, pattern, ties });
    }
  }
  // The whole component and its simplest uses matter most.
  const all = [...shapes.values()];
  const bySize = all
    .slice(MOST_SHAPES_EACH / 2)
    .toSorted((a, b) => partsOf(a.pattern).length - partsOf(b.pattern).length);
  return [...all.slice(0, MOST_SHAPES_EACH / 2), ...bySize.slice(0, MOST_SHAPES_EACH / 2)];
}

function undominated(shapes: readonly Shape[]): Shape[] {
  const isAsGood = ({ component: a }: Shape, { component: b }: Shape): boolean =>
    a.area <= b.area && a.delay <= b.delay && a.power <= b.power;
  return shapes.filter((shape, at) =>
    shapes.every(
      (other, k) => k === at || !isAsGood(other, shape) || (k > at && isAsGood(shape, other)),
    ),
  );
}

export function shapeLibrary(library: Library): ShapedLibrary {
  // A component that is too large to multiply out is too large to match.
  const polynomials = new Map(
    library.flatMap((one) => {
      const form = [{ name: '', expr: one.expr, isOutput: true }];
      const own = one.fn
        ? undefined
        : unlessTooLarge(() => expandForm(form, one.inputs).lines[0].polynomial);
      return own && totalDegree(own) > 0 ? [[one, own] as const] : [];
    }),
  );
  const [add, multiply] = (['add', 'multiply'] as const).map((one) => pricesOf(library)(one).delay);
  const fanIn = greatest([...polynomials.values()].map(({ terms }) => Math.min(4, terms.length)));
  const delays = { add, multiply, square: multiply };
  const rules: GraphRules = { delays, fanIn, gains: [], whole: false, first: 'lean' };
  const all = [...polynomials].flatMap(([one, polynomial]) => shapesOf(one, polynomial, rules));
  const byKey = groupBy(all, ({ pattern }) => keyOf(pattern));
  const squarers = byKey.get('multiply(p0,p0)') ?? [];
  const shapes = [...byKey.values()].flatMap(undominated);
  const constants = shapes
    .flatMap(({ pattern }) => partsOf(pattern))
    .flatMap((part) =>
      part.kind === 'constant' && part.value.denominator === 1n ? abs(part.value.numerator) : [],
    );
  return {
    shapes,
    polynomials,
    fanIn,
    delays: {
      ...delays,
      square: Math.min(multiply, ...squarers.map(({ component }) => component.delay)),
    },
    gains: [...new Set(constants)].filter((gain) => gain > 1n),
  };
}
