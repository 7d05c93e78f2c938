/**
 * Checks an analysis against the formula as it was written, by evaluating that at single points.
 * Each function gives the first fault in words, or undefined.
 */
import { Random } from '../core/random';
import type { Knowledge } from './analyze';
import { type Box, type Cell, type Point, pointsOf, randomPoint, sizeOf, truthOf } from './box';
import { type Formula, holdsAt } from './formula';

/** In steps of the formula. */
const ENUMERATION_WORK = 200_000;
const SAMPLING_WORK = 60_000;
const MOST_SAMPLES = 2000;

export function domainOf({ variables }: Formula): Box {
  return variables.map(({ range }) => range);
}

export function pointText({ variables }: Formula, point: Point): string {
  return (
    variables.map(({ name }, axis) => `${name} = ${point[axis]}`).join(', ') || 'its one point'
  );
}

function contains(outer: Box, inner: Box): boolean {
  return outer.every(([least, most], axis) => {
    const [from, to] = inner[axis];
    return least <= from && from <= to && to <= most;
  });
}

/** Boxes tile a domain if they lie in it, share no point, and have as many points as it has. */
export function verifyTiling(domain: Box, cells: readonly Cell[]): string | undefined {
  if (!cells.every(({ box }) => contains(domain, box))) return 'a box leaves the domain';
  const total = cells.reduce((points, { box }) => points + sizeOf(box), 0n);
  if (total !== sizeOf(domain)) return `the boxes have ${total} points, not ${sizeOf(domain)}`;
  if (cells.length === 1) return undefined;
  let open: Box[] = [];
  const byStart = cells.map(({ box }) => box).sort((a, b) => (a[0][0] < b[0][0] ? -1 : 1));
  for (const box of byStart) {
    open = open.filter((other) => other[0][1] >= box[0][0]);
    const meets = (other: Box): boolean =>
      other.every(([least, most], axis) => least <= box[axis][1] && box[axis][0] <= most);
    if (open.some(meets)) return 'two boxes share a point';
    open.push(box);
  }
  return undefined;
}

export function verifyWitnesses(formula: Formula, known: Knowledge): string | undefined {
  for (const side of ['true', 'false'] as const) {
    const point = known.witnesses[side];
    if (!point && known.points[side] > 0n) return `no ${side} point is named`;
    if (!point) continue;
    const isInside = contains(
      domainOf(formula),
      point.map((value) => [value, value]),
    );
    if (!isInside || truthOf(holdsAt(formula, point)) !== side)
      return `${pointText(formula, point)} is no ${side} point`;
  }
  return undefined;
}

export interface Trial {
  readonly points: number;
  /** Whether those were all the points of the domain. */
  readonly isWhole: boolean;
  readonly fault?: string;
}

/** Tries every point of a small domain, and otherwise corners and random points of the boxes. */
export function tryPoints(formula: Formula, cells: readonly Cell[], known: Knowledge): Trial {
  const cost = formula.steps.length;
  const size = sizeOf(domainOf(formula));
  const isWhole = size * BigInt(cost) <= ENUMERATION_WORK;
  const random = new Random(1);
  const each = Math.ceil(Math.min(MOST_SAMPLES, SAMPLING_WORK / cost) / cells.length);
  const sample = (box: Box): Point[] =>
    Array.from({ length: each }, () =>
      random.chance(0.5) ? randomPoint(box, random) : box.map((range) => random.pick(range)),
    );
  const seen = { true: 0, false: 0 };
  const trial = (fault?: string): Trial => ({ points: seen.true + seen.false, isWhole, fault });
  for (const { box, truth } of cells) {
    for (const point of isWhole ? pointsOf(box) : sample(box)) {
      const side = truthOf(holdsAt(formula, point));
      seen[side]++;
      const isRuledOut = known.holds === (side === 'true' ? 'never' : 'always');
      if (isRuledOut || (truth !== 'unknown' && truth !== side))
        return trial(`the condition is ${side} at ${pointText(formula, point)}`);
    }
  }
  const { points } = known;
  if (points.true + points.false + points.unknown !== size)
    return trial('the counts do not add up to the domain');
  const isMiscounted = isWhole && (points.true > seen.true || points.false > seen.false);
  return trial(isMiscounted ? `${seen.true} points are true` : undefined);
}
