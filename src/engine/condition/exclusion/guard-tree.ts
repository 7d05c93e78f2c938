/** The different guards of a graph, and which of them can be proved never to hold together. */
import { conditionKey, type Operation, type Test } from '../../behavior/graph';
import { indices } from '../../core/arrays';
import { Budget, type Deadline } from '../../core/budget';
import { Random } from '../../core/random';
import { randomPoint, within } from '../box';
import { type Assumption, conjunctionOf } from '../condition';
import { coneOf } from '../dag';
import { proveNever, type Prover } from '../never';
import { areDisjoint, type Bounds, boundsOf } from './bounds';
import type { GraphTerms } from './graph-terms';

const SAMPLES = 48;
const MOST_TERMS = 120;
/** In the SAT solver's units. */
const WORK_OF_A_PAIR = 3e6;
const WORK_OF_ALL_PAIRS = 2e7;

/** A guard is the guard of its parent and one more test. Guard 0 has no test. */
interface Guard {
  readonly parent: number;
  readonly tests: readonly Test[];
}

interface Facts {
  /** A guard's tests, on terms. */
  readonly assumptions: readonly Assumption[];
  /** One bit for each sample, set if it passes them. */
  readonly samples: bigint;
  readonly variables: ReadonlySet<number>;
  readonly bounds: Bounds;
}

/** `written`: they part at the two arms of one `if`. */
export type Reason = Prover | 'written' | undefined;

/** Counts the work of one proof against that of all. */
class Share extends Budget {
  private readonly whole: Budget;

  constructor(work: number, whole: Budget) {
    super(work);
    this.whole = whole;
  }

  override spend(work: number): boolean {
    return super.spend(this.whole.spend(work) ? work : Infinity);
  }
}

export class GuardTree {
  readonly guards: Guard[] = [{ parent: 0, tests: [] }];
  readonly budget: Budget;
  private readonly source: GraphTerms;
  private readonly isLifted: boolean;
  private readonly known = new Map<string, number>();
  private readonly reasons = new Map<number, Reason>();
  private facts?: Facts[];

  constructor(source: GraphTerms, deadline: Deadline) {
    this.source = source;
    this.isLifted = deadline.explicit;
    this.budget = new Budget(this.isLifted ? Infinity : WORK_OF_ALL_PAIRS, deadline);
  }

  /** All guards must be added before the first question. */
  add({ block, guard }: Operation): number {
    return guard.reduce((parent, { condition, when }, at) => {
      const key = `${block} ${parent} ${conditionKey(condition)} ${when}`;
      const id =
        this.known.get(key) ?? this.guards.push({ parent, tests: guard.slice(0, at + 1) }) - 1;
      this.known.set(key, id);
      return id;
    }, 0);
  }

  /** Two guards exclude each other if their outer parts do, and otherwise it takes a proof. */
  whyApart(a: number, b: number): Reason {
    if (a > b) return this.whyApart(b, a);
    if (a === 0 || a === b) return undefined;
    const key = a * this.guards.length + b;
    if (!this.reasons.has(key)) this.reasons.set(key, this.reasonFor(a, b));
    return this.reasons.get(key);
  }

  private reasonFor(a: number, b: number): Reason {
    const [first, second] = [this.guards[a], this.guards[b]];
    const fork = first.tests.findIndex((test, at) => !isSameTest(test, second.tests[at]));
    const [mine, other] = [first.tests[fork], second.tests[fork]];
    if (!mine || !other) return undefined;
    if (conditionKey(mine.condition) === conditionKey(other.condition)) return 'written';
    return this.whyApart(first.parent, b) ?? this.whyApart(a, second.parent) ?? this.prove(a, b);
  }

  private prove(a: number, b: number): Prover | undefined {
    const facts = (this.facts ??= this.study());
    const [first, second] = [facts[a], facts[b]];
    if (areDisjoint(first.bounds, second.bounds)) return 'boxes';
    const areRelated = [...first.variables].some((variable) => second.variables.has(variable));
    if (first.samples & second.samples || !areRelated || this.budget.spent) return undefined;
    const both = [...first.assumptions, ...second.assumptions];
    const share = new Share((this.isLifted ? 100 : 1) * WORK_OF_A_PAIR, this.budget);
    return proveNever(conjunctionOf(this.source.terms, both, MOST_TERMS), share);
  }

  /** Most pairs that can hold together do so on one of a few inputs, and then need no prover. */
  private study(): Facts[] {
    const { terms } = this.source;
    const bits = this.guards.map(({ tests }) =>
      tests
        .slice(-1)
        .map(({ condition, when }): Assumption => [this.source.bitOf(condition), when]),
    );
    const constants = [
      0n,
      ...terms.list.flatMap(({ kind, range }) => (kind === 'constant' ? range[0] : [])),
    ];
    const random = new Random(1);
    const runs = indices(SAMPLES).map(() =>
      terms.evaluate((id) => {
        const { range } = terms.list[id];
        if (random.chance(0.4)) return randomPoint([range], random)[0];
        return within(random.pick(constants) + BigInt(random.pick([-1, 0, 0, 1])), range);
      }),
    );
    const facts: Facts[] = [
      { assumptions: bits[0], samples: -1n, variables: new Set<number>(), bounds: new Map() },
    ];
    for (const [at, { parent }] of this.guards.entries()) {
      for (const [bit, truth] of bits[at]) {
        const outer = facts[parent];
        const passed = runs.reduce(
          (mask, values) => 2n * mask + BigInt(!!values[bit] === truth),
          0n,
        );
        const read = coneOf(terms.list, [bit]).filter((id) => terms.list[id].kind === 'variable');
        const assumptions: Assumption[] = [...outer.assumptions, [bit, truth]];
        facts.push({
          assumptions,
          bounds: boundsOf(terms, assumptions),
          samples: outer.samples & passed,
          variables: new Set([...outer.variables, ...read]),
        });
      }
    }
    return facts;
  }
}

function isSameTest(a: Test, b: Test | undefined): boolean {
  return a.when === b?.when && conditionKey(a.condition) === conditionKey(b.condition);
}
