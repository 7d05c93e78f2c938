import type { Output, Telling } from '../lab';
import { say } from '../sentence';
import type { ConditionData } from './data';
import { tellAnswer } from './story/answer';
import { tellCombine, tellPartition, tellRefine } from './story/boxes';
import { tellForm } from './story/form';

const STORIES: Record<string, (data: ConditionData, move: number) => Telling> = {
  form: tellForm,
  partition: tellPartition,
  combine: tellCombine,
  refine: tellRefine,
  answer: tellAnswer,
};

export function tell({ data, moves }: Output<ConditionData>, stage: string, move: number): Telling {
  const telling = STORIES[stage](data, move);
  const [kept, total] = moves[stage];
  if (move < kept || kept === total) return telling;
  const sentence = say`Of ${total} moves only the first ${kept} are kept; this is the result of all.`;
  return { sentence, code: telling.code, lines: [] };
}
