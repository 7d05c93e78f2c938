/**
 * Gauss periods: normal elements with few terms, which exist unless 8 divides m. Let p = t·m + 1 be
 * prime, and ζ a p-th root of 1. The period of type t is the sum of ζ^s over the t residues s with
 * s^t = 1. Types 1 and 2 give the optimal normal bases; type t has C_N ≤ about t·m.
 */
import { primeFactors } from '../algebra/field';
import { indices } from '../core/arrays';
import { Random } from '../core/random';
import type { Modulus } from './modulus';
import { exponentsOf, monomial, type Polynomial } from './polynomial';

const MOST_TYPE = 60;

/** Row i lists the conjugates whose sum is β·β^(2^i). */
type Table = readonly (readonly number[])[];

/** The table needs only arithmetic modulo p. Undefined if this type gives no basis. */
function tableOf(degree: number, type: number): Table | undefined {
  const prime = type * degree + 1;
  if (primeFactors(prime)[0] !== prime) return undefined;
  const raised = (base: number): number => indices(type).reduce((n) => (n * base) % prime, 1);
  const subgroup = indices(prime).filter((residue) => raised(residue) === 1);
  const conjugateOf = new Map<number, number>();
  const doubled = [1];
  for (let at = 0; at < degree; at++) {
    for (const residue of subgroup) conjugateOf.set((residue * doubled[at]) % prime, at);
    doubled.push((2 * doubled[at]) % prime);
  }
  if (conjugateOf.size < prime - 1) return undefined;
  // ζ^0 = 1 is the sum of all the conjugates, and turns up t times.
  const ones = type % 2 === 1 ? monomial(degree) - 1n : 0n;
  return indices(degree).map((at) => {
    const terms = subgroup.map((residue) => conjugateOf.get((1 + residue * doubled[at]) % prime));
    return exponentsOf(terms.reduce((row, n) => row ^ (n === undefined ? ones : monomial(n)), 0n));
  });
}

/**
 * Finds an element of the field that multiplies as the table says.
 *
 * Read u as the set of the conjugates β_k with trace(u·β_k) = 1. The table's own product, applied
 * to the conjugates of u and v, intersects their sets. Random sets halve u until one member is left,
 * and the conjugates of such a u are an eigenvector of the table, with β as its eigenvalue.
 */
function elementWith(field: Modulus, table: Table): Polynomial {
  const { degree } = field;
  const random = new Random(1);
  const intersect = (us: readonly Polynomial[], vs: readonly Polynomial[]): Polynomial => {
    const partners = us.map(() => 0n);
    table.forEach((row, gap) => {
      for (const k of row) partners[(degree - k) % degree] ^= vs[(degree - k + gap) % degree];
    });
    return us.reduce((total, u, at) => total ^ field.multiply(u, partners[at]), 0n);
  };
  for (let us = field.conjugates(1n); ;) {
    const image = us.map(() => 0n);
    table.forEach((row, at) => row.forEach((k) => (image[k] ^= us[at])));
    if (image.every((each, k) => field.multiply(each, us[0]) === field.multiply(image[0], us[k])))
      return field.multiply(image[0], field.inverse(us[0]));
    const common = intersect(us, field.conjugates(random.bits(degree)));
    if (common !== 0n) us = field.conjugates(common);
  }
}

/** The period of the least type, in the field's polynomial basis. */
export function gaussPeriod(field: Modulus): { type: number; element: Polynomial } | undefined {
  for (let type = 1; type <= MOST_TYPE && field.degree % 8 !== 0; type++) {
    const table = tableOf(field.degree, type);
    if (table) return { type, element: elementWith(field, table) };
  }
  return undefined;
}
