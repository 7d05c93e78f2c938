/** The series of rectangles that leaves the fewest literals, by trying them all. */
import { type Literal, type Net, netOf } from '../../../../engine/circuit/circuit';
import { groupBy } from '../../../../engine/core/arrays';
import { Budget } from '../../../../engine/core/budget';
import type { Covers } from '../../../../engine/factor/network';
import type { Lines } from '../../sheet';
import { extracted, gainIn, literalsOf, primesOf, rowsWith, type Table, tableOf } from './table';

export interface Plan {
  /** Each in the matrix that those before it leave. No rectangle gains after the last. */
  readonly rectangles: readonly Lines[];
  readonly literals: number;
  /** Whether the search saw every series. */
  readonly exhaustive: boolean;
}

/** In terms: those of each network that is reached, and a multiple for building its matrix. */
const WORK = 1_000_000;
const WORK_OF_MATRIX = 2;

/** The subsets with at least so many items, the whole first. */
function* subsets(items: readonly number[], least: number, from = 0): Generator<readonly number[]> {
  yield items;
  for (let at = from; at < items.length && items.length > least; at++)
    yield* subsets(items.toSpliced(at, 1), least, at);
}

/** Adding a line never lowers the gain, so nothing within a rectangle without gain has any. */
function* everyRectangle(table: Table): Generator<Lines> {
  function* within(lines: Lines, from: number): Generator<Lines> {
    if (gainIn(table, lines) <= 0) return;
    yield lines;
    for (let at = from; at < lines.rows.length && lines.rows.length > 1; at++)
      yield* within({ ...lines, rows: lines.rows.toSpliced(at, 1) }, at);
  }
  const seen = new Set<string>();
  for (const prime of primesOf(table))
    for (const columns of subsets(prime.columns, 2))
      if (seen.size < seen.add(columns.join()).size)
        yield* within({ rows: rowsWith(table, columns), columns }, 0);
}

/** Which rectangles a search may take. */
export const CHOICES = {
  greedy: (table: Table): Lines[] =>
    primesOf(table).filter((lines, _, [best]) => gainIn(table, lines) === gainIn(table, best)),
  primes: primesOf,
  all: everyRectangle,
};

/** The same for networks that differ only in the order in which their new nodes were made. */
function keyOf({ terms }: Covers, givenNets: number): string {
  const sums = groupBy(terms, ({ node }) => node);
  const names = new Map<Net, string>();
  const taken = new Set<string>();
  const sumText = (net: Net): string =>
    (sums.get(net) ?? [])
      .map(({ cube }) => cube.map(literalText).sort().join())
      .sort()
      .join('+');
  function literalText(literal: Literal): string {
    const net = netOf(literal);
    if (net < givenNets) return String(literal);
    let name = names.get(net);
    if (name === undefined) {
      for (name = `(${sumText(net)})`; taken.has(name);) name += "'";
      taken.add(name);
      names.set(net, name);
    }
    return name;
  }
  return [...sums.keys()].flatMap((net) => (net < givenNets ? sumText(net) : [])).join(';');
}

/** Depth first, and so always to the end of one series, however little work is allowed. */
export function search(
  start: Covers,
  choices: (table: Table) => Iterable<Lines>,
  work = WORK,
): Plan {
  const budget = new Budget(work);
  const seen = new Set<string>();
  let best = { rectangles: [] as readonly Lines[], literals: Infinity };
  function visit(covers: Covers, rectangles: readonly Lines[]): void {
    budget.spend(covers.terms.length);
    if (seen.size === seen.add(keyOf(covers, start.inverted.length)).size) return;
    budget.spend(WORK_OF_MATRIX * covers.terms.length);
    const table = tableOf(covers);
    for (const lines of choices(table)) {
      visit(extracted(covers, table, lines), [...rectangles, lines]);
      if (budget.spent) return;
    }
    // Where a rectangle was left, a better network has been found below this one.
    const literals = literalsOf(covers);
    if (literals < best.literals) best = { rectangles, literals };
  }
  visit(start, []);
  return { ...best, exhaustive: !budget.spent };
}

/** Prime rectangles nearly always hold the best series, and are far fewer, so they go first. */
export function bestPlan(start: Covers): Plan {
  const quick = search(start, CHOICES.primes, WORK / 5);
  if (!quick.exhaustive) return quick;
  const full = search(start, CHOICES.all);
  return full.literals < quick.literals ? full : { ...quick, exhaustive: full.exhaustive };
}
