import type { Lab } from '../lab';
import { EXAMPLES } from './examples';
import { FIELDS } from './settings';

export const condition: Lab = {
  id: 'condition',
  title: 'Analyze a condition',
  summary: 'find where an integer condition holds; prove equality or mutual exclusion',
  extensions: ['.cond'],
  schema: { fields: FIELDS },
  stages: [
    { id: 'form', title: 'Normal form' },
    { id: 'partition', title: 'Partition' },
    { id: 'combine', title: 'Combine' },
    { id: 'refine', title: 'Refine' },
    { id: 'answer', title: 'Answer' },
  ],
  outputs: { csv: 'the boxes as CSV' },
  examples: EXAMPLES,
};
