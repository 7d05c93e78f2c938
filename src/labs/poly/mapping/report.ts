import { greatest } from '../../../engine/core/arrays';
import { tidy } from '../../../engine/poly/cost';
import { numberText } from '../../../engine/poly/decimal';
import {
  arrivalTimes,
  longestPath,
  type Network,
  type Operand,
  wireNames,
} from '../../../engine/poly/mapping/network';
import type { Output } from '../../lab';
import { figureText } from '../pictures/drawing';
import type { MappingData } from './data';
import { isOptimal } from './figures';
import { costsText } from './words';

const MOST_PRINTED = 200;

interface Netlist {
  readonly instances: readonly {
    readonly name: string;
    readonly component: string;
    readonly operands: readonly string[];
    readonly ready: number;
  }[];
  readonly outputs: Readonly<Record<string, string>>;
  readonly criticalPath: readonly string[];
}

function netlistOf(network: Network): Netlist {
  const [names, arrivals] = [wireNames(network), arrivalTimes(network)];
  const textOf = (operand: Operand): string => {
    if (operand.kind === 'constant') return numberText(operand.value);
    return operand.kind === 'input' ? operand.name : names[operand.index];
  };
  return {
    instances: network.instances.map(({ component, operands }, at) => ({
      name: names[at],
      component: component.name,
      operands: operands.map(textOf),
      ready: tidy(arrivals[at]),
    })),
    outputs: Object.fromEntries(
      network.outputs.map(({ name, operand }) => [name, textOf(operand)]),
    ),
    criticalPath: longestPath(network)
      .toReversed()
      .map((at) => names[at]),
  };
}

export function toJson({ data }: Output<MappingData>): Record<string, unknown> {
  const { chosen, goal, lowerBound, plain, matches, accuracy, approximations, front } = data;
  const netlist = netlistOf(chosen.network);
  return {
    ...chosen.costs,
    goal,
    optimal: isOptimal(data),
    lowerBound,
    ...netlist,
    plain: plain.costs,
    inexact: matches.map(({ instance, fn, degree, low, high, error }) => ({
      instance: netlist.instances[instance].name,
      function: fn,
      degree,
      range: [low, high],
      sampledError: error,
    })),
    accuracy: accuracy && {
      sampledError: accuracy.error,
      ranges: Object.fromEntries(
        accuracy.free.map((name) => [name, [-accuracy.radius, accuracy.radius]]),
      ),
    },
    approximated: approximations.map(({ fn, argument, coefficients, low, high, error }) => ({
      function: fn,
      argument,
      degree: coefficients.length - 1,
      range: [low, high],
      sampledError: error,
    })),
    front: front?.points.map(({ costs }) => costs),
  };
}

export function toText({ data }: Output<MappingData>): string[] {
  const { instances, outputs, criticalPath } = netlistOf(data.chosen.network);
  const critical = new Set(criticalPath);
  const shown = instances.slice(0, MOST_PRINTED);
  const texts = shown.map(
    ({ name, component, operands }) => `${name} = ${component}(${operands.join(', ')})`,
  );
  const width = greatest(texts.map(({ length }) => length));
  const points = data.front?.points ?? [];
  return [
    'Network, with times of arrival and * on the critical path:',
    ...shown.map(
      ({ name, ready }, at) =>
        `  ${texts[at].padEnd(width)}  ${figureText(ready)}${critical.has(name) ? ' *' : ''}`,
    ),
    ...(instances.length > shown.length ? [`  and ${instances.length - shown.length} more`] : []),
    ...Object.entries(outputs).flatMap(([name, wire]) =>
      name === wire ? [] : `  ${name} = ${wire}`,
    ),
    `Plain mapping: ${costsText(data.plain.costs)}`,
    ...(points.length > 0 ? ['Pareto front of area and delay:'] : []),
    ...points.map(({ costs }) => `  ${costsText(costs)}`),
  ];
}

export function faults(): string[] {
  return [];
}
