/**
 * The curve on which a simple condition's difference changes sign, by marching squares. Between
 * the integers, sums and products go on as on the reals. A difference with any other operator is
 * taken at the nearest point, and its curve runs between the points.
 */
import { applyOperator, isOperator } from '../../../engine/behavior/operators';
import { wrap } from '../../../engine/behavior/types';
import { lengthOf, within } from '../../../engine/condition/box';
import { coneOf, type Dag, type Leaf } from '../../../engine/condition/dag';
import type { Relation } from '../../../engine/condition/interval';
import { clamp, indices, sum } from '../../../engine/core/arrays';
import type { Term } from '../../../engine/rtl/proof/terms';
import { ratio, type Section } from './window';

/** Values are fixed-point numbers with this many bits of fraction. */
const FRACTION = 32n;
const HALF = 1n << (FRACTION - 1n);
/** A sign that changes in more of the squares than this is noise, and no curve. */
const MOST_CROSSED = 0.3;

const SMOOTH = new Set<Term['kind']>([
  'variable',
  'constant',
  'convert',
  'add',
  'sub',
  'neg',
  'mul',
]);
/** The values at which the truth turns, for a difference that takes whole values only. */
const TURNS: Record<Relation, readonly bigint[]> = {
  lt: [-HALF],
  ge: [-HALF],
  gt: [HALF],
  le: [HALF],
  eq: [-HALF, HALF],
  ne: [-HALF, HALF],
};

/** In shares of the window, from its low ends. */
export type Segment = readonly [x1: number, y1: number, x2: number, y2: number];

function rounded(value: bigint): bigint {
  return (value + HALF) >> FRACTION;
}

function isSmooth({ terms }: Dag, { difference }: Leaf): boolean {
  return coneOf(terms, [difference]).every((id) => SMOOTH.has(terms[id].kind));
}

function realValue({ kind, type, wraps }: Term, a: bigint, b: bigint, c: bigint): bigint {
  let value = a;
  if (kind === 'add') value = a + b;
  else if (kind === 'sub') value = a - b;
  else if (kind === 'neg') value = -a;
  else if (kind === 'mul') value = (a * b) >> FRACTION;
  else if (isOperator(kind))
    return applyOperator(kind, type, rounded(a), rounded(b), rounded(c)) << FRACTION;
  return wraps ? value + ((wrap(rounded(value), type) - rounded(value)) << FRACTION) : value;
}

/** A leaf's difference at the corners of a grid of `size` squares each way. */
function sampler(
  dag: Dag,
  leaf: Leaf,
  section: Section,
  size: number,
): (...at: number[]) => bigint {
  const { terms, variables } = dag;
  const cone = coneOf(terms, [leaf.difference]);
  const operations = cone.filter((id) => terms[id].operands.length > 0);
  const values: bigint[] = [];
  for (const id of cone) values[id] = terms[id].range[0] << FRACTION;
  variables.forEach((id, axis) => (values[id] = section.through[axis] << FRACTION));
  const isStepped = !isSmooth(dag, leaf);
  const places = section.window.map((range) =>
    indices(size + 1).map((at) => {
      const along = ((lengthOf(range) << FRACTION) * BigInt(at)) / BigInt(size);
      const place = (range[0] << FRACTION) - HALF + along;
      return isStepped ? within(rounded(place), range) << FRACTION : place;
    }),
  );
  return (...at) => {
    section.axes.forEach((axis, way) => (values[variables[axis]] = places[way][at[way]]));
    for (const id of operations) {
      const [a, b = a, c = a] = terms[id].operands;
      values[id] = realValue(terms[id], values[a], values[b], values[c]);
    }
    return values[leaf.difference];
  };
}

function costOf({ terms }: Dag, leaves: readonly Leaf[]): number {
  const ids = leaves.flatMap(({ difference }) => coneOf(terms, [difference]));
  return sum(ids.map((id) => 1 + terms[id].type.bits / 200));
}

function contour(grid: readonly (readonly bigint[])[]): Segment[] {
  const size = grid.length - 1;
  const segments: Segment[] = [];
  const crossing = (x: number, y: number, dx: number, dy: number): number[] => {
    const [from, to] = [grid[x][y], grid[x + dx][y + dy]];
    if (from > 0n === to > 0n) return [];
    const part = ratio(from, from - to);
    return [(x + part * dx) / size, (y + part * dy) / size];
  };
  for (let x = 0; x < size; x++) {
    for (let y = 0; y < size; y++) {
      const sign = grid[x][y] > 0n;
      if (
        grid[x + 1][y] > 0n === sign &&
        grid[x][y + 1] > 0n === sign &&
        grid[x + 1][y + 1] > 0n === sign
      )
        continue;
      const ends = [
        crossing(x, y, 1, 0),
        crossing(x, y, 0, 1),
        crossing(x, y + 1, 1, 0),
        crossing(x + 1, y, 0, 1),
      ].flat();
      for (let at = 0; at < ends.length; at += 4)
        segments.push([ends[at], ends[at + 1], ends[at + 2], ends[at + 3]]);
    }
  }
  return segments.length > MOST_CROSSED * size * size ? [] : segments;
}

/** On a line, the graph of the difference instead: 0 is at half height. */
function graph(values: readonly bigint[]): Segment[] {
  const top = values.reduce(
    (most, value) => (value > most ? value : -value > most ? -value : most),
    1n,
  );
  const heights = values.map((value) => 0.5 + 0.46 * ratio(value, top));
  const size = values.length - 1;
  return indices(size).map((at) => [at / size, heights[at], (at + 1) / size, heights[at + 1]]);
}

/** With as fine a grid as about `work` evaluations of terms allow. */
export function curvesOf(
  dag: Dag,
  leaves: readonly Leaf[],
  section: Section,
  work: number,
): Segment[] {
  const samples = work / costOf(dag, leaves);
  if (samples < 64) return [];
  const isLine = section.axes.length === 1;
  const size = Math.floor(isLine ? Math.min(samples, 400) : clamp(Math.sqrt(samples), 8, 120));
  return leaves.flatMap((leaf) => {
    const at = sampler(dag, leaf, section, size);
    const places = indices(size + 1);
    if (isLine) return graph(places.map((x) => at(x)));
    const grid = places.map((x) => places.map((y) => at(x, y)));
    if (isSmooth(dag, leaf)) return contour(grid);
    return TURNS[leaf.relation].flatMap((turn) =>
      contour(grid.map((column) => column.map((value) => (value > turn ? 1n : -1n)))),
    );
  });
}
