import { filled } from '../../core/arrays';
import { dataPool } from '../demand';
import type { Tracks } from '../pool';
import type { Link, Network } from './network';

/** The price of each part, in gates for one bit. */
export interface Prices {
  readonly register: number;
  readonly muxInput: number;
  readonly wire: number;
}

/** Su, Xue and Hong's figures for TTL. */
export const GATE_PRICES: Prices = { register: 8, muxInput: 2, wire: 0 };

/** A track for every item of every pool, and the nodes whose operands are swapped. */
export interface Allocation {
  readonly tracks: readonly Tracks[];
  readonly swapped: readonly number[];
}

/** A binding in the making, whose wires, multiplexers and registers are counted as it changes. */
export class Tally {
  /** For each node its track, or −1. */
  readonly trackOf: number[];
  registers = 0;
  muxInputs = 0;
  wires = 0;
  readonly network: Network;
  /** The tracks that each pool may use. */
  readonly room: readonly number[];
  readonly prices: Prices;
  private readonly swapped: boolean[];
  private readonly firstModule: number[] = [];
  private readonly fixedSources: number;
  private readonly sources: number;
  private readonly uses: Uint16Array;
  private readonly fanIn: Int32Array;
  private readonly occupants: number[];

  constructor(network: Network, room: readonly number[], prices: Prices, start?: Allocation) {
    const { poolOf, ports, demand, firstNode } = network;
    [this.network, this.room, this.prices] = [network, room, prices];
    const modules = room.reduce((first, count) => (this.firstModule.push(first), first + count), 0);
    this.fixedSources = demand.timeline.graph.inputs.length + 1;
    this.sources = this.fixedSources + modules;
    this.uses = new Uint16Array(modules * ports * this.sources);
    this.fanIn = new Int32Array(modules * ports);
    this.occupants = filled(room[dataPool(demand)], 0);
    this.trackOf = poolOf.map(() => -1);
    this.swapped = poolOf.map(() => false);
    for (const node of start?.swapped ?? []) this.swapped[node] = true;
    start?.tracks.forEach((tracks, pool) =>
      tracks.forEach((track, item) => this.move(firstNode[pool] + item, track)),
    );
  }

  get cost(): number {
    const { register, muxInput, wire } = this.prices;
    return register * this.registers + muxInput * this.muxInputs + wire * this.wires;
  }

  get allocation(): Allocation {
    const { firstNode } = this.network;
    return {
      tracks: firstNode.map((first, pool) => this.trackOf.slice(first, firstNode[pool + 1])),
      swapped: this.swapped.flatMap((is, node) => (is ? node : [])),
    };
  }

  isFree(node: number, track: number): boolean {
    return this.network.rivals[node].every((rival) => this.trackOf[rival] !== track);
  }

  /** Puts a node on a track, or with −1 takes it off. */
  move(node: number, track: number): void {
    const { poolOf, demand } = this.network;
    const before = this.trackOf[node];
    if (before >= 0) this.countAll(node, -1);
    this.trackOf[node] = track;
    if (track >= 0) this.countAll(node, 1);
    if (poolOf[node] !== dataPool(demand)) return;
    if (before >= 0 && --this.occupants[before] === 0) this.registers--;
    if (track >= 0 && this.occupants[track]++ === 0) this.registers++;
  }

  swap(node: number): void {
    this.countAll(node, -1);
    this.swapped[node] = !this.swapped[node];
    this.countAll(node, 1);
  }

  private countAll(node: number, change: 1 | -1): void {
    for (const link of this.network.linksOf[node]) this.count(link, change);
  }

  private count({ from, to, port, isCopy }: Link, change: 1 | -1): void {
    const { trackOf, firstModule, fixedSources } = this;
    const { poolOf, ports } = this.network;
    if (trackOf[to] < 0 || (from >= 0 && trackOf[from] < 0)) return;
    const target = firstModule[poolOf[to]] + trackOf[to];
    const source = from < 0 ? -1 - from : fixedSources + firstModule[poolOf[from]] + trackOf[from];
    if (isCopy && source === fixedSources + target) return;
    const sink = target * ports + (this.swapped[to] ? 1 - port : port);
    if ((this.uses[sink * this.sources + source] += change) !== (change > 0 ? 1 : 0)) return;
    const before = this.fanIn[sink];
    const after = (this.fanIn[sink] += change);
    this.wires += change;
    this.muxInputs += (after > 1 ? after : 0) - (before > 1 ? before : 0);
  }
}
