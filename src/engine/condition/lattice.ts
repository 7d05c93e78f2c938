/**
 * Counts the points of a rectangle on one side of a line, exactly and in logarithmic time, with
 * sums of floors that shrink as the numbers of Euclid's algorithm do.
 */
import { abs } from '../algebra/fraction';
import type { Range } from '../behavior/ranges';
import { type Box, lengthOf, sizeOf } from './box';
import type { Dag, Leaf } from './dag';
import { signTest } from './interval';

/** constant + Σ coefficient · variable, with the coefficients by axis. */
interface Line {
  readonly constant: bigint;
  readonly coefficients: ReadonlyMap<number, bigint>;
}

/** Σ ⌊(a·i + b) / m⌋ for i from 0 to n − 1, with no number negative. */
function floorSum(n: bigint, m: bigint, a: bigint, b: bigint): bigint {
  for (let total = 0n; ;) {
    total += ((a / m) * n * (n - 1n)) / 2n + (b / m) * n;
    const top = (a % m) * n + (b % m);
    if (top < m) return total;
    [n, m, a, b] = [top / m, a % m, m, top % m];
  }
}

/** The points with x, y ≥ 0 and a·x + b·y ≤ limit, for positive a and b. */
function triangle(a: bigint, b: bigint, limit: bigint): bigint {
  const columns = limit / a + 1n;
  return limit < 0n ? 0n : columns + floorSum(columns, b, a, limit % a);
}

/** The points of a box at which the line's value is at most `most`. */
function countUpTo({ constant, coefficients }: Line, box: Box, most: bigint): bigint {
  // From the corner with the least value, both coefficients are positive.
  let limit = most - constant;
  const sides = [...coefficients].map(([axis, coefficient]): Range => {
    limit -= coefficient * box[axis][coefficient > 0n ? 0 : 1];
    return [abs(coefficient), lengthOf(box[axis])];
  });
  const [[a, width] = [1n, 1n], [b, height] = [1n, 1n]] = sides;
  const beyond = (x: bigint, y: bigint): bigint => triangle(a, b, limit - a * x - b * y);
  const inside = beyond(0n, 0n) - beyond(width, 0n) - beyond(0n, height) + beyond(width, height);
  return (inside * sizeOf(box)) / (width * height);
}

/** A leaf's difference on a box, if that is linear in at most two of the variables free there. */
function lineOf({ variables }: Dag, { polynomial }: Leaf, box: Box): Line | undefined {
  const coefficients = new Map<number, bigint>();
  let constant = 0n;
  for (const monomial of polynomial) {
    let { coefficient } = monomial;
    let free: number | undefined;
    for (const atom of monomial.atoms) {
      const axis = variables.indexOf(atom);
      if (axis >= 0 && box[axis][0] === box[axis][1]) coefficient *= box[axis][0];
      else if (axis < 0 || free !== undefined) return undefined;
      else free = axis;
    }
    if (free === undefined) constant += coefficient;
    else coefficients.set(free, coefficient + (coefficients.get(free) ?? 0n));
  }
  for (const [axis, coefficient] of coefficients) if (coefficient === 0n) coefficients.delete(axis);
  return coefficients.size <= 2 ? { constant, coefficients } : undefined;
}

/** The points of a box at which a leaf holds, if it is such a line there. */
export function countBesideLine(dag: Dag, leaf: Leaf, box: Box): bigint | undefined {
  const line = lineOf(dag, leaf, box);
  if (!line) return undefined;
  const [negative, notPositive] = [-1n, 0n].map((most) => countUpTo(line, box, most));
  const bySign = [negative, notPositive - negative, sizeOf(box) - notPositive];
  return [-1n, 0n, 1n].reduce(
    (total, sign, at) =>
      total + (signTest(leaf.relation, [sign, sign]) === 'true' ? bySign[at] : 0n),
    0n,
  );
}
