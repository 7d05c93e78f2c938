/**
 * The light side of practice. An exercise is a stage of its lab, and an attempt at it is a hidden
 * setting, so links, drafts and flags carry attempts as they carry any setting.
 */
import type { Lab, StageInfo } from './lab';
import type { Field, Settings } from './settings';

/** The folder in `labs` that runs, tells and draws the exercises of all labs. */
export const PRACTICE = 'practice';
const PREFIX = 'try-';

export interface ExerciseInfo {
  /** Its folder in the lab's `practice`. No two labs have the same. */
  readonly kind: string;
  readonly title: string;
  /** The stage in which an algorithm does the same work. */
  readonly after: string;
  /** A move or two, as an attempt spells them. */
  readonly example: string;
  /** What the size of a generated exercise counts, and its range. */
  readonly size: {
    readonly of: string;
    readonly least: number;
    readonly usual: number;
    readonly most: number;
  };
  readonly when?: (settings: Settings) => boolean;
}

export function isExercise(stage: string): boolean {
  return stage.startsWith(PREFIX);
}

export function kindOf(stage: string): string {
  return stage.slice(PREFIX.length);
}

export function stageOf(kind: string): string {
  return PREFIX + kind;
}

/** The setting that holds the attempt: `trySchedule`, whose flag is `--try-schedule`. */
export function attemptKey(kind: string): string {
  return stageOf(kind).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function attemptOf(settings: Settings, kind: string): string {
  const attempt = settings[attemptKey(kind)];
  return typeof attempt === 'string' ? attempt : '';
}

/** The lab with a stage and a setting for each exercise. */
export function withExercises(lab: Lab, exercises: readonly ExerciseInfo[]): Lab {
  const stages = exercises.map(({ kind, title, when }): StageInfo => ({
    id: stageOf(kind),
    title,
    when,
    onDemand: true,
    askedBy: (settings) => attemptOf(settings, kind) !== '',
  }));
  const fields = exercises.map(({ kind, title, example }): [string, Field] => [
    attemptKey(kind),
    {
      kind: 'text',
      label: title,
      help: `Your own moves in the exercise “${title}”`,
      initial: '',
      example,
      place: 'hidden',
      section: 'Exercises',
    },
  ]);
  const schema = { ...lab.schema, fields: { ...lab.schema.fields, ...Object.fromEntries(fields) } };
  return { ...lab, exercises, schema, stages: [...lab.stages, ...stages] };
}
