/** Runs a DAG on values of any kind: doubles, fractions, intervals or polynomials. */
import { type Fraction, toNumber } from '../algebra/fraction';
import type { Dag } from './dag';
import { type FunctionName, FUNCTIONS } from './functions';

export interface Arithmetic<T> {
  readonly constant: (value: Fraction) => T;
  readonly add: (a: T, b: T) => T;
  readonly subtract: (a: T, b: T) => T;
  readonly multiply: (a: T, b: T) => T;
  readonly call: (fn: FunctionName, argument: T) => T;
}

export const DOUBLES: Arithmetic<number> = {
  constant: toNumber,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  call: (fn, argument) => FUNCTIONS[fn](argument),
};

/** The value of each node. Those in `fixed` are taken as they are given. */
export function evaluate<T>(
  { nodes }: Dag,
  arithmetic: Arithmetic<T>,
  valueOf: (input: string) => T,
  fixed?: ReadonlyMap<number, T>,
): T[] {
  const values: T[] = [];
  for (const [at, node] of nodes.entries()) {
    const [a, b] = node.operands.map((operand) => values[operand]);
    const given = fixed?.get(at);
    if (given !== undefined) values.push(given);
    else if (node.kind === 'input') values.push(valueOf(node.name));
    else if (node.kind === 'constant') values.push(arithmetic.constant(node.value));
    else if (node.operator === 'add') values.push(arithmetic.add(a, b));
    else if (node.operator === 'subtract') values.push(arithmetic.subtract(a, b));
    else if (node.operator === 'multiply') values.push(arithmetic.multiply(a, b));
    else values.push(arithmetic.call(node.operator, a));
  }
  return values;
}
