/**
 * A lower bound on the longest path of any network that computes a polynomial. It follows how fast
 * the components can raise a value's degree and its numbers of terms and of inputs, and ignores all
 * else, so no network of the library's polynomial components does better.
 */
import { Heap } from '../../core/heap';
import { dagOf } from '../dag';
import { type Arithmetic, evaluate } from '../evaluate';
import type { Component, Library } from '../library';
import { figureOf, type Goal } from './goals';

const MEASURES = ['degree', 'terms', 'nonlinearTerms', 'inputs'] as const;
export type Extent = Readonly<Record<(typeof MEASURES)[number], number>>;

const INPUT: Extent = { degree: 1, terms: 1, nonlinearTerms: 0, inputs: 1 };
/** Operands of one component, in all their combinations. Past that, one that bounds them all. */
const MOST_TUPLES = 100;

function combine(a: Extent, b: Extent, join: (x: number, y: number) => number): Extent {
  return {
    degree: join(a.degree, b.degree),
    terms: join(a.terms, b.terms),
    nonlinearTerms: join(a.nonlinearTerms, b.nonlinearTerms),
    inputs: join(a.inputs, b.inputs),
  };
}

function added(a: Extent, b: Extent): Extent {
  return { ...combine(a, b, (x, y) => x + y), degree: Math.max(a.degree, b.degree) };
}

const EXTENTS: Arithmetic<Extent> = {
  constant: () => ({ degree: 0, terms: 1, nonlinearTerms: 0, inputs: 0 }),
  add: added,
  subtract: added,
  multiply(a, b) {
    if (a.degree === 0 || b.degree === 0) return a.degree === 0 ? b : a;
    const [terms, inputs] = [a.terms * b.terms, a === b ? a.inputs : a.inputs + b.inputs];
    return { degree: a.degree + b.degree, terms, nonlinearTerms: terms, inputs };
  },
  call: (_, argument) => argument,
};

const covers = (a: Extent, b: Extent): boolean => MEASURES.every((key) => a[key] >= b[key]);

function resultsOf(component: Component, known: readonly Extent[]): Extent[] {
  const { inputs, expr } = component;
  const isFew = known.length ** inputs.length <= MOST_TUPLES;
  const choices = isFew ? known : [known.reduce((a, b) => combine(a, b, Math.max))];
  const tuples = inputs.reduce(
    (some: Extent[][]) => some.flatMap((tuple) => choices.map((next) => [...tuple, next])),
    [[]],
  );
  const dag = dagOf([{ name: '', expr, isOutput: true }]);
  // Copies, since one object twice stands for one port twice.
  const resultOf = (tuple: Extent[]): Extent =>
    evaluate(dag, EXTENTS, (port) => ({ ...tuple[inputs.indexOf(port)] }))[dag.lines[0].node];
  return tuples.map(resultOf);
}

/** The least sum of the goal's figure along a path, by Dijkstra's method. Infinity if out of reach. */
export function leastPath(target: Extent, library: Library, goal: Goal): number {
  const events = new Heap<{ length: number; extent: Extent }>((a, b) => a.length - b.length);
  events.push({ length: 0, extent: INPUT });
  let known: Extent[] = [];
  while (events.size > 0) {
    const { length, extent } = events.pop();
    if (covers(extent, target)) return length;
    if (known.some((other) => covers(other, extent))) continue;
    known = [...known.filter((other) => !covers(extent, other)), extent];
    for (const component of library.filter(({ fn }) => !fn)) {
      for (const result of resultsOf(component, known)) {
        const next = combine(result, combine(target, INPUT, Math.max), Math.min);
        if (!known.some((other) => covers(other, next)))
          events.push({ length: length + figureOf(component, goal), extent: next });
      }
    }
  }
  return Infinity;
}
