import { circuitFormatOf, looksLikeCircuit } from '../../engine/formats/sniff';
import type { Lab } from '../lab';
import { PARTS } from './parts';
import { FIELDS } from './settings';

/** Mapping is what the lab is for, so its settings and examples come first. */
const parts = Object.entries(PARTS)
  .toSorted(([a], [b]) => Number(b === 'mapping') - Number(a === 'mapping'))
  .map(([, part]) => part);

export const poly: Lab = {
  id: 'poly',
  title: 'Map polynomials',
  summary: 'map polynomials to the components of a library, rewrite them, or do algebra on them',
  extensions: ['.poly'],
  // y = a*b + c is also a Boolean equation, so the file's name must be left to decide.
  recognizes: (text) => looksLikeCircuit(text) && !circuitFormatOf(text),
  settingsFor: (source) => parts.map((part) => part.settingsFor?.(source)).find(Boolean),
  schema: {
    fields: Object.fromEntries(
      [...parts.map(({ fields }) => fields), FIELDS].flatMap(Object.entries),
    ),
  },
  stages: Object.values(PARTS).flatMap(({ stages }) => stages),
  outputs: Object.fromEntries(parts.flatMap((part) => Object.entries(part.outputs ?? {}))),
  examples: parts.flatMap(({ examples }) => examples),
};
