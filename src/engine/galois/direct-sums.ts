/** Sums of an operand's bits, each as shallow as it can be, that share the parts built before. */
import { sum } from '../core/arrays';
import { grouped } from '../core/words';
import type { Builder } from './builder';
import { Inapplicable } from './method';
import type { Modulus } from './modulus';
import { lg, type Net } from './netlist';
import { exponentsOf } from './polynomial';

/** The positions of the bits in a sum, ascending. */
export type Sum = readonly number[];

/** Up to this many terms, every way to cut a sum in two is weighed. */
const MOST_SEARCHED = 8;
const MOST_TERMS = 2_500_000;

/** Bits that are in both sums cancel. */
export function plus(first: Sum, second: Sum): Sum {
  const total: number[] = [];
  let at = 0;
  for (const bit of first) {
    while (second[at] < bit) total.push(second[at++]);
    if (second[at] === bit) at++;
    else total.push(bit);
  }
  return total.concat(second.slice(at));
}

/** Refuses a field whose product matrix is too dense to write out entry by entry. */
export function checkDirectSums(field: Modulus): void {
  const { degree, taps } = field;
  const isTap = new Set(taps);
  // Only rows at a tap hold new sums. Each overflow x^(m+r) in such a row is in m − 1 − r of them.
  const terms = sum(
    field
      .powers()
      .slice(degree)
      .map((power, r) => exponentsOf(power).filter((n) => isTap.has(n)).length * (degree - 1 - r)),
  );
  if (terms > MOST_TERMS)
    throw new Inapplicable(
      `This method writes each entry of the product matrix as a direct sum. For this polynomial they have ${grouped(terms)} terms, and the limit is ${grouped(MOST_TERMS)}. Use Yeh's method or the dual basis, or a polynomial with fewer terms.`,
    );
}

export class DirectSums {
  private readonly gates: Builder;
  private readonly bits: readonly Net[];
  private readonly built = new Map<string, Net>();

  constructor(gates: Builder, bits: readonly Net[]) {
    this.gates = gates;
    this.bits = bits;
  }

  of(terms: Sum): Net {
    if (terms.length === 1) return this.bits[terms[0]];
    const key = String.fromCharCode(...terms);
    let net = this.built.get(key);
    if (net === undefined) {
      const [first, second] = terms.length > MOST_SEARCHED ? halves(terms) : this.bestCut(terms);
      net = this.gates.xor(this.of(first), this.of(second));
      this.built.set(key, net);
    }
    return net;
  }

  /** Of the cuts that keep the depth least, the one that leaves the fewest gates to build. */
  private bestCut(terms: Sum): readonly Sum[] {
    const longest = 2 ** (lg(terms.length) - 1);
    const missing = (part: Sum): number =>
      this.built.has(String.fromCharCode(...part)) ? 0 : part.length - 1;
    let best: readonly Sum[] = [];
    let least = Infinity;
    for (let mask = 1; mask < 2 ** (terms.length - 1) && least > 0; mask++) {
      const parts = [1, 0].map((side) => terms.filter((_, at) => ((mask >> at) & 1) === side));
      if (parts.some((part) => part.length > longest)) continue;
      const cost = missing(parts[0]) + missing(parts[1]);
      if (cost < least) [best, least] = [parts, cost];
    }
    return best;
  }
}

/** Cuts at a round position, so that long sums which overlap have parts in common. */
function halves(terms: Sum): readonly Sum[] {
  const bit = 1 << (31 - Math.clz32(terms[0] ^ terms[terms.length - 1]));
  const cut = terms.findIndex((term) => (term & bit) !== 0);
  return [terms.slice(0, cut), terms.slice(cut)];
}
