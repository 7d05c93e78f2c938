import { type Analysis, analyze } from '../../engine/condition/analyze';
import { conditionOf } from '../../engine/condition/condition';
import type { BoxMove, NodeMove } from '../../engine/condition/moves';
import type { FormMove } from '../../engine/condition/normal-form';
import { readCondition } from '../../engine/condition/read/read';
import { Deadline } from '../../engine/core/budget';
import { openLog } from '../../engine/core/moves';
import type { Design, JobContext, Result } from '../lab';
import type { ConditionData } from './data';
import { labelsOf } from './labels';
import { resultOf } from './output';
import { type ConditionSettings, FIELDS } from './settings';

function notesOf({ wrap, width }: ConditionSettings, { hit }: Deadline): string[] {
  const notes = hit ? ['A search ran out of time, so a faster machine may decide more.'] : [];
  if (!wrap && width !== FIELDS.width.initial)
    notes.push('The width has no effect while wrap-around is off.');
  return notes;
}

export function runJob(design: Design, context: JobContext): Promise<Result<ConditionData>> {
  // Settings are checked against the schema on their way in.
  const settings = design.settings as ConditionSettings;
  const { recording, report } = context;
  const [{ text }] = design.sources;
  const reading = readCondition(text, {
    wrapBits: settings.wrap ? settings.width : undefined,
    question: settings.question === 'auto' ? undefined : settings.question,
  });
  const condition = conditionOf(reading.formula);
  const deadline = new Deadline(settings.timeLimit);
  const [form, recordForms] = openLog<FormMove>(recording);
  const [partition, recordLeaves] = openLog<NodeMove>(recording);
  const [combine, recordJunctions] = openLog<NodeMove>(recording);
  const [refine, recordRefinement] = openLog<BoxMove>(recording);

  const present = (analysis: Analysis): Result<ConditionData> => {
    const { warnings, ...asked } = reading;
    const { marks, ...labels } = labelsOf(text, reading, condition.termOf, analysis.dag);
    const data = { ...asked, ...analysis, ...labels, logs: { form, partition, combine, refine } };
    const notes = notesOf(settings, deadline);
    return { ...resultOf(data, { marks, notes }), diagnostics: warnings };
  };
  const analysis = analyze(condition, {
    mostBoxes: settings.refine,
    deadline,
    recordForms,
    recordLeaves,
    recordJunctions,
    recordRefinement,
    report:
      report &&
      ((soFar) =>
        report({ message: 'Deciding what the boxes left unknown', soFar: present(soFar) })),
  });
  return Promise.resolve(present(analysis));
}
