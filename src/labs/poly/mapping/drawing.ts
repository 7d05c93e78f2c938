/** A network of components as a drawing. */
import { clipped } from '../../../engine/core/words';
import { operatorOf } from '../../../engine/poly/library';
import {
  arrivalTimes,
  longestPath,
  type Mapping,
  type Network,
  type Operand,
  wireNames,
} from '../../../engine/poly/mapping/network';
import { exprText, prettyText } from '../../../engine/poly/print';
import {
  type Block,
  constantLabel,
  type Drawing,
  excerptOf,
  figureText,
  nameSubject,
  SIGNS,
} from '../pictures/drawing';
import type { Shown } from './data';

export function portOf(operand: Operand): Block['operands'][number] {
  if (operand.kind === 'instance') return operand.index;
  return operand.kind === 'input' ? operand.name : constantLabel(operand.value);
}

/** Block k is instance k. With `namesAll`, inner wires show their names too. */
export function drawingOfNetwork(network: Network, namesAll = false): Drawing {
  const [arrivals, names] = [arrivalTimes(network), wireNames(network)];
  const critical = new Set(longestPath(network));
  const outputs = new Map(network.outputs.map(({ name, operand }) => [name, operand]));
  const blocks = network.instances.map(({ component, operands, seriesDegree }, at): Block => {
    const isOutput = outputs.delete(names[at]);
    const isInexact = seriesDegree !== undefined;
    const ready = figureText(arrivals[at]);
    const label = SIGNS.get(operatorOf(component) ?? '') ?? clipped(component.name, 14);
    return {
      label: isInexact ? `≈ ${label}` : label,
      operands: operands.map(portOf),
      ...((isOutput || namesAll) && {
        name: clipped(names[at], 40),
        subject: nameSubject(names[at]),
      }),
      isOutput,
      isCritical: critical.has(at),
      note: critical.has(at) ? ready : undefined,
      color: isInexact ? 1 : undefined,
      hover: `${component.name} = ${prettyText(exprText(component.expr))}. Ready at ${ready}`,
    };
  });
  const wires = [...outputs].map(([name, operand]) => ({
    label: '',
    operands: [portOf(operand)],
    name: clipped(name, 40),
    subject: nameSubject(name),
    isOutput: true,
  }));
  return [...blocks, ...wires];
}

export function shownOf({ network, costs }: Mapping): Shown {
  return { costs, drawing: excerptOf(drawingOfNetwork(network)) };
}
