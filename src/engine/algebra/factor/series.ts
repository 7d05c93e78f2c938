/**
 * Polynomials seen from a point: as power series in y − a for all the variables y but one, x, whose
 * coefficients are dense polynomials in x. The constant coefficient is the image at the point.
 */
import { filled } from '../../core/arrays';
import { MonomialTable } from '../groebner/monomial-table';
import { type Polynomial, polynomialOf, type Term } from '../polynomial';
import type { Ring } from '../ring';
import { charge } from '../work';
import type { Domain } from './domain';
import type { Dense } from './univariate';

/** The coefficient of each monomial, by its number in the table. None is 0. */
export type Series<Element> = Map<number, Dense<Element>>;

export const GENERATOR_NAME = 'α';

/** A ring, its main variable, and a point that has a value for each of the others. */
export class Neighborhood<Element> {
  readonly domain: Domain<Element>;
  readonly ring: Ring;
  readonly main: number;
  readonly point: readonly Element[];
  readonly table: MonomialTable;

  constructor(domain: Domain<Element>, ring: Ring, main: number, point: readonly Element[]) {
    this.domain = domain;
    this.ring = ring;
    this.main = main;
    this.point = point.with(main, domain.line.scalars.zero);
    this.table = new MonomialTable(ring);
  }

  /** Adds factor · coefficient at a monomial. */
  addTo(
    series: Series<Element>,
    monomial: number,
    coefficient: Dense<Element>,
    factor: Element,
  ): void {
    const { line } = this.domain;
    charge(line.budget, 10 + this.point.length + coefficient.length / 4);
    const sum = line.addMultiple(series.get(monomial) ?? [], coefficient, factor);
    if (sum.length > 0) series.set(monomial, sum);
    else series.delete(monomial);
  }

  /** The value of a monomial where the variables but the main one have these values. */
  valueOf(monomial: readonly number[], values: readonly Element[]): Element {
    const { scalars, budget } = this.domain.line;
    let value = scalars.one;
    monomial.forEach((exponent, at) => {
      if (at === this.main || exponent === 0) return;
      for (let count = 0; count < exponent; count++) value = scalars.multiply(value, values[at]);
      charge(budget, exponent * scalars.work(value));
    });
    return value;
  }

  imageOf(f: Polynomial): Dense<Element> {
    const { line } = this.domain;
    const { scalars } = line;
    const image: Element[] = [];
    charge(line.budget, f.terms.length * (8 + this.point.length));
    for (const { coefficient, monomial } of f.terms) {
      const value = scalars.multiply(
        this.domain.of(coefficient),
        this.valueOf(monomial, this.point),
      );
      const exponent = monomial[this.main];
      while (image.length <= exponent) image.push(scalars.zero);
      image[exponent] = scalars.add(image[exponent], value);
    }
    return line.trimmed(image);
  }

  seriesOf(f: Polynomial): Series<Element> {
    const { zero, one } = this.domain.line.scalars;
    const series: Series<Element> = new Map();
    for (const { coefficient, monomial } of f.terms) {
      const power = [...filled(monomial[this.main], zero), one];
      const rest = this.table.numberOf(monomial.with(this.main, 0));
      this.addTo(series, rest, power, this.domain.of(coefficient));
    }
    return this.shifted(series, this.point);
  }

  /** The polynomial that a series stands for, or undefined if it has coefficients of an extension. */
  polynomialOf(series: Series<Element>): Polynomial | undefined {
    const { scalars } = this.domain.line;
    const back = this.point.map((value) => scalars.subtract(scalars.zero, value));
    return this.inGround(this.shifted(series, back));
  }

  /** A polynomial in the main variable, or undefined if it has coefficients of an extension. */
  univariateOf(f: Dense<Element>): Polynomial | undefined {
    return this.inGround(this.constant(f));
  }

  constant(f: Dense<Element>): Series<Element> {
    return new Map([[this.table.numberOf(filled(this.point.length, 0)), f]]);
  }

  /** For show: the series as a polynomial whose variables stand for y − a, with α before them. */
  written(series: Series<Element>): Polynomial {
    const variables = [GENERATOR_NAME, ...this.ring.variables];
    return polynomialOf({ ...this.ring, variables, order: 'lex' }, this.termsOf(series));
  }

  /** Their first exponent is that of α. */
  private termsOf(series: Series<Element>): Term[] {
    return [...series].flatMap(([number, dense]) =>
      dense.flatMap((element, exponent) => {
        const monomial = this.table.exponents[number].with(this.main, exponent);
        return this.domain
          .digits(element)
          .map((coefficient, power) => ({ coefficient, monomial: [power, ...monomial] }));
      }),
    );
  }

  private inGround(series: Series<Element>): Polynomial | undefined {
    const terms = this.termsOf(series);
    if (terms.some(({ monomial }) => monomial[0] > 0)) return undefined;
    return polynomialOf(
      this.ring,
      terms.map(({ coefficient, monomial }) => ({ coefficient, monomial: monomial.slice(1) })),
    );
  }

  /** Puts y + a for each variable y, one after the other. */
  private shifted(series: Series<Element>, offsets: readonly Element[]): Series<Element> {
    const { line } = this.domain;
    const { one } = line.scalars;
    return offsets.reduce((before, offset, variable) => {
      if (line.scalars.isZero(offset)) return before;
      const powers: Dense<Element>[] = [[one]];
      const after: Series<Element> = new Map();
      for (const [number, coefficient] of before) {
        const monomial = this.table.exponents[number];
        while (powers.length <= monomial[variable])
          powers.push(line.multiply([offset, one], powers[powers.length - 1]));
        powers[monomial[variable]].forEach((factor, exponent) =>
          this.addTo(
            after,
            this.table.numberOf(monomial.with(variable, exponent)),
            coefficient,
            factor,
          ),
        );
      }
      return after;
    }, series);
  }
}
