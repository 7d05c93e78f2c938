import { Modulus } from '../engine/galois/modulus';
import type { Method } from '../engine/galois/method';
import { claimOf, generate, type Multiplier, type Options } from '../engine/galois/multiplier';
import { type Cost, measure, simulate } from '../engine/galois/netlist';
import { readField } from '../engine/galois/parse';
import { prove } from '../engine/galois/proof/prove';

export function fieldOf(source: string | bigint): Modulus {
  return new Modulus(typeof source === 'string' ? readField(source).polynomial : source);
}

export type Proved = Multiplier & Cost & { readonly times: (a: bigint, b: bigint) => bigint };

/** Builds a multiplier that must be proved, and measures it. */
export function proved(method: Method, source: string | bigint, options?: Options): Proved {
  const field = fieldOf(source);
  const multiplier = generate(method, field, options);
  const { netlist, bases } = multiplier;
  const proof = prove(netlist, claimOf(field, bases));
  if (proof.verdict !== 'proved') throw new Error(`${method} ${source}: ${JSON.stringify(proof)}`);
  return { ...multiplier, ...measure(netlist), times: (a, b) => simulate(netlist, a, b).p };
}

/** Shift and add, one bit at a time: a judge that uses none of the engine. */
export function slowProduct(a: bigint, b: bigint, modulus: bigint): bigint {
  let product = 0n;
  for (; b > 0n; b >>= 1n) {
    if (b & 1n) product ^= a;
    a <<= 1n;
    if ((a ^ modulus) < a) a ^= modulus;
  }
  return product;
}

/** The element that these bits stand for. */
export function slowElement(elements: readonly bigint[], bits: bigint): bigint {
  return elements.reduce(
    (total, each, at) => ((bits >> BigInt(at)) & 1n ? total ^ each : total),
    0n,
  );
}
