import type { Deadline } from '../../core/budget';
import { IlpModel, type IlpSolver } from '../../core/ilp';
import { type Packing, packingOf, type PackingProblem } from './packing';

const MOST_PAIRS = 400;
const MOST_NODES = 2000;

/**
 * The exact packing. Each value has an integer offset, and for each pair in conflict a 0–1
 * variable says which lies below. `start` is the warm start, and needs no solver if it meets the
 * multi-coloring bound. The result is optimal when its bits equal `bound`.
 */
export async function packByIlp(
  problem: PackingProblem,
  start: Packing,
  solveIlp: IlpSolver,
  deadline: Deadline,
): Promise<Packing & { bound: number }> {
  const { widths, rivals, bound, fixed = [] } = problem;
  const pairs = rivals.flatMap((list, a) => list.filter((b) => a < b).map((b) => [a, b]));
  if (start.bits === bound || pairs.length > (deadline.explicit ? 50 : 1) * MOST_PAIRS)
    return { ...start, bound };
  const model = new IlpModel();
  const most = start.bits;
  const offsets = widths.map((width, item) =>
    model.integer(fixed[item] ?? 0, fixed[item] ?? most - width),
  );
  const total = model.integer(bound, most, 1);
  const warmStart = [...start.offsets, most];
  widths.forEach((width, item) =>
    model.atMost(
      [
        [1, offsets[item]],
        [-1, total],
      ],
      -width,
    ),
  );
  for (const [a, b] of pairs) {
    const below = model.integer(0, 1);
    warmStart.push(Number(start.offsets[a] < start.offsets[b]));
    model.atMost(
      [
        [1, offsets[a]],
        [-1, offsets[b]],
        [most, below],
      ],
      most - widths[a],
    );
    model.atMost(
      [
        [1, offsets[b]],
        [-1, offsets[a]],
        [-most, below],
      ],
      -widths[b],
    );
  }
  const answer = await solveIlp(model, {
    seconds: deadline.secondsLeft,
    nodes: deadline.explicit ? undefined : MOST_NODES,
    warmStart,
  });
  deadline.hit ||= answer.timedOut;
  const found = answer.values?.slice(0, widths.length) ?? start.offsets;
  const order = start.order.toSorted((a, b) => found[a] - found[b]);
  return {
    ...packingOf(problem, found, order),
    bound: answer.values ? Math.max(bound, answer.bound) : bound,
  };
}
