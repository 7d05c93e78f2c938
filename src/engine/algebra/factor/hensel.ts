/**
 * Hensel lifting in several variables (Musser, 1975; Wang and Rothschild, 1975): from two coprime
 * factors of the image of f at a point to factors of f, one degree in y − a at a time. Exact: the
 * lifting is unique, so if it fails, f has no factors with these images. Since it is not known how
 * the leading coefficient of f parts, both factors get all of it, and their product is lead · f.
 */
import { filled, greatest, groupBy } from '../../core/arrays';
import { Random } from '../../core/random';
import { type Polynomial, variablesOf } from '../polynomial';
import { coefficientsIn } from '../substitute';
import { chargedProduct } from '../work';
import type { Neighborhood, Series } from './series';
import type { Dense } from './univariate';

/** Hears of the two factors each time that they are right to one more degree. */
export type LiftListener<Element> = (degree: number, factors: readonly Series<Element>[]) => void;

interface Target<Element> {
  readonly product: Series<Element>;
  readonly lead: Series<Element>;
}

/** The parts of each total degree, from 0 up. */
type Graded<Element> = Series<Element>[];

export class HenselLifter<Element> {
  private readonly near: Neighborhood<Element>;
  private readonly target: Target<Element>;
  /** The same along one line through the point, where a wrong pair of images fails much sooner. */
  private readonly onLine?: Target<Element>;

  /** The leading coefficient of f must not be 0 at the point. */
  constructor(near: Neighborhood<Element>, f: Polynomial) {
    const [lead] = coefficientsIn(f, near.main).slice(-1);
    const product = chargedProduct(lead, f, near.domain.line.budget);
    this.near = near;
    this.target = { product: near.seriesOf(product), lead: near.seriesOf(lead) };
    if (variablesOf(f).length > 2) this.onLine = this.restricted(this.target);
  }

  /** A multiple, by a factor without the main variable, of the factor of f with the image `left`. */
  lift(
    left: Dense<Element>,
    right: Dense<Element>,
    listener?: LiftListener<Element>,
  ): Polynomial | undefined {
    if (this.onLine && !this.liftTo(this.onLine, left, right)) return undefined;
    const factor = this.liftTo(this.target, left, right, listener);
    return factor && this.near.polynomialOf(factor);
  }

  private restricted({ product, lead }: Target<Element>): Target<Element> {
    const { near } = this;
    const random = new Random(1);
    const direction = near.point.map(() => near.domain.pick(random, 100));
    const restrict = (series: Series<Element>): Series<Element> => {
      const restricted: Series<Element> = new Map();
      for (const [number, coefficient] of series) {
        // The place of the main variable is free to hold the line's parameter.
        const power = filled(direction.length, 0).with(near.main, near.table.degrees[number]);
        const value = near.valueOf(near.table.exponents[number], direction);
        near.addTo(restricted, near.table.numberOf(power), coefficient, value);
      }
      return restricted;
    };
    return { product: restrict(product), lead: restrict(lead) };
  }

  private graded(series: Series<Element>): Graded<Element> {
    const parts = groupBy(series, ([number]) => this.near.table.degrees[number]);
    return filled(greatest([...parts.keys()]) + 1, 0).map(
      (_, degree) => new Map(parts.get(degree)),
    );
  }

  private liftTo(
    target: Target<Element>,
    left: Dense<Element>,
    right: Dense<Element>,
    listener?: LiftListener<Element>,
  ): Series<Element> | undefined {
    const { near } = this;
    const { line } = near.domain;
    const { scalars } = line;
    const [errors, leads] = [this.graded(target.product), this.graded(target.lead)];
    const [[lead]] = leads[0].values();
    const [g0, h0] = [left, right].map((monic) => line.scaled(monic, lead));
    const inverse = line.inverseModulo(h0, g0);
    const [g, h]: Graded<Element>[] = [[near.constant(g0)], [near.constant(h0)]];
    const joined = (parts: Graded<Element>): Series<Element> =>
      new Map(parts.flatMap((part) => [...part]));
    const lastDegree = (parts: Graded<Element>): number =>
      parts.findLastIndex(({ size }) => size > 0);

    for (let degree = 1; degree < errors.length; degree++) {
      const error = errors[degree];
      for (let at = 1; at < degree; at++) this.subtractProduct(error, g[at], h[degree - at]);
      g.push(new Map());
      h.push(new Map());
      // Solve dg · h0 + dh · g0 = error, at each monomial, with dg leading as `leads` demands.
      for (const monomial of new Set([...error.keys(), ...(leads.at(degree)?.keys() ?? [])])) {
        const wanted = error.get(monomial) ?? [];
        const [top = scalars.zero] = leads.at(degree)?.get(monomial) ?? [];
        const dg = line.addMultiple(line.multiplyModulo(wanted, inverse, g0), left, top);
        const dh = line.divide(line.subtract(wanted, line.multiply(dg, h0)), g0).quotient;
        near.addTo(g[degree], monomial, dg, scalars.one);
        near.addTo(h[degree], monomial, dh, scalars.one);
      }
      if (g[degree].size + h[degree].size > 0) listener?.(degree, [joined(g), joined(h)]);
      if (lastDegree(g) + lastDegree(h) >= errors.length) return undefined;
    }
    return joined(g);
  }

  private subtractProduct(sum: Series<Element>, g: Series<Element>, h: Series<Element>): void {
    const { near } = this;
    const { line } = near.domain;
    const minusOne = line.scalars.subtract(line.scalars.zero, line.scalars.one);
    for (const [a, left] of g)
      for (const [b, right] of h)
        near.addTo(sum, near.table.product(a, b), line.multiply(left, right), minusOne);
  }
}
