/** Points at which a condition holds and fails, and a quick search for those that boxes miss. */
import { abs } from '../algebra/fraction';
import { Random } from '../core/random';
import {
  type Box,
  boxAround,
  type Cell,
  type Point,
  randomPoint,
  smallestPoint,
  within,
} from './box';
import type { Judge } from './judge';
import { split } from './refine';

export type Side = 'true' | 'false';

export const SIDES: readonly Side[] = ['true', 'false'];

const LINES = 180;
const CUTS_OF_A_LINE = 60;

function distance(point: Point): bigint {
  return point.reduce((total, value) => total + abs(value), 0n);
}

/** Keeps, for each truth, the point nearest to the origin among those that it is shown. */
export class Witnesses {
  readonly points: Partial<Record<Side, Point>> = {};

  get missing(): Side[] {
    return SIDES.filter((side) => !this.points[side]);
  }

  see({ box, truth }: Cell): void {
    if (truth === 'unknown') return;
    const [point, best] = [smallestPoint(box), this.points[truth]];
    if (!best || distance(point) < distance(best)) this.points[truth] = point;
  }
}

/** Zeros make a long polynomial short, but a product unsolvable, so only some lines have them. */
function anchorOf(line: number, domain: Box, random: Random): Point {
  if (line % 3 === 2) return randomPoint(domain, random);
  const reach = 1 + (line >> 4);
  const small = (): number => (1 + random.below(reach)) * (random.chance(0.7) ? 1 : -1);
  return domain.map((range) => within(BigInt(line % 3 === 1 ? random.below(2) : small()), range));
}

/**
 * Fixes all variables but one, at small values or at random ones, and refines the line that is
 * left. This solves most equations, whose few points no large box would isolate.
 */
export function probeLines(judge: Judge, witnesses: Witnesses): void {
  const { domain } = judge.dag;
  const random = new Random(1);
  const goesOn = (): boolean => witnesses.missing.length > 0 && !judge.budget.spent;
  for (let line = 0; line < LINES && goesOn(); line++) {
    const point = anchorOf(line, domain, random);
    const axis = random.below(domain.length);
    const [dot, whole] = [boxAround(point), boxAround(point).with(axis, domain[axis])];
    witnesses.see({ box: dot, truth: judge.truthOn(dot) });
    const open: Box[] = [whole];
    for (let cuts = 0, box = open.pop(); box && cuts < CUTS_OF_A_LINE; cuts++, box = open.pop()) {
      const { parts } = split(judge, box);
      for (const part of parts.toReversed()) {
        witnesses.see(part);
        if (part.truth === 'unknown') open.push(part.box);
      }
    }
  }
}
