/**
 * The ways to get a sum by one last addition, subtraction or multiplication. Each leads to fewer
 * terms, a lower degree or simpler coefficients, so following them never comes full circle.
 */
import { type Fraction, fraction, gcd, magnitude, negated, over } from '../../algebra/fraction';
import { groupBy, leastBy } from '../../core/arrays';
import type { Pace } from './pace';
import { allDivisors, allSplits, leanDivisor, leanSplit } from './splits';
import { commonPowers, type Powers, type Sum, type Term, type Terms, UNIT } from './terms';

export type Operator = 'add' | 'subtract' | 'multiply';
export type Way = readonly [Operator, Sum, Sum];

/** `lean` gives the one way that promises least area, `fast` least delay, and `wide` many. */
export type Breadth = 'lean' | 'fast' | 'wide';

export interface WayRules {
  readonly terms: Terms;
  readonly pace: Pace;
  /** The most terms that one component adds up. */
  readonly fanIn: number;
  /** Whether no fraction may appear. */
  readonly whole: boolean;
  /** The whole numbers above 1 by which components multiply. */
  readonly gains: readonly bigint[];
}

/** Larger multiples take more additions than a multiplier is worth. */
const LARGEST_ADDED_MULTIPLE = 24n;

const allNegative = (sum: Sum): boolean => sum.every(({ isNegative }) => isNegative);
const units = (sum: Sum): Sum =>
  sum.filter(({ size, powers }) => size === '1' && powers.length > 0);

/** Whether subtracting the opposite of a sum spares a change of sign. */
function isBetterSubtracted(sum: Sum): boolean {
  if (sum.length === 1 && sum[0].powers.length === 0) return sum[0].isNegative;
  const bare = units(sum);
  return allNegative(sum) || (bare.length > 0 && allNegative(bare));
}

function additions(sum: Sum, part: Sum, { terms }: WayRules): Way[] {
  if (part.length === 0 || part.length === sum.length) return [];
  const taken = new Set(part);
  const rest = sum.filter((term) => !taken.has(term));
  const ways: Way[] = [['add', part, rest]];
  if (isBetterSubtracted(rest)) ways.push(['subtract', part, terms.negate(rest)]);
  if (isBetterSubtracted(part)) ways.push(['subtract', rest, terms.negate(part)]);
  return ways;
}

function product(sum: Sum, coefficient: Fraction, powers: Powers, { terms }: WayRules): Way {
  return ['multiply', [terms.of(coefficient, powers)], terms.divide(sum, coefficient, powers)];
}

function negations(sum: Sum, rules: WayRules): Way[] {
  if (!allNegative(sum)) return [];
  return [['subtract', [], rules.terms.negate(sum)], product(sum, negated(UNIT), [], rules)];
}

/** The greatest common divisor of whole coefficients, and 1 for others. */
function contentOf(sum: Sum): bigint {
  if (sum.some(({ coefficient }) => coefficient.denominator > 1n)) return 1n;
  return sum.reduce((content, { coefficient }) => gcd(content, coefficient.numerator), 0n);
}

/** The constant factor that leaves the most terms without one, if there is one that helps. */
function scaleOf(sum: Sum, whole: boolean): Fraction | undefined {
  const varying = sum.filter(({ powers }) => powers.length > 0);
  const groups = groupBy(varying, ({ size }) => size);
  const largest = leastBy(groups.values(), ({ length }) => -length) ?? [];
  if (largest.length <= (groups.get('1')?.length ?? 0)) return undefined;
  const scale = magnitude(largest[0].coefficient);
  if (whole && sum.some(({ coefficient }) => over(coefficient, scale).denominator > 1n))
    return undefined;
  return allNegative(largest) ? negated(scale) : scale;
}

/** a² − b² as (a + b)·(a − b). */
function conjugates(sum: Sum, { terms }: WayRules): Way[] {
  const isSquare = ({ size, powers }: Term): boolean =>
    size === '1' && powers.every(([, exponent]) => exponent % 2 === 0);
  if (sum.length !== 2 || sum[0].isNegative === sum[1].isNegative || !sum.every(isSquare))
    return [];
  const roots = sum.map(({ coefficient, powers }) => terms.of(coefficient, leanDivisor(powers)));
  return [['multiply', roots, roots.map(({ powers }) => terms.of(UNIT, powers))]];
}

function amplifications(sum: Sum, rules: WayRules): Way[] {
  const gains = rules.gains.filter((gain) => contentOf(sum) % gain === 0n);
  return gains.map((gain) => product(sum, fraction(gain), [], rules));
}

/** A small whole multiple by doubling, and by adding or subtracting once more. */
function multiples(sum: Sum, { terms }: WayRules): Way[] {
  const content = contentOf(sum);
  if (content < 2n || content > LARGEST_ADDED_MULTIPLE || allNegative(sum)) return [];
  const times = (count: bigint): Sum => terms.divide(sum, fraction(content, count));
  if (content % 2n === 0n) return [['add', times(content / 2n), times(content / 2n)]];
  const once = times(1n);
  const ways: Way[] = [['add', times(content - 1n), once]];
  return content > 3n && content % 4n === 3n
    ? [...ways, ['subtract', times(content + 1n), once]]
    : ways;
}

function waysOfTerm(term: Term, breadth: Breadth, rules: WayRules): Way[] {
  const { powers, size } = term;
  const isBare = size === '1' && !term.isNegative;
  const isSingle = powers.length === 1 && powers[0][1] === 1;
  const divisors: Powers[] = [];
  if (breadth === 'wide') divisors.push(...allDivisors(powers));
  else if (size !== '1') divisors.push(breadth === 'fast' ? rules.pace.lastFactor(term) : powers);
  else if (!isBare) divisors.push(powers);
  else if (breadth === 'lean' || powers.every(([, exponent]) => exponent % 2 === 0))
    divisors.push(leanDivisor(powers));
  else divisors.push(rules.pace.lastFactor(term));
  const products = (isBare && isSingle ? [] : divisors)
    .map((divisor) => product([term], UNIT, divisor, rules))
    .filter(([, , [rest]]) => !isBare || rest.powers.length > 0);
  const rare = breadth === 'wide' || size === '1' ? negations([term], rules) : [];
  if (breadth !== 'wide') return [...products, ...rare];
  return [...products, ...rare, ...multiples([term], rules), ...amplifications([term], rules)];
}

/** The sum holds an atom, and is not just that atom. */
export function waysOf(sum: Sum, breadth: Breadth, rules: WayRules): Way[] {
  if (sum.length === 1) return waysOfTerm(sum[0], breadth, rules);
  if (breadth === 'fast') return additions(sum, rules.pace.lastAddend(sum), rules);
  const common = commonPowers(sum);
  const scale = scaleOf(sum, rules.whole);
  if (breadth === 'lean') {
    if (common.length > 0) return [product(sum, UNIT, common, rules)];
    if (scale && sum.every(({ size }) => size === sum[0].size))
      return [product(sum, scale, [], rules)];
    return additions(sum, leanSplit(sum), rules);
  }
  const parts = [leanSplit(sum), rules.pace.lastAddend(sum), ...allSplits(sum, rules.fanIn)];
  return [
    ...allDivisors(common).map((divisor) => product(sum, UNIT, divisor, rules)),
    ...(scale ? [product(sum, scale, [], rules), product(sum, scale, common, rules)] : []),
    ...conjugates(sum, rules),
    ...negations(sum, rules),
    ...multiples(sum, rules),
    ...amplifications(sum, rules),
    ...parts.flatMap((part) => additions(sum, part, rules)),
  ];
}
