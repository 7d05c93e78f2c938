import type { Output } from '../lab';
import { plainText } from '../sentence';
import type { PracticeData } from './data';
import { percent } from './grade';

function refusalsOf({ turns }: PracticeData): string[] {
  return turns.flatMap(({ kind, sentence }, at) =>
    kind === 'refused' ? `Move ${at}. ${plainText(sentence)}` : [],
  );
}

export function toJson({ data }: Output<PracticeData>): Record<string, unknown> {
  const { complete, progress, score, measure, value, best, bound, own, helped, refused, hints } =
    data.grade;
  return {
    exercise: data.kind,
    problem: data.fingerprint,
    complete,
    score: percent(score),
    progress,
    measure,
    value,
    best,
    bound,
    ownMoves: own,
    helpedMoves: helped,
    illegalMoves: refused,
    hints,
    refusals: refusalsOf(data),
  };
}

export function toText({ data }: Output<PracticeData>): string[] {
  const last = data.turns[data.turns.length - 1];
  const closing =
    last.kind === 'start' || last.kind === 'refused' ? [] : [plainText(last.sentence)];
  return [plainText(data.task), ...refusalsOf(data), ...closing];
}

export function faults(): string[] {
  return [];
}
