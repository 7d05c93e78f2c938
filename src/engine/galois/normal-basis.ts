/** Normal bases β, β², β⁴, …, and the search for one whose product has few terms. */
import { buckets, sum } from '../core/arrays';
import { Random } from '../core/random';
import { type Basis, coordinatesOf, inverted } from './basis';
import { gaussPeriod } from './gauss-period';
import type { Modulus } from './modulus';
import { exponentsOf, monomial, type Polynomial, X } from './polynomial';

/** Up to this degree, every element is tried. */
const MOST_EXHAUSTIVE = 12;
/** Above it, random elements are tried until about this many matrix entries have been seen. */
const SEARCH_WORK = 300_000;

export interface NormalBasis extends Basis {
  /** Row i lists each j for which a_i·b_j is a term of the last coordinate of a product. */
  readonly h: readonly (readonly number[])[];
  /** C_N: the terms of h. It is at least 2m − 1. */
  readonly complexity: number;
  /** Set when no normal basis of the field has fewer terms. */
  readonly isLeast: boolean;
  /** Set when β was found as a Gauss period of this type. */
  readonly gaussType?: number;
}

/** Undefined if the element's conjugates are linearly dependent. */
export function normalBasisOf(field: Modulus, element: Polynomial): NormalBasis | undefined {
  const { degree } = field;
  const elements = field.conjugates(element);
  const ofPowers = inverted(elements);
  if (!ofPowers) return undefined;
  const basis: Basis = { kind: 'normal', elements, ofPowers };
  const h = buckets<number>(degree);
  elements.forEach((conjugate, gap) => {
    // Squaring i times turns β_0·β_gap into β_i·β_(i+gap), and coordinate m − 1 − i into the last.
    for (const k of exponentsOf(coordinatesOf(basis, field.multiply(element, conjugate))))
      h[degree - 1 - k].push((degree - 1 - k + gap) % degree);
  });
  for (const row of h) row.sort((a, b) => a - b);
  const complexity = sum(h.map((row) => row.length));
  return { ...basis, h, complexity, isLeast: complexity === 2 * degree - 1 };
}

function better(best?: NormalBasis, other?: NormalBasis): NormalBasis | undefined {
  return other && (!best || other.complexity < best.complexity) ? other : best;
}

/** The best basis of a small field; of a large one, the best of x, a Gauss period and random tries. */
export function chooseNormalBasis(field: Modulus): NormalBasis {
  const { degree } = field;
  let best = normalBasisOf(field, X);
  if (best?.isLeast) return best;
  if (degree <= MOST_EXHAUSTIVE) {
    for (let element = 3n; element < monomial(degree); element++)
      if (field.conjugates(element).every((conjugate) => conjugate >= element))
        best = better(best, normalBasisOf(field, element));
    if (best) return { ...best, isLeast: true };
  }
  const period = gaussPeriod(field);
  const periodic = period && normalBasisOf(field, period.element);
  best = better(best, periodic && { ...periodic, gaussType: period.type });
  const random = new Random(1);
  for (let work = 0; !best || (!period && work < SEARCH_WORK); work += degree ** 2)
    best = better(best, normalBasisOf(field, random.bits(degree)));
  return best;
}
