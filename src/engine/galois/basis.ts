/** Bases of GF(2^m) over GF(2), and coordinates in them. */
import { indices } from '../core/arrays';
import { exponentsOf, hasTerm, monomial, type Polynomial } from './polynomial';

/** The bits at a port: bit i says whether the basis's element i is in the sum. */
export type Coordinates = bigint;

export interface Basis {
  readonly kind: 'polynomial' | 'normal' | 'dual';
  readonly elements: readonly Polynomial[];
  /** The inverse matrix: the coordinates of 1, x, x², … */
  readonly ofPowers: readonly Coordinates[];
}

export const PORTS = ['a', 'b', 'p'] as const;
export type Ports<T> = Readonly<Record<(typeof PORTS)[number], T>>;

export function atAllPorts<T>(value: T): Ports<T> {
  return { a: value, b: value, p: value };
}

/** The sum of the rows that the bits choose. */
function combine(rows: readonly bigint[], bits: bigint): bigint {
  return exponentsOf(bits).reduce((total, at) => total ^ rows[at], 0n);
}

/** By Gauss-Jordan elimination. Undefined if the rows are dependent. */
export function inverted(matrix: readonly bigint[]): bigint[] | undefined {
  const size = matrix.length;
  const rows = matrix.map((row, at) => row | monomial(size + at));
  for (let column = 0; column < size; column++) {
    const found = rows.findIndex((row, at) => at >= column && hasTerm(row, column));
    if (found < 0) return undefined;
    const pivot = rows[found];
    rows[found] = rows[column];
    for (let at = 0; at < size; at++) if (hasTerm(rows[at], column)) rows[at] ^= pivot;
    rows[column] = pivot;
  }
  return rows.map((row) => row >> BigInt(size));
}

export function polynomialBasis(degree: number): Basis {
  const elements = indices(degree).map(monomial);
  return { kind: 'polynomial', elements, ofPowers: elements };
}

export function coordinatesOf({ ofPowers }: Basis, element: Polynomial): Coordinates {
  return combine(ofPowers, element);
}

export function elementOf({ elements }: Basis, coordinates: Coordinates): Polynomial {
  return combine(elements, coordinates);
}

/** For each coordinate in the basis `to`, the coordinates in `from` that add up to it. */
export function conversion(from: Basis, to: Basis): number[][] {
  const sums = from.elements.map((): number[] => []);
  from.elements.forEach((element, source) => {
    for (const target of exponentsOf(coordinatesOf(to, element))) sums[target].push(source);
  });
  return sums;
}
