/** Ordering the variables of a diagram. A move is `b to 1`, `b up` or `b down`. */
import { indices } from '../../../../engine/core/arrays';
import { clipped, counted, grouped } from '../../../../engine/core/words';
import {
  extremeOrder,
  nodesUnder,
  type Widths,
  widthsOfTables,
} from '../../../../engine/diagrams/bdd/exact-order';
import { pathFrom } from '../../../../engine/diagrams/bdd/inspect';
import { netSubject } from '../../../../pictures/gates/subjects';
import { circuitOf } from '../../../circuit-source';
import type { Check, Design, JobContext, Result } from '../../../lab';
import { itemNamed } from '../../../practice/attempt';
import type { Advice, Game, Played } from '../../../practice/game';
import { withDone } from '../../../practice/handing-in';
import { unposable } from '../../../practice/unposable';
import { say } from '../../../sentence';
import { checkForm } from '../../bdd/checks';
import { type Graph, sizesOf } from '../../bdd/graph';
import { change, named } from '../../bdd/story/mentions';
import { diagramFor } from '../posed';
import { graphIn, moved, moveOf, type Posed, type State } from './orders';

const MOST_VARIABLES = 12;
/** Of the truth tables of all outputs together. */
const MOST_ROWS = 16_384;

function truthTablesOf({ manager, inputs, roots, valueOf }: Graph): string[] {
  return roots.flatMap(({ edge }) =>
    indices(2 ** inputs.length).map((row) => {
      const values = inputs.map((_, variable) => ((row >> variable) & 1) === 1);
      return String(valueOf(pathFrom(manager, edge, values).at(-1) ?? edge));
    }),
  );
}

function play(posed: Posed, widths: Widths, { order }: State, move: string): Played<State> {
  const { inputs } = posed;
  const [, name, number, way] = /^(\S+) (?:to (?:level )?(\d+)|(up|down))$/.exec(move) ?? [];
  if (!name)
    return {
      sentence: [
        `“${clipped(move, 30)}” is no move. A move is like “${moveOf(posed, order[1], 0)}”.`,
      ],
    };
  const variable = itemNamed(inputs, name);
  if (variable === undefined) return { sentence: [`there is no variable ${clipped(name, 20)}.`] };
  const [who, subject] = [named(inputs[variable]), netSubject(inputs[variable])];
  const from = order.indexOf(variable);
  const level = way ? from + (way === 'up' ? -1 : 1) : Number(number) - 1;
  if (level < 0 || level >= order.length)
    return {
      subject,
      sentence: say`${who} is on level ${from + 1}, and the levels run from 1, at the top, to ${order.length}.`,
    };
  if (level === from) return { subject, sentence: say`${who} is on level ${from + 1} already.` };
  const next = moved(order, variable, level);
  return {
    state: { order: next },
    spelled: moveOf(posed, variable, level),
    subject,
    sentence: say`${who} goes to level ${level + 1}, and the diagram ${change(nodesUnder(widths, order), nodesUnder(widths, next))}.`,
  };
}

/** Builds the nearest best order from the top down. */
function advise(posed: Posed, widths: Widths, { order }: State): Advice {
  const best = extremeOrder(widths, order);
  const lifts: { variable: number; level: number; nodes: number }[] = [];
  let now = order;
  best.order.forEach((variable, level) => {
    if (now[level] === variable) return;
    now = moved(now, variable, level);
    lifts.push({ variable, level, nodes: nodesUnder(widths, now) });
  });
  if (lifts.length === 0) return { moves: [], why: ['no order has fewer nodes than this one.'] };
  const [{ variable, level, nodes }] = lifts;
  const rest =
    lifts.length > 1
      ? `, and can reach ${best.nodes} in ${counted(lifts.length - 1, 'more move')}`
      : '';
  return {
    moves: lifts.map((lift) => moveOf(posed, lift.variable, lift.level)),
    subject: netSubject(posed.inputs[variable]),
    why: say`move ${named(posed.inputs[variable])} to level ${level + 1}. The diagram ${change(nodesUnder(widths, order), nodes)}${rest}.`,
  };
}

/** The score comes from truth tables, and this diagram from swaps. */
function verify(graph: Graph, tables: readonly string[], nodes: number): Check[] {
  const { decisionNodes } = sizesOf(graph);
  return [
    checkForm(graph),
    {
      name: 'It has the nodes that were counted',
      passed: decisionNodes === nodes,
      detail: grouped(decisionNodes),
    },
    {
      name: 'Your diagram has the same truth table',
      passed: truthTablesOf(graph).every((value, row) => value === tables[row]),
      detail: `all ${counted(2 ** graph.inputs.length, 'row')}`,
    },
  ];
}

export async function pose(
  design: Design,
  context: JobContext,
): Promise<Game<Posed, State> | Result> {
  const { circuit } = await circuitOf(design.sources[0], design.settings, context);
  const variables = circuit.inputs.length + circuit.latches.length;
  if (variables > MOST_VARIABLES)
    throw unposable(
      `This exercise takes at most ${MOST_VARIABLES} variables, and the circuit has ${grouped(variables)}.`,
    );
  const result = await diagramFor(design, context, { order: 'given' });
  if (!result.output) return result;
  const { data, summary, marks } = result.output;
  const { kind, inputs, swaps, diagram } = data;
  if (!swaps || diagram.roots.length * 2 ** variables > MOST_ROWS)
    throw unposable('This diagram has too many nodes or outputs for an exercise.');
  const posed = { kind, inputs, packed: swaps.end, roots: diagram.roots };
  const tables = truthTablesOf(graphIn(posed, data.order));
  const widths = widthsOfTables(variables, tables);
  const best = extremeOrder(widths, data.order).nodes;
  const isSolved = nodesUnder(widths, data.order) === best;
  const { order } = isSolved ? extremeOrder(widths, data.order, 'most') : data;
  const first = nodesUnder(widths, order);
  if (first === best)
    throw unposable(
      `Every order gives this function ${counted(best, 'decision node')}, so there is nothing to choose.`,
    );
  return withDone<Posed, State>({
    task: say`Order the variables so that the diagram has as few decision nodes as possible.${isSolved ? ' The given order is a best one, so this starts from a worst.' : ''}`,
    summary,
    marks,
    goal: { measure: 'Decision nodes', best, bound: best },
    problem: [tables, order],
    board: posed,
    start: { order },
    length: advise(posed, widths, { order }).moves.length,
    play: (state, move) => play(posed, widths, state, move),
    advise: (state) => advise(posed, widths, state),
    standing: (state) => {
      const value = nodesUnder(widths, state.order);
      return { complete: value === best, progress: 'not handed in', value };
    },
    verify: (state) => verify(graphIn(posed, state.order), tables, nodesUnder(widths, state.order)),
  });
}
