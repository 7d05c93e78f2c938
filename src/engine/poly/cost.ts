/**
 * The area and the delay of a form that is built as it is written, from adders, multipliers and a
 * component for each function. A subtracter costs as an adder, and a constant factor as a multiplier.
 */
import { greatest, leastBy, sum } from '../core/arrays';
import { type Dag, dagOfExpr, type Operator } from './dag';
import type { Expr } from './expression';
import { type Component, type Library, operatorOf, readLibrary } from './library';

export type Prices = (operator: Operator) => Component;

export interface Cost {
  readonly components: number;
  /** With the subtracters. */
  readonly adders: number;
  readonly multipliers: number;
  readonly area: number;
  readonly delay: number;
  readonly power: number;
}

const knownPrices = new WeakMap<Library, Prices>();

/**
 * The smallest component for each operation. Where the library has none, table I's stands in, and
 * for a function that the table lacks too, its sine.
 */
export function pricesOf(library: Library): Prices {
  const known = knownPrices.get(library);
  if (known) return known;
  const table = readLibrary('');
  const best = new Map(
    [table, library].flatMap((each) =>
      each.toSorted((a, b) => b.area - a.area).map((one) => [operatorOf(one), one] as const),
    ),
  );
  const prices: Prices = (operator) => best.get(operator) ?? prices('sin');
  knownPrices.set(library, prices);
  return prices;
}

/** Sums of decimals, without the noise of binary floating point. */
export function tidy(figure: number): number {
  return Number(figure.toPrecision(12));
}

/** When each node's value is ready. An input is ready at 0, unless it is among the `late` ones. */
export function arrivalsOf(
  { nodes }: Dag,
  library: Library,
  late?: ReadonlyMap<string, number>,
): number[] {
  const prices = pricesOf(library);
  const arrivals: number[] = [];
  for (const node of nodes) {
    const delay = node.kind === 'operation' ? prices(node.operator).delay : 0;
    const start = node.kind === 'input' ? late?.get(node.name) : 0;
    const operands = node.operands.map((operand) => arrivals[operand]);
    arrivals.push(delay + greatest(operands, start));
  }
  return arrivals;
}

/** The nodes of one longest path, from its output back. */
export function criticalPath({ nodes, lines }: Dag, arrivals: readonly number[]): number[] {
  const latest = (among: readonly number[]): number | undefined =>
    leastBy(among, (node) => -arrivals[node]);
  const path: number[] = [];
  let node = latest(lines.map((line) => line.node));
  for (; node !== undefined; node = latest(nodes[node].operands)) path.push(node);
  return path;
}

export function areaOf(expr: Expr, library: Library): number {
  return costOf(dagOfExpr(expr), library).area;
}

/** The operations of the DAG for which the library has no component of its own. */
export function lackingIn(library: Library, { nodes }: Dag): Operator[] {
  const prices = pricesOf(library);
  const operators = new Set(
    nodes.flatMap((node) => (node.kind === 'operation' ? node.operator : [])),
  );
  return [...operators].filter((operator) => !library.includes(prices(operator)));
}

export function costOf(dag: Dag, library: Library): Cost {
  const prices = pricesOf(library);
  const operators = dag.nodes.flatMap((node) => (node.kind === 'operation' ? node.operator : []));
  const count = (wanted: Operator): number => operators.filter((each) => each === wanted).length;
  return {
    components: operators.length,
    adders: count('add') + count('subtract'),
    multipliers: count('multiply'),
    area: tidy(sum(operators.map((operator) => prices(operator).area))),
    delay: tidy(greatest(arrivalsOf(dag, library))),
    power: tidy(sum(operators.map((operator) => prices(operator).power))),
  };
}
