/** The irreducible polynomials of one degree that make cheap multipliers. */
import { clamp, indices } from '../core/arrays';
import { isIrreducible } from './factor';
import { degreeOf, fromExponents, monomial, type Polynomial } from './polynomial';

/** Candidates are first tried against the irreducible polynomials up to this degree. */
const SIEVE_DEGREE = 9;

export interface Catalog {
  /** All of them, by their middle exponent. */
  readonly trinomials: readonly Polynomial[];
  /** The least ones, as numbers. A large degree has thousands. */
  readonly pentanomials: readonly Polynomial[];
  readonly hasMorePentanomials: boolean;
  readonly allOne?: Polynomial;
}

let smallFactors: Polynomial[] | undefined;

/** Tests x^degree + … + 1, given its middle exponents. */
function testerFor(degree: number): (...middle: number[]) => Polynomial | undefined {
  smallFactors ??= indices(2 << SIEVE_DEGREE)
    .map(BigInt)
    .filter((each) => each > 3n && isIrreducible(each));
  const residues = smallFactors
    .filter((factor) => degreeOf(factor) < degree)
    .map((factor) => {
      const [divisor, powers] = [Number(factor), [1]];
      for (let at = 0; at < degree; at++)
        powers.push(Math.min(2 * powers[at], (2 * powers[at]) ^ divisor));
      return powers;
    });
  return (...middle) => {
    const exponents = [degree, ...middle, 0];
    if (residues.some((powers) => exponents.reduce((rest, n) => rest ^ powers[n], 0) === 0))
      return undefined;
    const polynomial = fromExponents(exponents);
    return isIrreducible(polynomial) ? polynomial : undefined;
  };
}

/** x^m + x^n + 1 is irreducible just when its mirror image x^m + x^(m−n) + 1 is. */
export function trinomialsOf(degree: number): Polynomial[] {
  const test = testerFor(degree);
  const low = indices((degree >> 1) + 1).filter((middle) => middle > 0 && test(middle));
  const middles = new Set([...low, ...low.map((middle) => degree - middle).toReversed()]);
  return [...middles].map((middle) => fromExponents([degree, middle, 0]));
}

function pentanomialsOf(degree: number, most: number): Polynomial[] {
  const test = testerFor(degree);
  const found: Polynomial[] = [];
  for (let high = 3; high < degree; high++)
    for (let middle = 2; middle < high; middle++)
      for (let low = 1; low < middle; low++) {
        const polynomial = test(high, middle, low);
        if (polynomial && found.push(polynomial) === most) return found;
      }
  return found;
}

/** x^m + … + x + 1 is irreducible just when the powers of 2 modulo m + 1 run through 1 … m. */
export function hasAllOne(degree: number): boolean {
  let order = 1;
  for (let power = 2; power !== 1 && order <= degree; order++) power = (2 * power) % (degree + 1);
  return order === degree;
}

export function allOneOf(degree: number): Polynomial {
  return monomial(degree + 1) - 1n;
}

/** The least irreducible trinomial or, failing that, the least pentanomial. */
export function usualPolynomial(degree: number): Polynomial {
  return trinomialsOf(degree).at(0) ?? pentanomialsOf(degree, 1)[0];
}

export function catalogOf(degree: number): Catalog {
  const most = clamp(Math.floor(2000 / degree), 4, 100);
  const pentanomials = pentanomialsOf(degree, most + 1);
  return {
    trinomials: trinomialsOf(degree),
    pentanomials: pentanomials.slice(0, most),
    hasMorePentanomials: pentanomials.length > most,
    allOne: hasAllOne(degree) ? allOneOf(degree) : undefined,
  };
}
