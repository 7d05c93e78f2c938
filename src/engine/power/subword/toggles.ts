/**
 * The toggles at the inputs of a unit that runs some pieces in turn and holds its operands between
 * them, with the best choice of which pieces to commute. Exact for a design without branches and
 * loops; in others each block counts as if it ran again and again by itself.
 */
import { DONE } from '../../behavior/graph';
import { readsSigned, widthOf } from '../../rtl/operand-bits';
import type { Cutting, Task } from './plan';
import { flipsBetween } from './planes';
import type { Samples, Sampling } from './samples';

const UNKNOWN = -1;

/**
 * Whether these counts are those of the datapath. Besides branches and loops, they miss thinned
 * samples, and how far a sign is extended, which depends on the widest operation that stays whole.
 */
export function isExact({ graph, problem, samples, words }: Task): boolean {
  return (
    samples.samplings.every(({ weight }) => weight === 1) &&
    graph.blocks.every(({ next, branch }) => next === DONE && !branch) &&
    graph.operations.every(
      (each, at) =>
        each.guard.length === 0 &&
        (!readsSigned(each, graph) || widthOf(each) === words[problem.tasks[at].unitClass]),
    )
  );
}

export class UnitToggles {
  private readonly cutting: Cutting;
  private readonly blocks: readonly number[];
  private readonly samplings: readonly Sampling[];
  /** For each piece, four entries for each that may follow it, counted when first asked for. */
  private readonly known: (Int32Array | undefined)[];

  constructor(cutting: Cutting, { samplings }: Samples) {
    this.cutting = cutting;
    this.blocks = cutting.graph.operations.map(({ block }) => block);
    this.samplings = samplings;
    this.known = this.blocks.map(() => undefined);
  }

  /** `pieces` are in the order of their steps. Those that should commute are put into `crossed`. */
  of(pieces: readonly number[], crossed?: Set<number>): number {
    const { blocks } = this;
    let toggles = 0;
    for (let first = 0, end = 0; first < pieces.length; first = end) {
      while (end < pieces.length && blocks[pieces[end]] === blocks[pieces[first]]) end++;
      const { weight } = this.samplings[blocks[pieces[first]]];
      toggles += weight * this.ofRound(pieces, first, end, crossed);
    }
    return toggles;
  }

  /**
   * A handover costs one amount if both pieces or neither commute, and another if just one does.
   * Each takes the lesser. From one piece that cannot commute to the next, the number of those of
   * the second kind must be even; if it is odd, the handover that loses least gives way.
   */
  private ofRound(
    pieces: readonly number[],
    first: number,
    end: number,
    crossed?: Set<number>,
  ): number {
    const all = this.cutting.pieces;
    let anchor = first;
    while (anchor < end - 1 && all[pieces[anchor]].commutes) anchor++;
    let toggles = 0;
    let isOdd = false;
    let leastLoss = Infinity;
    let givesWay = 0;
    const turns: [piece: number, turned: boolean][] = [];
    let at = anchor;
    do {
      const next = at + 1 < end ? at + 1 : first;
      const lag = next === first ? 1 : 0;
      const alike = this.between(pieces[at], pieces[next], lag, 0);
      const unlike = this.between(pieces[at], pieces[next], lag, 1);
      toggles += Math.min(alike, unlike);
      isOdd = isOdd !== unlike < alike;
      if (Math.abs(alike - unlike) < leastLoss) {
        leastLoss = Math.abs(alike - unlike);
        givesWay = turns.length;
      }
      if (crossed) turns.push([pieces[next], unlike < alike]);
      at = next;
      if (at !== anchor && all[pieces[at]].commutes) continue;
      if (isOdd) toggles += leastLoss;
      if (crossed) settle(turns.splice(0), isOdd ? givesWay : -1, crossed);
      isOdd = false;
      leastLoss = Infinity;
    } while (at !== anchor);
    return toggles;
  }

  private between(from: number, to: number, lag: 0 | 1, turn: 0 | 1): number {
    const row = (this.known[from] ??= new Int32Array(4 * this.blocks.length).fill(UNKNOWN));
    const at = 4 * to + 2 * lag + turn;
    if (row[at] === UNKNOWN) row[at] = this.count(from, to, lag, turn);
    return row[at];
  }

  private count(from: number, to: number, lag: 0 | 1, turn: 0 | 1): number {
    const { pieces } = this.cutting;
    const samples = this.samplings[this.blocks[from]].runs.length;
    const flips = (before: number, after: number): number =>
      flipsBetween(
        pieces[from].ports.at(before) ?? [],
        pieces[to].ports.at(after) ?? [],
        samples,
        lag,
      );
    return flips(0, turn) + flips(1, 1 - turn) + flips(2, 2);
  }
}

function settle(turns: readonly [number, boolean][], givesWay: number, crossed: Set<number>): void {
  let isCrossed = false;
  turns.forEach(([piece, turned], at) => {
    if (turned !== (at === givesWay)) isCrossed = !isCrossed;
    if (isCrossed) crossed.add(piece);
  });
}
