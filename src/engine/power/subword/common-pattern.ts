/**
 * Fragmenting by the most common pattern (González Rodríguez, 2008): find the pattern that most of
 * the unbound operations contain, at any alignment and with their operands either way round, cut
 * it out of them, and go on with the rest. A heuristic. A pattern counts by the bits that it
 * covers, since by occurrences alone the narrowest would always win.
 */
import { buckets, greatest, groupBy, indices, leastBy, sum } from '../../core/arrays';
import type { Recorder } from '../../core/moves';
import { criticalPath } from '../../schedule/frames';
import {
  type Cuts,
  type Fragment,
  fragment,
  isCuttable,
  isSum,
  portsOf,
  significantBits,
} from './fragments';
import type { SubwordMove } from './moves';
import { type Match, type Metric, type Pattern, patternOf } from './patterns';
import { commutes, type Task } from './plan';
import { fragmentName } from './rewrite';
import type { FinalWindow } from './windows';

/** No word is cut into more fragments than this. */
const MOST_FRAGMENTS = 16;
/** The letters that may be compared. Past that, only some of the patterns are tried as the seed. */
const COMPARING_WORK = 30_000_000;

export interface PatternOptions {
  /** The narrowest fragment. Without it, a quarter of the word. */
  readonly leastBits?: number;
  /** Two patterns are similar if their letters lie, on average, at most this far apart. */
  readonly similarity: number;
}

/** A fragment that some cuts would make. */
export interface Occurrence {
  readonly operation: number;
  readonly name: string;
  readonly cuts: Cuts;
  readonly fragment: Fragment;
  readonly pattern: Pattern;
}

export interface Member extends Occurrence, Match {}

/** The occurrences of one pattern, which is that of the first. */
export type Family = readonly Member[];

/** The positions at which a word of `bits` bits may be cut, in a class whose word is `word`. */
export function cutPoints(bits: number, word: number, leastBits?: number): number[] {
  const grain = Math.max(leastBits ?? Math.ceil(word / 4), Math.ceil(word / MOST_FRAGMENTS));
  return indices(Math.max(0, Math.floor(bits / grain) - 1)).map((at) => (at + 1) * grain);
}

function occurrencesIn(
  task: Task,
  operation: number,
  windows: readonly FinalWindow[],
  leastBits?: number,
): Occurrence[] {
  const whole = task.graph.operations[operation];
  const { id, type, block, operands } = whole;
  const word = task.words[task.problem.tasks[operation].unitClass];
  const made = (cuts: Cuts, wanted: (each: Fragment) => boolean): Occurrence[] => {
    const { fragments } = fragment(whole, cuts);
    const ports = portsOf(fragments, task.samples.operands[operation]);
    return fragments.flatMap((each, at) => {
      if (!wanted(each)) return [];
      const own = ports[at].map((port) => port.slice(0, each.width));
      const pattern = patternOf(own, task.samples.samplings[block], windows);
      return { operation, name: fragmentName(id, fragments, at), cuts, fragment: each, pattern };
    });
  };
  const uncut = made([], () => true);
  if (!isSum(whole)) {
    const bits = greatest(operands.map((operand) => significantBits(operand, type.bits).bits));
    const points = cutPoints(bits, word, leastBits);
    return [...uncut, ...points.flatMap((cut) => made([cut], ({ role }) => role === 'term'))];
  }
  const edges = [0, ...cutPoints(type.bits, word, leastBits), type.bits];
  const ranges = edges.flatMap((low, at) => edges.slice(at + 1).map((high) => [low, high]));
  return [
    ...uncut,
    ...ranges.flatMap(([low, high]) =>
      made(
        [low, high].filter((edge) => edge > 0 && edge < type.bits),
        (each) => each.role === 'digit' && each.low === low,
      ),
    ),
  ];
}

/** The cuts so far, and what they have left unbound. */
class Remainder {
  readonly cuts: Cuts[];
  private readonly task: Task;
  private readonly taken: Occurrence[][];
  /** The steps from the start of each operation to its whole result. */
  private readonly steps: number[];

  constructor(task: Task) {
    this.task = task;
    this.cuts = buckets(task.graph.operations.length);
    this.taken = buckets(task.graph.operations.length);
    this.steps = [...task.problem.cycles];
  }

  /** Takes those that overlap nothing bound and keep the critical path within the latency. */
  take<T extends Occurrence>(wanted: readonly T[], tentative: boolean): T[] {
    const { cuts, steps, taken, task } = this;
    const saved = [[...cuts], [...steps]] as const;
    const got = wanted.filter((each) => {
      const at = each.operation;
      if (taken[at].some((other) => overlaps(each, other))) return false;
      const merged = [...new Set([...cuts[at], ...each.cuts])].sort((a, b) => a - b);
      const before = steps[at];
      steps[at] = this.stepsWith(at, merged);
      if (steps[at] > before && criticalPath({ ...task.problem, cycles: steps }) > task.latency) {
        steps[at] = before;
        return false;
      }
      cuts[at] = merged;
      taken[at].push(each);
      return true;
    });
    if (!tentative) return got;
    for (const { operation } of got) {
      taken[operation].pop();
      [cuts[operation], steps[operation]] = [saved[0][operation], saved[1][operation]];
    }
    return got;
  }

  private stepsWith(operation: number, cuts: Cuts): number {
    const { graph, problem, library } = this.task;
    const cycles = problem.cycles[operation];
    if (isSum(graph.operations[operation])) return cycles === 1 ? 1 : cycles * (cuts.length + 1);
    const { fragments } = fragment(graph.operations[operation], cuts);
    const sums = fragments.filter(({ role }) => role === 'sum').length;
    return cycles + sums * library.classes[library.classOf('add')].cycles;
  }
}

function overlaps(a: Occurrence, b: Occurrence): boolean {
  const [x, y] = [a.fragment, b.fragment];
  if (x.role === 'term' && y.role === 'term') return a.cuts[0] !== b.cuts[0] || a.name === b.name;
  return x.low < y.low + y.width && y.low < x.low + x.width;
}

/** For each seed, itself and then the occurrences that are similar to it, nearest first. */
function similarTo(
  all: readonly Occurrence[],
  task: Task,
  metric: Metric,
  letters: number,
): Family[] {
  const kinds = [
    ...groupBy(
      all,
      (each) => `${task.problem.tasks[each.operation].unitClass} ${each.fragment.width}`,
    ).values(),
  ];
  const work = sum(kinds.map((peers) => 4 * peers.length ** 2 * peers[0].pattern[0].length));
  const stride = Math.ceil(work / COMPARING_WORK);
  return kinds.flatMap((peers) => {
    const most = metric.span(peers[0].fragment.width, letters);
    return peers
      .filter((_, at) => at % stride === 0)
      .map((seed) => {
        const others = peers.flatMap((each): Member | [] => {
          const match = metric.match(seed.pattern, each.pattern, commutes(each.fragment.kind));
          return each !== seed && match.distance <= most ? { ...each, ...match } : [];
        });
        others.sort((a, b) => a.distance - b.distance);
        return [{ ...seed, distance: 0, crossed: false }, ...others];
      });
  });
}

export function findFamilies(
  task: Task,
  windows: readonly FinalWindow[],
  metric: Metric,
  { leastBits, similarity }: PatternOptions,
  record?: Recorder<SubwordMove>,
): { cuts: readonly Cuts[]; families: Family[] } {
  const all = task.graph.operations.flatMap((operation, at) =>
    isCuttable(operation) ? occurrencesIn(task, at, windows, leastBits) : [],
  );
  const remainder = new Remainder(task);
  /** Of two patterns that cover as many bits, the wider needs fewer cuts. */
  const worth = (family: Family): number => {
    const { width } = family[0].fragment;
    return width * family.length + width / (width + 1);
  };
  // A pattern only loses occurrences, so only the one that seems best needs counting again.
  const open = new Set(
    similarTo(all, task, metric, similarity).map((similar) => ({
      similar,
      atMost: worth(similar),
    })),
  );
  const families: Family[] = [];
  for (let best; (best = leastBy(open, ({ atMost }) => -atMost));) {
    const family = remainder.take(best.similar, true);
    if (family.length < 2 || family[0] !== best.similar[0]) open.delete(best);
    else if (worth(family) < best.atMost) best.atMost = worth(family);
    else {
      const before = [...remainder.cuts];
      record?.({ kind: 'common', family: families.length });
      families.push(remainder.take(family, false));
      for (const operation of new Set(family.map((member) => member.operation))) {
        const cuts = remainder.cuts[operation];
        if (!record || cuts.length === before[operation].length) continue;
        const { fragments } = fragment(task.graph.operations[operation], cuts);
        record({ kind: 'cut', family: families.length - 1, operation, fragments });
      }
    }
  }
  return { cuts: remainder.cuts, families };
}
