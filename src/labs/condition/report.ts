import { countsOf, type Point, TRUTHS } from '../../engine/condition/box';
import type { Output } from '../lab';
import { plainText } from '../sentence';
import { answerOf, answerText } from './answer';
import type { ConditionData } from './data';
import { tellAttempt } from './story/answer';

type Json = Record<string, unknown>;

function pointJson({ formula }: ConditionData, point?: Point): Json | undefined {
  return (
    point && Object.fromEntries(point.map((value, at) => [formula.variables[at].name, `${value}`]))
  );
}

function byTruth(valueOf: (truth: (typeof TRUTHS)[number]) => unknown): Json {
  return Object.fromEntries(TRUTHS.map((truth) => [truth, valueOf(truth)]));
}

export function toJson({ data }: Output<ConditionData>): Json {
  const { holds, points, witnesses, cells, attempts, question, isAsked } = data;
  const { verdict, counterexample } = answerOf(data);
  const inBoxes = countsOf(cells);
  return {
    holds,
    points: byTruth((truth) => String(points[truth])),
    witnesses: { true: pointJson(data, witnesses.true), false: pointJson(data, witnesses.false) },
    ...(isAsked && { question, verdict, counterexample: pointJson(data, counterexample) }),
    decidedBy: attempts.find((attempt) => attempt.holds !== 'unknown')?.method,
    boxes: byTruth((truth) => cells.filter((cell) => cell.truth === truth).length),
    pointsInBoxes: byTruth((truth) => String(inBoxes[truth])),
  };
}

export function toText({ data }: Output<ConditionData>): string[] {
  const { points, attempts } = data;
  return [
    ...attempts.map((_, at) => plainText(tellAttempt(data, at))),
    `Points: ${TRUTHS.map((truth) => `${points[truth]} ${truth}`).join(', ')}.`,
    answerText(data),
  ];
}

export function faults(): string[] {
  return [];
}
