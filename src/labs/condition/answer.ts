/** What an analysis says to the question that was asked. */
import type { Point } from '../../engine/condition/box';
import { valuesAt } from '../../engine/condition/formula';
import type { ConditionData } from './data';
import { numberText, pointText } from './words';

export interface Answer {
  readonly verdict: 'proved' | 'refuted' | 'unknown';
  readonly counterexample?: Point;
}

export const CLAIMS = { equal: 'Equal', exclusive: 'Exclusive', taken: 'Always taken' };

const PROOFS = {
  equal: 'The two expressions are equal at every point.',
  exclusive: 'The two conditions exclude each other: they are never true together.',
  taken: 'The condition always holds, so its branch is always taken.',
};

export function answerOf({ question, holds, witnesses }: ConditionData): Answer {
  const counterexample = question === 'exclusive' ? witnesses.true : witnesses.false;
  if (counterexample) return { verdict: 'refuted', counterexample };
  return { verdict: holds === 'unknown' ? 'unknown' : 'proved' };
}

function refutation(data: ConditionData, point: Point): string {
  const where = pointText(data, point);
  if (data.question === 'exclusive')
    return `The two conditions do not exclude each other: both hold at ${where}.`;
  if (data.question === 'taken') return `The branch is not always taken: not at ${where}.`;
  const values = valuesAt(data.formula, point);
  const [left, right] = data.sides.map((side) => numberText(values[side], 40));
  return `The two expressions are not equal: at ${where} they are ${left} and ${right}.`;
}

export function answerText(data: ConditionData): string {
  const { holds, witnesses, isAsked, question } = data;
  const { verdict, counterexample } = answerOf(data);
  if (verdict === 'proved' && (isAsked || question !== 'exclusive')) return PROOFS[question];
  if (counterexample && isAsked) return refutation(data, counterexample);
  const found = [
    witnesses.true && `holds at ${pointText(data, witnesses.true)}`,
    witnesses.false && `fails at ${pointText(data, witnesses.false)}`,
  ].filter(Boolean);
  if (holds === 'sometimes') return `The condition ${found.join(', and ')}.`;
  if (holds === 'always') return PROOFS.taken;
  if (holds === 'never') return 'The condition never holds, so its branch is never taken.';
  return `The condition ${found[0]}, and it is unknown whether it ever ${witnesses.true ? 'fails' : 'holds'}: the work ran out. Narrow the ranges, or set a time limit.`;
}
