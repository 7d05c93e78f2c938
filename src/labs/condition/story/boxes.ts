import { countsOf, TRUTHS } from '../../../engine/condition/box';
import type { BoxMove, NodeMove, Patch } from '../../../engine/condition/moves';
import { counted, listed } from '../../../engine/core/words';
import type { Mention, Pseudocode, Sentence, Telling } from '../../lab';
import { say } from '../../sentence';
import { type ConditionData, nodeSubject, rootOf } from '../data';
import {
  boxText,
  JUNCTION_SIGNS,
  nameOf,
  numberText,
  pointsText,
  pointText,
  rangeText,
  sideText,
} from '../words';
import { mention } from './form';
import { COMBINE, PARTITION, REFINE } from './pseudocode';

type Move<Kind> = Extract<BoxMove, { kind: Kind }>;
type Told = [sentence: Sentence, ...lines: number[]];

const COLORS: Partial<Record<Patch['truth'], number>> = { true: 0, false: 1 };

function truth({ truth: text }: Pick<Patch, 'truth'>): Mention {
  return { text, color: COLORS[text] };
}

function boxes(count: number): string {
  return counted(count, 'box', 'boxes');
}

function tellMerge(data: ConditionData, { from, to: [whole], axis }: Move<'merge'>): Sentence {
  return say`${from.length} ${truth(whole)} boxes lie face to face along ${nameOf(data, axis)}, and merge into ${boxText(data, whole.box)}.`;
}

function tellFixed(data: ConditionData, { node, to }: NodeMove): Sentence {
  return say`${mention(data, node)} needs one box only: by its normal form it is ${truth(to[0])} everywhere.`;
}

function tellLeafMove(data: ConditionData, move: NodeMove): Told {
  const polynomial = data.polynomials[move.node];
  const [first] = move.to;
  switch (move.kind) {
    case 'start':
      return [
        say`${mention(data, move.node)} can change its truth only where ${polynomial} meets 0. At first that may be anywhere.`,
        0,
      ];
    case 'narrow': {
      const where =
        move.axis === undefined
          ? `On ${boxText(data, first.box)}`
          : `Where ${sideText(data, first.box, move.axis)} in this box`;
      return [
        say`${where}, ${polynomial} lies in ${rangeText(move.values)}, so ${move.axis === undefined ? 'the box holds no root' : 'that slab holds no root and is cut off'}.`,
        2,
      ];
    }
    case 'zero':
      return [
        say`The box narrows no further, but ${nameOf(data, move.axis)} spans 0. It is cut below and above 0, where intervals are tighter.`,
        3,
      ];
    case 'grid': {
      const spaces = `The search ends with ${counted(move.rootSpaces, 'root space')}`;
      if (move.to.length === 0) return [say`${spaces}, and no box is free of roots.`, 4];
      return move.isCut
        ? [
            say`${spaces}. Their borders, extended, cut the rest into ${boxes(move.to.length)} without a root.`,
            4,
          ]
        : [
            say`${spaces}. Extending their borders would make too many boxes, so the ${boxes(move.to.length)} without a root stay as they were cut.`,
            4,
          ];
    }
    case 'evaluate':
      return move.point
        ? [
            say`${boxText(data, first.box)} has no root, so one point speaks for it: at ${pointText(data, move.point)} the polynomial is ${numberText(move.values[0])}, and the box is ${truth(first)}.`,
            5,
          ]
        : [
            say`On the root space ${boxText(data, first.box)} the polynomial lies in ${rangeText(move.values)}, so the box is ${truth(first)}.`,
            6,
          ];
    case 'merge':
      return [tellMerge(data, move), 7];
    default:
      return [tellFixed(data, move)];
  }
}

function tally(patches: readonly Patch[]): string {
  return listed(
    TRUTHS.flatMap((each) => {
      const count = patches.filter((patch) => patch.truth === each).length;
      return count > 0 ? `${count} ${each}` : [];
    }),
  );
}

function tellJunctionMove(data: ConditionData, move: NodeMove): Told {
  const { kind } = data.dag.nodes[move.node];
  switch (move.kind) {
    case 'negate':
      return [
        say`${mention(data, move.node)} has the ${boxes(move.to.length)} of its operand, with true and false swapped. Unknown stays unknown.`,
        1,
      ];
    case 'overlap': {
      const sign = kind === 'leaf' ? '' : JUNCTION_SIGNS[kind];
      return [
        say`The ${truth(move.left)} box ${boxText(data, move.left.box)} of the left operand meets ${move.right.length} of the right one’s ${boxes(move.among)} (${tally(move.right)}; the R-tree took ${counted(move.tests, 'test')}). ${sign} makes that ${tally(move.to)}.`,
        3,
        4,
      ];
    }
    case 'crowded':
      return [
        say`The operands of ${mention(data, move.node)} overlap in more than ${boxes(move.most)}. It starts as one unknown box, and is left to refinement.`,
        3,
      ];
    case 'merge':
      return [tellMerge(data, move), 5];
    default:
      return [tellFixed(data, move), 0];
  }
}

function tellCut(data: ConditionData, { axis, from: [whole], to }: Move<'refine'>): Told {
  const [first, second] = to;
  const box = boxText(data, whole.box);
  if (axis === undefined)
    return [
      say`On ${box} the intervals of the whole condition leave no doubt: it is ${truth(first)}.`,
      0,
    ];
  const [one, other] = [first, second].map((part) => sideText(data, part.box, axis));
  if (first.truth !== 'unknown')
    return [
      say`Of ${box}, the part with ${one} is ${truth(first)} by its intervals, and is cut off. The rest is ${truth(second)}.`,
      1,
    ];
  return [
    say`No half of ${box} is decided, so its longest side is cut: into ${one} and ${other}.`,
    2,
  ];
}

function telling(code: Pseudocode, [sentence, ...lines]: Told, node?: number): Telling {
  return { sentence, lines, code, subject: node === undefined ? undefined : nodeSubject(node) };
}

export function tellPartition(data: ConditionData, at: number): Telling {
  const move = data.logs.partition.moves[at - 1] as NodeMove | undefined;
  if (move) return telling(PARTITION, tellLeafMove(data, move), move.node);
  return telling(PARTITION, [
    say`Each simple condition cuts the domain into boxes, without looking at single points. The curve shows where its polynomial is 0.`,
  ]);
}

export function tellCombine(data: ConditionData, at: number): Telling {
  const move = data.logs.combine.moves[at - 1] as NodeMove | undefined;
  if (move) return telling(COMBINE, tellJunctionMove(data, move), move.node);
  return telling(COMBINE, [
    rootOf(data) === 0
      ? say`This is one simple condition, so there is nothing to combine. Join another to it with && or ||.`
      : say`The boxes of the simple conditions now flow through the DAG, by Kleene’s logic of true, false and unknown.`,
  ]);
}

export function tellRefine(data: ConditionData, at: number): Telling {
  const move = data.logs.refine.moves[at - 1] as BoxMove | undefined;
  if (move?.kind === 'refine') return telling(REFINE, tellCut(data, move));
  if (move?.kind === 'merge') return telling(REFINE, [tellMerge(data, move), 3]);
  const { unknown } = countsOf(data.partitions[rootOf(data)]);
  return telling(REFINE, [
    unknown === 0n
      ? say`No box is unknown, so there is nothing to refine.`
      : say`Unknown boxes still hold ${pointsText(unknown)}. They are cut further, the largest first, while the budget lasts.`,
  ]);
}
