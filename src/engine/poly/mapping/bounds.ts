/** What a decomposition must cost at least: for pruning, and for saying how good a mapping is. */
import { degreeOf } from '../../algebra/monomial';
import { degreeIn, type Polynomial, totalDegree } from '../../algebra/polynomial';
import { inputText } from '../../algebra/print';
import { greatest, sum } from '../../core/arrays';
import { tidy } from '../cost';
import type { FunctionName } from '../functions';
import type { Library } from '../library';
import type { Decomposition, Definition } from './decomposition';
import { figureOf, type Goal } from './goals';
import { type Extent, leastPath } from './reach';

/** Beyond so many terms or inputs, following them jointly with the degree is too slow. */
const FOLLOWED = 3;
const SINGLE: Extent = { degree: 1, terms: 1, nonlinearTerms: 0, inputs: 1 };

export class Bounds {
  private readonly paths = new Map<string, number>();
  private readonly library: Library;
  private readonly goal: Goal;

  constructor(library: Library, goal: Goal) {
    this.library = library;
    this.goal = goal;
  }

  /**
   * For the branch that builds each side relation as a value of its own. Where one of `functions`
   * may yet stand for a part of a definition, only its inputs count.
   */
  ofBranch(decomposition: Decomposition, functions: readonly FunctionName[]): number {
    const cheapest = Math.min(...functions.map((fn) => this.ofFunction(fn)));
    const own = ({ polynomial: f }: Definition): number =>
      totalDegree(f) > 2 && f.terms.length > 1
        ? Math.min(this.ofPolynomial(f), Math.max(cheapest, this.ofInputs(f)))
        : this.ofPolynomial(f);
    if (this.goal === 'delay') return this.longestPath(decomposition, own);
    const distinct = new Map(
      decomposition.map((one) => [`${one.fn} ${inputText(one.polynomial)}`, one]),
    );
    return tidy(sum([...distinct.values()].map((one) => own(one) + this.ofFunction(one.fn))));
  }

  /** For any network that reads the inputs of these outputs. */
  ofJoining(outputs: Decomposition): number {
    return tidy(greatest(outputs.map(({ polynomial }) => this.ofInputs(polynomial))));
  }

  /** For any network in which one of the functions stands for a series. */
  ofInexact(outputs: Decomposition, functions: readonly FunctionName[]): number {
    const cheapest = Math.min(...functions.map((fn) => this.ofFunction(fn)));
    const joining = this.ofJoining(outputs);
    return this.goal === 'delay' ? Math.max(cheapest, joining) : tidy(cheapest + joining);
  }

  /**
   * For any network in which the calls are components and all else is polynomial. The outputs must
   * be multiplied out.
   */
  ofExact(outputs: Decomposition): number {
    const own = ({ polynomial }: Definition): number => this.ofPolynomial(polynomial);
    if (this.goal === 'delay') return this.longestPath(outputs, own);
    const built = new Set(
      outputs.flatMap((one) => (own(one) > 0 ? inputText(one.polynomial) : [])),
    );
    const lightest = Math.min(...this.library.map((one) => figureOf(one, this.goal)));
    const calls = sum(outputs.map(({ fn }) => this.ofFunction(fn)));
    return tidy(calls + Math.max(greatest(outputs.map(own)), built.size * lightest));
  }

  private longestPath(decomposition: Decomposition, own: (one: Definition) => number): number {
    const arrivals = new Map<string, number>();
    for (const definition of decomposition) {
      const { name, polynomial: f, fn } = definition;
      const times = f.ring.variables.map((variable) => arrivals.get(variable) ?? 0);
      const through = times.map((time, at) => {
        const degree = Math.min(2, degreeIn(f, at));
        return time + this.path({ ...SINGLE, degree, inputs: Math.min(2, times.length) });
      });
      const start = times.length > 0 ? Math.min(...times) : 0;
      arrivals.set(
        name,
        Math.max(greatest(through), start + own(definition)) + this.ofFunction(fn),
      );
    }
    return tidy(greatest([...arrivals.values()]));
  }

  private ofFunction(fn: FunctionName | undefined): number {
    const giving = this.library.filter((component) => component.fn === fn);
    return fn ? Math.min(...giving.map((component) => figureOf(component, this.goal))) : 0;
  }

  private ofPolynomial(f: Polynomial): number {
    const nonlinear = f.terms.filter(({ monomial }) => degreeOf(monomial) > 1);
    const extent = {
      degree: totalDegree(f),
      terms: Math.min(FOLLOWED, f.terms.length),
      nonlinearTerms: Math.min(FOLLOWED, nonlinear.length),
      inputs: Math.min(FOLLOWED, f.ring.variables.length),
    };
    return Math.max(this.path(extent), this.ofInputs(f));
  }

  /** A component of k inputs leaves k − 1 fewer values to be joined. */
  private ofInputs({ ring }: Polynomial): number {
    const inputs = ring.variables.length;
    const joiners = this.library.filter((component) => component.inputs.length > 1);
    if (inputs < 2 || joiners.length === 0) return 0;
    const rate = Math.min(
      ...joiners.map((one) => figureOf(one, this.goal) / (one.inputs.length - 1)),
    );
    if (this.goal === 'delay') return this.path({ ...SINGLE, inputs });
    return this.goal === 'components' ? Math.ceil(tidy(rate * (inputs - 1))) : rate * (inputs - 1);
  }

  private path(extent: Extent): number {
    const key = Object.values(extent).join();
    const length = this.paths.get(key) ?? leastPath(extent, this.library, this.goal);
    this.paths.set(key, length);
    return length;
  }
}
