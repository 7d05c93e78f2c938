import { circuitFormatOf, looksLikeCircuit } from '../../engine/formats/sniff';
import type { Lab } from '../lab';
import { fieldsWith, type Schema, TIME_LIMIT } from '../settings';
import type { PolyPart } from './part';
import { PARTS } from './parts';
import { FIELDS } from './settings';

/** Mapping is what the lab is for, so its settings and examples come first. */
const parts = Object.entries(PARTS)
  .toSorted(([a], [b]) => Number(b === 'mapping') - Number(a === 'mapping'))
  .map(([, part]) => part);

function stagesOf(chosen: (part: PolyPart) => unknown): string[] {
  return parts.filter(chosen).flatMap(({ stages }) => stages.map(({ id }) => id));
}

/** The parts of the usual job feed one another, so each shows the settings of all. */
function fieldsOf(part: PolyPart): Schema['fields'] {
  const stages = stagesOf((other) => (part.runs ? other.runs : other === part));
  return fieldsWith({ stages }, part.fields);
}

/** Algebra has no use for the library or for series. */
const PRICED = stagesOf((part) => part !== PARTS.algebra);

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
      [
        ...parts.map(fieldsOf),
        fieldsWith({ stages: PRICED }, FIELDS),
        { timeLimit: TIME_LIMIT },
      ].flatMap(Object.entries),
    ),
  },
  stages: Object.values(PARTS).flatMap(({ stages }) => stages),
  outputs: Object.fromEntries(parts.flatMap((part) => Object.entries(part.outputs ?? {}))),
  examples: parts.flatMap(({ examples }) => examples),
};
