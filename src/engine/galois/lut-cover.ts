/** What a LUT mapping means: the gates inside each table, and whether the tables make the netlist. */
import { leavesOf, type LutMapping } from './luts';
import type { Net, Netlist } from './netlist';

/** The gates between a LUT's leaves and its root, ascending; undefined if a path passes the leaves by. */
export function gatesIn(netlist: Netlist, mapping: LutMapping, lut: number): Net[] | undefined {
  const leaves = leavesOf(mapping, lut);
  const inside = new Set([mapping.roots[lut]]);
  for (const net of inside) {
    if (net < 2 * netlist.degree) return undefined;
    for (const fanin of [netlist.left[net], netlist.right[net]])
      if (!leaves.includes(fanin)) inside.add(fanin);
  }
  return [...inside].toSorted((a, b) => a - b);
}

/** Whether every LUT is a function of its leaves alone, and all leaves and outputs are driven. */
export function isCover(netlist: Netlist, mapping: LutMapping): boolean {
  const isDriven = new Uint8Array(netlist.left.length).fill(1, 0, 2 * netlist.degree);
  for (const [lut, root] of mapping.roots.entries()) {
    if (!leavesOf(mapping, lut).every((leaf) => isDriven[leaf])) return false;
    if (!gatesIn(netlist, mapping, lut)) return false;
    isDriven[root] = 1;
  }
  return netlist.outputs.every((net) => isDriven[net]);
}

/** Bit r is the LUT's output when its leaves spell r, the first leaf being the lowest bit. */
export function tableOf(netlist: Netlist, mapping: LutMapping, lut: number): number {
  const { left, right, isAnd } = netlist;
  const columns = [0xaaaa, 0xcccc, 0xf0f0, 0xff00];
  const tables = new Map(leavesOf(mapping, lut).map((leaf, pin) => [leaf, columns[pin]]));
  for (const net of gatesIn(netlist, mapping, lut) ?? []) {
    const [first = 0, second = 0] = [tables.get(left[net]), tables.get(right[net])];
    tables.set(net, isAnd[net] ? first & second : first ^ second);
  }
  return tables.get(mapping.roots[lut]) ?? 0;
}

export const CONTENTS = ['transposition', 'pair', 'product', 'products', 'bits'] as const;
/**
 * What a LUT holds: a_i·b_j + a_j·b_i, two other products, one product, a sum of sums of products,
 * or a sum of one operand's bits.
 */
export type Content = (typeof CONTENTS)[number];

export function contentOf(netlist: Netlist, mapping: LutMapping, lut: number): Content {
  const { degree, left, right, isAnd } = netlist;
  const [first, second] = (gatesIn(netlist, mapping, lut) ?? []).filter((net) => isAnd[net]);
  if (second !== undefined) {
    const mirrors = (one: Net, other: Net): boolean =>
      left[one] < degree && right[other] === left[one] + degree;
    return mirrors(first, second) && mirrors(second, first) ? 'transposition' : 'pair';
  }
  if (first !== undefined) return 'product';
  let net = mapping.roots[lut];
  while (net >= 2 * degree && !isAnd[net]) net = left[net];
  return isAnd[net] ? 'products' : 'bits';
}

/** The LUTs with each of `CONTENTS`. */
export function countContents(netlist: Netlist, mapping: LutMapping): number[] {
  const counts = CONTENTS.map(() => 0);
  for (const lut of mapping.roots.keys())
    counts[CONTENTS.indexOf(contentOf(netlist, mapping, lut))]++;
  return counts;
}
