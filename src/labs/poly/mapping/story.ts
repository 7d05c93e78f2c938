import { clipped, counted } from '../../../engine/core/words';
import { compareCosts } from '../../../engine/poly/mapping/goals';
import { arrivalTimes, wireNames } from '../../../engine/poly/mapping/network';
import type { Output, Pseudocode, Sentence, Telling } from '../../lab';
import { say } from '../../sentence';
import { figureText, nameSubject } from '../pictures/drawing';
import type { Front, MappingData, TreeNode } from './data';
import { portOf } from './drawing';
import { amountText, costsText, GOAL_WORDS, limitsText, pretty, valueText } from './words';

const SEARCH: Pseudocode = {
  title: 'Branch and bound on side relations',
  lines: [
    'best ← the plain mapping',
    'repeat: take the open node with the best cover',
    '  pick its next rewrite or side relation y = h',
    '  simplify the node modulo it',
    '  if its bound exceeds best: prune it',
    '  else cover it with components',
    '    if that beats best: best ← it',
  ],
};

const EXPAND: Pseudocode = {
  title: 'Expanding back',
  lines: [
    'for each component, from the inputs on',
    '  put its operands into its polynomial',
    'compare each output with the source',
  ],
};

const FRONT: Pseudocode = {
  title: 'Choice by ILP',
  lines: [
    'pool the components of the mappings found',
    'p ← the least area',
    'repeat p ← the least area with less delay than p',
    'until there is none',
    'choose the best for the goal within the limits',
  ],
};

function originOf({ reason, label }: TreeNode, subject: string): Sentence {
  const it = { text: label, subject };
  const origins: Record<TreeNode['reason'], Sentence> = {
    expanded: say`The root is the source, ${{ text: 'multiplied out', subject }}.`,
    written: say`The root is the source ${{ text: 'as written', subject }}, since it is too large to multiply out.`,
    offer: say`A ${{ text: 'reduced form', subject }} is the same function modulo 2^m.`,
    guide: say`${it}. The sums inside this form become side relations.`,
    greedy: say`${it}, each taken as soon as it helps.`,
    series: say`${it}: the terms hold this function’s series.`,
    component: say`${it}: a component computes this.`,
    inner: say`${it}: the terms hold its powers.`,
    factors: say`${it}, found by factoring.`,
    output: say`${it}: one polynomial helps to build another.`,
    binomial: say`${it} divides several pairs of terms.`,
    product: say`${it} is in several terms.`,
  };
  return origins[reason];
}

function tellEnd({ goal, limits, chosen, plain, tree }: MappingData, best?: number): Sentence {
  const { costs } = (best !== undefined && tree.nodes[best].mapping) || plain;
  const pruned = tree.nodes.filter(({ outcome }) => outcome === 'pruned').length;
  const start = `The search ends after ${counted(tree.nodes.length, 'node')}, with ${pruned} pruned.`;
  const result = costsText(chosen.costs, goal);
  if (limitsText(limits)) return say`${start} Within the limits, the ILP chooses ${result}.`;
  if (compareCosts(chosen.costs, costs, goal) !== 0)
    return say`${start} An earlier search did better: ${result}.`;
  return say`${start} ${best === undefined ? 'The plain mapping stays, with' : 'The best has'} ${result}.`;
}

function tellSearch(data: MappingData, move: number): Telling {
  const { goal, plain, tree, tolerance } = data;
  if (move === 0) {
    const sentence = data.isPlainInLibrary
      ? say`The search is for the ${GOAL_WORDS[goal]}. The mapping to beat is the plain one, with ${amountText(goal, plain.costs[goal])}.`
      : say`The search is for the ${GOAL_WORDS[goal]}. The library cannot build the plain mapping, so there is no bound yet.`;
    return { sentence, lines: [0] };
  }
  const { kind, node: number, best } = tree.moves[move - 1];
  const node = tree.nodes[number];
  const subject = `node:${number}`;
  const toBeat = figureText(
    ((best !== undefined && tree.nodes[best].mapping) || plain).costs[goal],
  );
  const hopeless =
    node.bound < Infinity
      ? `building each of its relations takes at least ${amountText(goal, node.bound)}, and the best has ${toBeat}`
      : 'the library cannot build it';
  if (kind === 'end') return { sentence: tellEnd(data, best), subject, lines: [] };
  if (kind === 'close') {
    const sentence = say`${{ text: node.label, subject }} is closed: ${hopeless}.`;
    return { sentence, subject, lines: [1, 4] };
  }
  const cover = node.mapping && costsText(node.mapping.costs, goal);
  const [outcome, lines] = (
    {
      pruned: [`It is pruned: ${hopeless}.`, [3, 4]],
      best: [`Its cover is the best so far: ${cover}.`, [3, 5, 6]],
      worse: [`Its cover is no better: ${cover}.`, [3, 5]],
      unbuildable: ['No cover was found for it.', [3, 5]],
      inaccurate: [`It is dropped: its error on the given ranges is above ${tolerance}.`, [3, 5]],
    } as const
  )[node.outcome];
  return { sentence: say`${originOf(node, subject)} ${outcome}`, subject, lines };
}

function tellNetwork(
  { chosen, expansion, agreement, matches }: MappingData,
  move: number,
): Telling {
  const { network, costs } = chosen;
  if (move === 0) {
    const sentence = say`The mapping has ${costsText(costs)}. To check it, its components are multiplied out, from the inputs on.`;
    return { sentence, lines: [0] };
  }
  const value = expansion?.values.at(move - 1);
  if (!value) {
    const how = matches.length > 0 ? 'With each series put back, the' : 'The';
    return { sentence: say`${how} network ${agreement}.`, lines: [2] };
  }
  const names = wireNames(network);
  const { component, operands, seriesDegree } = network.instances[move - 1];
  const ports = operands.map(portOf).map((port) => (typeof port === 'number' ? names[port] : port));
  const subject = nameSubject(value.name);
  const call = clipped(`${component.name}(${ports.join(', ')})`, 60);
  const ready = figureText(arrivalTimes(network)[move - 1]);
  const verb = seriesDegree === undefined ? 'is' : 'stands for';
  const sentence = say`${{ text: clipped(value.name, 24), subject }} = ${call} is ready at ${ready}. In the inputs it ${verb} ${pretty(valueText(value), 70)}.`;
  return { sentence, subject, lines: [1] };
}

function tellFront({ moves, points, others, model }: Front, move: number): Telling {
  if (move === 0) {
    const how = model
      ? 'The ILP may join parts of different ones that compute the same values.'
      : 'They are too large for the ILP to mix, so whole ones are compared.';
    const count = counted(points.length + others.length, 'mapping');
    return { sentence: say`There are ${count} to choose from. ${how}`, lines: [0] };
  }
  const { goal, limits, found, fasterThan } = moves[move - 1];
  const answer = found
    ? costsText(found.costs, goal)
    : 'there is none among these, so the front ends';
  if (fasterThan !== undefined) {
    const sentence = say`The least area with a delay below ${figureText(fasterThan)}: ${answer}.`;
    return { sentence, lines: found ? [2] : [3] };
  }
  const within = limitsText(limits);
  const sentence = say`The ${GOAL_WORDS[goal]}${within && ` within ${within}`}: ${answer}.`;
  return { sentence, lines: within ? [4] : [1] };
}

export function tell({ data }: Output<MappingData>, stage: string, move: number): Telling {
  if (stage === 'front' && data.front) return { ...tellFront(data.front, move), code: FRONT };
  if (stage === 'network') return { ...tellNetwork(data, move), code: EXPAND };
  return { ...tellSearch(data, move), code: SEARCH };
}
