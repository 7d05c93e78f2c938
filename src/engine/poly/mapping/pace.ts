/**
 * Estimates when a sum or a product can be ready, by Huffman's rule: always join the two parts that
 * are ready first (Golumbic's combinatorial merging). It only guides the choice of splits.
 */
import { Heap } from '../../core/heap';
import { type Powers, productOf, type Sum, type Term } from './terms';

/** The delays of the library's fastest ways to do each operation. */
export interface Delays {
  readonly add: number;
  readonly multiply: number;
  readonly square: number;
}

interface Part<Item> {
  readonly time: number;
  readonly order: number;
  readonly item?: Item;
  readonly halves?: readonly [Part<Item>, Part<Item>];
}

function merge<Item>(timed: readonly (readonly [Item, number])[], delay: number): Part<Item> {
  const ready = new Heap<Part<Item>>((a, b) => a.time - b.time || a.order - b.order);
  let order = 0;
  for (const [item, time] of timed) ready.push({ item, time, order: order++ });
  while (ready.size > 1) {
    const halves = [ready.pop(), ready.pop()] as const;
    ready.push({ halves, time: halves[1].time + delay, order: order++ });
  }
  return ready.pop();
}

function itemsOf<Item>(whole: Part<Item>): Item[] {
  const parts = [whole];
  for (const { halves } of parts) if (halves) parts.push(...halves);
  return parts.flatMap(({ item }) => (item === undefined ? [] : [item]));
}

export class Pace {
  private readonly termTimes: number[] = [];
  private readonly delays: Delays;
  private readonly timeOfAtom: (atom: number) => number;

  constructor(delays: Delays, timeOfAtom: (atom: number) => number) {
    this.delays = delays;
    this.timeOfAtom = timeOfAtom;
  }

  ofTerm(term: Term): number {
    return (this.termTimes[term.id] ??= term.powers.length > 0 ? this.factors(term).time : 0);
  }

  ofSum(sum: Sum): number {
    return sum.length > 0 ? this.addends(sum).time : 0;
  }

  /** One operand of the last addition. */
  lastAddend(sum: Sum): Sum {
    const whole = this.addends(sum);
    return itemsOf(whole.halves?.[1] ?? whole);
  }

  /** The operand of the last multiplication that does not hold the coefficient. */
  lastFactor(term: Term): Powers {
    const whole = this.factors(term);
    const halves = (whole.halves ?? [whole]).map((half) => itemsOf(half));
    return productOf((halves.find((half) => half.every(({ length }) => length > 0)) ?? []).flat());
  }

  private addends(sum: Sum): Part<Term> {
    return merge(
      sum.map((term) => [term, this.ofTerm(term)] as const),
      this.delays.add,
    );
  }

  /** A power is a product of repeated squares, and the coefficient a factor without powers. */
  private factors({ powers, size }: Term): Part<Powers> {
    const timed: [Powers, number][] = size === '1' ? [] : [[[], 0]];
    for (const [atom, exponent] of powers) {
      for (let bit = 0; exponent >> bit > 0; bit++) {
        const time = this.timeOfAtom(atom) + bit * this.delays.square;
        if ((exponent >> bit) & 1) timed.push([[[atom, 1 << bit]], time]);
      }
    }
    return merge(timed, this.delays.multiply);
  }
}
