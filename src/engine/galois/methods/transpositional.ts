/** The transpositional multiplier: the gates for the equations of `terms.ts`, cycle by cycle. */
import { type Built, outputsBy, type Site } from '../method';
import type { Net } from '../netlist';
import { type Cycle, cyclesOf, type Equations } from './terms';

export interface TermsPlan extends Equations {
  readonly kind: 'terms';
  /** The net of each term and group. */
  readonly nets: Readonly<Record<string, Net>>;
  /** The operands in the order that the cycles count them. */
  readonly a: readonly Net[];
  readonly b: readonly Net[];
}

export function transpositional(site: Site, equations: Equations): Built<TermsPlan> {
  const { field, gates, record } = site;
  const { terms, groups, sums, positions } = equations;
  const [a, b] = [site.a, site.b].map((bits) =>
    positions ? bits.map((_, position) => bits[positions.indexOf(position)]) : bits,
  );
  if (positions) record?.({ kind: 'shuffle', index: 0 });

  const nets: Record<string, Net> = {};
  const netOf = ([i, j]: Cycle): Net =>
    j === undefined
      ? gates.and(a[i], b[i])
      : gates.xor(gates.and(a[i], b[j]), gates.and(a[j], b[i]));
  const add = (parts: readonly Net[]): Net => gates.sum(parts, 'earliest');
  const addNamed = (names: readonly string[]): Net => add(names.map((name) => nets[name]));
  terms.forEach((term, index) => {
    nets[term.name] = gates.named(term.name, add(cyclesOf(term, field.degree).map(netOf)));
    record?.({ kind: 'term', index });
  });
  groups.forEach(({ name, parts }, index) => {
    nets[name] = gates.named(name, addNamed(parts));
    record?.({ kind: 'group', index });
  });
  const p = outputsBy(site, (bit) => addNamed(sums[bit]));
  return { p, plan: { kind: 'terms', ...equations, nets, a, b } };
}
