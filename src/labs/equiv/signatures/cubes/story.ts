import { clipped, counted, listed } from '../../../../engine/core/words';
import type { EquivProblem } from '../../../../engine/equiv/problem';
import type { Goal } from '../../../../engine/signature/cubes/algebra';
import type { Pseudocode, Sentence, Telling } from '../../../lab';
import { say } from '../../../sentence';
import { outputMention } from '../../words';
import { cubeWords } from '../evidence-story';
import { type CubesData, type LaneMove, wayTitle } from './data';

const FORMULAS = {
  and: ['F AND G = product(F, G)'],
  not: ['NOT F = minus(whole space, F)'],
  or: [
    'whole space: product(NOT F, G), and F',
    'intersection: I = product(F, G); minus(F, I), and G',
  ],
  xor: [
    'whole space: product(NOT F, G), and product(NOT G, F)',
    'intersection: I = product(F, G); minus(F, I), and minus(G, I)',
  ],
};
const STEPS = [
  'product(Q, R): the overlap of each q and r that meet',
  'minus(Q, R): for each q, and each r that lies inside q:',
  '  for each input that r fixes and q does not:',
  '    carve off the half of what is left that misses r',
  '  keep only what these pieces share with the earlier ones',
  'what is left of q joins the result',
];
const STEP_OF = { meet: 0, overlap: 1, carve: 3, narrow: 4, keep: 5 };

const GOALS: Record<Goal, string> = {
  F·G: 'find the intersection I, from each cube of F that meets one of G',
  '¬F': 'find NOT F, by carving each cube of F out of the whole space',
  '¬G': 'find NOT G, by carving each cube of G out of the whole space',
  '¬F·G': 'find the part of G outside F, where a cube of NOT F meets one of G',
  '¬G·F': 'find the part of F outside G, where a cube of NOT G meets one of F',
  'F−I': 'carve the intersection out of F',
  'G−I': 'carve the intersection out of G',
  F: 'add all of F',
  G: 'add all of G',
};

function sentenceOf({ names, ways, operation }: CubesData, move: LaneMove, goal?: Goal): Sentence {
  const some = (cubes: readonly string[]): string => listed(cubes.map(cubeWords), 'and', 4);
  switch (move.kind) {
    case 'begin':
      return say`${wayTitle(ways.filter((way) => way.operation === operation)[move.lane])}: ${GOALS[move.goal]}.`;
    case 'meet':
      return say`${cubeWords(move.left)} and ${cubeWords(move.right)} clash in no place, so they overlap in ${cubeWords(move.common)}.`;
    case 'overlap':
      return move.cube === move.hole
        ? say`All of ${cubeWords(move.cube)} must go.`
        : say`${cubeWords(move.hole)} lies inside ${cubeWords(move.cube)}, and must be carved out.`;
    case 'carve':
      return say`The red cube has ${clipped(names[move.variable], 32)} = ${move.piece[move.variable] === '0' ? 1 : 0}, so the other half, ${cubeWords(move.piece)}, is safe.`;
    case 'narrow':
      return say`The earlier holes must stay out too, so the new pieces are multiplied with the earlier ones, which leaves ${counted(move.pieces.length, 'cube')}.`;
    default:
      if (move.pieces.length === 0) return say`No cube is left to add.`;
      if (goal?.length === 1)
        return say`${goal} shares nothing with the cubes so far, so it goes in whole: ${some(move.pieces)}.`;
      return move.untouched
        ? say`No hole meets ${some(move.pieces)}, so it stays whole.`
        : say`That leaves ${some(move.pieces)}.`;
  }
}

export function tell(data: CubesData, count: number, { a }: EquivProblem): Telling {
  const output = outputMention(a, data.output);
  const formulas = FORMULAS[data.operation];
  const code: Pseudocode = {
    title: 'Operations on disjoint cubes',
    lines: [...formulas, ...STEPS],
  };
  if (data.ways.length === 0)
    return { sentence: say`${output} has too many disjoint cubes to list.` };
  if (count === 0)
    return {
      sentence: say`F is ${output} in A, and G is ${output} in B, each as cubes that do not overlap. The cubes of the result must not overlap either.`,
      code,
    };
  const move = data.moves[count - 1];
  const goal = data.moves.slice(0, count).findLast((each) => each.kind === 'begin')?.goal;
  const line =
    move.kind === 'begin'
      ? Math.min(move.lane, formulas.length - 1)
      : formulas.length + STEP_OF[move.kind];
  return { sentence: sentenceOf(data, move, goal), code, lines: [line] };
}
