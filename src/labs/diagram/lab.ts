import { looksLikeCircuit } from '../../engine/formats/sniff';
import { CIRCUIT_EXTENSIONS } from '../circuit-settings';
import { withExercises } from '../exercises';
import type { Lab } from '../lab';
import { ADD } from './add/part';
import { BDD, isBinary } from './bdd/part';
import { MODD } from './modd/part';
import { FIRST_FIELDS, LAST_FIELDS } from './settings';
import { WGL } from './wgl/part';
import { XOR_BDD } from './xor-bdd/part';

const PARTS = [BDD, ADD, MODD, XOR_BDD, WGL];

const settingsFor: NonNullable<Lab['settingsFor']> = (source) =>
  PARTS.map((part) => part.settingsFor?.(source)).find(Boolean);

const lab: Lab = {
  id: 'diagram',
  title: 'Decision diagrams',
  summary: 'build the decision diagram of a formula or a circuit',
  extensions: [...CIRCUIT_EXTENSIONS, ...PARTS.flatMap((part) => part.extensions ?? [])],
  recognizes: (text) => looksLikeCircuit(text) || !!settingsFor({ name: '', text }),
  settingsFor,
  schema: {
    fields: Object.fromEntries(
      [FIRST_FIELDS, ...PARTS.map(({ fields }) => fields), LAST_FIELDS].flatMap(Object.entries),
    ),
  },
  stages: PARTS.flatMap(({ stages }) => stages),
  outputs: Object.fromEntries([
    ['dot', 'a diagram of up to a million nodes for Graphviz'],
    ...PARTS.flatMap((part) => Object.entries(part.outputs ?? {})),
  ]),
  examples: PARTS.flatMap(({ examples }) => examples),
};

export const diagram = withExercises(lab, [
  {
    kind: 'reduce',
    title: 'Reduce a decision tree',
    after: 'reduce',
    example: 'merge leaves, drop 4, merge 5 6',
    size: { of: 'variables', least: 3, usual: 4, most: 4 },
    when: isBinary,
  },
  {
    kind: 'reorder',
    title: 'Reorder the variables',
    after: 'order',
    example: 'b to 1, c down, done',
    size: { of: 'variables', least: 4, usual: 6, most: 8 },
    when: isBinary,
  },
]);
