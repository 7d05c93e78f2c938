import { expect, test } from 'vitest';
import { indices } from './arrays';
import { BitGraph } from './bit-graph';
import { classifyGraph } from './chordal';
import { Random } from './random';

function isChordlessCycle(graph, cycle) {
  const adjacent = (i, j) => [1, cycle.length - 1].includes(Math.abs(i - j));
  return (
    cycle.length > 3 &&
    cycle.every((a, i) =>
      cycle.every((b, j) => i === j || (a !== b && graph.joins(a, b) === adjacent(i, j))),
    )
  );
}

function* orders(left, chosen = []) {
  yield chosen;
  for (const next of left)
    yield* orders(
      left.filter((each) => each !== next),
      [...chosen, next],
    );
}

/** An interval graph has an order in which a's neighbors after it follow it without a gap. */
function bruteForce(graph) {
  const all = [...orders(indices(graph.size))];
  if (all.some((cycle) => isChordlessCycle(graph, cycle))) return 'neither';
  const isLinear = (order) =>
    order.every((a, i) =>
      order.every((c, k) => k <= i + 1 || !graph.joins(a, c) || graph.joins(a, order[k - 1])),
    );
  return all.some((order) => order.length === graph.size && isLinear(order))
    ? 'interval'
    : 'chordal';
}

test('graphs are classified as brute force does it, and every cycle shown is chordless', () => {
  const seen = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const graph = new BitGraph(seed % 8 === 0 ? 7 : 6);
    const density = 0.25 + 0.4 * random.fraction();
    for (let a = 0; a < graph.size; a++)
      for (let b = 0; b < a; b++) if (random.chance(density)) graph.join(a, b);
    const found = classifyGraph(graph);
    seen.add(found.kind);
    expect(found.kind, `seed ${seed}`).toBe(bruteForce(graph));
    expect(found.kind !== 'neither' || isChordlessCycle(graph, found.cycle)).toBe(true);
  }
  expect(seen.size).toBe(3);
});
