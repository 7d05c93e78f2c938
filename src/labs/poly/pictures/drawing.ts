/** What the network picture shows: components and the wires between them, as plain data. */
import { clipped } from '../../../engine/core/words';
import { arrivalsOf, criticalPath } from '../../../engine/poly/cost';
import type { Dag } from '../../../engine/poly/dag';
import { numberText } from '../../../engine/poly/decimal';
import type { Library } from '../../../engine/poly/library';
import { prettyText } from '../../../engine/poly/print';
import { type Fraction, toNumber } from '../../../engine/algebra/fraction';

export interface Block {
  /** One character is drawn in a circle, and more in a box. An empty label is a plain wire. */
  readonly label: string;
  /** Each is the index of an earlier block, or the text of an input or a constant. */
  readonly operands: readonly (number | string)[];
  /** The name of its value, shown beside it. */
  readonly name?: string;
  readonly isOutput?: boolean;
  /** A few characters under the name, such as the time of arrival. */
  readonly note?: string;
  readonly hover?: string;
  /** On the critical path. An edge is on it if it comes from the last such block. */
  readonly isCritical?: boolean;
  /** What the current move is about. */
  readonly isMarked?: boolean;
  readonly color?: number;
  readonly subject?: string;
}

export type Drawing = readonly Block[];

const MOST_BLOCKS = 160;
export const SIGNS = new Map([
  ['add', '+'],
  ['subtract', '−'],
  ['multiply', '×'],
]);

/** What an input or a line is called in the selection that all panes share. */
export function nameSubject(name: string): string {
  return `name:${name}`;
}

/** An area or a delay, to two decimals. */
export function figureText(figure: number): string {
  return String(Number(figure < 0.1 ? figure.toPrecision(2) : figure.toFixed(2)));
}

/** Exact if that is short, and else rounded and marked so. */
export function constantLabel(value: Fraction): string {
  const exact = numberText(value);
  return prettyText(exact.length <= 9 ? exact : `≈${Number(toNumber(value).toPrecision(3))}`);
}

/** The operations of a DAG, with the times of arrival along its critical path. */
export function drawingOf(dag: Dag, library: Library, marked?: ReadonlySet<number>): Drawing {
  const arrivals = arrivalsOf(dag, library);
  const critical = new Set(criticalPath(dag, arrivals));
  const blocks: Block[] = [];
  const drawn: (number | string)[] = [];
  for (const [at, node] of dag.nodes.entries()) {
    if (node.kind !== 'operation') {
      drawn.push(node.kind === 'input' ? node.name : constantLabel(node.value));
      continue;
    }
    drawn.push(blocks.length);
    blocks.push({
      label: SIGNS.get(node.operator) ?? node.operator,
      operands: node.operands.map((operand) => drawn[operand]),
      isCritical: critical.has(at),
      isMarked: marked?.has(at),
      note: critical.has(at) ? figureText(arrivals[at]) : undefined,
      hover: `Ready at ${figureText(arrivals[at])}`,
    });
  }
  for (const { name, node, isOutput } of dag.lines) {
    const at = drawn[node];
    const naming = { name: clipped(name, 40), isOutput, subject: nameSubject(name) };
    if (typeof at === 'number' && !blocks[at].name) blocks[at] = { ...blocks[at], ...naming };
    else if (isOutput) blocks.push({ label: '', operands: [at], ...naming });
  }
  return blocks;
}

/**
 * At most `most` blocks: the marked ones, the critical path from its end, and what is nearest to
 * those. An operand that is left out is shown as its name, or as dots.
 */
export function excerptOf(drawing: Drawing, most = MOST_BLOCKS): Drawing {
  if (drawing.length <= most) return drawing;
  const fromEnd = [...drawing.keys()].toReversed();
  const marked = fromEnd.filter((at) => drawing[at].isMarked).slice(0, most / 2);
  const critical = fromEnd.filter((at) => drawing[at].isCritical).slice(0, most / 5);
  const kept = new Set([...marked, ...critical]);
  if (kept.size === 0) kept.add(fromEnd[0]);
  for (const at of kept) {
    for (const operand of drawing[at].operands)
      if (typeof operand === 'number' && kept.size < most) kept.add(operand);
  }
  const order = [...kept].toSorted((a, b) => a - b);
  const places = new Map(order.map((at, place) => [at, place]));
  return order.map((at) => ({
    ...drawing[at],
    operands: drawing[at].operands.map((operand) =>
      typeof operand === 'string' ? operand : (places.get(operand) ?? drawing[operand].name ?? '…'),
    ),
  }));
}
