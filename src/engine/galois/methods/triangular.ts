/**
 * The polynomial-basis product through the triangular basis (Imaña, 2003, chapter 8). The triangular
 * coordinates of b fill a Hankel matrix H, and the product is aᵀ·K, reversed, with K = H·F. K is
 * worked out on symbols, where much cancels, and only its entries become gates.
 */
import { indices } from '../../core/arrays';
import { checkDirectSums, DirectSums, plus, type Sum } from '../direct-sums';
import { type Built, outputsBy, type Site } from '../method';
import type { Modulus } from '../modulus';
import type { Net } from '../netlist';
import { exponentsOf } from '../polynomial';

/** For each bit of the product, the values of i + q for which a_i·b_q is in this layer. */
export type Layer = readonly (readonly number[])[];

export interface TriangularPlan {
  readonly kind: 'triangular';
  /** H[i][j] = h[i + j], as sums of bits of b. */
  readonly h: readonly Sum[];
  /** The rows of K. Column j gives bit m − 1 − j of the product. */
  readonly rows: readonly (readonly Net[])[];
  readonly layers: readonly Layer[];
}

/** h_0 … h_(2m−2). */
function triangularCoordinates({ degree, taps }: Modulus): Sum[] {
  const t = [1];
  for (let j = 1; j < degree; j++)
    t.push(taps.reduce((total, tap) => total ^ (t[j - degree + tap] ?? 0), 0));
  const h: Sum[] = indices(degree).map((i) => indices(degree).filter((j) => t[i + j - degree + 1]));
  for (let k = 0; k < degree - 1; k++) h.push(taps.map((tap) => h[k + tap]).reduce(plus));
  return h;
}

/**
 * K as a sum of regular matrices. An all-one polynomial has two: one with equal columns, and a
 * Hankel matrix. Otherwise the first is the product with x^m read as 1, as far as that is right, and
 * each further one folds one more overflow back into each bit.
 */
export function layersOf(field: Modulus): Layer[] {
  const { degree } = field;
  const diagonals = indices(degree).map((): number[] => []);
  field.powers().forEach((power, n) => exponentsOf(power).forEach((k) => diagonals[k].push(n)));
  const isFirst = (n: number, bit: number): boolean =>
    field.isAllOne ? n === degree : n % degree === bit;
  const first = diagonals.map((all, bit) => all.filter((n) => isFirst(n, bit)));
  const rest = diagonals.map((all, bit) => all.filter((n) => !isFirst(n, bit)));
  if (field.isAllOne) return [first, rest];
  const count = Math.max(...rest.map((all) => all.length));
  return [first, ...indices(count).map((at) => rest.map((all) => all.slice(at, at + 1)))];
}

export function triangular(site: Site): Built<TriangularPlan> {
  const { field, gates, a, b, record } = site;
  const { degree } = field;
  checkDirectSums(field);
  const h = triangularCoordinates(field);
  for (let index = 0; index < degree; index++) record?.({ kind: 'coordinate', index });
  for (let index = 0; index < degree - 1; index++) record?.({ kind: 'extend', index });

  // F is Toeplitz, so K[i][j] = K[i + 1][j − 1] + f_(m−j)·h_i: K is made along its anti-diagonals.
  const isTap = new Set(field.taps);
  const entries = indices(degree).map((): Sum[] => []);
  h.forEach((start, diagonal) => {
    let entry = start;
    for (let j = 0, i = diagonal; j < degree && i >= 0; j++, i--) {
      if (isTap.has(degree - j)) entry = plus(entry, h[i]);
      if (i < degree) entries[i][j] = entry;
    }
  });
  const sums = new DirectSums(gates, b);
  const rows = entries.map((row, index) => {
    const nets = row.map((entry, j) => gates.named(`k${index}_${j}`, sums.of(entry)));
    record?.({ kind: 'row', index });
    return nets;
  });
  const layers = layersOf(field);
  layers.forEach((_, index) => record?.({ kind: 'layer', index }));
  const columnOf = (bit: number): Net[] => rows.map((row) => row[degree - 1 - bit]);
  const p = outputsBy(site, (bit) => gates.innerProduct(a, columnOf(bit)));
  return { p, plan: { kind: 'triangular', h, rows, layers } };
}
