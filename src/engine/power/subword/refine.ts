/**
 * Improves a plan by simulated annealing on the toggles themselves, which patterns only hint at.
 * The cuts and the units stay; pieces move to other units and steps, and every plan on the way is
 * legal. A heuristic, and not the paper's.
 */
import { groupBy, indices, sum } from '../../core/arrays';
import type { Deadline } from '../../core/budget';
import type { Random } from '../../core/random';
import { Board, type Direction, membersOf } from './board';
import { fitsUnit, NO_UNIT, type Plan, type Task } from './plan';
import type { UnitToggles } from './toggles';

/** Temperatures, and the price of a carry that waits in a register, in toggles of a mean piece. */
const LAST_HEAT = 0.03;
const WAITING_CARRY = 0.02;

/** The most steps that a piece moves at once. */
const REACH = 5;

export interface Annealing {
  readonly tries: number;
  /** The first temperature. */
  readonly heat: number;
  readonly random: Random;
  readonly deadline: Deadline;
}

/**
 * Gives the function that makes a random change: a piece, or all digits of a sum, to another unit,
 * another step or both. It says to which side others must give way.
 */
function proposer(
  { cutting: { pieces }, units }: Plan,
  board: Board,
  random: Random,
): () => Direction {
  const { unitOf, starts, members, frames } = board;
  const movable = indices(pieces.length).filter((piece) => unitOf[piece] !== NO_UNIT);
  const hosts = pieces.map((piece) =>
    indices(units.length).filter((unit) => fitsUnit(piece, units[unit])),
  );
  const ofOperation = groupBy(movable, (piece) => pieces[piece].operation);
  const digits = pieces.map(({ role, operation }, piece) =>
    role === 'digit' ? (ofOperation.get(operation) ?? []) : [piece],
  );
  const stepFor = (piece: number): number => {
    const first = Math.max(frames.earliest[piece], starts[piece] - REACH);
    return first + random.below(Math.min(frames.latest[piece], starts[piece] + REACH) - first + 1);
  };
  return () => {
    const piece = random.pick(movable);
    const start = random.chance(0.7) ? stepFor(piece) : starts[piece];
    const unit = random.pick(hosts[piece]);
    const trades = random.chance(0.5);
    const direction = random.chance(0.5) ? 1 : -1;
    const place = (each: number, target: number): void =>
      trades ? board.trade(each, target, start) : board.move(each, target, start, direction);
    const own = digits[piece];
    if (own.length === 1 || random.chance(0.5)) {
      place(piece, unit);
      return direction;
    }
    // The other digits go where those of the next sum on that unit are.
    const guide = digits[members[unit].find((other) => starts[other] >= start) ?? piece];
    const along = guide.length === own.length ? guide : own;
    const targets = own.map((each, at) => (each === piece ? unit : unitOf[along[at]]));
    own.forEach((each, at) => place(each, targets[at]));
    return direction;
  };
}

export function togglesOf(plan: Plan, toggles: UnitToggles): number {
  return sum(membersOf(plan).map((pieces) => toggles.of(pieces)));
}

export function refine(task: Task, plan: Plan, toggles: UnitToggles, annealing: Annealing): Plan {
  const { tries, heat, random, deadline } = annealing;
  const { pieces } = plan.cutting;
  const board = new Board(task, plan);
  const { unitOf, starts, members } = board;
  const costs = members.map((own) => toggles.of(own));
  const scale = sum(costs) / pieces.length;
  if (!scale) return plan;
  const carries = indices(pieces.length).filter((at) => pieces[at].before.some(({ lag }) => !lag));
  const waiting = (): number => {
    let count = 0;
    for (const piece of carries) if (starts[piece] > starts[piece - 1]) count++;
    return WAITING_CARRY * scale * count;
  };
  const touched: number[] = [];
  const fresh = [...costs];
  /** The toggles that the change so far adds. */
  const added = (): number => {
    let more = 0;
    touched.length = 0;
    for (const { piece, unit } of board.left) {
      if (!touched.includes(unit)) touched.push(unit);
      if (!touched.includes(unitOf[piece])) touched.push(unitOf[piece]);
    }
    for (const unit of touched) more += (fresh[unit] = toggles.of(members[unit])) - costs[unit];
    return more;
  };

  const propose = proposer(plan, board, random);
  let [total, waits] = [sum(costs), waiting()];
  let [best, least] = [plan, total + waits];
  const decay = (LAST_HEAT / heat) ** (1 / tries);
  for (let count = 0, temperature = heat * scale; count < tries; count++, temperature *= decay) {
    if (count % 1024 === 1023 && deadline.passed()) break;
    const direction = propose();
    const allowed = -temperature * Math.log(1 - random.fraction());
    // Most changes fail the first test, which costs least.
    const isKept =
      added() <= allowed && board.settle(direction) && added() + waiting() - waits <= allowed;
    if (!isKept) {
      board.undo();
      continue;
    }
    board.keep();
    for (const unit of touched) costs[unit] = fresh[unit];
    [total, waits] = [sum(costs), waiting()];
    if (total + waits >= least) continue;
    least = total + waits;
    best = { ...plan, unitOf: [...unitOf], starts: [...starts] };
  }
  return best;
}
