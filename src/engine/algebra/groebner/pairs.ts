/**
 * The pairs whose S-polynomials are still to be divided. Buchberger's two criteria drop those that
 * are known to leave 0, as Gebauer and Möller (1988) apply them: when a polynomial joins the basis.
 * The next pair is the one of least sugar (Giovini, Mora, Niesi, Robbiano and Traverso, 1991), the
 * degree that it would have if the generators were homogeneous.
 */
import type { Recorder } from '../../core/moves';
import type { Divider } from './divider';

export interface Pair {
  readonly first: number;
  readonly second: number;
  /** Of the two leading monomials, by its number in the table. */
  readonly lcm: number;
  readonly sugar: number;
}

export type DropMove = { readonly first: number; readonly second: number } & (
  | { readonly kind: 'coprime' }
  /** The leading monomial of `via` divides the lcm, and its pairs with the two are seen to. */
  | { readonly kind: 'chain'; readonly via: number }
);

export class PairQueue {
  /** The next is last. */
  private pairs: Pair[] = [];
  /** For each row, by how much its sugar exceeds the degree of its leading monomial. */
  private readonly excess: number[] = [];
  private readonly divider: Divider;
  private readonly record?: Recorder<DropMove>;
  readonly dropped = { coprime: 0, chain: 0 };

  constructor(divider: Divider, record?: Recorder<DropMove>) {
    this.divider = divider;
    this.record = record;
  }

  get size(): number {
    return this.pairs.length;
  }

  next(): Pair | undefined {
    return this.pairs.pop();
  }

  /** The sugar of the multiple of a row that has this leading monomial. */
  sugarAt(row: number, monomial: number): number {
    return this.excess[row] + this.divider.table.degrees[monomial];
  }

  /** Pairs a new row with those of the basis. */
  update(row: number, sugar: number, basis: readonly number[]): void {
    const { divider } = this;
    const { table } = divider;
    const lead = divider.leadOf(row);
    this.excess[row] = sugar - table.degrees[lead];
    const fresh = basis.map((first): Pair => {
      const lcm = table.lcm(divider.leadOf(first), lead);
      const pairSugar = Math.max(this.sugarAt(first, lcm), this.sugarAt(row, lcm));
      return { first, second: row, lcm, sugar: pairSugar };
    });
    const needed = this.neededAmong(fresh);
    this.pairs = [...this.pairs.filter((pair) => this.outlasts(pair, row)), ...needed].toSorted(
      (a, b) => b.sugar - a.sugar || table.compare(b.lcm, a.lcm) || b.second - a.second,
    );
  }

  /** Of the new pairs, one for each lcm that no other divides, unless a coprime pair has that lcm. */
  private neededAmong(fresh: readonly Pair[]): Pair[] {
    const { degrees } = this.divider.table;
    const coprime = fresh.filter((pair) => this.isCoprime(pair));
    for (const { first, second } of coprime) this.drop({ kind: 'coprime', first, second });
    const others = fresh
      .filter((pair) => !this.isCoprime(pair))
      .toSorted((a, b) => degrees[a.lcm] - degrees[b.lcm] || a.sugar - b.sugar);
    const settled = [...coprime];
    for (const pair of others) {
      const { first, second, lcm } = pair;
      const link = settled.find((other) => this.divider.table.divides(other.lcm, lcm));
      if (link) this.drop({ kind: 'chain', first, second, via: link.first });
      else settled.push(pair);
    }
    return settled.slice(coprime.length);
  }

  /** Whether an old pair is still needed beside the pairs of a new row. */
  private outlasts({ first, second, lcm }: Pair, row: number): boolean {
    const { divider } = this;
    const lead = divider.leadOf(row);
    const isChained =
      divider.table.divides(lead, lcm) &&
      divider.table.lcm(divider.leadOf(first), lead) !== lcm &&
      divider.table.lcm(divider.leadOf(second), lead) !== lcm;
    if (isChained) this.drop({ kind: 'chain', first, second, via: row });
    return !isChained;
  }

  private isCoprime({ first, second, lcm }: Pair): boolean {
    const { divider } = this;
    const { degrees } = divider.table;
    return degrees[lcm] === degrees[divider.leadOf(first)] + degrees[divider.leadOf(second)];
  }

  private drop(move: DropMove): void {
    this.dropped[move.kind]++;
    this.record?.(move);
  }
}
