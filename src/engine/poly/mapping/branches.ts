/** The children of a node of the search: its most promising side relations, one each. */
import { type Polynomial, primitivePart } from '../../algebra/polynomial';
import { inputText } from '../../algebra/print';
import { groupBy, sum } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import { bulkOf, type Decomposition, freshNames, withoutIdle } from './decomposition';
import { commonBinomials, commonProducts } from './divisors';
import { type ProposalRules, proposalsFor, relationFor } from './proposals';
import { type Reason, type Relation, withRelation } from './relations';

export interface Branch {
  /** `greedy` adds many side relations at once. */
  readonly reason: Reason | 'greedy';
  readonly decomposition: Decomposition;
}

const MOST_BRANCHES = 6;
const MOST_OF_A_KIND = 3;
const DIVISORS_TRIED = 4;
const DIVISORS_AT_ONCE = 24;
/** What a function counts for, beside its argument. */
const CALL_BULK = 3;

export class Brancher {
  private readonly proposals = new Map<string, readonly Relation[]>();
  private readonly branches = new WeakMap<Decomposition, readonly Branch[]>();
  private readonly bulks = new WeakMap<Polynomial, number>();
  private readonly rules: ProposalRules;
  private readonly inputs: readonly string[];

  constructor(rules: ProposalRules, inputs: readonly string[]) {
    this.rules = rules;
    this.inputs = inputs;
  }

  /** Each is less bulky than its parent, so the tree is finite. */
  branchesOf(parent: Decomposition, budget: Budget): readonly Branch[] {
    const known = this.branches.get(parent);
    if (known) return known;
    const children = this.relationsFor(parent, DIVISORS_TRIED, budget).flatMap((relation) => {
      const child = this.improved(parent, relation, budget);
      return child ? { reason: relation.reason, decomposition: withoutIdle(child) } : [];
    });
    const byBulk = (a: Branch, b: Branch): number =>
      this.bulk(a.decomposition) - this.bulk(b.decomposition);
    const distinct = new Map(children.toReversed().map((child) => [this.textOf(child), child]));
    const kinds = groupBy(
      [...distinct.values()].toReversed().toSorted(byBulk),
      ({ reason }) => reason,
    );
    const best = [...kinds.values()].flatMap((kind) => kind.slice(0, MOST_OF_A_KIND));
    const branches = best.toSorted(byBulk).slice(0, MOST_BRANCHES);
    if (!budget.spent) this.branches.set(parent, branches);
    return branches;
  }

  /** Takes every side relation that helps, as it comes. A large input has no time for more. */
  greedy(start: Decomposition, budget: Budget): Branch {
    let decomposition = start;
    for (let before; before !== decomposition && !budget.spent;) {
      before = decomposition = withoutIdle(decomposition);
      for (const relation of this.relationsFor(before, DIVISORS_AT_ONCE, budget))
        decomposition = this.improved(decomposition, relation, budget) ?? decomposition;
    }
    return { reason: 'greedy', decomposition: withoutIdle(decomposition) };
  }

  private textOf({ decomposition }: Branch): string {
    return decomposition.map(({ fn, polynomial }) => `${fn} ${inputText(polynomial)}`).join();
  }

  bulk(decomposition: Decomposition): number {
    const bulks = decomposition.map(({ polynomial, fn, via }) => {
      const bulk = this.bulks.get(polynomial) ?? bulkOf(polynomial);
      this.bulks.set(polynomial, bulk);
      return via ? Math.min(bulk - 1, CALL_BULK) : bulk + (fn ? CALL_BULK : 0);
    });
    return sum(bulks);
  }

  private improved(
    parent: Decomposition,
    relation: Relation,
    budget: Budget,
  ): Decomposition | undefined {
    if (budget.spent) return undefined;
    const freshName = freshNames(parent, this.inputs);
    const child = withRelation(parent, relation, freshName, this.rules.whole, budget);
    return child && this.bulk(child) < this.bulk(parent) ? child : undefined;
  }

  private relationsFor(decomposition: Decomposition, divisors: number, budget: Budget): Relation[] {
    const all = decomposition.flatMap(({ polynomial, via }) => (via ? [] : polynomial));
    const sums = all.length > 1 ? all.filter(({ terms }) => terms.length > 1) : [];
    return [
      ...all.flatMap((f) => this.proposalsOf(f, budget)),
      ...sums.map((f) => relationFor('output', this.rules.whole ? primitivePart(f) : f)),
      ...commonBinomials(all, divisors, budget).map((h) => relationFor('binomial', h)),
      ...commonProducts(all, divisors, budget).map((h) => relationFor('product', h)),
    ];
  }

  private proposalsOf(f: Polynomial, budget: Budget): readonly Relation[] {
    const key = inputText(f);
    const proposals = this.proposals.get(key) ?? proposalsFor(f, this.rules, budget);
    if (!budget.spent) this.proposals.set(key, proposals);
    return proposals;
  }
}
