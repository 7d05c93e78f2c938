/** A finished mapping: instances of library components and the wires between them. */
import { type Fraction, fractionText } from '../../algebra/fraction';
import { greatest, leastBy, sum } from '../../core/arrays';
import { pricesOf, tidy } from '../cost';
import type { Dag } from '../dag';
import { constant, type Expr, type Form, named, nameSupply, substituted } from '../expression';
import type { Component, Library } from '../library';

export type Operand =
  | { readonly kind: 'input'; readonly name: string }
  | { readonly kind: 'constant'; readonly value: Fraction }
  | { readonly kind: 'instance'; readonly index: number };

export interface Instance {
  readonly component: Component;
  /** One for each of the component's inputs. */
  readonly operands: readonly Operand[];
  /** Set on an inexact match: the function stands where the source has its series of this degree. */
  readonly seriesDegree?: number;
}

export interface Network {
  /** Each after those that it reads. */
  readonly instances: readonly Instance[];
  readonly outputs: readonly { readonly name: string; readonly operand: Operand }[];
}

export interface Costs {
  readonly components: number;
  readonly area: number;
  readonly delay: number;
  readonly power: number;
  /** The power-delay product. */
  readonly pdp: number;
}

export interface Mapping {
  readonly network: Network;
  readonly costs: Costs;
}

export function instancesAmong(operands: readonly Operand[]): number[] {
  return operands.flatMap((operand) => (operand.kind === 'instance' ? operand.index : []));
}

/** When each instance's result is ready. */
export function arrivalTimes({ instances }: Network): number[] {
  const arrivals: number[] = [];
  for (const { component, operands } of instances)
    arrivals.push(component.delay + greatest(instancesAmong(operands).map((at) => arrivals[at])));
  return arrivals;
}

/** The instances of one longest path, from its output back. */
export function longestPath(network: Network): number[] {
  const arrivals = arrivalTimes(network);
  const latest = (operands: readonly Operand[]): number | undefined =>
    leastBy(instancesAmong(operands), (at) => -arrivals[at]);
  const path: number[] = [];
  let at = latest(network.outputs.map(({ operand }) => operand));
  for (; at !== undefined; at = latest(network.instances[at].operands)) path.push(at);
  return path;
}

export function priced(network: Network): Mapping {
  const [area, power] = (['area', 'power'] as const).map((figure) =>
    tidy(sum(network.instances.map(({ component }) => component[figure]))),
  );
  const delay = tidy(greatest(arrivalTimes(network)));
  const components = network.instances.length;
  return { network, costs: { components, area, delay, power, pdp: tidy(power * delay) } };
}

export function operandKey(operand: Operand): string {
  if (operand.kind === 'constant') return fractionText(operand.value);
  return operand.kind === 'input' ? operand.name : `#${operand.index}`;
}

/** Collects instances, and makes one of those that are the same. */
export class Wiring {
  readonly instances: Instance[] = [];
  private readonly indexOf = new Map<string, number>();

  place(instance: Instance): Operand {
    const { component, operands, seriesDegree } = instance;
    const key = [component.name, seriesDegree, ...operands.map(operandKey)].join();
    const index = this.indexOf.get(key) ?? this.instances.push(instance) - 1;
    this.indexOf.set(key, index);
    return { kind: 'instance', index };
  }
}

/** The plain mapping: a component for each operation of the DAG. */
export function networkOfDag({ nodes, lines }: Dag, library: Library): Network {
  const prices = pricesOf(library);
  const instances: Instance[] = [];
  const wires: Operand[] = [];
  for (const node of nodes) {
    if (node.kind === 'input') wires.push({ kind: 'input', name: node.name });
    else if (node.kind === 'constant') wires.push({ kind: 'constant', value: node.value });
    else {
      const operands = node.operands.map((operand) => wires[operand]);
      wires.push({ kind: 'instance', index: instances.length });
      instances.push({ component: prices(node.operator), operands });
    }
  }
  const outputs = lines.filter(({ isOutput }) => isOutput);
  return { instances, outputs: outputs.map(({ name, node }) => ({ name, operand: wires[node] })) };
}

/** A name for each instance's result: that of the first output which it is, or t1, t2, …. */
export function wireNames({ instances, outputs }: Network): string[] {
  const read = [...instances.flatMap(({ operands }) => operands), ...outputs.map((o) => o.operand)];
  const freshName = nameSupply('t', [...read.map(operandKey), ...outputs.map(({ name }) => name)]);
  const names = new Map(
    outputs.toReversed().map(({ name, operand }) => [operandKey(operand), name]),
  );
  return instances.map((_, index) => names.get(`#${index}`) ?? freshName());
}

/** The network as a straight-line program. Line k is instance k; outputs that are wires follow. */
export function formOfNetwork(network: Network): Form {
  const names = wireNames(network);
  const exprOf = (operand: Operand): Expr => {
    if (operand.kind === 'constant') return constant(operand.value);
    return named(operand.kind === 'input' ? operand.name : names[operand.index]);
  };
  const outputs = new Map(network.outputs.map(({ name, operand }) => [name, operand]));
  const lines = network.instances.map(({ component, operands }, index) => {
    const values = new Map(component.inputs.map((port, at) => [port, exprOf(operands[at])]));
    const name = names[index];
    return { name, expr: substituted(component.expr, values), isOutput: outputs.delete(name) };
  });
  const wires = [...outputs].map(([name, wire]) => ({ name, expr: exprOf(wire), isOutput: true }));
  return [...lines, ...wires];
}
