/**
 * Factors a square-free polynomial in one variable over a finite field (Cantor and Zassenhaus, 1981):
 * first into the products of all its factors of each degree, and then those by random trials.
 * Exact; only the time depends on the seeded trials.
 */
import { indices } from '../../core/arrays';
import { Random } from '../../core/random';
import type { Field } from '../field';
import type { Dense, Univariate } from './univariate';

type Line = Univariate<number>;

const X = [0, 1];

/** Raises to the qth power modulo f. That is a linear map, so its matrix is made once. */
function frobenius(
  line: Line,
  field: Field,
  f: Dense<number>,
): (g: Dense<number>) => Dense<number> {
  const rows: Dense<number>[] = [[1], line.powerModulo(X, BigInt(field.size), f)];
  return (g) => {
    while (rows.length < g.length)
      rows.push(line.multiplyModulo(rows[1], rows[rows.length - 1], f));
    return g.reduce<Dense<number>>(
      (sum, factor, at) => line.addMultiple(sum, rows[at], factor),
      [],
    );
  };
}

/** A polynomial that is 0 modulo about half of the irreducible factors of f, all of one degree. */
function halving(line: Line, field: Field, f: Dense<number>, degree: number, random: Random) {
  let trial = line.trimmed(indices(f.length - 1).map(() => random.below(field.size)));
  if (field.characteristic > 2) {
    const half = (BigInt(field.size) ** BigInt(degree) - 1n) / 2n;
    return line.subtract(line.powerModulo(trial, half, f), [1]);
  }
  let trace = trial;
  for (let count = 1; count < field.degree * degree; count++) {
    trial = line.multiplyModulo(trial, trial, f);
    trace = line.add(trace, trial);
  }
  return trace;
}

function equalDegreeFactors(
  line: Line,
  field: Field,
  product: Dense<number>,
  degree: number,
): Dense<number>[] {
  const random = new Random(degree);
  const factors: Dense<number>[] = [];
  const waiting = [product];
  for (let f = waiting.pop(); f; f = waiting.pop()) {
    if (f.length - 1 === degree) factors.push(f);
    else if (f.length > 1) {
      const part = line.gcd(f, halving(line, field, f, degree, random));
      waiting.push(part, line.divide(f, part).quotient);
    }
  }
  return factors;
}

/** The monic irreducible factors, by ascending degree. */
export function finiteFactors(line: Line, field: Field, f: Dense<number>): Dense<number>[] {
  const factors: Dense<number>[] = [];
  const raise = frobenius(line, field, f);
  let rest = line.monic(f);
  let power: Dense<number> = X;
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    // x^(q^d) − x is the product of all monic irreducible polynomials whose degree divides d.
    power = raise(power);
    const product = line.gcd(rest, line.subtract(power, X));
    factors.push(...equalDegreeFactors(line, field, product, degree));
    rest = line.divide(rest, product).quotient;
  }
  return rest.length > 1 ? [...factors, rest] : factors;
}
