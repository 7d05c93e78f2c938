/** Extracting rectangles of the co-kernel cube matrix, until none saves a literal. */
import type { Circuit } from '../../../../engine/circuit/circuit';
import { counted } from '../../../../engine/core/words';
import { checkEquivalence } from '../../../../engine/equiv/check';
import { asSums, coversOf, factoredCircuit, namesOf } from '../../../../engine/factor/covers';
import { type Covers, Network } from '../../../../engine/factor/network';
import { absorb } from '../../../../engine/factor/simplify';
import { netSubject } from '../../../../pictures/gates/subjects';
import { circuitMarks } from '../../../circuit-marks';
import { circuitOf } from '../../../circuit-source';
import type { Check, Design, JobContext } from '../../../lab';
import type { Advice, Game, Played } from '../../../practice/game';
import { unposable } from '../../../practice/unposable';
import { say } from '../../../sentence';
import { checksOf } from '../../output';
import type { Lines } from '../../sheet';
import { bold } from '../../story/mentions';
import { HINTED, type Labels, labelsOf, linesOf, moveOf } from './moves';
import { bestPlan, type Plan } from './search';
import { extracted, gainIn, literalsOf, primesOf, type Table, tableOf } from './table';

const MOST_LITERALS = 150;
const MOST_LINES = 40;

/** The network so far. */
export interface State extends Covers {
  readonly names: readonly string[];
}

export interface Posed {
  readonly givenNets: number;
}

function sumOf(labels: Labels, { columns }: Lines): string {
  return columns.map((column) => labels.columns[column]).join(' + ');
}

/** Why some lines cannot be extracted. */
function faultOf(table: Table, labels: Labels, lines: Lines): string | undefined {
  const { rows, columns } = lines;
  const sum = sumOf(labels, lines);
  if (columns.length < 2) return `${sum} is a single cube. A rectangle needs two columns or more.`;
  if (rows.length === 0)
    return `no row has an entry in each column of ${sum}, so it divides nothing.`;
  for (const row of rows) {
    const gap = columns.find((column) => !table.rows[row].entries.has(column));
    if (gap !== undefined)
      return `row ${labels.rows[row]} has no entry under ${labels.columns[gap]}, so ${sum} does not divide it.`;
  }
  const gain = gainIn(table, lines);
  if (gain > 0) return undefined;
  const effect = gain === 0 ? 'save no literal' : `add ${counted(-gain, 'literal')}`;
  return `${sum} in ${counted(rows.length, 'row')} would ${effect}: the new node and its uses cost what the covered cubes do${gain < 0 ? ', and more' : ''}.`;
}

function after(sums: Circuit, state: State, table: Table, lines: Lines): State {
  return { ...extracted(state, table, lines), names: namesOf(sums, state.names.length + 1) };
}

function play(sums: Circuit, state: State, move: string): Played<State> {
  const table = tableOf(state);
  if (primesOf(table).length === 0) return { sentence: ['no rectangle saves a literal any more.'] };
  const labels = labelsOf(table, state.names);
  const lines = linesOf(table, labels, move);
  if (typeof lines === 'string') return { sentence: [lines] };
  const fault = faultOf(table, labels, lines);
  if (fault) return { sentence: [fault] };
  const next = after(sums, state, table, lines);
  const name = next.names[state.names.length];
  const subject = netSubject(name);
  return {
    state: next,
    spelled: moveOf(table, labels, lines),
    subject,
    sentence: say`${{ text: name, subject }} = ${bold(sumOf(labels, lines))} is extracted from ${counted(lines.rows.length, 'row')}, and saves ${counted(gainIn(table, lines), 'literal')}.`,
  };
}

function advise(sums: Circuit, state: State, plan: Plan, best: number): Advice {
  const outlook = plan.literals > best ? ` To reach ${best}, undo a move.` : '';
  if (plan.rectangles.length === 0)
    return { moves: [], why: [`no rectangle saves a literal any more.${outlook}`] };
  let now = state;
  const moves = plan.rectangles.map((lines) => {
    const table = tableOf(now);
    const move = moveOf(table, labelsOf(table, now.names), lines);
    now = after(sums, now, table, lines);
    return move;
  });
  const table = tableOf(state);
  const [gain, most] = [plan.rectangles, primesOf(table)].map(([lines]) => gainIn(table, lines));
  const modest = gain < most ? `, though another rectangle saves ${most}` : '';
  return {
    moves,
    subject: HINTED + moves[0],
    why: say`extract ${bold(moves[0])}. It saves ${gain}${modest}, and leads on to ${counted(plan.literals, 'literal')}.${outlook}`,
  };
}

function verify(circuit: Circuit, sums: Circuit, state: State): Check[] {
  const factored = factoredCircuit(sums, new Network(state));
  const proof = checkEquivalence({ ...circuit, dontCares: undefined }, factored);
  return checksOf({ factored, literalsAfter: literalsOf(state) }, proof);
}

/** Kernels are defined once no term absorbs another. */
function startOf(sums: Circuit): State {
  const network = new Network(coversOf(sums));
  if (network.literals > MOST_LITERALS)
    throw unposable(
      `This exercise takes at most ${MOST_LITERALS} literals, and the circuit has ${counted(network.literals, 'literal')}.`,
    );
  absorb({ network });
  const terms = network.terms.flatMap(({ alive, node, cube }) => (alive ? { node, cube } : []));
  const start = { inverted: network.inverted, terms, names: namesOf(sums, network.nets) };
  const table = tableOf(start);
  const { rows, columns } = table;
  if (Math.max(rows.length, columns.length) > MOST_LINES)
    throw unposable(
      `This exercise takes a matrix of at most ${MOST_LINES} rows and columns, and the circuit's is ${rows.length} by ${columns.length}.`,
    );
  if (primesOf(table).length === 0)
    throw unposable('No rectangle of this circuit saves a literal, so there is nothing to choose.');
  return start;
}

export async function pose(
  { sources, settings }: Design,
  context: JobContext,
): Promise<Game<Posed, State>> {
  const { circuit } = await circuitOf(sources[0], settings, context);
  const sums = asSums(circuit);
  const start = startOf(sums);
  const plans = new Map<string, Plan>();
  const planFrom = ({ inverted, terms }: Covers): Plan => {
    const key = JSON.stringify(terms);
    const plan = plans.get(key) ?? bestPlan({ inverted, terms });
    plans.set(key, plan);
    return plan;
  };
  const { literals: best, exhaustive } = planFrom(start);
  // Each literal stays at least once, and a literal of a new node comes with the first move.
  const bound = exhaustive ? best : new Set(start.terms.flatMap(({ cube }) => cube)).size + 1;
  return {
    task: say`Extract rectangles until none saves a literal. Of the ${literalsOf(start)} literals, leave as few as possible.`,
    summary: `${counted(circuit.inputs.length, 'input')} · ${counted(circuit.outputs.length, 'output')}`,
    marks: circuitMarks(circuit).marks,
    goal: { measure: 'Literals', best, bound },
    problem: start,
    board: { givenNets: start.names.length },
    start,
    play: (state, move) => play(sums, state, move),
    advise: (state) => advise(sums, state, planFrom(state), best),
    standing: (state) => ({
      complete: primesOf(tableOf(state)).length === 0,
      progress: `${state.names.length - start.names.length} extracted`,
      value: literalsOf(state),
    }),
    verify: (state) => verify(circuit, sums, state),
  };
}
