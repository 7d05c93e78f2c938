/** Seeded points at which a polynomial keeps its degree in the main variable. */
import { greatest } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import { Random } from '../../core/random';
import { degreeOf } from '../monomial';
import { degreeIn, type Polynomial } from '../polynomial';
import { domainsOf } from './domain';
import { Neighborhood } from './series';
import type { Dense } from './univariate';

const ATTEMPTS_IN_EACH_FIELD = 60;

export interface Image<Element = unknown> {
  readonly near: Neighborhood<Element>;
  readonly image: Dense<Element>;
}

/** The origin comes first, and the ring's own field before its extensions. No point comes twice. */
export function* imagesOf(
  f: Polynomial,
  main: number,
  others: readonly number[],
  budget?: Budget,
): Generator<Image> {
  const degree = degreeIn(f, main);
  const random = new Random(degree);
  const seen = new Set<string>();
  for (const domain of domainsOf(f.ring, budget)) {
    for (let attempt = 0; attempt < ATTEMPTS_IN_EACH_FIELD; attempt++) {
      const point = f.ring.variables.map((_, at) =>
        others.includes(at) ? domain.pick(random, attempt) : domain.line.scalars.zero,
      );
      const key = point
        .map((value) => domain.digits(value).map(({ numerator }) => numerator))
        .join(';');
      if (seen.has(key)) continue;
      seen.add(key);
      const near = new Neighborhood(domain, f.ring, main, point);
      const image = near.imageOf(f);
      if (image.length > degree) yield { near, image };
    }
  }
}

/** Of these variables, the one with the shortest leading coefficient, and then the least degree. */
export function mainVariable(f: Polynomial, candidates: readonly number[]): number {
  const rated = candidates.map((variable) => {
    const degree = degreeIn(f, variable);
    const lead = f.terms.filter(({ monomial }) => monomial[variable] === degree);
    const leadDegree = greatest(lead.map(({ monomial }) => degreeOf(monomial))) - degree;
    return { variable, degree, size: lead.length + leadDegree };
  });
  return rated.toSorted((a, b) => a.size - b.size || a.degree - b.degree)[0].variable;
}
