/**
 * What a netlist does compute, on symbols. A wire carries a set of bits of one operand, or a set of
 * products a_i·b_j. An XOR is the symmetric difference of two sets, and an AND all their pairs.
 */
import type { Net, Netlist } from '../netlist';
import { onesIn, type Products } from './wanted';

const [OF_A, OF_B, OF_PRODUCTS] = [1, 2, 3];

export interface Carried {
  /** Whether the rows of each set of products stand for the bits of b, and not of a. */
  readonly isByB: boolean;
  readonly outputs: readonly Products[];
}

/** What each net is a sum of; or the first net that is no such sum. */
function sortsOf({ degree, left, right, isAnd, outputs }: Netlist): Uint8Array | Net {
  const sorts = new Uint8Array(left.length).fill(OF_A, 0, degree).fill(OF_B, degree, 2 * degree);
  for (let net = 2 * degree; net < left.length; net++) {
    // A net that is not yet defined has no sort, so a loop is caught too.
    const [first, second] = [sorts[left[net]], sorts[right[net]]];
    if (isAnd[net] ? first * second !== OF_A * OF_B : !first || first !== second) return net;
    sorts[net] = isAnd[net] ? OF_PRODUCTS : first;
  }
  return outputs.find((net) => sorts[net] !== OF_PRODUCTS) ?? sorts;
}

/** The products at the outputs; or the first net at which the netlist is not bilinear. */
export function carriedProducts(netlist: Netlist): Carried | Net {
  const { degree, left, right, isAnd, outputs } = netlist;
  const sorts = sortsOf(netlist);
  if (typeof sorts === 'number') return sorts;

  const bits = new Map<Net, bigint>();
  const bitsAt = (net: Net): bigint => bits.get(net) ?? 0n;
  // A set is stored only where it is read more than once, or leaves the netlist.
  const reads = new Int32Array(left.length);
  for (const net of outputs) reads[net] = 2;
  const directReads = [0, 0];
  for (let net = 0; net < left.length; net++) {
    if (net < 2 * degree) bits.set(net, 1n << BigInt(net % degree));
    else if (sorts[net] !== OF_PRODUCTS) bits.set(net, bitsAt(left[net]) ^ bitsAt(right[net]));
    else for (const fanin of [left[net], right[net]]) reads[fanin]++;
  }
  for (let net = 0; net < 2 * degree; net++) directReads[sorts[net] - OF_A] += reads[net];
  // Rows are cheapest for the operand that enters the ANDs bit by bit.
  const rowSort = directReads[1] > directReads[0] ? OF_B : OF_A;

  const stored = new Map<Net, Products>();
  const rowsOf = new Map<Net, number[]>();
  const productsAt = (root: Net): Products => {
    const products = outputs.map(() => 0n);
    const partners = new Map<Net, bigint>();
    const waiting = [root];
    for (let net = waiting.pop(); net !== undefined; net = waiting.pop()) {
      const known = reads[net] > 1 ? stored.get(net) : undefined;
      if (known) {
        for (let at = 0; at < degree; at++)
          if (known[at]) products[at] = products[at] ? products[at] ^ known[at] : known[at];
      } else if (isAnd[net]) {
        const row = sorts[left[net]] === rowSort ? left[net] : right[net];
        partners.set(row, (partners.get(row) ?? 0n) ^ bitsAt(left[net] + right[net] - row));
      } else waiting.push(left[net], right[net]);
    }
    for (const [net, columns] of partners) {
      const rows = rowsOf.get(net) ?? onesIn(bitsAt(net));
      rowsOf.set(net, rows);
      for (const row of rows) products[row] ^= columns;
    }
    return products;
  };
  for (let net = 2 * degree; net < left.length; net++)
    if (sorts[net] === OF_PRODUCTS && reads[net] > 1) stored.set(net, productsAt(net));
  return { isByB: rowSort === OF_B, outputs: outputs.map((net) => stored.get(net) ?? []) };
}
