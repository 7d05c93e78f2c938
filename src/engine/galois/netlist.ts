/** Netlists of two-input ANDs and XORs, in typed arrays: a large field takes millions of gates. */
import { greatest, leastBy } from '../core/arrays';

export type Net = number;

/** Nets 0 … m − 1 are the bits of a, the next m those of b, and each later one is a gate. */
export interface Netlist {
  readonly degree: number;
  /** A gate reads two earlier nets. */
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly isAnd: Uint8Array;
  /** The bits of p. */
  readonly outputs: readonly Net[];
  /** The gates that the construction has a name for. */
  readonly names: ReadonlyMap<Net, string>;
}

export interface Cost {
  readonly and: number;
  readonly xor: number;
  /** The most XORs on a path from an input to an output. Every such path also has one AND. */
  readonly xorDepth: number;
}

/** ⌈log₂ count⌉: the depth of a balanced tree. */
export function lg(count: number): number {
  return 32 - Math.clz32(count - 1);
}

export function gateCount({ degree, left }: Netlist): number {
  return left.length - 2 * degree;
}

export function nameOf({ degree, names }: Netlist, net: Net): string {
  if (net < 2 * degree) return net < degree ? `a${net}` : `b${net - degree}`;
  return names.get(net) ?? `n${net - 2 * degree}`;
}

/** How often each net is read, by gates and as an output. */
export function fanoutsOf({ degree, left, right, outputs }: Netlist): Int32Array {
  const fanouts = new Int32Array(left.length);
  for (let net = 2 * degree; net < left.length; net++) {
    fanouts[left[net]]++;
    fanouts[right[net]]++;
  }
  for (const net of outputs) fanouts[net]++;
  return fanouts;
}

export interface Measurement extends Cost {
  /** The depth of each bit of p. */
  readonly depths: readonly number[];
  /** A deepest path, from an input to an output. */
  readonly path: readonly Net[];
}

export function measure(netlist: Netlist): Measurement {
  const { degree, left, right, isAnd, outputs } = netlist;
  const depths = new Int32Array(left.length);
  let and = 0;
  for (let net = 2 * degree; net < left.length; net++) {
    and += isAnd[net];
    depths[net] = Math.max(depths[left[net]], depths[right[net]]) + 1 - isAnd[net];
  }
  const ofOutputs = outputs.map((net) => depths[net]);
  const path = [leastBy(outputs, (net) => -depths[net]) ?? 0];
  for (let [net] = path; net >= 2 * degree; path.push(net))
    net = depths[left[net]] >= depths[right[net]] ? left[net] : right[net];
  return {
    and,
    xor: gateCount(netlist) - and,
    xorDepth: greatest(ofOutputs),
    depths: ofOutputs,
    path: path.toReversed(),
  };
}

/** The value of every net for these bits at the ports, and the bits of p. */
export function simulate(
  { degree, left, right, isAnd, outputs }: Netlist,
  a: bigint,
  b: bigint,
): { values: Uint8Array; p: bigint } {
  const values = new Uint8Array(left.length);
  const inputs = a | (b << BigInt(degree));
  for (let net = 0; net < 2 * degree; net++) values[net] = Number((inputs >> BigInt(net)) & 1n);
  for (let net = 2 * degree; net < left.length; net++) {
    const [first, second] = [values[left[net]], values[right[net]]];
    values[net] = isAnd[net] ? first & second : first ^ second;
  }
  return { values, p: outputs.reduceRight((p, net) => (p << 1n) | BigInt(values[net]), 0n) };
}
