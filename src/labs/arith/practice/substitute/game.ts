/** Choosing the next gate of a backward rewriting. A move is the name of its net. */
import { type Claim, replay } from '../../../../engine/arith/claim';
import { TermLimit } from '../../../../engine/arith/gate-polynomial';
import { netsIn, type Polynomial, valueAt } from '../../../../engine/arith/polynomial';
import { differenceOf } from '../../../../engine/arith/specification/expression';
import { expand, type Scaled } from '../../../../engine/arith/specification/meaning';
import { wordPolynomial } from '../../../../engine/arith/specification/resolve';
import { type Circuit, type Net, netOf } from '../../../../engine/circuit/circuit';
import { greatest, indices } from '../../../../engine/core/arrays';
import { Random } from '../../../../engine/core/random';
import { clipped, counted } from '../../../../engine/core/words';
import { circuitMarks } from '../../../circuit-marks';
import { circuitOf } from '../../../circuit-source';
import type { Check, Design, JobContext, Sentence } from '../../../lab';
import { itemNamed, spelling } from '../../../practice/attempt';
import type { Advice, Game, Played } from '../../../practice/game';
import { unposable } from '../../../practice/unposable';
import { say, series } from '../../../sentence';
import { withIntent } from '../../job';
import { claimUnder } from '../../prove/job';
import type { ProveSettings } from '../../prove/part';
import { goalText, netMention } from '../../prove/words';
import {
  bestPlan,
  gatesAhead,
  MOST_TERMS,
  type Netlist,
  netlistOf,
  type Plan,
  without,
} from './cut';

const MOST_GATES = 48;
/** With more inputs, the remainder is tested on as many random patterns as these have. */
const MOST_ENUMERATED = 10;

export interface Posed extends Netlist {
  readonly circuit: Circuit;
}

export interface State {
  readonly polynomial: Polynomial;
  /** The gates that are replaced, in turn. */
  readonly gates: readonly Net[];
  /** The terms at the start, and after each of them. */
  readonly sizes: readonly number[];
}

const namesOf = ({ circuit }: Posed): string[] => circuit.nodes.map(({ name }) => name);

function faultOf(posed: Posed, { polynomial, gates }: State, net: Net): Sentence | undefined {
  const who = netMention(posed.circuit, net);
  if (!posed.rules[net]) return say`${who} is an input, so no gate's polynomial can replace it.`;
  if (gates.includes(net)) return say`${who} is replaced already.`;
  const ahead = gatesAhead(posed, polynomial);
  if (!ahead.includes(net)) return say`${who} is not in F, and no net of F depends on it.`;
  const readers = ahead.filter((gate) => posed.fanins[gate].includes(net));
  if (readers.length === 0) return undefined;
  const others = series(readers.map((gate) => netMention(posed.circuit, gate)));
  const [verb, them] = readers.length > 1 ? ['read', 'those'] : ['reads', 'that'];
  return netsIn(polynomial).has(net)
    ? say`${others} still ${verb} ${who}, and would bring it back into F. Replace ${them} first.`
    : say`${who} is not in F yet. It comes in with ${others}.`;
}

function play(posed: Posed, state: State, move: string): Played<State> {
  const { circuit } = posed;
  const name = move.replace(/^(substitute|replace) /i, '');
  const port = circuit.outputs.find((output) => output.name === name);
  const net = itemNamed(namesOf(posed), name) ?? (port && netOf(port.literal));
  if (net === undefined)
    return {
      sentence: [
        `there is no gate “${clipped(name, 30)}”. A move is the name of a gate's net, such as “${spelling(namesOf(posed), circuit.nodes.length - 1)}”.`,
      ],
    };
  const who = netMention(circuit, net);
  const { subject } = who;
  const fault = faultOf(posed, state, net);
  if (fault) return { sentence: fault, subject };
  const polynomial = without(posed, state.polynomial, net);
  const [before, size] = [state.polynomial.length, polynomial.length];
  if (size > MOST_TERMS)
    return {
      subject,
      sentence: say`replacing ${who} now gives ${size} terms, and an exercise holds ${MOST_TERMS}. Take another gate, or undo.`,
    };
  const change =
    size === before ? 'stays at' : `${size < before ? 'shrinks' : 'grows'} from ${before} to`;
  const verdict =
    size === 0
      ? ' F = 0, so the equation holds.'
      : ' Only inputs are left and F is not 0, so the equation fails.';
  return {
    state: { polynomial, gates: [...state.gates, net], sizes: [...state.sizes, size] },
    spelled: spelling(namesOf(posed), net),
    subject,
    sentence: say`${who} is replaced, and F ${change} ${counted(size, 'term')}.${gatesAhead(posed, polynomial).length === 0 ? verdict : ''}`,
  };
}

function advise(posed: Posed, state: State, plan: Plan | undefined, best: number): Advice {
  if (!plan)
    return {
      moves: [],
      why: say`no order was found that stays within ${MOST_TERMS} terms from here. Undo a move.`,
    };
  const peak = greatest(state.sizes, plan.peak);
  const outlook = peak > best ? ` To stay within ${best}, undo some moves.` : '';
  if (plan.gates.length === 0) return { moves: [], why: [`every gate is replaced.${outlook}`] };
  const who = netMention(posed.circuit, plan.gates[0]);
  const { length } = without(posed, state.polynomial, plan.gates[0]);
  return {
    moves: plan.gates.map((net) => spelling(namesOf(posed), net)),
    subject: who.subject,
    why: say`replace ${who}, which leaves ${counted(length, 'term')}. The peak can then be held to ${peak}.${outlook}`,
  };
}

/** The remainder must be the left side less the right, as the simulated gates give them. */
function checkRemainder(claim: Claim, { scaled, denominator }: Scaled<Polynomial>): Check {
  const { inputs } = claim.circuit;
  const [{ wraps, width }] = claim.goals;
  const isWhole = inputs.length <= MOST_ENUMERATED;
  const rows = 2 ** Math.min(inputs.length, MOST_ENUMERATED);
  const random = new Random(1);
  const passed = indices(rows).every((row) => {
    const pattern = inputs.map((_, at) => (isWhole ? ((row >> at) & 1) === 1 : random.chance(0.5)));
    const [{ left, right }] = replay(claim, pattern);
    const value = valueAt(scaled, (net) => pattern[inputs.indexOf(net)]);
    const apart = left.scaled * right.denominator - right.scaled * left.denominator;
    const error = value * left.denominator * right.denominator - apart * denominator;
    return (wraps ? BigInt.asUintN(width, error) : error) === 0n;
  });
  const detail = `${isWhole ? 'all' : 'tested on'} ${counted(rows, 'input')}`;
  return { name: 'The remainder agrees with simulation', passed, detail };
}

/** The gates' polynomials, and the first equation's left side less its right. */
function polynomialsOf({ circuit, resolve, goals: [goal] }: Claim): [Posed, Scaled<Polynomial>] {
  const bits = goal.wraps ? goal.width : undefined;
  try {
    return [
      { circuit, ...netlistOf(circuit, bits) },
      expand(differenceOf(goal.equation), (word) => wordPolynomial(circuit, resolve(word)), {
        bits,
        mostTerms: MOST_TERMS,
      }),
    ];
  } catch (error) {
    if (!(error instanceof TermLimit)) throw error;
    throw unposable('A gate or the specification has too many terms for an exercise.');
  }
}

export async function pose(design: Design, context: JobContext): Promise<Game<Posed, State>> {
  // Settings are checked against the schema on their way in.
  const settings = (await withIntent(design, context)).settings as ProveSettings;
  const { circuit } = await circuitOf(design.sources[0], settings, context);
  const count = circuit.nodes.length - circuit.inputs.length;
  if (circuit.latches.length > 0) throw unposable('This exercise takes no circuit with registers.');
  if (count > MOST_GATES)
    throw unposable(
      `This exercise takes at most ${MOST_GATES} gates, and the circuit has ${counted(count, 'gate')}.`,
    );
  const { claim } = claimUnder(settings, circuit);
  const [posed, { scaled: start, denominator }] = polynomialsOf(claim);
  const plans = new Map<string, ReturnType<typeof bestPlan>>();
  const planFrom = (polynomial: Polynomial): ReturnType<typeof bestPlan> => {
    const key = gatesAhead(posed, polynomial).join();
    const found = plans.get(key) ?? bestPlan(posed, polynomial);
    plans.set(key, found);
    return found;
  };
  const { plan, bound } = planFrom(start);
  if (!plan)
    throw unposable(
      `No order of the gates was found that stays within ${counted(MOST_TERMS, 'term')}.`,
    );
  if (plan.gates.length === 0) throw unposable('The equation depends on no gate.');
  const equation = clipped(goalText(claim.goals[0]), 70);
  return {
    task: say`F is the left side of ${equation} less its right. Replace all its gates, and keep its peak of terms low.`,
    summary: `${counted(circuit.inputs.length, 'input')} · ${counted(count, 'gate')}`,
    marks: circuitMarks(circuit).marks,
    goal: { measure: 'Peak terms', best: plan.peak, bound },
    problem: [start, ...posed.rules].map((terms) =>
      terms?.map((term) => [String(term.coefficient), term.variables]),
    ),
    board: posed,
    start: { polynomial: start, gates: [], sizes: [start.length] },
    play: (state, move) => play(posed, state, move),
    advise: (state) => advise(posed, state, planFrom(state.polynomial).plan, plan.peak),
    standing: ({ polynomial, sizes }) => {
      const { length } = gatesAhead(posed, polynomial);
      return {
        complete: length === 0,
        progress: `${counted(length, 'gate')} to go`,
        value: greatest(sizes),
      };
    },
    verify: ({ polynomial }) => [checkRemainder(claim, { scaled: polynomial, denominator })],
  };
}
