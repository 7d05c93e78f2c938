/** What to call wires and sums of bits, and what lights with them. */
import { plus, type Sum } from '../../engine/galois/direct-sums';
import { nameOf, type Net, type Netlist } from '../../engine/galois/netlist';
import { netSubject } from '../../pictures/gates/subjects';
import type { Mention } from '../lab';

/** A wire with more XORs than this below it is called by its name. */
const MOST_EXPLORED = 200;

export function subjectOf(netlist: Netlist, net: Net): string {
  return netSubject(nameOf(netlist, net));
}

export function wire(netlist: Netlist, net: Net): Mention {
  return { text: nameOf(netlist, net), subject: subjectOf(netlist, net) };
}

/** The positions among `bits` that add up to a net, unless it takes too long to find them. */
export function sumAt({ left, right }: Netlist, bits: readonly Net[], root: Net): Sum | undefined {
  const known = new Map<Net, Sum | undefined>();
  const visit = (net: Net): Sum | undefined => {
    if (known.has(net) || known.size > MOST_EXPLORED) return known.get(net);
    known.set(net, undefined);
    const position = bits.indexOf(net);
    const first = position >= 0 ? [position] : visit(left[net]);
    const second = position >= 0 ? [] : first && visit(right[net]);
    known.set(net, first && second && plus(first, second));
    return known.get(net);
  };
  return visit(root);
}

export function namesOf(letter: string, sum: Sum): string[] {
  return sum.map((bit) => letter + bit);
}
