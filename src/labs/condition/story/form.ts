import type { FormMove } from '../../../engine/condition/normal-form';
import { clipped, counted } from '../../../engine/core/words';
import type { Mention, Sentence, Telling } from '../../lab';
import { say } from '../../sentence';
import { type ConditionData, nodeSubject } from '../data';
import { rangeText, RELATION_SIGNS } from '../words';
import { FORM } from './pseudocode';

export function mention({ labels }: ConditionData, node: number): Mention {
  return { text: clipped(labels[node], 60), subject: nodeSubject(node) };
}

export function formText({ dag, polynomials }: ConditionData, at: number): string {
  const node = dag.nodes[at];
  return node.kind === 'leaf' ? `${polynomials[at]} ${RELATION_SIGNS[node.relation]} 0` : '';
}

function tellLeaf(data: ConditionData, move: Extract<FormMove, { kind: 'leaf' }>): Sentence {
  const { node, fixed, values, bySquares } = move;
  const opening = say`${mention(data, node)} becomes ${formText(data, node)}`;
  const bounds = `${bySquares ? 'with its squares completed, ' : ''}the left side lies in ${rangeText(values)}`;
  if (!fixed) return say`${opening}: ${bounds}, which decides nothing yet.`;
  const spansRoot = values[0] < 0n && values[1] > 0n;
  const reason = spansRoot
    ? 'the common factor of the coefficients does not divide the constant, so the left side is never 0'
    : values[0] === values[1]
      ? 'no variable is left'
      : bounds;
  return say`${opening}, which is always ${fixed}: ${reason}.`;
}

export function tellForm(data: ConditionData, at: number): Telling {
  const move = data.logs.form.moves[at - 1] as FormMove | undefined;
  if (!move) {
    const sentence = say`Each simple condition is first written as one polynomial against 0. That alone decides many questions.`;
    return { sentence, code: FORM, lines: [] };
  }
  const told = { code: FORM, subject: nodeSubject(move.node) };
  if (move.kind === 'leaf')
    return { ...told, sentence: tellLeaf(data, move), lines: move.fixed ? [1, 2] : [1] };
  const { node, fixed, leaves, subjects } = move;
  const asks = `its ${counted(leaves, 'simple condition')} ${leaves === 1 ? 'asks' : 'ask'} about ${counted(subjects, 'polynomial')}`;
  const sentence = fixed
    ? say`${mention(data, node)} is always ${fixed}: ${asks}, and no value of ${subjects === 1 ? 'it' : 'theirs'} gives another truth.`
    : say`The normal form leaves ${mention(data, node)} open: ${asks}, whose values alone do not settle it.`;
  return { ...told, sentence, lines: fixed ? [4, 5] : [4] };
}
