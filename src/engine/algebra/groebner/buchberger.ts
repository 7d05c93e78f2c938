/**
 * The reduced Gröbner basis of an ideal, by Buchberger's algorithm (1965): divide the S-polynomial
 * of each pair by the basis, and add each remainder that is not 0. Exact. A basis can be doubly
 * exponential in size, so the search stops at its budget.
 */
import { greatest } from '../../core/arrays';
import { Budget } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { monomialLcm, monomialQuotient } from '../monomial';
import { monic, type Polynomial, subtract, type Term, timesTerm, totalDegree } from '../polynomial';
import { coefficientsOf, ONE, type Ring } from '../ring';
import { bitsIn, charge, DEFAULT_WORK, gcdWork, withinBudget } from '../work';
import { Divider } from './divider';
import { type DropMove, PairQueue } from './pairs';

/** What was divided. The indices but `generator` are those of members. */
export type Origin =
  | { readonly kind: 'generator'; readonly generator: number }
  | { readonly kind: 'pair'; readonly first: number; readonly second: number }
  /** A member of the minimal basis, to be reduced by the others. */
  | { readonly kind: 'member'; readonly member: number };

/** A polynomial that joined the basis: a constant times the remainder of its origin. */
export interface Member {
  readonly polynomial: Polynomial;
  readonly origin: Origin;
  /** The members that cancelled a term, in the order in which they are tried. */
  readonly divisors: readonly number[];
}

export type BasisMove =
  | DropMove
  | {
      readonly kind: 'select';
      readonly first: number;
      readonly second: number;
      readonly sugar: number;
    }
  | { readonly kind: 'join'; readonly member: number; readonly steps: number }
  | {
      readonly kind: 'vanish';
      readonly origin: Origin;
      readonly divisors: readonly number[];
      readonly steps: number;
    }
  /** The leading monomial of `by` divides that of `member`, which leaves the basis. */
  | { readonly kind: 'retire'; readonly member: number; readonly by: number };

export interface BasisCounts {
  /** Pairs: divided, of those with remainder 0, dropped by each criterion, and not yet seen to. */
  readonly divided: number;
  readonly vanished: number;
  readonly coprime: number;
  readonly chain: number;
  readonly waiting: number;
  /** The most that any member has. */
  readonly terms: number;
  readonly bits: number;
}

export interface Basis {
  /** Monic, by ascending leading monomial. Empty if the search stopped. */
  readonly basis: readonly Polynomial[];
  readonly stopped: boolean;
  /** All that ever joined, in order. They show that the basis lies in the ideal. */
  readonly members: readonly Member[];
  /** For each polynomial of the basis, the member that is a constant times it. */
  readonly finalMembers: readonly number[];
  readonly counts: BasisCounts;
}

export interface BasisOptions {
  readonly budget?: Budget;
  readonly record?: Recorder<BasisMove>;
}

/** The terms by which two polynomials are multiplied so that both lead with the same monic term. */
export function pairMultipliers(f: Polynomial, g: Polynomial): Term[] {
  const lcm = monomialLcm(f.terms[0].monomial, g.terms[0].monomial);
  return [f, g].map(({ ring, terms: [lead] }) => ({
    coefficient: coefficientsOf(ring).over(ONE, lead.coefficient),
    monomial: monomialQuotient(lcm, lead.monomial),
  }));
}

function sPolynomial(f: Polynomial, g: Polynomial): Polynomial {
  const [left, right] = pairMultipliers(f, g);
  return subtract(timesTerm(f, left), timesTerm(g, right));
}

export function dividendOf(
  origin: Origin,
  generators: readonly Polynomial[],
  members: readonly Member[],
): Polynomial {
  if (origin.kind === 'generator') return generators[origin.generator];
  if (origin.kind === 'member') return members[origin.member].polynomial;
  return sPolynomial(members[origin.first].polynomial, members[origin.second].polynomial);
}

class Completion {
  readonly members: Member[] = [];
  /**
   * The members that form new pairs. The retired ones still divide, the oldest first: their low
   * sugar and small coefficients keep the remainders from swelling.
   */
  private basis: number[] = [];
  private readonly divider: Divider;
  private readonly pairs: PairQueue;
  private readonly budget: Budget;
  private readonly record?: Recorder<BasisMove>;
  private readonly tally = { divided: 0, vanished: 0, terms: 0, bits: 0 };

  constructor(ring: Ring, budget: Budget, record?: Recorder<BasisMove>) {
    this.divider = new Divider(ring, budget);
    this.pairs = new PairQueue(this.divider, record);
    this.budget = budget;
    this.record = record;
  }

  get counts(): BasisCounts {
    return { ...this.tally, ...this.pairs.dropped, waiting: this.pairs.size };
  }

  /** Gives the members that make up the reduced basis. */
  run(generators: readonly Polynomial[]): number[] {
    const { divider, pairs } = this;
    generators.forEach((f, generator) => {
      divider.load(divider.rowOf(f));
      this.admit({ kind: 'generator', generator }, totalDegree(f));
    });
    for (let pair = pairs.next(); pair; pair = pairs.next()) {
      const { first, second, lcm, sugar } = pair;
      this.record?.({ kind: 'select', first, second, sugar });
      this.tally.divided++;
      divider.loadPair(first, second, lcm);
      if (!this.admit({ kind: 'pair', first, second }, sugar)) this.tally.vanished++;
    }
    divider.clearDivisors();
    return this.basis
      .toSorted((a, b) => divider.table.compare(divider.leadOf(a), divider.leadOf(b)))
      .map((member) => this.reduced(member));
  }

  /** Divides what is loaded. A remainder other than 0 joins the basis, and brings new pairs. */
  private admit(origin: Origin, sugar: number): boolean {
    const { divider, pairs } = this;
    const member = this.divide(origin, (monomial, divisor) => {
      sugar = Math.max(sugar, pairs.sugarAt(divisor, monomial));
    });
    if (member === undefined) return false;
    pairs.update(member, sugar, this.basis);
    this.basis = this.basis.filter((other) => {
      const isCovered = divider.table.divides(divider.leadOf(member), divider.leadOf(other));
      if (isCovered) this.record?.({ kind: 'retire', member: other, by: member });
      return !isCovered;
    });
    this.basis.push(member);
    charge(this.budget, 4 * pairs.size + 60 * this.basis.length);
    return true;
  }

  /** Divides a member by the lesser ones, if that changes it, and makes the result a divisor. */
  private reduced(member: number): number {
    const { divider } = this;
    const row = divider.rows[member];
    const isReducible = (monomial: number): boolean =>
      divider.divisors.some((other) => divider.table.divides(divider.leadOf(other), monomial));
    charge(this.budget, (row.monomials.length * divider.divisors.length) / 4);
    if (row.monomials.some(isReducible)) {
      divider.load(row);
      return this.divide({ kind: 'member', member }) ?? member;
    }
    divider.divisors.push(member);
    return member;
  }

  private divide(
    origin: Origin,
    onStep?: (monomial: number, divisor: number) => void,
  ): number | undefined {
    const { divider, tally } = this;
    const used = new Set<number>();
    let steps = 0;
    const row = divider.remainder({
      cancelled(monomial, divisor) {
        steps++;
        used.add(divisor);
        onStep?.(monomial, divisor);
      },
    });
    const divisors = divider.divisors.filter((divisor) => used.has(divisor));
    if (row.monomials.length === 0) {
      this.record?.({ kind: 'vanish', origin, divisors, steps });
      return undefined;
    }
    const polynomial = divider.polynomialOf(row);
    const sizes = polynomial.terms.map(({ coefficient }) => bitsIn(coefficient.numerator));
    tally.terms = Math.max(tally.terms, sizes.length);
    tally.bits = greatest(sizes, tally.bits);
    this.members.push({ polynomial, origin, divisors });
    const member = divider.addDivisor(row);
    this.record?.({ kind: 'join', member, steps });
    return member;
  }
}

/** The generators lie in one ring, whose order is used. There must be at least one. */
export function groebnerBasis(
  generators: readonly Polynomial[],
  { budget = new Budget(DEFAULT_WORK), record }: BasisOptions = {},
): Basis {
  const completion = new Completion(generators[0].ring, budget, record);
  const { members } = completion;
  const found = withinBudget(() => {
    const finalMembers = completion.run(generators);
    const basis = finalMembers.map((member) => {
      const { polynomial } = members[member];
      const { terms } = polynomial;
      charge(budget, terms.length * gcdWork(bitsIn(terms[0].coefficient.numerator)));
      return monic(polynomial);
    });
    return { basis, finalMembers };
  });
  const { counts } = completion;
  return { basis: [], finalMembers: [], ...found, stopped: !found, members, counts };
}
