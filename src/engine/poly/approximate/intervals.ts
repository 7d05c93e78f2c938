/**
 * The range of each value of a DAG, by interval arithmetic in doubles. It may be wider than the
 * true one, so the inputs' ranges are cut into cells, and the cells' results are joined.
 */
import { toNumber } from '../../algebra/fraction';
import type { Dag } from '../dag';
import { type Arithmetic, evaluate } from '../evaluate';
import { type FunctionName, FUNCTIONS } from '../functions';

export interface Interval {
  readonly low: number;
  readonly high: number;
}

const EVERYTHING: Interval = { low: -Infinity, high: Infinity };
/** Nodes times cells. */
const WORK = 40_000;
const MOST_CELLS = 1024;

function hull(...values: number[]): Interval {
  return values.some(Number.isNaN)
    ? EVERYTHING
    : { low: Math.min(...values), high: Math.max(...values) };
}

/** Whether it holds `phase` plus some multiple of `period`. */
function meets({ low, high }: Interval, phase: number, period: number): boolean {
  return Math.floor((high - phase) / period) >= Math.ceil((low - phase) / period);
}

/** Whether the function has a finite value everywhere in the range. */
export function isDefinedOn(fn: FunctionName, range: Interval): boolean {
  if (fn === 'tan' && meets(range, Math.PI / 2, Math.PI)) return false;
  if (fn === 'recip' && range.low <= 0 && range.high >= 0) return false;
  return [range.low, range.high].every((x) => Math.abs(FUNCTIONS[fn](x)) < 1e300);
}

function imageOf(fn: FunctionName, range: Interval): Interval {
  const ends = [range.low, range.high].map((x) => FUNCTIONS[fn](x));
  if (fn === 'sin' || fn === 'cos') {
    const crest = fn === 'sin' ? Math.PI / 2 : 0;
    return {
      low: meets(range, crest + Math.PI, 2 * Math.PI) ? -1 : Math.min(...ends),
      high: meets(range, crest, 2 * Math.PI) ? 1 : Math.max(...ends),
    };
  }
  if (fn === 'cosh' && range.low < 0 && range.high > 0) return hull(1, ...ends);
  return isDefinedOn(fn, range) ? hull(...ends) : EVERYTHING;
}

const INTERVALS: Arithmetic<Interval> = {
  constant: (value) => hull(toNumber(value)),
  add: (a, b) => hull(a.low + b.low, a.high + b.high),
  subtract: (a, b) => hull(a.low - b.high, a.high - b.low),
  multiply(a, b) {
    const product = hull(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
    // One object twice is one value twice, and a square is never negative.
    return a === b ? { ...product, low: Math.max(0, product.low) } : product;
  },
  call: imageOf,
};

export function isBounded({ low, high }: Interval): boolean {
  return Number.isFinite(high - low);
}

/** `given` holds the nodes whose ranges the user knows. Any other input can have any value. */
export function rangesOf(dag: Dag, given: ReadonlyMap<number, Interval>): Interval[] {
  let cells = [given];
  const inputs = [...given].filter(([node]) => dag.nodes[node].kind === 'input');
  const mostCells = Math.min(MOST_CELLS, WORK / dag.nodes.length);
  for (let round = 0; inputs.length > 0 && 2 * cells.length <= mostCells; round++) {
    const [node, whole] = inputs[round % inputs.length];
    cells = cells.flatMap((cell) => {
      const { low, high } = cell.get(node) ?? whole;
      const middle = (low + high) / 2;
      return [hull(low, middle), hull(middle, high)].map((half) => new Map(cell).set(node, half));
    });
  }
  return cells
    .map((cell) => evaluate(dag, INTERVALS, () => ({ ...EVERYTHING }), cell))
    .reduce((joined, next) =>
      joined.map(({ low, high }, node) => hull(low, high, next[node].low, next[node].high)),
    );
}
