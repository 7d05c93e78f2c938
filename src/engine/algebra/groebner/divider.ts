/**
 * The division algorithm in several variables (Cox, Little and O'Shea, ch. 2, §3): take the greatest
 * term that is left, and cancel it with the first divisor whose leading monomial divides it, or else
 * leave it in the remainder. Exact. A heap finds that term, and the multiple of a divisor that
 * cancels a monomial is kept, since Buchberger's algorithm meets the same monomials again and again.
 */
import type { Budget } from '../../core/budget';
import { Heap } from '../../core/heap';
import { type Polynomial, primitivePart } from '../polynomial';
import { type Ring, whole } from '../ring';
import { charge, giveUp } from '../work';
import { type Cells, cellsFor, type Row, type Step, type Whole } from './cells';
import { MonomialTable } from './monomial-table';

/** These bound the memory, whatever the budget: a few hundred megabytes. */
const MOST_EXPONENTS = 20_000_000;
const MOST_KEPT_TERMS = 10_000_000;

interface Multiple extends Row {
  readonly divisor: number;
}

export interface DivisionListener {
  readonly cancelled: (monomial: number, divisor: number, step: Step) => void;
  readonly kept?: (monomial: number, value: Whole) => void;
}

export class Divider {
  readonly table: MonomialTable;
  readonly cells: Cells;
  readonly rows: Row[] = [];
  /** The rows that serve as divisors, in order. More may be added at the end. */
  readonly divisors: number[] = [];
  private readonly ring: Ring;
  private readonly budget?: Budget;
  private readonly zero: Whole;
  private readonly waiting: Heap<number>;
  /** The monomials that the dividend has had, as a list and by number. */
  private inUse: number[] = [];
  private readonly isInUse: boolean[] = [];
  private readonly multiples = new Map<number, Multiple>();
  private keptTerms = 0;

  constructor(ring: Ring, budget?: Budget) {
    const table = new MonomialTable(ring);
    this.ring = ring;
    this.budget = budget;
    this.table = table;
    this.cells = cellsFor(ring);
    this.zero = this.cells.of(0n);
    this.waiting = new Heap((a, b) => table.compare(b, a));
  }

  rowOf(f: Polynomial): Row {
    const { terms } = primitivePart(f);
    return {
      monomials: terms.map(({ monomial }) => this.table.numberOf(monomial)),
      values: terms.map(({ coefficient }) => this.cells.of(coefficient.numerator)),
    };
  }

  polynomialOf({ monomials, values }: Row): Polynomial {
    const terms = monomials.map((monomial, at) => ({
      coefficient: whole(this.cells.toBigInt(values[at])),
      monomial: this.table.exponents[monomial],
    }));
    return { ring: this.ring, terms };
  }

  leadOf(row: number): number {
    return this.rows[row].monomials[0];
  }

  /** Makes a new row the last divisor, and gives its index. */
  addDivisor(row: Row): number {
    this.divisors.push(this.rows.length);
    return this.rows.push(row) - 1;
  }

  clearDivisors(): void {
    this.divisors.length = 0;
    this.multiples.clear();
  }

  /** Starts a division. */
  load({ monomials, values }: Row): void {
    this.enqueue(monomials);
    monomials.forEach((monomial, at) => (this.cells.values[monomial] = values[at]));
  }

  /** Starts the division of the S-polynomial of two rows. */
  loadPair(first: number, second: number, lcm: number): void {
    this.load(this.multipleOf(first, lcm));
    this.cancel(this.multipleOf(second, lcm));
  }

  /** Divides what was loaded. The remainder is given up to a constant factor. */
  remainder(listener?: DivisionListener): Row {
    const monomials: number[] = [];
    while (this.waiting.size > 0) {
      const monomial = this.waiting.pop();
      const value = this.cells.values[monomial];
      if (value === this.zero) continue;
      const multiple = this.multiples.get(monomial) ?? this.findMultiple(monomial);
      if (multiple) {
        const step = this.cancel(multiple);
        listener?.cancelled(monomial, multiple.divisor, step);
      } else {
        monomials.push(monomial);
        listener?.kept?.(monomial, value);
      }
    }
    for (const monomial of this.inUse) this.isInUse[monomial] = false;
    const heapWork = 4 * this.inUse.length;
    this.inUse = [];
    const { values, work } =
      monomials.length > 0 ? this.cells.takeOut(monomials) : { values: [], work: 0 };
    charge(this.budget, heapWork + work);
    return { monomials, values };
  }

  private cancel(multiple: Row): Step {
    this.enqueue(multiple.monomials);
    const step = this.cells.cancel(multiple, this.inUse);
    charge(this.budget, 8 + step.work);
    return step;
  }

  private enqueue(monomials: readonly number[]): void {
    const { isInUse } = this;
    while (isInUse.length < this.table.size) {
      isInUse.push(false);
      this.cells.values.push(this.zero);
    }
    for (const monomial of monomials) {
      if (isInUse[monomial]) continue;
      isInUse[monomial] = true;
      this.inUse.push(monomial);
      this.waiting.push(monomial);
    }
  }

  private findMultiple(monomial: number): Multiple | undefined {
    charge(this.budget, this.divisors.length / 4);
    const divisor = this.divisors.find((row) => this.table.divides(this.leadOf(row), monomial));
    if (divisor === undefined) return undefined;
    const multiple = this.multipleOf(divisor, monomial);
    this.keptTerms += multiple.monomials.length;
    if (this.keptTerms > MOST_KEPT_TERMS) {
      this.multiples.clear();
      this.keptTerms = 0;
    }
    this.multiples.set(monomial, multiple);
    return multiple;
  }

  /** The row, times the monomial that makes `lead` its leading one. */
  private multipleOf(divisor: number, lead: number): Multiple {
    const { table } = this;
    const { monomials, values } = this.rows[divisor];
    const known = table.size;
    const shift = table.quotient(lead, monomials[0]);
    const shifted = monomials.map((monomial) => table.product(monomial, shift));
    const entrySize = this.ring.variables.length + 16;
    charge(this.budget, 16 + 2 * shifted.length + 2 * entrySize * (table.size - known));
    if (table.size * entrySize > MOST_EXPONENTS) giveUp();
    return { divisor, monomials: shifted, values };
  }
}
