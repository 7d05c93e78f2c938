import { indices } from '../core/arrays';
import { withRoom } from '../core/grow';
import type { Net, Netlist } from './netlist';

/** `earliest` adds the shallowest signals first. `balanced` pairs neighbors, however deep. */
export type Trees = 'earliest' | 'balanced';

/** Adds gates to a netlist. It shares nothing by itself: sharing is each method's own idea. */
export class Builder {
  readonly a: readonly Net[];
  readonly b: readonly Net[];
  /** The nets so far. */
  size: number;
  private readonly trees: Trees;
  private readonly names = new Map<Net, string>();
  /** Four numbers a net: its two fanins, whether it is an AND, and its depth in XORs. */
  private cells: Int32Array;

  constructor(degree: number, trees: Trees) {
    this.a = indices(degree);
    this.b = this.a.map((bit) => degree + bit);
    this.size = 2 * degree;
    this.trees = trees;
    this.cells = new Int32Array(4 * (this.size + 2 * degree ** 2));
  }

  private depthOf(net: Net): number {
    return this.cells[4 * net + 3];
  }

  private gate(left: Net, right: Net, isAnd: 0 | 1): Net {
    const at = 4 * this.size;
    const cells = (this.cells = withRoom(this.cells, at + 4));
    cells[at] = left;
    cells[at + 1] = right;
    cells[at + 2] = isAnd;
    cells[at + 3] = Math.max(this.depthOf(left), this.depthOf(right)) + 1 - isAnd;
    return this.size++;
  }

  and(left: Net, right: Net): Net {
    return this.gate(left, right, 1);
  }

  xor(left: Net, right: Net): Net {
    return this.gate(left, right, 0);
  }

  /** A tree of XORs over one or more nets. */
  sum(nets: readonly Net[], trees = this.trees): Net {
    if (trees === 'balanced') {
      if (nets.length === 1) return nets[0];
      const half = (nets.length + 1) >> 1;
      return this.xor(this.sum(nets.slice(0, half), trees), this.sum(nets.slice(half), trees));
    }
    // Huffman's rule gives the least depth. Sums are made in order of depth, so two queues do.
    const given = nets.toSorted((first, second) => this.depthOf(first) - this.depthOf(second));
    const sums: Net[] = [];
    let [nextGiven, nextSum] = [0, 0];
    const shallowest = (): Net =>
      nextSum === sums.length ||
      (nextGiven < given.length && this.depthOf(given[nextGiven]) <= this.depthOf(sums[nextSum]))
        ? given[nextGiven++]
        : sums[nextSum++];
    while (sums.length < given.length - 1) sums.push(this.xor(shallowest(), shallowest()));
    return shallowest();
  }

  /** Σ left[i]·right[i]. */
  innerProduct(left: readonly Net[], right: readonly Net[]): Net {
    return this.sum(left.map((net, at) => this.and(net, right[at])));
  }

  /** An input, or a gate that has a name, keeps its own. */
  named(name: string, net: Net): Net {
    if (net >= 2 * this.a.length && !this.names.has(net)) this.names.set(net, name);
    return net;
  }

  finish(outputs: readonly Net[]): Netlist {
    const { size, cells, names } = this;
    const [left, right, isAnd] = [new Int32Array(size), new Int32Array(size), new Uint8Array(size)];
    for (let net = 0; net < size; net++) {
      left[net] = cells[4 * net];
      right[net] = cells[4 * net + 1];
      isAnd[net] = cells[4 * net + 2];
    }
    return { degree: this.a.length, left, right, isAnd, outputs, names };
  }
}
