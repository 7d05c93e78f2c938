/**
 * Turns a decomposition into a network with no further side relation. It covers the choice graph,
 * widens the signals that the cover used, and covers again while that brings something new.
 */
import { sum } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import type { Library } from '../library';
import { cover, type CoverRules, inOrder } from './cover';
import type { Decomposition } from './decomposition';
import { bestOf, type Goal, priceFor } from './goals';
import { matchesOf } from './match';
import { type Mapping, type Operand, priced, Wiring } from './network';
import type { ShapedLibrary } from './shapes';
import { type Match, type Signal, Signals } from './signals';

type Cover = ReadonlyMap<Signal, Match>;

/** A decomposition in the choice graph. */
export interface Planted {
  /** Equal for decompositions that differ only in their names. */
  readonly key: string;
  readonly outputs: ReadonlyMap<string, Signal>;
  /** Those that are built in any case. */
  readonly defined: ReadonlySet<Signal>;
}

const MOST_ROUNDS = 8;
/** A graph this small is widened everywhere. */
const SMALL_GRAPH = 120;

function mappingOf({ outputs }: Planted, chosen: Cover): Mapping {
  const wiring = new Wiring();
  const wires = new Map<Signal, Operand>();
  const wireOf = (signal: Signal): Operand => {
    const wire = signal.leaf ?? wires.get(signal);
    if (!wire) throw new Error('A cover reads a signal that it does not build.');
    return wire;
  };
  const used = inOrder([...outputs.values()], (signal) => [chosen.get(signal) ?? []].flat());
  for (const signal of used) {
    const match = chosen.get(signal);
    if (!match) continue;
    const { component, operands, seriesDegree } = match;
    wires.set(signal, wiring.place({ component, operands: operands.map(wireOf), seriesDegree }));
  }
  const named = [...outputs].map(([name, signal]) => ({ name, operand: wireOf(signal) }));
  return priced({ instances: wiring.instances, outputs: named });
}

const isMonomial = ({ sum: [term, more] }: Signal): boolean =>
  !more &&
  term.size === '1' &&
  !term.isNegative &&
  (term.powers.length > 1 || term.powers[0][1] > 1);

/** Shares a signal's price among those that read it in an earlier cover. Its monomials are free. */
function sharesAfter(chosen: Cover): CoverRules['shareOf'] {
  const readers = new Map<Signal, number>();
  for (const { reads } of chosen.values())
    for (const read of reads) readers.set(read, (readers.get(read) ?? 0) + 1);
  return (signal) =>
    readers.has(signal) && isMonomial(signal) ? 0 : 1 / (readers.get(signal) ?? 1);
}

export class Completer {
  /** All that it has done. */
  work = 0;
  private readonly graph: Signals;
  private readonly library: Library;
  private readonly shaped: ShapedLibrary;

  constructor(library: Library, shaped: ShapedLibrary, whole: boolean, first: 'lean' | 'fast') {
    this.graph = new Signals({ ...shaped, whole, first });
    this.library = library;
    this.shaped = shaped;
  }

  plant(decomposition: Decomposition): Planted {
    const { graph } = this;
    const signals = new Map<string, Signal>();
    const outputs = new Map<string, Signal>();
    const signalOf = (name: string): Signal => signals.get(name) ?? graph.input(name);
    for (const { name, polynomial, isOutput, fn, seriesDegree, via } of decomposition) {
      let signal = graph.ofPolynomial(polynomial, polynomial.ring.variables.map(signalOf));
      if (via) graph.offer(signal, via.component, via.operands.map(signalOf));
      if (fn)
        signal = graph.call(
          this.library.filter((one) => one.fn === fn),
          signal,
          seriesDegree,
        );
      signals.set(name, signal);
      if (isOutput) outputs.set(name, signal);
    }
    const key = [...outputs]
      .map(([name, { id }]) => `${name} ${id}`)
      .toSorted()
      .join();
    return { key, outputs, defined: new Set(signals.values()) };
  }

  /**
   * The first cover is paid from `must`, and all that improves on it from `may`. There is none if
   * the library cannot build it, or `must` ends.
   */
  complete(
    planted: Planted,
    goal: Goal,
    due: number,
    must: Budget,
    may: Budget,
  ): Mapping | undefined {
    const roots = [...planted.outputs.values()];
    const priceOf = priceFor(goal, this.library);
    const found: Mapping[] = [];
    let order: Signal[] = [];
    const attempt = (shareOf: CoverRules['shareOf']): Cover | undefined => {
      const matches = sum(order.map((signal) => signal.matches?.length ?? 0));
      this.spend(may, due < Infinity ? matches : matches / 2);
      const chosen = cover(roots, order, {
        priceOf,
        due,
        shareOf: (signal) => (planted.defined.has(signal) ? 0 : shareOf(signal)),
      });
      if (chosen) found.push(mappingOf(planted, chosen));
      return chosen;
    };

    if (!this.explore(roots, must)) return undefined;
    let chosen: Cover | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      order = inOrder(roots, (signal) => matchesOf(signal, this.graph, this.shaped.shapes));
      chosen = attempt(() => 1);
      const used = chosen ? [...chosen.values()].flatMap(({ inner }) => inner) : order;
      if (!this.widen(order.length <= SMALL_GRAPH ? [...used, ...order] : used, may)) break;
    }
    if (!chosen) return undefined;
    order = inOrder(roots, (signal) => matchesOf(signal, this.graph, this.shaped.shapes));
    attempt(sharesAfter(chosen));
    attempt(sharesAfter(attempt((signal) => (isMonomial(signal) ? 0.3 : 1)) ?? chosen));
    return bestOf(found, goal);
  }

  private spend(budget: Budget, work: number): boolean {
    this.work += work;
    return budget.spend(work);
  }

  /** The smallest first, since they cost least. Returns whether any was narrow. */
  private widen(signals: readonly Signal[], budget: Budget): boolean {
    const narrow = signals.filter(({ isWide }) => !isWide);
    const wasSpent = budget.spent;
    for (const signal of narrow.toSorted((a, b) => a.sum.length - b.sum.length)) {
      if (!budget.spent && this.graph.widen(signal)) this.explore([signal], budget);
    }
    return narrow.length > 0 && !wasSpent;
  }

  /** Matches all that the roots reach and that is new. Returns whether the budget sufficed. */
  private explore(roots: readonly Signal[], budget: Budget): boolean {
    const { graph } = this;
    const waiting = [...roots];
    for (const signal of waiting) {
      if (signal.matches || signal.leaf) continue;
      for (const { reads } of matchesOf(signal, graph, this.shaped.shapes)) waiting.push(...reads);
      const goesOn = this.spend(budget, graph.work);
      graph.work = 0;
      if (!goesOn) return false;
    }
    return true;
  }
}
