import { sum } from '../../core/arrays';
import { Budget } from '../../core/budget';
import { Random } from '../../core/random';
import { firstFit, type Packing, type PackingProblem } from './packing';

const SEARCH_WORK = 40_000_000;

/**
 * Improves a packing by annealing the order that first fit is given; some order gives an optimal
 * packing. Values that stick out above the bound are moved forward most often. Stops at the bound.
 */
export function searchPacking(problem: PackingProblem, start: Packing, seed: number): Packing {
  const { widths, rivals, bound } = problem;
  const random = new Random(seed);
  const workPerTry = 20 * widths.length + 4 * sum(rivals.map(({ length }) => length));
  const budget = new Budget(Math.min(SEARCH_WORK, 50 * widths.length ** 2 * workPerTry));
  const excess = ({ offsets }: Packing, item: number): number =>
    Math.max(0, offsets[item] + widths[item] - bound);
  const scoreOf = (packing: Packing): number => sum(widths.map((_, item) => excess(packing, item)));
  let [best, current, score] = [start, start, scoreOf(start)];
  while (best.bits > bound && budget.spend(workPerTry)) {
    const { offsets } = current;
    // From the bottom up, first fit gives the same packing again, or a lower one.
    const order = random.chance(0.5)
      ? [...current.order]
      : current.order.toSorted((a, b) => offsets[a] - offsets[b]);
    const outlier = random.pick(order.filter((item) => excess(current, item) > 0));
    const item = random.chance(0.3)
      ? outlier
      : random.pick(random.chance(0.6) ? rivals[outlier] : order);
    order.splice(order.indexOf(item), 1);
    order.splice(random.below(order.length + 1), 0, item);
    const tried = firstFit(problem, order);
    if (scoreOf(tried) <= score - 0.6 * Math.log(1 - random.fraction()))
      [current, score] = [tried, scoreOf(tried)];
    if (tried.bits < best.bits) best = tried;
  }
  return best;
}
