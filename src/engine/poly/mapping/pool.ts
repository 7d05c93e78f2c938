/**
 * Merges finished mappings by the values that they compute, so that parts of different ones can be
 * put together. Values are told apart by their residues at one random point; a false merge is too
 * unlikely to matter, and the checker would catch it.
 */
import { Random } from '../../core/random';
import { type Dag, dagOf } from '../dag';
import { type Arithmetic, evaluate } from '../evaluate';
import type { Component } from '../library';
import { type Instance, type Network, type Operand, operandKey, Wiring } from './network';

/** A way to get a value. In its operands, the index of an instance is the number of a value. */
export interface Candidate extends Instance {
  readonly value: number;
}

const PRIME = 2n ** 89n - 1n;

/** A quotient modulo the prime. */
type Residue = readonly [top: bigint, bottom: bigint];

const reduced = (top: bigint, bottom: bigint): Residue => [top % PRIME, bottom % PRIME];

const RESIDUES: Arithmetic<Residue> = {
  constant: ({ numerator, denominator }) => reduced(numerator, denominator),
  add: ([a, b], [c, d]) => reduced(a * d + b * c, b * d),
  subtract: ([a, b], [c, d]) => reduced(a * d - b * c, b * d),
  multiply: ([a, b], [c, d]) => reduced(a * c, b * d),
  call: (_, argument) => argument,
};

export class Pool {
  readonly candidates: Candidate[] = [];
  /** For each output, what may stand for it. */
  readonly outputs = new Map<string, Map<string, Operand>>();
  private readonly residues: Residue[] = [];
  private readonly unknowns = new Map<string, Residue>();
  private readonly keys = new Set<string>();
  private readonly dags = new Map<Component, Dag>();
  private readonly random = new Random(1);

  get values(): number {
    return this.residues.length;
  }

  add({ instances, outputs }: Network): void {
    const values: number[] = [];
    const pooled = (operand: Operand): Operand =>
      operand.kind === 'instance' ? { ...operand, index: values[operand.index] } : operand;
    for (const instance of instances) {
      const operands = instance.operands.map(pooled);
      const value = this.valueOf({ ...instance, operands });
      values.push(value);
      // Times of arrival rule out every circle but one of components without delay.
      const mayCircle =
        instance.component.delay === 0 &&
        operands.some((operand) => operand.kind === 'instance' && operand.index >= value);
      const key = [instance.component.name, value, ...operands.map(operandKey).toSorted()].join();
      if (!mayCircle && !this.keys.has(key)) this.candidates.push({ ...instance, operands, value });
      this.keys.add(key);
    }
    for (const { name, operand } of outputs) {
      const known = this.outputs.get(name) ?? new Map<string, Operand>();
      this.outputs.set(name, known.set(operandKey(pooled(operand)), pooled(operand)));
    }
  }

  private unknown(key: string): Residue {
    const residue = this.unknowns.get(key) ?? [this.random.bits(88), 1n];
    this.unknowns.set(key, residue);
    return residue;
  }

  private residueOf({ component, operands, seriesDegree }: Instance): Residue {
    if (component.fn)
      return this.unknown([component.fn, seriesDegree, operandKey(operands[0])].join());
    const dag =
      this.dags.get(component) ?? dagOf([{ name: '', expr: component.expr, isOutput: true }]);
    this.dags.set(component, dag);
    const at = (port: string): Residue => {
      const operand = operands[component.inputs.indexOf(port)];
      if (operand.kind === 'constant') return RESIDUES.constant(operand.value);
      return operand.kind === 'input' ? this.unknown(operand.name) : this.residues[operand.index];
    };
    return evaluate(dag, RESIDUES, at)[dag.lines[0].node];
  }

  private valueOf(instance: Instance): number {
    const [a, b] = this.residueOf(instance);
    const known = this.residues.findIndex(([c, d]) => (a * d - b * c) % PRIME === 0n);
    return known >= 0 ? known : this.residues.push([a, b]) - 1;
  }
}

/** The network of some candidates, one for each value that the outputs need. */
export function assemble(chosen: readonly Candidate[], outputs: Network['outputs']): Network {
  const wiring = new Wiring();
  const ofValue = new Map(chosen.map((candidate) => [candidate.value, candidate]));
  const wires = new Map<number, Operand>();
  const wired = (operand: Operand): Operand => {
    const candidate = operand.kind === 'instance' && ofValue.get(operand.index);
    if (!candidate) return operand;
    const { value, operands, ...rest } = candidate;
    const wire = wires.get(value) ?? wiring.place({ ...rest, operands: operands.map(wired) });
    wires.set(value, wire);
    return wire;
  };
  return {
    outputs: outputs.map(({ name, operand }) => ({ name, operand: wired(operand) })),
    instances: wiring.instances,
  };
}
