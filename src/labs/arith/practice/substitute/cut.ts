/** Backward rewriting one gate at a time, and the order that keeps the polynomial smallest. */
import { gatePolynomial } from '../../../../engine/arith/gate-polynomial';
import { netsIn, type Polynomial, reduce, substituted } from '../../../../engine/arith/polynomial';
import { type Circuit, faninsOf, type Net } from '../../../../engine/circuit/circuit';
import { greatest, leastBy } from '../../../../engine/core/arrays';
import { Budget } from '../../../../engine/core/budget';

export const MOST_TERMS = 1000;
const MOST_TERMS_OF_GATE = 256;
/** In terms that are formed. */
const WORK = 400_000;

export interface Netlist {
  /** For each net: the nets that it reads, and unless it is an input, its polynomial in them. */
  readonly fanins: readonly (readonly Net[])[];
  readonly rules: readonly (Polynomial | undefined)[];
  /** Set if the equation need only hold modulo 2^bits. */
  readonly bits?: number;
}

/** Throws `TermLimit` if a gate is too wide. */
export function netlistOf({ nodes }: Pick<Circuit, 'nodes'>, bits?: number): Netlist {
  const rules = nodes.map((node) =>
    node.kind === 'input' ? undefined : gatePolynomial(node, MOST_TERMS_OF_GATE),
  );
  return { fanins: nodes.map(faninsOf), rules, bits };
}

/** The gates that are in the polynomial or may still come into it, the last first. */
export function gatesAhead({ fanins, rules }: Netlist, polynomial: Polynomial): Net[] {
  const nets = netsIn(polynomial);
  for (const net of nets) for (const fanin of fanins[net]) nets.add(fanin);
  return [...nets].filter((net) => rules[net]).sort((a, b) => b - a);
}

/** Those that no other gate ahead reads, so that they never come back. */
export function readyAmong({ fanins }: Netlist, ahead: readonly Net[]): Net[] {
  const read = new Set(ahead.flatMap((net) => fanins[net]));
  return ahead.filter((net) => !read.has(net));
}

export function without({ rules, bits }: Netlist, polynomial: Polynomial, net: Net): Polynomial {
  const next = substituted(polynomial, net, rules[net] ?? []);
  return bits === undefined ? next : reduce(next, bits);
}

export interface Plan {
  readonly gates: readonly Net[];
  /** The most terms on the way, those of the start included. */
  readonly peak: number;
}

interface Stop extends Plan {
  readonly polynomial: Polynomial;
  readonly ahead: readonly Net[];
}

function stopAt(
  netlist: Netlist,
  polynomial: Polynomial,
  gates: readonly Net[],
  peak: number,
): Stop {
  return {
    polynomial,
    gates,
    peak: Math.max(peak, polynomial.length),
    ahead: gatesAhead(netlist, polynomial),
  };
}

function stopsAfter(netlist: Netlist, { polynomial, ahead, gates, peak }: Stop): Stop[] {
  return readyAmong(netlist, ahead)
    .map((net) => stopAt(netlist, without(netlist, polynomial, net), [...gates, net], peak))
    .filter((stop) => stop.peak <= MOST_TERMS);
}

/** Always the gate that leaves the fewest terms. Undefined if that passes `MOST_TERMS`. */
function greedyPlan(netlist: Netlist, start: Polynomial): Plan | undefined {
  let stop: Stop | undefined = stopAt(netlist, start, [], 0);
  while (stop && stop.ahead.length > 0)
    stop = leastBy(stopsAfter(netlist, stop), ({ polynomial }) => polynomial.length);
  return stop;
}

/**
 * The order with the lowest peak, as a bottleneck shortest path: the gates ahead decide the
 * polynomial, and the lowest peak so far is always carried on. Exact if `plan.peak` is `bound`.
 * Where the work runs out, the plan is the greedy one, and `bound` the peak that was reached.
 */
export function bestPlan(
  netlist: Netlist,
  start: Polynomial,
  work = WORK,
): { plan?: Plan; bound: number } {
  const budget = new Budget(work);
  const greedy = greedyPlan(netlist, start);
  const seen = new Set<string>();
  /** A stack for each peak. */
  const waiting: Stop[][] = [];
  waiting[start.length] = [stopAt(netlist, start, [], 0)];
  const limit = greedy?.peak ?? MOST_TERMS + 1;
  for (let bound = start.length; bound < limit; bound++) {
    for (let stop = waiting[bound]?.pop(); stop; stop = waiting[bound].pop()) {
      if (stop.ahead.length === 0) return { plan: stop, bound };
      if (budget.spent) return { plan: greedy, bound };
      const stops = stopsAfter(netlist, stop);
      budget.spend(
        stops.length * greatest(stops.map(({ polynomial }) => polynomial.length)) + bound,
      );
      for (const next of stops.sort((a, b) => b.polynomial.length - a.polynomial.length))
        if (seen.size < seen.add(next.ahead.join()).size) (waiting[next.peak] ??= []).push(next);
    }
  }
  return { plan: greedy, bound: limit };
}
