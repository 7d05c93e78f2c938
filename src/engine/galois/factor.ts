/**
 * Irreducibility and factors over GF(2), exactly. Both rest on one fact: x^(2^d) + x is the product
 * of all irreducible polynomials whose degree divides d.
 */
import { primeFactors } from '../algebra/field';
import { Random } from '../core/random';
import { Modulus } from './modulus';
import { commonDivisor, degreeOf, divide, type Polynomial, X } from './polynomial';

/** Rabin's test. */
export function isIrreducible(polynomial: Polynomial): boolean {
  const modulus = new Modulus(polynomial);
  const { degree } = modulus;
  if (degree < 2) return degree === 1;
  const squares = modulus.conjugates(X);
  return (
    modulus.square(squares[degree - 1]) === X &&
    primeFactors(degree).every(
      (prime) => commonDivisor(polynomial, squares[degree / prime] ^ X) === 1n,
    )
  );
}

/** Parts distinct factors of one degree: modulo each, the trace of a random element is 0 or 1. */
function splitEqual(product: Polynomial, degree: number, random: Random): Polynomial[] {
  const modulus = new Modulus(product);
  while (modulus.degree > degree) {
    const element = random.bits(modulus.degree);
    let trace = element;
    for (let done = 1; done < degree; done++) trace = modulus.square(trace) ^ element;
    const part = commonDivisor(product, trace);
    if (part !== 1n && part !== product)
      return [part, divide(product, part).quotient].flatMap((each) =>
        splitEqual(each, degree, random),
      );
  }
  return [product];
}

export interface Factor {
  readonly factor: Polynomial;
  readonly power: number;
}

/** The irreducible factors, ascending: by distinct degrees, and then by Cantor and Zassenhaus. */
export function factorsOf(polynomial: Polynomial): Factor[] {
  const modulus = new Modulus(polynomial);
  const random = new Random(1);
  const factors: Factor[] = [];
  let [rest, raised] = [polynomial, X];
  for (let degree = 1; 2 * degree <= degreeOf(rest); degree++) {
    raised = modulus.square(raised);
    const product = commonDivisor(rest, raised ^ X);
    for (const factor of product === 1n ? [] : splitEqual(product, degree, random)) {
      let power = 0;
      for (; divide(rest, factor).remainder === 0n; power++) rest = divide(rest, factor).quotient;
      factors.push({ factor, power });
    }
  }
  if (rest !== 1n) factors.push({ factor: rest, power: 1 });
  return factors.toSorted((a, b) => (a.factor < b.factor ? -1 : 1));
}
