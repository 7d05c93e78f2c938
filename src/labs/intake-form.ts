import { type ComponentType, lazy } from 'react';
import type { StageProps } from './view';

export interface IntakeFormProps<Contents = unknown> extends Pick<
  StageProps,
  'settings' | 'changeSettings'
> {
  /** What the lab's intake found in the file. */
  readonly contents: Contents;
}

const FORMS = import.meta.glob<{ IntakeForm: ComponentType<IntakeFormProps> }>(
  './*/intake-form.tsx',
);

/** By lab, the form for the settings that say how a file is read. */
export const INTAKE_FORMS = Object.fromEntries(
  Object.entries(FORMS).map(([path, load]) => [
    path.split('/')[1],
    lazy(async () => ({ default: (await load()).IntakeForm })),
  ]),
);
