import { looksLikeCircuit } from '../../engine/formats/sniff';
import { CIRCUIT_EXTENSIONS } from '../circuit-settings';
import { withExercises } from '../exercises';
import type { Lab, StageInfo } from '../lab';
import { PARTS, taskOf } from './parts';
import { FIRST_FIELDS, LAST_FIELDS } from './settings';

const parts = Object.values(PARTS);

/** Shows a stage only while its task runs. */
function during(folder: string, stage: StageInfo): StageInfo {
  return {
    ...stage,
    when: (settings) => taskOf(settings) === folder && (stage.when?.(settings) ?? true),
  };
}

const lab: Lab = {
  id: 'arith',
  title: 'Prove arithmetic',
  summary: 'prove an arithmetic circuit, or find the polynomial that it computes',
  extensions: [...CIRCUIT_EXTENSIONS, ...parts.flatMap((part) => part.extensions ?? [])],
  recognizes: looksLikeCircuit,
  settingsFor: (source) => parts.map((part) => part.settingsFor?.(source)).find(Boolean),
  schema: {
    fields: Object.fromEntries(
      [FIRST_FIELDS, ...parts.map(({ fields }) => fields), LAST_FIELDS].flatMap(Object.entries),
    ),
  },
  stages: Object.entries(PARTS).flatMap(([folder, { stages }]) =>
    stages.map((stage) => during(folder, stage)),
  ),
  outputs: Object.fromEntries(parts.flatMap((part) => Object.entries(part.outputs ?? {}))),
  examples: parts.flatMap(({ examples }) => examples),
};

export const arith = withExercises(lab, [
  {
    kind: 'substitute',
    title: 'Substitute the gates',
    after: 'rewrite',
    example: 's1, k1',
    size: { of: 'adders', least: 2, usual: 3, most: 5 },
    when: (settings) => taskOf(settings) === 'prove',
  },
]);
