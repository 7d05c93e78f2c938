import { buckets } from '../../core/arrays';
import { outputsBy, type Site } from '../method';
import type { Net } from '../netlist';

/** The reference: the product of two polynomials, and then long division by f. */
export function schoolbook(site: Site): Net[] {
  const { field, gates, a, b } = site;
  const { degree, taps } = field;
  const columns = buckets<Net>(2 * degree - 1);
  a.forEach((first, i) => b.forEach((second, j) => columns[i + j].push(gates.and(first, second))));
  const c = columns.map((products, n) => gates.named(`c${n}`, gates.sum(products)));
  for (let top = 2 * degree - 2; top >= degree; top--)
    for (const tap of taps) c[top - degree + tap] = gates.xor(c[top - degree + tap], c[top]);
  return outputsBy(site, (bit) => c[bit]);
}
