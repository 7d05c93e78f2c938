import { LARGEST_PRIME } from '../../../engine/algebra/prime-field';
import type { StageInfo } from '../../lab';
import { type Field, fieldsWith, type SettingsOf } from '../../settings';
import type { PolyPart } from '../part';
import { EXAMPLES } from './examples';

/** Each is a view of the Algebra stage. */
export const OPERATIONS = {
  order: 'Term orders',
  divide: 'Divide',
  basis: 'Basis',
  member: 'Membership',
  simplify: 'Simplify',
  eliminate: 'Eliminate',
  gcd: 'GCD, LCM',
  factor: 'Factor',
} as const;

export type Operation = keyof typeof OPERATIONS;

export function isOperation(stage: string): stage is Operation {
  return Object.hasOwn(OPERATIONS, stage);
}

/** They are set from a bar above the pictures, since no other stage reads them. */
export const FIELDS = {
  algebra: {
    kind: 'choice',
    label: 'Algebra',
    help: 'Run one operation of algebra instead of mapping',
    options: { none: 'None', ...OPERATIONS },
    initial: 'none',
    place: 'hidden',
  },
  order: {
    kind: 'choice',
    label: 'Order',
    help: 'The term order of an algebra operation',
    options: { lex: 'lex', grlex: 'grlex', grevlex: 'grevlex' },
    initial: 'grevlex',
    place: 'hidden',
  },
  variables: {
    kind: 'text',
    label: 'Variables',
    help: 'The greatest variables of the term order; the others follow by the alphabet',
    initial: '',
    example: 'z,y,x',
    place: 'hidden',
  },
  prime: {
    kind: 'number',
    label: 'Prime',
    help: 'Do algebra over GF(p) instead of the rationals',
    least: 2,
    most: LARGEST_PRIME,
    initial: null,
    empty: 'rationals',
    place: 'hidden',
  },
  eliminate: {
    kind: 'text',
    label: 'Eliminate',
    help: 'The variables to eliminate; by default the greatest',
    initial: '',
    example: 's,t',
    place: 'hidden',
  },
  named: {
    kind: 'choice',
    label: 'Read y = … as',
    help: 'Whether algebra reads y = x^2 as a polynomial called y, or as an equation in x and y',
    options: { auto: 'what fits', polynomial: 'a polynomial', equation: 'an equation' },
    initial: 'auto',
    place: 'hidden',
  },
} as const satisfies Record<string, Field>;

export type AlgebraSettings = SettingsOf<typeof FIELDS>;

function stageOf([id, title]: [string, string]): StageInfo {
  return {
    id,
    onDemand: true,
    askedBy: ({ algebra, eliminate }) =>
      algebra === id || (algebra === 'none' && id === 'eliminate' && !!eliminate),
    ...(id === 'order' ? { title: 'Algebra', viewTitle: title } : { title, within: 'order' }),
  };
}

export const ALGEBRA: PolyPart = {
  takesRelations: true,
  fields: fieldsWith({ section: 'Algebra' }, FIELDS),
  stages: Object.entries(OPERATIONS).map(stageOf),
  outputs: { answer: 'the answer of an algebra operation, as polynomials' },
  examples: EXAMPLES,
};
