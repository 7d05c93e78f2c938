/**
 * Covers a netlist with 4-input look-up tables, by cuts and area flow. It keeps the netlist's
 * structure, so the count shows how well a method has grouped its gates. The cover is the least
 * possible on a tree, and a heuristic where gates are shared.
 */
import { greatest } from '../core/arrays';
import { fanoutsOf, gateCount, type Net, type Netlist } from './netlist';

export const LUT_INPUTS = 4;
export const MOST_MAPPED_GATES = 1_500_000;
/** The cuts kept for each gate, the cheapest first. */
const CUTS = 6;
/** Up to this many gates, later passes map again with the fanouts that the last cover had. */
const MOST_REFINED = 50_000;
const PASSES = 4;
const NONE = 2 ** 31 - 1;

export interface LutMapping {
  /** The gate that each LUT puts out, ascending. */
  readonly roots: Int32Array;
  /** Four places for each LUT: the nets that it reads, and then −1. */
  readonly leaves: Int32Array;
  readonly depth: number;
}

export function leavesOf({ leaves }: LutMapping, lut: number): Net[] {
  return [...leaves.subarray(LUT_INPUTS * lut, LUT_INPUTS * (lut + 1))].filter((net) => net >= 0);
}

/** For each net, `CUTS` sorted sets of leaves that one LUT could read, and then the net alone. */
class Cuts {
  private readonly leaves: Int32Array;
  private readonly counts: Uint8Array;
  /** A net's share of the LUTs below it, for each of its readers. */
  private readonly flows: Float64Array;
  private readonly costs = new Float64Array(CUTS);
  private readonly union = new Int32Array(LUT_INPUTS);

  constructor({ degree, left, right }: Netlist, fanouts: ArrayLike<number>) {
    this.leaves = new Int32Array(left.length * (CUTS + 1) * LUT_INPUTS).fill(NONE);
    this.counts = new Uint8Array(left.length);
    this.flows = new Float64Array(left.length);
    for (let net = 0; net < left.length; net++) {
      if (net >= 2 * degree) {
        for (let first = 0; first <= this.counts[left[net]]; first++)
          for (let second = 0; second <= this.counts[right[net]]; second++)
            if (this.unite(this.placeOf(left[net], first), this.placeOf(right[net], second)))
              this.keep(net);
        this.flows[net] = this.costs[0] / Math.max(1, fanouts[net]);
      }
      this.leaves[this.placeOf(net, this.counts[net])] = net;
    }
  }

  best(net: Net): Int32Array {
    const at = this.placeOf(net, 0);
    return this.leaves.subarray(at, at + LUT_INPUTS);
  }

  private placeOf(net: Net, cut: number): number {
    return (net * (CUTS + 1) + cut) * LUT_INPUTS;
  }

  /** Merges two cuts into `union`, and says whether they fit one LUT. */
  private unite(first: number, second: number): boolean {
    const { leaves, union } = this;
    for (let [size, i, j] = [0, 0, 0]; ; size++) {
      const one = i < LUT_INPUTS ? leaves[first + i] : NONE;
      const other = j < LUT_INPUTS ? leaves[second + j] : NONE;
      const next = Math.min(one, other);
      if (size === LUT_INPUTS) return next === NONE;
      union[size] = next;
      if (one === next) i++;
      if (other === next) j++;
    }
  }

  private keep(net: Net): void {
    const { leaves, union, costs } = this;
    let cost = 1;
    // Of two cuts that cost the same, the smaller leaves more room for the gates above.
    for (const leaf of union) if (leaf !== NONE) cost += this.flows[leaf] + 1e-6;
    let rank = 0;
    while (rank < this.counts[net] && costs[rank] <= cost) rank++;
    if (rank === CUTS) return;
    const at = this.placeOf(net, rank);
    const last = Math.min(this.counts[net], CUTS - 1);
    for (let from = this.placeOf(net, last) - 1; from >= at; from--)
      leaves[from + LUT_INPUTS] = leaves[from];
    for (let from = last - 1; from >= rank; from--) costs[from + 1] = costs[from];
    leaves.set(union, at);
    costs[rank] = cost;
    this.counts[net] = last + 1;
  }
}

/** Takes the best cut of each output, then of its leaves, and so on. */
function coverBy(netlist: Netlist, cuts: Cuts): { mapping: LutMapping; readers: Int32Array } {
  const { degree, left, outputs } = netlist;
  const readers = new Int32Array(left.length);
  for (const net of outputs) readers[net]++;
  const chosen: Net[] = [];
  for (let net = left.length - 1; net >= 2 * degree; net--) {
    if (readers[net] === 0) continue;
    chosen.push(net);
    for (const leaf of cuts.best(net)) if (leaf !== NONE) readers[leaf]++;
  }
  const roots = Int32Array.from(chosen.toReversed());
  const leaves = new Int32Array(LUT_INPUTS * roots.length).fill(-1);
  const levels = new Int32Array(left.length);
  roots.forEach((root, lut) =>
    cuts.best(root).forEach((leaf, pin) => {
      if (leaf === NONE) return;
      leaves[LUT_INPUTS * lut + pin] = leaf;
      levels[root] = Math.max(levels[root], levels[leaf] + 1);
    }),
  );
  return {
    mapping: { roots, leaves, depth: greatest(outputs.map((net) => levels[net])) },
    readers,
  };
}

export function mapToLuts(netlist: Netlist): LutMapping {
  let fanouts = Float64Array.from(fanoutsOf(netlist));
  let cover = coverBy(netlist, new Cuts(netlist, fanouts));
  let best = cover.mapping;
  for (let pass = 1; pass < PASSES && gateCount(netlist) <= MOST_REFINED; pass++) {
    const { readers } = cover;
    fanouts = fanouts.map((guess, net) => (guess + 2 * readers[net]) / 3);
    cover = coverBy(netlist, new Cuts(netlist, fanouts));
    if (cover.mapping.roots.length < best.roots.length) best = cover.mapping;
  }
  return best;
}
