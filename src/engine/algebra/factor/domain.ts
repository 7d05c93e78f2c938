/**
 * The fields from which values for variables are taken. A small GF(p) may have no point that keeps a
 * polynomial square-free, so its extensions GF(p^k) stand behind it.
 */
import type { Budget } from '../../core/budget';
import type { Random } from '../../core/random';
import { digitsOf, type Field } from '../field';
import { type Fraction, lcm } from '../fraction';
import { GaloisField, LARGEST_TABLED_FIELD } from '../galois-field';
import { PrimeField } from '../prime-field';
import { type Ring, whole } from '../ring';
import { charge } from '../work';
import { finiteFactors } from './cantor-zassenhaus';
import { finiteScalars, RATIONAL_SCALARS } from './scalars';
import { type Dense, Univariate } from './univariate';
import { integerFactors } from './zassenhaus';

export interface Domain<Element = unknown> {
  readonly line: Univariate<Element>;
  /** k in GF(p^k), and 1 for the rationals. */
  readonly extension: number;
  of(coefficient: Fraction): Element;
  /** The element as a polynomial in the generator α of the extension, from the constant up. */
  digits(element: Element): Fraction[];
  /** Early attempts give 0 often, which keeps polynomials sparse. */
  pick(random: Random, attempt: number): Element;
  gcd(f: Dense<Element>, g: Dense<Element>): Dense<Element>;
  /** The monic irreducible factors of a square-free polynomial. */
  factors(f: Dense<Element>): Dense<Element>[];
}

/** The least sizes of the extensions that are tried. */
const EXTENSION_SIZES = [50, 1000];

const TEST_FIELD = new PrimeField(32_749);

const picksZero = (random: Random, attempt: number): boolean =>
  random.chance(1 / (1 + attempt / 2));

/** The least multiple with whole coefficients. Of a monic polynomial, it is primitive. */
function cleared(f: Dense<Fraction>): Dense<bigint> {
  const common = f.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
  return f.map(({ numerator, denominator }) => numerator * (common / denominator));
}

function rationalDomain(budget?: Budget): Domain<Fraction> {
  const line = new Univariate(RATIONAL_SCALARS, budget);
  const modular = new Univariate(finiteScalars(TEST_FIELD), budget);
  return {
    line,
    extension: 1,
    of: (coefficient) => coefficient,
    digits: (element) => [element],
    pick(random, attempt) {
      const size = picksZero(random, attempt) ? 0 : 1 + random.below(1 + attempt);
      return whole(BigInt(random.chance(0.5) ? size : -size));
    },
    gcd(f, g) {
      // Euclid's fractions swell most for coprime polynomials, which one prime nearly always shows.
      const [a, b] = [f, g].map((each) =>
        modular.trimmed(cleared(each).map((value) => TEST_FIELD.of(value))),
      );
      const areCoprime = a.length === f.length && modular.gcd(a, b).length === 1;
      return areCoprime ? [line.scalars.one] : line.gcd(f, g);
    },
    factors: (f) =>
      integerFactors(cleared(line.monic(f)), budget).map((factor) => line.monic(factor.map(whole))),
  };
}

function finiteDomain(field: Field, budget?: Budget): Domain<number> {
  const line = new Univariate(finiteScalars(field), budget);
  const ground = new PrimeField(field.characteristic);
  return {
    line,
    extension: field.degree,
    of: ({ numerator }) => ground.of(numerator),
    digits: (element) => digitsOf(element, ground.size).map((digit) => whole(BigInt(digit))),
    pick: (random, attempt) => (picksZero(random, attempt) ? 0 : random.below(field.size)),
    gcd: (f, g) => line.gcd(f, g),
    factors: (f) => finiteFactors(line, field, f),
  };
}

/** The ring's own field. */
function groundDomain({ characteristic }: Ring, budget?: Budget): Domain {
  return characteristic === 0
    ? rationalDomain(budget)
    : finiteDomain(new PrimeField(characteristic), budget);
}

/** The ring's own field, and then ever larger extensions of it, each made when it is asked for. */
export function* domainsOf(ring: Ring, budget?: Budget): Generator<Domain> {
  yield groundDomain(ring, budget);
  const prime = ring.characteristic;
  let size = prime;
  for (const least of prime > 0 ? EXTENSION_SIZES : []) {
    do size *= prime;
    while (size < least);
    if (size > LARGEST_TABLED_FIELD) return;
    charge(budget, 20 * size);
    yield finiteDomain(new GaloisField(size), budget);
  }
}
