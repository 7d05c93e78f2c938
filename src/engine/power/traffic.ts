/**
 * The words that the items of one pool put on their tracks during a stimulus: the operands of
 * operations, or what is written to stored values. No binding changes them, so one pass over the
 * stimulus gives the toggles of every binding.
 */
import type { Demand } from '../bind/demand';
import { greatest, groupBy, indices, leastBy } from '../core/arrays';
import { onesIn } from '../core/bit-graph';
import { operandBits } from '../rtl/operand-bits';
import type { Trace } from '../stimulus/trace';
import { writesOf } from '../stimulus/writes';

/** One word on a track. Uses are ordered by pass, and within a pass by step. */
export interface Use {
  readonly pass: number;
  readonly step: number;
  /** Without sign, one for each input of the track. Missing ones are zero. */
  readonly ports: readonly bigint[];
}

/** The pass of the value that reset gives to a register. */
export const RESET = -1;

/** Items are known here by rank: their place in the order of their steps. */
export class Traffic {
  /** The item of each rank. */
  readonly order: readonly number[];
  /** The rank of each use, in order of time. */
  readonly rankOf: Int32Array;
  /** How many of the first uses are reset values. */
  readonly resets: number;
  /** The 32-bit words of one use. */
  readonly stride: number;
  private readonly usesOf: readonly (readonly number[])[];
  private readonly words: Int32Array;
  /** The same with the first two ports exchanged. */
  private readonly crossed: Int32Array;
  private readonly marked: Int32Array;

  /** `steps` orders the items, and `bits` is the width of one port, at most 64. */
  constructor(usesOfItem: readonly (readonly Use[])[], steps: readonly number[], bits: number) {
    this.order = indices(steps.length).toSorted((a, b) => steps[a] - steps[b]);
    const uses = this.order
      .flatMap((item, rank) => usesOfItem[item].map((use) => ({ rank, use })))
      .toSorted((a, b) => a.use.pass - b.use.pass || a.use.step - b.use.step);
    const portCount = greatest(uses.map(({ use }) => use.ports.length));
    const portBytes = Math.ceil(bits / 8);
    this.stride = Math.ceil((portCount * portBytes) / 4);
    this.rankOf = new Int32Array(uses.map(({ rank }) => rank));
    this.resets = uses.filter(({ use }) => use.pass === RESET).length;
    const byRank = groupBy(uses.keys(), (at) => this.rankOf[at]);
    this.usesOf = this.order.map((_, rank) => byRank.get(rank) ?? []);
    this.marked = new Int32Array((uses.length + 31) >> 5);

    const packed = (exchange: boolean): Int32Array => {
      // Each port is written as 8 bytes, and the zeros that run over are written over in turn.
      const words = new Int32Array(uses.length * this.stride + 2);
      const bytes = new DataView(words.buffer);
      uses.forEach(({ use: { ports } }, at) => {
        for (let port = 0; port < portCount; port++) {
          const word = ports[exchange && port < 2 ? 1 - port : port] ?? 0n;
          bytes.setBigUint64(4 * at * this.stride + port * portBytes, word, true);
        }
      });
      return words;
    };
    this.words = packed(false);
    this.crossed = portCount > 1 ? packed(true) : this.words;
  }

  /** The Hamming distance of two uses; `isCrossed` if just one has its operands swapped. */
  distance(first: number, second: number, isCrossed: boolean): number {
    const { stride, words } = this;
    const others = isCrossed ? this.crossed : words;
    let count = 0;
    for (let word = 0; word < stride; word++)
      count += onesIn(words[first * stride + word] ^ others[second * stride + word]);
    return count;
  }

  /** Adds the distance from each of the uses `first` up to `use` to the sum of its rank. */
  addDistances(sums: Float64Array, first: number, use: number, isCrossed: boolean): void {
    const { stride, words, rankOf } = this;
    for (let word = 0; word < stride; word++) {
      const own = (isCrossed ? this.crossed : words)[use * stride + word];
      for (let earlier = first; earlier < use; earlier++)
        sums[rankOf[earlier]] += onesIn(words[earlier * stride + word] ^ own);
    }
  }

  /** The toggles of a track that serves these ranks. Its first use is free. */
  togglesOf(members: readonly number[], swapped: readonly boolean[]): number {
    const { marked, rankOf } = this;
    for (const rank of members) for (const use of this.usesOf[rank]) marked[use >> 5] |= 1 << use;
    let [toggles, previous] = [0, -1];
    for (let word = 0; word < marked.length; word++) {
      for (let rest = marked[word]; rest !== 0; rest &= rest - 1) {
        const use = 32 * word + 31 - Math.clz32(rest & -rest);
        if (previous >= 0)
          toggles += this.distance(
            previous,
            use,
            swapped[rankOf[previous]] !== swapped[rankOf[use]],
          );
        previous = use;
      }
      marked[word] = 0;
    }
    return toggles;
  }
}

function unitTraffic({ timeline, pools }: Demand, pool: number, trace: Trace): Traffic {
  const tasks = pools[pool].items.map(({ subject }) => subject);
  const bits = operandBits(timeline.graph, tasks);
  const steps = tasks.map((task) => timeline.starts[task]);
  const uses = tasks.map((task, item) =>
    trace.executions[task].map(({ pass, operands }): Use => {
      const ports = operands.map((operand) => BigInt.asUintN(bits[item], operand));
      return { pass, step: steps[item], ports };
    }),
  );
  return new Traffic(uses, steps, greatest(bits));
}

function registerTraffic(demand: Demand, pool: number, trace: Trace): Traffic {
  const { items } = demand.pools[pool];
  const writes = writesOf(demand, trace);
  const uses = items.map(({ subject, bits }): Use[] => {
    const { initial } = demand.storage.values[subject];
    const written = writes[subject].map(({ pass, step, bits: word }) => ({
      pass,
      step,
      ports: [word],
    }));
    if (initial === undefined) return written;
    return [{ pass: RESET, step: 0, ports: [BigInt.asUintN(bits, initial)] }, ...written];
  });
  // A variable that is written in several steps takes the place of the busiest.
  const steps = items.map(({ subject, busy }) => {
    const byStep = groupBy(writes[subject], ({ step }) => step);
    return leastBy(byStep, ([, list]) => -list.length)?.[0] ?? Math.floor(busy[0][0] / 2);
  });
  return new Traffic(uses, steps, greatest(items.map(({ bits }) => bits)));
}

export function trafficOf(demand: Demand, pool: number, trace: Trace): Traffic {
  const of = demand.pools[pool].holds === 'operations' ? unitTraffic : registerTraffic;
  return of(demand, pool, trace);
}
