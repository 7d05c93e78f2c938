import { looksLikeCircuit } from '../../engine/formats/sniff';
import { CIRCUIT_EXTENSIONS, CIRCUIT_OUTPUTS } from '../circuit-settings';
import { withExercises } from '../exercises';
import type { Lab } from '../lab';
import { EXAMPLES } from './examples';
import { FIELDS } from './settings';

const lab: Lab = {
  id: 'factor',
  title: 'Factor logic',
  summary: 'extract the common factors of a circuit, serially or in parallel',
  extensions: CIRCUIT_EXTENSIONS,
  recognizes: looksLikeCircuit,
  schema: { fields: FIELDS },
  stages: [
    { id: 'kernels', title: 'Kernels' },
    { id: 'workers', title: 'Workers', when: ({ strategy }) => strategy !== 'serial' },
    { id: 'extract', title: 'Extract' },
    { id: 'result', title: 'Result' },
    { id: 'speed-up', title: 'Speed-up', onDemand: true },
  ],
  outputs: CIRCUIT_OUTPUTS,
  examples: EXAMPLES,
};

export const factor = withExercises(lab, [
  {
    kind: 'rectangle',
    title: 'Choose rectangles',
    after: 'extract',
    example: 'a + b, a + c in F/de G/f',
    size: { of: 'cubes', least: 10, usual: 12, most: 14 },
  },
]);
