/**
 * The choice graph: every value that a mapping might compute, once, with the ways to get it from
 * other values. It grows on demand, and a signal has only its most promising way until it is widened.
 */
import { type Fraction, fraction, plus } from '../../algebra/fraction';
import type { Polynomial } from '../../algebra/polynomial';
import type { Component } from '../library';
import type { Operand } from './network';
import { type Delays, Pace } from './pace';
import { type Powers, productOf, type Sum, type Term, Terms, UNIT } from './terms';
import { type Breadth, type Operator, type WayRules, waysOf } from './ways';

export interface Step {
  readonly operator: Operator;
  readonly left: Signal;
  readonly right: Signal;
}

/** One component that gives a signal. */
export interface Match {
  readonly component: Component;
  readonly operands: readonly Signal[];
  /** The operands that cost something, each once. */
  readonly reads: readonly Signal[];
  /** The signals that it computes on its way, and the one that it gives. */
  readonly inner: readonly Signal[];
  readonly seriesDegree?: number;
}

export interface Signal {
  readonly id: number;
  readonly sum: Sum;
  /** Set on inputs and constants, which cost nothing. */
  readonly leaf?: Operand;
  /** Matches that do not follow from its steps. */
  readonly offered: Match[];
  /** The signals whose matches reach through this one. */
  readonly above: Set<Signal>;
  steps?: readonly Step[];
  matches?: readonly Match[];
  isWide: boolean;
}

export function matchOf(
  component: Component,
  operands: readonly Signal[],
  inner: readonly Signal[],
): Match {
  const reads = operands.filter((operand, at) => !operand.leaf && operands.indexOf(operand) === at);
  return { component, operands, reads, inner };
}

export interface GraphRules extends Omit<WayRules, 'terms' | 'pace'> {
  readonly delays: Delays;
  readonly first: Exclude<Breadth, 'wide'>;
}

export class Signals {
  readonly terms = new Terms();
  /** Terms handled so far: the measure of work. */
  work = 0;
  private readonly all: Signal[] = [];
  private readonly byKey = new Map<string, Signal>();
  private readonly times: number[] = [];
  private readonly rules: GraphRules & WayRules;

  constructor(rules: GraphRules) {
    const pace: Pace = new Pace(
      rules.delays,
      (atom) => (this.times[atom] ??= pace.ofSum(this.all[atom].sum)),
    );
    this.rules = { ...rules, terms: this.terms, pace };
  }

  of(given: Sum): Signal {
    this.work += given.length;
    const sum = given.length > 1 ? given.toSorted((a, b) => a.id - b.id) : given;
    const [first] = sum;
    if (sum.length === 1 && first.powers.length === 1 && first.powers[0][1] === 1) {
      const atom = this.all[first.powers[0][0]];
      if (first.size === '1' && !first.isNegative) return atom;
      // The opposite of a − b is best had as b − a.
      if (first.size === '1' && atom.sum.length > 1) return this.of(this.terms.negate(atom.sum));
    }
    const key = sum.map(({ id }) => id).join();
    const known = this.byKey.get(key);
    if (known) return known;
    const isConstant = sum.every(({ powers }) => powers.length === 0);
    const value = sum.at(0)?.coefficient ?? fraction(0n);
    return this.add(key, sum, isConstant ? { kind: 'constant', value } : undefined);
  }

  /** `values` are the signals of the variables. Several may be the same. */
  ofPolynomial({ terms }: Polynomial, values: readonly Signal[]): Signal {
    const merged = new Map<string, Term>();
    for (const { coefficient, monomial } of terms) {
      const powers = productOf(
        monomial.flatMap((e, at): Powers => (e > 0 ? [[values[at].id, e]] : [])),
      );
      const like = merged.get(powers.join())?.coefficient;
      merged.set(
        powers.join(),
        this.terms.of(like ? plus(like, coefficient) : coefficient, powers),
      );
    }
    return this.of([...merged.values()].filter(({ size }) => size !== '0'));
  }

  constant(value: Fraction): Signal {
    return this.of(value.numerator === 0n ? [] : [this.terms.of(value, [])]);
  }

  input(name: string): Signal {
    return this.byKey.get(`$${name}`) ?? this.atom(`$${name}`, 0, { kind: 'input', name });
  }

  /** The result of a function, which only these components give. */
  call(components: readonly Component[], argument: Signal, seriesDegree?: number): Signal {
    const key = `${components[0].fn} ${argument.id} ${seriesDegree}`;
    const known = this.byKey.get(key);
    if (known) return known;
    const signal = this.atom(key, this.rules.pace.ofSum(argument.sum) + components[0].delay);
    for (const component of components) this.offer(signal, component, [argument], seriesDegree);
    return signal;
  }

  /** Adds a match that is known from elsewhere, if its operands are older than the signal. */
  offer(signal: Signal, component: Component, operands: Signal[], seriesDegree?: number): void {
    const isKnown = (match: Match): boolean =>
      match.component === component && match.operands.every((one, at) => one === operands[at]);
    if (signal.offered.some(isKnown) || operands.some(({ id }) => id >= signal.id)) return;
    signal.offered.push({ ...matchOf(component, operands, []), seriesDegree });
    signal.matches = undefined;
  }

  stepsOf(signal: Signal): readonly Step[] {
    if (signal.leaf) return [];
    return (signal.steps ??= this.stepsBy(signal, this.rules.first));
  }

  /** Gives a signal all its ways. Returns whether that is news. */
  widen(signal: Signal): boolean {
    if (signal.isWide) return false;
    signal.isWide = true;
    signal.steps = this.stepsBy(signal, 'wide', this.stepsOf(signal));
    for (const changed of [signal, ...signal.above]) changed.matches = undefined;
    return true;
  }

  private stepsBy(signal: Signal, breadth: Breadth, known: readonly Step[] = []): Step[] {
    const steps = [...known];
    for (const [operator, first, second] of waysOf(signal.sum, breadth, this.rules)) {
      let [left, right] = [this.of(first), this.of(second)];
      if (operator !== 'subtract' && left.id > right.id) [left, right] = [right, left];
      const isSame = (step: Step): boolean =>
        step.operator === operator && step.left === left && step.right === right;
      if (!steps.some(isSame)) steps.push({ operator, left, right });
    }
    return steps;
  }

  /** A value that cannot be taken apart. */
  private atom(key: string, time: number, leaf?: Operand): Signal {
    const id = this.all.length;
    this.times[id] = time;
    const signal = this.add(key, [this.terms.of(UNIT, [[id, 1]])], leaf);
    return Object.assign(signal, { steps: [], isWide: true });
  }

  private add(key: string, sum: Sum, leaf?: Operand): Signal {
    const signal: Signal = {
      id: this.all.length,
      sum,
      leaf,
      offered: [],
      above: new Set(),
      steps: undefined,
      matches: undefined,
      isWide: leaf !== undefined,
    };
    this.all.push(signal);
    this.byKey.set(key, signal);
    return signal;
  }
}
