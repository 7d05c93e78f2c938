/** Maps the outputs of a form to a library: sets up the searches, and keeps what they find. */
import { totalDegree } from '../../algebra/polynomial';
import { sum } from '../../core/arrays';
import { Budget, type Deadline } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { dagOf } from '../dag';
import { type Form, inputsOf } from '../expression';
import type { Library } from '../library';
import { rewrittenForms } from '../rewrite/rewrites';
import { type Demands, isAccurate } from './accuracy';
import { Bounds } from './bounds';
import { type Branch, Brancher } from './branches';
import { Completer } from './complete';
import { type Decomposition, expanded, isWhole, structured, unlessTooLarge } from './decomposition';
import { bestOf, type Goal } from './goals';
import { type Mapping, networkOfDag, priced } from './network';
import { LEAST_SERIES_DEGREE, type ProposalRules } from './proposals';
import {
  type Found,
  type SearchMove,
  searchRelations,
  type SearchSpace,
  type Start,
} from './search';
import { paretoOf } from './select';
import { shapeLibrary } from './shapes';

export interface MappingProblem extends Demands {
  /** Other forms of the same outputs. Each output may follow any of them. */
  readonly offers: readonly Form[];
  readonly library: Library;
}

/** In terms handled. The first two are spent once, and the next two for each goal. */
const WORK = {
  guides: 150_000,
  greedy: 100_000,
  branches: 60_000,
  covers: 150_000,
  oneCover: 25_000,
  firstCover: 2_000_000,
};
const MOST_NODES = 30;
/** A first cover gets this share of the work, and no more if it costs so many times the best. */
const [ROUGH_EFFORT, FAR_BEHIND] = [0.15, 1.25];
const MANY_TERMS = 120;
/** How many times the usual work a time limit allows. More would exhaust the memory. */
const LIFTED = 100;
/** Of the delays between the fastest mapping's and the smallest one's. */
const STEPS_BETWEEN = 4;

export class Mapper {
  /** A component for each operation as it is written. Table I stands in for those that are missing. */
  readonly plain: Mapping;
  /** All mappings so far, the plain one first if the library has its components. */
  readonly found: Found[];
  readonly problem: MappingProblem;
  private readonly searched = new Set<Goal>();
  private readonly deadline: Deadline;
  private readonly rules: ProposalRules;
  private readonly brancher: Brancher;
  private readonly completers: Readonly<Record<'lean' | 'fast', Completer>>;
  private readonly roots: readonly Decomposition[];
  /** False if that would pass a limit, so that the first root keeps the form's structure. */
  private readonly isExpanded: boolean;
  private readonly guides: readonly (Start | Branch)[];

  constructor(problem: MappingProblem, deadline: Deadline) {
    const { form, offers, library, tolerance } = problem;
    this.problem = problem;
    this.deadline = deadline;
    this.plain = priced(networkOfDag(dagOf(form), library));
    const isBuildable = this.plain.network.instances.every(({ component }) =>
      library.includes(component),
    );
    this.found = isBuildable ? [this.plain] : [];
    const inputs = inputsOf(form);
    const root = unlessTooLarge(() => expanded(form));
    this.isExpanded = root !== undefined;
    this.roots = [root ?? structured(form, inputs), ...offers.map(expanded)];

    const shaped = shapeLibrary(library);
    const whole = this.roots.flat().every(({ polynomial }) => isWhole(polynomial));
    const mayBeInexact =
      tolerance > 0 &&
      root?.some(({ polynomial }) => totalDegree(polynomial) >= LEAST_SERIES_DEGREE);
    const functions = mayBeInexact ? [...new Set(library.flatMap(({ fn }) => fn ?? []))] : [];
    this.rules = { whole, functions, polynomials: shaped.polynomials };
    this.brancher = new Brancher(this.rules, inputs);
    this.completers = {
      lean: new Completer(library, shaped, whole, 'lean'),
      fast: new Completer(library, shaped, whole, 'fast'),
    };

    const rewritten = rewrittenForms(form, library, new Budget(WORK.guides, deadline)).flatMap(
      ({ rewrites, form: guide }) =>
        unlessTooLarge((): Start => ({
          reason: 'guide',
          rewrites,
          decomposition: structured(guide, inputs),
        })) ?? [],
    );
    const byBulk = (a: Start | Branch, b: Start | Branch): number =>
      this.brancher.bulk(a.decomposition) - this.brancher.bulk(b.decomposition);
    const leanest = rewritten
      .toSorted(byBulk)
      .slice(0, 1)
      .map(({ decomposition }) => decomposition);
    const greedy = [...this.roots, ...leanest].map((start) =>
      this.brancher.greedy(start, new Budget(WORK.greedy, deadline)),
    );
    this.guides = [...rewritten, ...greedy].filter(
      ({ decomposition }) => !whole || decomposition.every(({ polynomial }) => isWhole(polynomial)),
    );
  }

  /** Whether multiplying out is too dear to be done for every mapping. */
  get isLarge(): boolean {
    return (
      !this.isExpanded ||
      sum(this.roots[0].map(({ polynomial }) => polynomial.terms.length)) > MANY_TERMS
    );
  }

  /** With `until`, it may go on up to that time instead of stopping after its usual work. */
  search(goal: Goal, record?: Recorder<SearchMove>, until?: Deadline): void {
    this.searched.add(goal);
    const completer = this.completerFor(goal);
    const bounds = new Bounds(this.problem.library, goal);
    const [effort, deadline] = until ? [LIFTED, until] : [1, this.deadline];
    const branching = new Budget(effort * WORK.branches, deadline);
    const lastWork = completer.work + effort * WORK.covers;
    const offered = [...this.roots.slice(1), ...this.mixed(goal)];
    const space: SearchSpace = {
      root: { reason: this.isExpanded ? 'expanded' : 'written', decomposition: this.roots[0] },
      offers: offered.map((decomposition) => ({ reason: 'offer', decomposition })),
      guides: this.guides,
      keyOf: (decomposition) => completer.plant(decomposition).key,
      branchesOf: (decomposition) => this.brancher.branchesOf(decomposition, branching),
      bulkOf: (decomposition) => this.brancher.bulk(decomposition),
      boundOf: (decomposition) => bounds.ofBranch(decomposition, this.rules.functions),
      complete: (decomposition, best) => {
        const rough = this.complete(decomposition, goal, { effort: ROUGH_EFFORT, deadline });
        if (rough && best && rough.costs[goal] > FAR_BEHIND * best.costs[goal]) return rough;
        const fine = this.complete(decomposition, goal, { effort: Math.sqrt(effort), deadline });
        return bestOf([rough ?? [], fine ?? []].flat(), goal);
      },
      isAccurate: ({ network }) => isAccurate(network, this.problem),
      goesOn: (nodes) =>
        nodes < effort * MOST_NODES && completer.work < lastWork && !deadline.passed(),
    };
    const plain = this.found.find((mapping) => mapping === this.plain);
    for (const one of searchRelations(space, goal, plain, record)) this.found.push(one);
  }

  /**
   * Gives a choice under limits more to choose from: searches for the other goals, and covers the
   * best decompositions again, to be ready at times between the fastest and the slowest.
   */
  diversify(goal: Goal): void {
    for (const other of ['components', 'area', 'delay'] as const)
      if (!this.searched.has(other)) this.search(other);
    const front = paretoOf(this.found, goal);
    if (front.length < 2) return;
    const [soonest, latest] = [front[0], front[front.length - 1]].map(({ costs }) => costs.delay);
    for (const { decomposition } of new Set([
      front[0],
      front[front.length >> 1],
      front[front.length - 1],
    ])) {
      for (let step = 0; decomposition && step < STEPS_BETWEEN && !this.deadline.passed(); step++) {
        const due = soonest + (latest - soonest) * (step / STEPS_BETWEEN) ** 2;
        const mapping = this.complete(decomposition, goal, { due });
        if (mapping && isAccurate(mapping.network, this.problem))
          this.found.push({ ...mapping, decomposition });
      }
    }
  }

  /** No mapping is better. Each function that the form calls is taken as an unknown one. */
  lowerBound(goal: Goal): number {
    const bounds = new Bounds(this.problem.library, goal);
    const [root, ...offered] = this.roots;
    // Modulo 2^m, all that the forms of a function have in common is the canonical one's inputs.
    if (offered.length > 0) return Math.min(...offered.map((one) => bounds.ofJoining(one)));
    if (!this.isExpanded) return 0;
    return Math.min(bounds.ofExact(root), bounds.ofInexact(root, this.rules.functions));
  }

  private completerFor(goal: Goal, due = Infinity): Completer {
    return this.completers[goal === 'delay' || due < Infinity ? 'fast' : 'lean'];
  }

  private complete(
    decomposition: Decomposition,
    goal: Goal,
    { due = goal === 'delay' ? 0 : Infinity, effort = 1, deadline = this.deadline } = {},
  ): Mapping | undefined {
    const completer = this.completerFor(goal, due);
    const [must, may] = [new Budget(WORK.firstCover), new Budget(effort * WORK.oneCover, deadline)];
    return completer.complete(completer.plant(decomposition), goal, due, must, may);
  }

  /** Each output in the form in which it is cheapest by itself. */
  private mixed(goal: Goal): Decomposition[] {
    const [first] = this.roots;
    if (this.roots.length < 2 || first.length < 2 || this.roots.flat().some(({ fn }) => fn))
      return [];
    const cheapest = first.map((own) => {
      const forms = this.roots.flatMap((root) => root.filter(({ name }) => name === own.name));
      const mappings = forms.flatMap((one) => {
        const mapping = this.complete([one], goal, { effort: 1 / first.length });
        return mapping ? { ...mapping, one } : [];
      });
      return bestOf(mappings, goal)?.one ?? own;
    });
    return [cheapest];
  }
}
