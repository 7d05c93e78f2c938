/** Whether two forms compute the same outputs. Functions are taken as unknown ones. */
import { areEqual, type Polynomial } from '../algebra/polynomial';
import { inverseModulo } from '../algebra/ring';
import { indices } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { Random } from '../core/random';
import { dagOf } from './dag';
import { type Arithmetic, evaluate } from './evaluate';
import { Expander } from './expand';
import { type Form, inputsOf, pruned } from './expression';

export const POINTS = 4;
const PRIME = 2n ** 64n - 59n;

function sameOutputs<T>(
  a: Map<string, T>,
  b: Map<string, T>,
  equal: (x: T, y: T) => boolean,
): boolean {
  return (
    a.size === b.size &&
    [...a].every(([name, value]) => {
      const other = b.get(name);
      return other !== undefined && equal(value, other);
    })
  );
}

/** A proof, by multiplying both out. Undefined if that passes a limit. */
export function expandAlike(first: Form, second: Form): boolean | undefined {
  const inputs = [...new Set([...inputsOf(first), ...inputsOf(second)])];
  const expander = new Expander(
    inputs,
    [...first, ...second].map(({ expr }) => expr),
  );
  const outputsOf = (form: Form): Map<string, Polynomial> => {
    expander.forget();
    const outputs = new Map<string, Polynomial>();
    for (const { name, expr, isOutput } of pruned(form)) {
      const polynomial = expander.expand(expr);
      expander.defined.set(name, polynomial);
      if (isOutput) outputs.set(name, polynomial);
    }
    return outputs;
  };
  try {
    return sameOutputs(outputsOf(first), outputsOf(second), areEqual);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A test of the operations as they are drawn, at seeded points modulo a large prime. */
export function agreeAtPoints(first: Form, second: Form): boolean {
  const random = new Random(1);
  const drawn = new Map<string, bigint>();
  const draw = (key: string): bigint => {
    const value = drawn.get(key) ?? random.bits(63);
    drawn.set(key, value);
    return value;
  };
  const residue = (value: bigint): bigint => ((value % PRIME) + PRIME) % PRIME;
  const residues: Arithmetic<bigint> = {
    constant: ({ numerator, denominator }) =>
      residue(denominator % PRIME === 0n ? 0n : numerator * inverseModulo(denominator, PRIME)),
    add: (a, b) => residue(a + b),
    subtract: (a, b) => residue(a - b),
    multiply: (a, b) => residue(a * b),
    call: (fn, argument) => draw(`${fn}(${argument})`),
  };
  const dags = [first, second].map((form) => dagOf(form));
  return indices(POINTS).every((point) => {
    const [a, b] = dags.map((dag) => {
      const values = evaluate(dag, residues, (name) => draw(`${point} ${name}`));
      const outputs = dag.lines.filter(({ isOutput }) => isOutput);
      return new Map(outputs.map(({ name, node }) => [name, values[node]]));
    });
    return sameOutputs(a, b, (x, y) => x === y);
  });
}
