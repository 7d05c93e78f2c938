/**
 * The dual-basis multiplier (Berlekamp, 1982; Fenn, Benaissa and Taylor, 1996). With a in a dual
 * basis and b in the polynomial basis, the product's dual coordinates are a Hankel matrix times b.
 */
import type { DualBasis } from '../dual-basis';
import { type Built, outputsBy, type Site } from '../method';
import type { Net } from '../netlist';

export interface DualPlan {
  readonly kind: 'dual';
  readonly basis: DualBasis;
  /** u_i = l(a·x^i), for i up to 2m − 2. */
  readonly u: readonly Net[];
}

export function dual(site: Site, basis: DualBasis): Built<DualPlan> {
  const { field, gates, a, b, record } = site;
  const { degree, taps } = field;
  const u = [...a];
  for (let index = 0; index < degree; index++) record?.({ kind: 'coordinate', index });
  for (let index = 0; index < degree - 1; index++) {
    u.push(gates.named(`u${degree + index}`, gates.sum(taps.map((tap) => u[tap + index]))));
    record?.({ kind: 'extend', index });
  }
  const p = outputsBy(site, (bit) => gates.innerProduct(u.slice(bit, bit + degree), b));
  return { p, plan: { kind: 'dual', basis, u } };
}
