import type { Example } from '../../lab';
import { DIFFEQ, EWF } from './filters';

const group = 'Low power';

export const POWER_EXAMPLES: readonly Example[] = [
  {
    id: 'activity',
    title: 'Bounds on switching activity',
    group,
    source: { name: 'diffeq.c', text: DIFFEQ },
    settings: { units: { mul: 3, alu: 2 }, scheduler: 'list', generator: 'correlated' },
    stage: 'power',
  },
  {
    id: 'low-power',
    title: 'Binding for the least activity',
    group,
    source: { name: 'ewf.c', text: EWF },
    settings: { units: { mul: 2, alu: 3 }, scheduler: 'list', binder: 'low-power' },
    stage: 'search',
  },
];
