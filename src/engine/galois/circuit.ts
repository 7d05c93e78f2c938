/** A netlist, a part of it or its LUTs as a `Circuit`, for the schematic and the file writers. */
import { type Circuit, type CircuitNode, literalOf } from '../circuit/circuit';
import { indices } from '../core/arrays';
import { tableOf } from './lut-cover';
import { leavesOf, type LutMapping } from './luts';
import { nameOf, type Net, type Netlist } from './netlist';

export interface Excerpt {
  readonly circuit: Circuit;
  /** The netlist's net for each of the circuit's. */
  readonly nets: readonly Net[];
}

/** These gates. What they read from elsewhere becomes an input. */
export function excerptOf(netlist: Netlist, gates: readonly Net[]): Excerpt {
  const { left, right, isAnd } = netlist;
  const isInside = new Set(gates);
  const read = new Set(gates.flatMap((net) => [left[net], right[net]]));
  const nets = [...new Set([...read, ...gates])].toSorted((a, b) => a - b);
  const literals = new Map(nets.map((net, at) => [net, literalOf(at)]));
  const literalAt = (net: Net): number => literals.get(net) ?? 0;
  const nodes = nets.map((net): CircuitNode => {
    const name = nameOf(netlist, net);
    if (!isInside.has(net)) return { name, kind: 'input' };
    const fanins = [literalAt(left[net]), literalAt(right[net])];
    return { name, kind: isAnd[net] ? 'and' : 'xor', fanins, inverted: false };
  });
  const outputs = netlist.outputs.flatMap((net, bit) =>
    isInside.has(net) ? { name: `p${bit}`, literal: literalAt(net) } : [],
  );
  const inputs = indices(nets.length).filter((at) => nodes[at].kind === 'input');
  return { circuit: { name: 'gf_mul', nodes, inputs, outputs, latches: [] }, nets };
}

/** The gates that feed these nets, nearest first, up to `most`. */
export function coneOf(
  { degree, left, right }: Netlist,
  roots: readonly Net[],
  most: number,
): Net[] {
  const cone = new Set(roots.filter((net) => net >= 2 * degree));
  for (const net of cone)
    for (const fanin of [left[net], right[net]])
      if (fanin >= 2 * degree && cone.size < most) cone.add(fanin);
  return [...cone];
}

/** One node for each LUT, which lists the rows of its table that are 1. */
export function lutCircuit(netlist: Netlist, mapping: LutMapping): Circuit {
  const { degree, outputs } = netlist;
  const inputs = indices(2 * degree);
  const placeOf = new Map([...inputs, ...mapping.roots].map((net, at) => [net, at]));
  const literalAt = (net: Net, isOne = true): number => literalOf(placeOf.get(net) ?? 0, !isOne);
  const nodes = inputs.map((net): CircuitNode => ({
    kind: 'input',
    name: `${net < degree ? 'a' : 'b'}[${net % degree}]`,
  }));
  mapping.roots.forEach((root, lut) => {
    const [leaves, table] = [leavesOf(mapping, lut), tableOf(netlist, mapping, lut)];
    const cubes = indices(2 ** leaves.length)
      .filter((row) => (table >> row) & 1)
      .map((row) => leaves.map((leaf, pin) => literalAt(leaf, ((row >> pin) & 1) === 1)));
    nodes.push({ kind: 'cover', name: nameOf(netlist, root), cubes, inverted: false });
  });
  const ports = outputs.map((net, bit) => ({ name: `p[${bit}]`, literal: literalAt(net) }));
  return { name: 'gf_mul', nodes, inputs, outputs: ports, latches: [] };
}
