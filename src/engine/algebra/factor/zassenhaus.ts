/**
 * Factors a square-free polynomial in one variable over the integers (Zassenhaus, 1969): factor it
 * modulo a prime, lift the factors by Hensel's lemma until the modulus passes every coefficient that
 * a factor can have, and try their products. Exact, but exponential in the number of modular factors.
 */
import { leastBy } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { abs, gcd } from '../fraction';
import { isPrime, PrimeField } from '../prime-field';
import { balanced } from '../ring';
import { charge } from '../work';
import { finiteFactors } from './cantor-zassenhaus';
import { finiteScalars, residueScalars } from './scalars';
import { bipartitions, DegreeSet, without } from './subsets';
import { type Dense, Univariate } from './univariate';

type Integral = Dense<bigint>;

const PRIMES_TRIED = 5;

export type ZassenhausMove =
  | { readonly kind: 'modular'; readonly prime: number; readonly factors: readonly Integral[] }
  | {
      readonly kind: 'lifted';
      readonly prime: number;
      readonly exponent: number;
      readonly factors: readonly Integral[];
    }
  /** The leading coefficient times a product of lifted factors. */
  | { readonly kind: 'trial'; readonly candidate: Integral; readonly divides: boolean };

interface ModularImage {
  readonly field: PrimeField;
  readonly line: Univariate<number>;
  readonly image: Dense<number>;
  readonly factors: readonly Dense<number>[];
}

const lengthOf = (f: Integral): bigint => f.reduce((total, each) => total + abs(each), 0n);

/** Of a few primes that keep f square-free and of its degree, the one with the fewest factors. */
function bestImage(
  f: Integral,
  degrees: DegreeSet,
  budget?: Budget,
  record?: Recorder<ZassenhausMove>,
): ModularImage {
  const images: ModularImage[] = [];
  const wanted = f.length <= 4 ? 1 : PRIMES_TRIED;
  for (let prime = 3; images.length < wanted && !degrees.isEmpty; prime += 2) {
    if (!isPrime(prime) || f[f.length - 1] % BigInt(prime) === 0n) continue;
    const field = new PrimeField(prime);
    const line = new Univariate(finiteScalars(field), budget);
    const image = line.monic(f.map((coefficient) => field.of(coefficient)));
    if (line.gcd(image, line.derivative(image)).length > 1) continue;
    const factors = finiteFactors(line, field, image);
    record?.({ kind: 'modular', prime, factors: factors.map((factor) => factor.map(BigInt)) });
    degrees.narrow(factors);
    images.push({ field, line, image, factors });
  }
  return leastBy(images, ({ factors }) => factors.length) ?? images[0];
}

/** Newton's iteration on each monic factor u, and on the inverse of f / u modulo u, squares the modulus. */
function lift(
  f: Integral,
  { field, line: modular, image, factors: known }: ModularImage,
  record?: Recorder<ZassenhausMove>,
): { modulus: bigint; factors: Integral[] } {
  // Mignotte's bound on the product of the lengths of two factors that both lead as f does.
  const bound = (lengthOf(f) * f[f.length - 1]) << BigInt(f.length - 1);
  let factors: Integral[] = known.map((u) => u.map(BigInt));
  const inverses: Integral[] = known.map((u) =>
    modular.inverseModulo(modular.divide(image, u).quotient, u).map(BigInt),
  );
  let modulus = BigInt(field.size);
  for (let exponent = 2; modulus <= 2n * bound; exponent *= 2) {
    modulus *= modulus;
    const line = new Univariate(residueScalars(modulus), modular.budget);
    const target = line.monic(f);
    factors = factors.map((u, at) => {
      const { quotient, remainder } = line.divide(target, u);
      const error = line.subtract([2n], line.multiplyModulo(inverses[at], quotient, u));
      inverses[at] = line.multiplyModulo(inverses[at], error, u);
      return line.addMultiple(line.multiplyModulo(remainder, inverses[at], u), u, 1n);
    });
    record?.({ kind: 'lifted', prime: field.size, exponent, factors });
  }
  return { modulus, factors };
}

function primitive(f: Integral): Integral {
  const content = f.reduce(gcd);
  return f.map((coefficient) => coefficient / content);
}

/** f is primitive, and so are its irreducible factors. All leading coefficients are positive. */
export function integerFactors(
  f: Integral,
  budget?: Budget,
  record?: Recorder<ZassenhausMove>,
): Integral[] {
  if (f.length <= 2) return [f];
  const degrees = new DegreeSet(f.length - 1);
  const image = bestImage(f, degrees, budget, record);
  if (degrees.isEmpty) return [f];
  const lifted = lift(f, image, record);
  const { modulus } = lifted;
  const line = new Univariate(residueScalars(modulus), budget);

  /** Parts `rest` as the subset parts the factors, if that can be done over the integers. */
  const tryParting = (rest: Integral, factors: Integral[], subset: readonly number[]) => {
    const lead = rest[rest.length - 1];
    const chosen = subset.map((at) => factors[at]);
    charge(budget, 10 + subset.length * line.scalars.work(lead));
    if (!degrees.allows(chosen)) return undefined;
    // The constant term alone rules out most products of several.
    const last = chosen.reduce(
      (product, [constant]) => balanced(product * constant, modulus),
      lead,
    );
    const isPlausible = last === 0n ? rest[0] === 0n : (lead * rest[0]) % last === 0n;
    if (!isPlausible && subset.length > 1) return undefined;
    const parts = [chosen, without(factors, subset)].map((side) => line.product([[lead], ...side]));
    // Their product is lead · rest modulo the modulus, and so outright if it is this small.
    const divides = 2n * lengthOf(parts[0]) * lengthOf(parts[1]) < modulus;
    record?.({ kind: 'trial', candidate: parts[0], divides });
    return divides ? parts.map(primitive) : undefined;
  };

  const found: Integral[] = [];
  let [rest, { factors }] = [f, lifted];
  let subsets = bipartitions(factors.length);
  for (let next = subsets.next(); !next.done; next = subsets.next()) {
    const parts = tryParting(rest, factors, next.value);
    if (!parts) continue;
    found.push(parts[0]);
    [rest, factors] = [parts[1], without(factors, next.value)];
    subsets = bipartitions(factors.length, next.value.length);
  }
  return [...found, rest];
}
