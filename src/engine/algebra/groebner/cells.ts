/**
 * The coefficients of the polynomial that is being divided, in one cell for each monomial of the
 * table. Over the rationals they are kept whole: where a textbook subtracts a fraction of the
 * divisor, the dividend is first multiplied by that fraction's denominator.
 */
import { gcd } from '../fraction';
import { PrimeField } from '../prime-field';
import { balanced, type Ring } from '../ring';
import { bitsIn, gcdWork, productWork } from '../work';

export type Whole = number | bigint;

/** A polynomial up to a constant factor: monic over GF(p), and primitive over the rationals. */
export interface Row<Value = Whole> {
  /** Their numbers in the table, the leading one first. */
  readonly monomials: readonly number[];
  readonly values: readonly Value[];
}

/** A step of division made the dividend `scale` · dividend − `factor` · divisor. */
export interface Step<Value = Whole> {
  readonly scale: Value;
  readonly factor: Value;
  readonly work: number;
}

export interface Cells<Value = Whole> {
  readonly values: Value[];
  of(value: bigint): Value;
  toBigInt(value: Value): bigint;
  /** Clears the cell of the divisor's leading monomial. Only the cells `inUse` may hold anything. */
  cancel(divisor: Row<Value>, inUse: readonly number[]): Step<Value>;
  /** Empties these cells into the values of a row. */
  takeOut(monomials: readonly number[]): { values: Value[]; work: number };
}

class ResidueCells implements Cells<number> {
  readonly values: number[] = [];
  private readonly field: PrimeField;

  constructor(prime: number) {
    this.field = new PrimeField(prime);
  }

  of(value: bigint): number {
    return this.field.of(value);
  }

  toBigInt(value: number): bigint {
    return balanced(BigInt(value), BigInt(this.field.size));
  }

  cancel({ monomials, values }: Row<number>): Step<number> {
    const { field, values: cells } = this;
    const factor = cells[monomials[0]];
    for (let at = 0; at < monomials.length; at++)
      cells[monomials[at]] = field.subtract(
        cells[monomials[at]],
        field.multiply(factor, values[at]),
      );
    return { scale: 1, factor, work: monomials.length / 4 };
  }

  takeOut(monomials: readonly number[]): { values: number[]; work: number } {
    const inverse = this.field.divide(1, this.values[monomials[0]]);
    const values = monomials.map((monomial) => this.field.multiply(this.values[monomial], inverse));
    for (const monomial of monomials) this.values[monomial] = 0;
    return { values, work: values.length };
  }
}

class IntegerCells implements Cells<bigint> {
  readonly values: bigint[] = [];

  of(value: bigint): bigint {
    return value;
  }

  toBigInt(value: bigint): bigint {
    return value;
  }

  cancel({ monomials, values }: Row<bigint>, inUse: readonly number[]): Step<bigint> {
    const cells = this.values;
    const lead = cells[monomials[0]];
    const common = values[0] === 1n ? 1n : gcd(lead, values[0]);
    const scale = values[0] / common;
    const factor = lead / common;
    const [bits, divisorBits] = [bitsIn(lead), bitsIn(values[0])];
    let work = gcdWork(divisorBits) + monomials.length * productWork(bits, divisorBits);
    if (scale !== 1n) {
      for (const monomial of inUse) if (cells[monomial] !== 0n) cells[monomial] *= scale;
      work += (inUse.length * productWork(bits, bitsIn(scale))) / 2;
    }
    cells[monomials[0]] = 0n;
    for (let at = 1; at < monomials.length; at++) cells[monomials[at]] -= factor * values[at];
    return { scale, factor, work };
  }

  takeOut(monomials: readonly number[]): { values: bigint[]; work: number } {
    const values = monomials.map((monomial) => this.values[monomial]);
    for (const monomial of monomials) this.values[monomial] = 0n;
    const content = values.reduce((common, value) => (common === 1n ? 1n : gcd(value, common)), 0n);
    const unit = values[0] < 0n ? -content : content;
    const bits = bitsIn(values[0]);
    return {
      values: unit === 1n ? values : values.map((value) => value / unit),
      work: 2 * gcdWork(bits) + values.length * productWork(bits, bits),
    };
  }
}

export function cellsFor({ characteristic }: Ring): Cells {
  return characteristic > 0 ? new ResidueCells(characteristic) : new IntegerCells();
}
