/**
 * Says where a condition holds. The methods go from cheap to dear: the polynomial normal form,
 * boxes, and then gates for the SAT solver and a BDD. Whatever it does not call unknown is exact.
 */
import type { Circuit } from '../circuit/circuit';
import { Budget, Deadline } from '../core/budget';
import type { Recorder } from '../core/moves';
import { type Box, boxAround, type Cell, type Counts, countsOf, type Point, sizeOf } from './box';
import { countByBdd, suitsBdd } from './census';
import { partitionNodes } from './combine';
import type { Condition } from './condition';
import { countPoints, seemsCountable } from './count';
import { type Dag, dagOf } from './dag';
import { circuitOf, gatesNeeded, type Search, searchBySat } from './gates';
import { Judge } from './judge';
import type { BoxMove, NodeMove } from './moves';
import { type FormMove, withNormalForms } from './normal-form';
import { refine } from './refine';
import { probeLines, type Side, Witnesses } from './witnesses';

const USUAL_BOXES = 1000;

const WORK_PER_BOX = 1000;
const PROBE_WORK = 600_000;

/** Memory bounds these even under a time limit. */
const MOST_GATES = { usual: 200_000, lifted: 1_000_000 };
const MOST_NODES = { usual: 500_000, lifted: 8_000_000 };

/** The work that a method may do, each in its own units. */
const QUICK = { count: 3e5, sat: 3e6 };
const USUAL = { count: 1.5e6, sat: 3e7, bdd: 2e6 };
/** A domain this small is worth a longer wait for an exact count. */
const SMALL_DOMAIN = 2n ** 64n;
const SMALL_DOMAIN_WORK = 3e7;
/** More than any machine does, so a count that is estimated beyond it cannot end in time. */
const WORK_PER_SECOND = 5e7;

export type Holds = 'always' | 'never' | 'sometimes' | 'unknown';

type Method =
  | { readonly method: 'form' | 'boxes' | 'lines' }
  | { readonly method: 'count'; readonly isBegun: boolean }
  | ({ readonly method: 'sat'; readonly side: Side } & Omit<Search, 'point'>)
  | { readonly method: 'bdd'; readonly nodes?: number }
  /** The circuit would be too large to build. */
  | { readonly method: 'gates'; readonly gates: number };

export interface Knowledge {
  readonly holds: Holds;
  readonly points: Counts;
  readonly witnesses: Partial<Record<Side, Point>>;
}

/** A method that was tried, and what was known after it. */
export type Attempt = Method & Knowledge;

export interface Analysis extends Knowledge {
  readonly dag: Dag;
  /** For each node, before refinement. */
  readonly partitions: readonly (readonly Cell[])[];
  /** The root's, refined. The points that later methods decide stay unknown here. */
  readonly cells: readonly Cell[];
  readonly attempts: readonly Attempt[];
}

export interface AnalysisOptions {
  readonly mostBoxes?: number;
  readonly deadline?: Deadline;
  readonly recordForms?: Recorder<FormMove>;
  readonly recordLeaves?: Recorder<NodeMove>;
  readonly recordJunctions?: Recorder<NodeMove>;
  readonly recordRefinement?: Recorder<BoxMove>;
  /** Told of the result so far, before work that may take long. */
  readonly report?: (soFar: Analysis) => void;
}

function limitsFor(work: number): 'usual' | 'lifted' {
  return work < Infinity ? 'usual' : 'lifted';
}

function cameToNothing(attempt: Method): boolean {
  if (attempt.method === 'count') return !attempt.isBegun;
  if (attempt.method === 'sat') return attempt.outcome === 'unknown';
  return attempt.method === 'gates' || (attempt.method === 'bdd' && !attempt.nodes);
}

/** What is known of a condition, and the methods that can add to it. */
class Inquiry {
  attempts: readonly Attempt[] = [];
  readonly witnesses = new Witnesses();
  points: Counts;
  private readonly dag: Dag;
  private readonly byBoxes: Counts;
  private readonly open: readonly Box[];
  private circuit?: Circuit;

  constructor(dag: Dag, cells: readonly Cell[]) {
    this.dag = dag;
    this.points = this.byBoxes = countsOf(cells);
    this.open = cells.filter(({ truth }) => truth === 'unknown').map(({ box }) => box);
    for (const cell of cells) this.witnesses.see(cell);
  }

  get isExact(): boolean {
    return this.points.unknown === 0n;
  }

  get knowledge(): Knowledge {
    const points = { ...this.points };
    const witnesses = { ...this.witnesses.points };
    for (const side of ['true', 'false'] as const) {
      // A witness may lie in a box that stays unknown.
      if (witnesses[side] && points[side] === 0n)
        [points[side], points.unknown] = [1n, points.unknown - 1n];
    }
    const only = points.unknown > 0n ? 'unknown' : points.true > 0n ? 'always' : 'never';
    return { holds: witnesses.true && witnesses.false ? 'sometimes' : only, points, witnesses };
  }

  /** An attempt takes the place of one by the same method that had too little work. */
  note(latest: Method): void {
    const kept = this.attempts.filter(
      (each) => each.method !== latest.method || !cameToNothing(each),
    );
    this.attempts = [...kept, { ...latest, ...this.knowledge }];
  }

  probe(deadline: Deadline): void {
    if (this.isExact || this.witnesses.missing.length === 0) return;
    probeLines(new Judge(this.dag, new Budget(PROBE_WORK, deadline)), this.witnesses);
    this.note({ method: 'lines' });
  }

  count(work: number, deadline: Deadline): void {
    if (this.isExact) return;
    const judge = new Judge(this.dag, new Budget(1.3 * work, deadline));
    const isBegun = seemsCountable(judge, this.open, work);
    const rest = isBegun ? countPoints(judge, this.open, this.witnesses) : undefined;
    if (rest && rest.unknown < this.points.unknown) {
      const { true: holding, false: failing } = this.byBoxes;
      this.points = { ...rest, true: holding + rest.true, false: failing + rest.false };
    }
    this.note({ method: 'count', isBegun });
  }

  search(work: number, deadline: Deadline): void {
    for (const side of this.witnesses.missing) {
      const circuit = this.isExact ? undefined : this.gates(work);
      if (!circuit) return;
      const { point, ...found } = searchBySat(this.dag, circuit, side, new Budget(work, deadline));
      if (point) this.witnesses.see({ box: boxAround(point), truth: side });
      if (found.outcome === 'unsatisfiable') {
        const other = side === 'true' ? 'false' : 'true';
        const { points } = this;
        this.points = { ...points, [other]: points[other] + points.unknown, unknown: 0n };
      }
      this.note({ method: 'sat', side, ...found });
    }
  }

  takeCensus(work: number, deadline: Deadline): void {
    const circuit = this.isExact || !suitsBdd(this.dag) ? undefined : this.gates(work);
    if (!circuit) return;
    const budget = new Budget(work, deadline);
    const census = countByBdd(this.dag, circuit, MOST_NODES[limitsFor(work)], budget);
    if (census) this.points = { ...census.points, unknown: 0n };
    for (const [truth, point] of census?.witnesses ?? [])
      this.witnesses.see({ box: boxAround(point), truth });
    this.note({ method: 'bdd', nodes: census?.nodes });
  }

  private gates(work: number): Circuit | undefined {
    const gates = gatesNeeded(this.dag);
    if (gates <= MOST_GATES[limitsFor(work)]) return (this.circuit ??= circuitOf(this.dag));
    this.note({ method: 'gates', gates });
    return undefined;
  }
}

/** Each method may have half of the time that is left, and the last all of it. */
function spendRemainingTime(inquiry: Inquiry, deadline: Deadline): void {
  const half = (): Deadline => new Deadline(deadline.secondsLeft / 2);
  inquiry.search(Infinity, half());
  inquiry.takeCensus(Infinity, half());
  inquiry.count(deadline.secondsLeft * WORK_PER_SECOND, deadline);
}

export function analyze(condition: Condition, options: AnalysisOptions = {}): Analysis {
  const { mostBoxes = USUAL_BOXES, deadline = new Deadline() } = options;
  const dag = withNormalForms(dagOf(condition), options.recordForms);
  const partitions = partitionNodes(dag, deadline, options.recordLeaves, options.recordJunctions);
  const coarse = partitions[partitions.length - 1];
  const judge = new Judge(dag, new Budget(WORK_PER_BOX * mostBoxes, deadline));
  const cells = refine(judge, coarse, coarse.length + mostBoxes, options.recordRefinement);

  const inquiry = new Inquiry(dag, cells);
  const result = (): Analysis => {
    return { dag, partitions, cells, attempts: inquiry.attempts, ...inquiry.knowledge };
  };
  inquiry.note({ method: dag.nodes[dag.nodes.length - 1].fixed ? 'form' : 'boxes' });
  inquiry.probe(deadline);
  if (!inquiry.isExact) options.report?.(result());
  inquiry.count(QUICK.count, deadline);
  inquiry.search(QUICK.sat, deadline);
  inquiry.takeCensus(USUAL.bdd, deadline);
  inquiry.count(sizeOf(dag.domain) <= SMALL_DOMAIN ? SMALL_DOMAIN_WORK : USUAL.count, deadline);
  inquiry.search(USUAL.sat, deadline);
  if (deadline.explicit) spendRemainingTime(inquiry, deadline);
  return result();
}
