/** A plan that can be changed, checked, and changed back. */
import { buckets, indices } from '../../core/arrays';
import type { Frames } from '../../schedule/frames';
import { framesOf } from './mobility';
import { collide, fitsUnit, NO_UNIT, type Plan, type Task, unitOrder } from './plan';

const MOST_PUSHED = 24;
const NO_RIVAL = -1;

/** To later steps, or to earlier ones. */
export type Direction = 1 | -1;

interface Place {
  readonly piece: number;
  readonly unit: number;
  readonly start: number;
}

/** The pieces of each unit, in the order of their steps. */
export function membersOf({ units, unitOf, starts }: Plan): number[][] {
  const members = buckets<number>(units.length);
  for (const piece of indices(starts.length).sort((a, b) => starts[a] - starts[b] || a - b))
    if (unitOf[piece] !== NO_UNIT) members[unitOf[piece]].push(piece);
  return members;
}

export class Board {
  readonly unitOf: number[];
  readonly starts: number[];
  readonly members: number[][];
  readonly frames: Frames;
  /** Where the pieces were that have moved since the last `keep` or `undo`. */
  readonly left: Place[] = [];
  private readonly plan: Plan;
  private readonly ranks: number[] = [];

  constructor(task: Task, plan: Plan) {
    this.plan = plan;
    this.unitOf = [...plan.unitOf];
    this.starts = [...plan.starts];
    this.members = membersOf(plan);
    this.frames = framesOf(plan.cutting, task.latency);
    unitOrder(task, plan.units).forEach((unit, rank) => (this.ranks[unit] = rank));
  }

  /** Of two pieces in one step of a unit, the one that was there first will go in `direction`. */
  move(piece: number, unit: number, start: number, direction: Direction = 1): void {
    this.left.push({ piece, unit: this.unitOf[piece], start: this.starts[piece] });
    this.put(piece, unit, start, direction);
  }

  /** Whoever is in the way takes the place that the piece leaves. */
  trade(piece: number, unit: number, start: number): void {
    const { unitOf, starts } = this;
    const rival = this.rivalOf(piece, unit, start);
    if (rival !== NO_RIVAL)
      this.move(rival, unitOf[piece], starts[piece] === start ? starts[rival] : starts[piece]);
    this.move(piece, unit, start);
  }

  /**
   * Pushes away what is now in the way of the pieces that have moved, on their units or in the
   * graph. That leaves the order on each unit as it is. False if the plan does not become legal.
   */
  settle(direction: Direction): boolean {
    const { left } = this;
    for (let at = 0, moved = left.length; at < moved; at++) {
      const { piece } = left[at];
      if (!this.clear(piece, direction) || !this.clear(piece, direction > 0 ? -1 : 1)) return false;
    }
    return left.every((place) => this.isLegal(place));
  }

  keep(): void {
    this.left.length = 0;
  }

  undo(): void {
    for (let last; (last = this.left.pop());) this.put(last.piece, last.unit, last.start, 1);
  }

  private isLegal({ piece, unit: home }: Place): boolean {
    const { unitOf, starts, plan } = this;
    const { pieces, problem } = plan.cutting;
    const [unit, start] = [unitOf[piece], starts[piece]];
    const follows = (first: number, second: number, lag: number): boolean =>
      starts[second] - starts[first] >= this.gap(first, second, lag);
    return (
      this.isInFrame(piece, start) &&
      (problem.tasks[piece].pinnedUnit === undefined || unit === home) &&
      fitsUnit(pieces[piece], plan.units[unit]) &&
      pieces[piece].before.every((link) => follows(link.piece, piece, link.lag)) &&
      pieces[piece].after.every((link) => follows(piece, link.piece, link.lag)) &&
      this.rivalOf(piece, unit, start) === NO_RIVAL
    );
  }

  private isInFrame(piece: number, start: number): boolean {
    return start >= this.frames.earliest[piece] && start <= this.frames.latest[piece];
  }

  /** A carry that would have to ripple to an earlier unit takes a step. */
  private gap(first: number, second: number, lag: number): number {
    const { unitOf, ranks } = this;
    return lag || Number(ranks[unitOf[first]] >= ranks[unitOf[second]]);
  }

  /** Makes room on one side of a piece, if it can. */
  private clear(piece: number, direction: Direction): boolean {
    const { pieces, problem } = this.plan.cutting;
    for (const link of direction > 0 ? pieces[piece].after : pieces[piece].before) {
      const { piece: other, lag } = link;
      const gap = direction > 0 ? this.gap(piece, other, lag) : this.gap(other, piece, lag);
      if (!this.push(other, this.starts[piece] + direction * gap, direction)) return false;
    }
    const rival = this.rivalOf(piece, this.unitOf[piece], this.starts[piece]);
    const beside = this.starts[piece] + direction * problem.occupancy[piece];
    return rival === NO_RIVAL || this.push(rival, beside, direction);
  }

  private push(piece: number, start: number, direction: Direction): boolean {
    if (direction * (start - this.starts[piece]) <= 0) return true;
    const unit = this.unitOf[piece];
    if (unit === NO_UNIT || !this.isInFrame(piece, start) || this.left.length > MOST_PUSHED)
      return false;
    this.move(piece, unit, start, direction);
    return this.clear(piece, direction);
  }

  private rivalOf(piece: number, unit: number, start: number): number {
    const { starts, plan } = this;
    for (const other of this.members[unit])
      if (other !== piece && collide(plan.cutting, piece, start, other, starts[other]))
        return other;
    return NO_RIVAL;
  }

  private put(piece: number, unit: number, start: number, direction: Direction): void {
    const { unitOf, starts, members } = this;
    const from = members[unitOf[piece]];
    const to = members[unit];
    for (let at = from.indexOf(piece); at < from.length - 1; at++) from[at] = from[at + 1];
    from.pop();
    let at = to.push(piece) - 1;
    for (; at > 0 && 2 * starts[to[at - 1]] + direction > 2 * start; at--) to[at] = to[at - 1];
    to[at] = piece;
    unitOf[piece] = unit;
    starts[piece] = start;
  }
}
