/**
 * The best order of a few variables, by dynamic programming over their subsets (Friedman and
 * Supowit, 1990): how many nodes a variable has depends only on the set of those below it. Exact.
 * It counts the decision nodes of a BDD without complemented edges, or of an ADD.
 */
import { filled, indices, sum } from '../../core/arrays';

/** `widths[below][v]` nodes test v when the set `below`, a bit for each variable, lies under it. */
export type Widths = readonly (readonly number[])[];

export interface Ordering {
  /** From the top down. */
  readonly order: readonly number[];
  readonly nodes: number;
}

/** Joins the entries that differ in one bit of their place. Gives the new table and the new nodes. */
function folded(table: readonly number[], bit: number): [table: number[], nodes: number] {
  const ids = new Map<number, number>();
  const joined: number[] = [];
  let nodes = 0;
  for (let at = 0; at < table.length; at++) {
    if (at & bit) continue;
    const [low, high] = [table[at], table[at | bit]];
    const pair = low * table.length + high;
    let id = ids.get(pair);
    if (id === undefined) {
      ids.set(pair, (id = ids.size));
      if (low !== high) nodes++;
    }
    joined.push(id);
  }
  return [joined, nodes];
}

/** `values` holds the truth table of each root in turn. Variable v is bit v of a row's number. */
export function widthsOfTables(variables: number, values: readonly unknown[]): Widths {
  const terminals = new Map([...new Set(values)].map((value, id) => [value, id]));
  const tables = [values.map((value) => terminals.get(value) ?? 0)];
  return indices(2 ** variables).map((below) => {
    const widths = filled(variables, 0);
    indices(variables)
      .filter((variable) => !((below >> variable) & 1))
      .forEach((variable, place) => {
        const [table, nodes] = folded(tables[below], 1 << place);
        tables[below | (1 << variable)] ??= table;
        widths[variable] = nodes;
      });
    tables[below] = [];
    return widths;
  });
}

export function nodesUnder(widths: Widths, order: readonly number[]): number {
  const below = (level: number): number => sum(order.slice(level + 1).map((each) => 1 << each));
  return sum(order.map((variable, level) => widths[below(level)][variable]));
}

/** Of the orders with the fewest nodes, or the most, one that the fewest swaps lead to from `near`. */
export function extremeOrder(
  widths: Widths,
  near: readonly number[],
  aim: 'fewest' | 'most' = 'fewest',
): Ordering {
  // No order is as many swaps away as a node weighs.
  const weight = (aim === 'fewest' ? 1 : -1) * near.length ** 2;
  const best = [{ order: [] as number[], cost: 0 }];
  for (let below = 0; below < widths.length; below++) {
    let swaps = 0;
    for (const variable of near) {
      const set = below | (1 << variable);
      const cost = best[below].cost + weight * widths[below][variable] + swaps;
      if (set === below) swaps++;
      else if (cost < (best[set]?.cost ?? Infinity))
        best[set] = { order: [variable, ...best[below].order], cost };
    }
  }
  const { order } = best[widths.length - 1];
  return { order, nodes: nodesUnder(widths, order) };
}
