/**
 * Massey and Omura's multiplier (1986). In a normal basis squaring rotates the coordinates, so one
 * function h, applied to rotated operands, gives every bit of the product. This is m plain copies.
 */
import { grouped } from '../../core/words';
import { type Built, Inapplicable, outputsBy, type Site } from '../method';
import type { Net } from '../netlist';
import type { NormalBasis } from '../normal-basis';

const MOST_GATES = 8_000_000;

export interface NormalPlan {
  readonly kind: 'normal';
  readonly basis: NormalBasis;
}

/** The coordinate that stands at a position of h when the product's bit `bit` is made. */
export function rotated(position: number, bit: number, degree: number): number {
  return (position + bit + 1) % degree;
}

export function masseyOmura(site: Site, basis: NormalBasis): Built<NormalPlan> {
  const { field, gates, a, b, record } = site;
  const { degree } = field;
  const { h, complexity } = basis;
  const size = degree * (2 * complexity - 1);
  if (size > MOST_GATES)
    throw new Inapplicable(
      `In this normal basis h has ${grouped(complexity)} terms, so the multiplier would have ${grouped(size)} gates, and the limit is ${grouped(MOST_GATES)}. Use another method, or a degree with an optimal normal basis, such as 233.`,
    );
  for (const kind of ['conjugate', 'dots'] as const)
    for (let index = 0; index < degree; index++) record?.({ kind, index });
  const p = outputsBy(site, (bit) => {
    const products: Net[] = [];
    h.forEach((row, i) => {
      const first = a[rotated(i, bit, degree)];
      for (const j of row) products.push(gates.and(first, b[rotated(j, bit, degree)]));
    });
    return gates.sum(products);
  });
  return { p, plan: { kind: 'normal', basis } };
}
