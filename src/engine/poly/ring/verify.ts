/** Compares two formulas modulo 2^m by running them as written. It knows no falling factorial. */
import { indices } from '../../core/arrays';
import { Random } from '../../core/random';
import { type Dag, dagOf } from '../dag';
import { type Arithmetic, evaluate } from '../evaluate';
import type { Form } from '../expression';
import type { Ring } from './terms';

const MOST_WORK = 1_000_000;
const RANDOM_POINTS = 100;

export interface Agreement {
  readonly points: number;
  /** Set if these points decide the matter; else they are a random test. */
  readonly isProof: boolean;
  readonly mismatch?: readonly bigint[];
}

function noCall(): never {
  throw new Error('A call has no value modulo 2^m.');
}

/** Of the last line. All constants must be whole. */
export function runModulo(dag: Dag, { bits, inputs }: Ring, point: readonly bigint[]): bigint {
  const words: Arithmetic<bigint> = {
    constant: ({ numerator }) => numerator,
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => BigInt.asUintN(bits, a * b),
    call: noCall,
  };
  const values = evaluate(dag, words, (name) => point[inputs.findIndex((x) => x.name === name)]);
  return BigInt.asUintN(bits, values[dag.lines[dag.lines.length - 1].node]);
}

const DEGREES: Arithmetic<number> = {
  constant: () => 0,
  add: Math.max,
  subtract: Math.max,
  multiply: (a, b) => a + b,
  call: noCall,
};

/**
 * Compares the last lines of two forms. A polynomial of degree d in x has all its values as whole
 * sums of those at x = 0 … d, so a small grid of inputs decides for all of them.
 */
export function compareModulo(a: Form, b: Form, ring: Ring): Agreement {
  const dags = [a, b].map((form) => dagOf(form, { shares: true }));
  const sides = ring.inputs.map((input) => {
    const degrees = dags.flatMap((dag) => evaluate(dag, DEGREES, (x) => Number(x === input.name)));
    return Math.min(2 ** input.bits, 1 + degrees.reduce((most, each) => Math.max(most, each), 0));
  });
  const gridSize = sides.reduce((size, side) => size * side, 1);
  const size = dags[0].nodes.length + dags[1].nodes.length + sides.length;
  const isProof = gridSize * size <= MOST_WORK;
  const random = new Random(1);
  const pointAt = (index: number): bigint[] =>
    sides.map((side, input) => {
      if (!isProof) return random.bits(ring.inputs[input].bits);
      const digit = index % side;
      index = (index - digit) / side;
      return BigInt(digit);
    });
  const points = indices(isProof ? gridSize : RANDOM_POINTS).map(pointAt);
  const mismatch = points.find((x) => runModulo(dags[0], ring, x) !== runModulo(dags[1], ring, x));
  return { points: points.length, isProof, mismatch };
}
