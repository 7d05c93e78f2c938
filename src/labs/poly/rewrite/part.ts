import type { RewriteName } from '../../../engine/poly/rewrite/rewrites';
import { type Field, fieldsWith } from '../../settings';
import type { PolyPart } from '../part';
import { EXAMPLES } from './examples';

export const REWRITE_TITLES: Readonly<Record<RewriteName, string>> = {
  expand: 'Expand',
  factor: 'Factor',
  horner: 'Horner',
  height: 'Least height',
  eliminate: 'Eliminate',
  substitute: 'Substitute',
  share: 'Share',
};

export const MOST_REWRITES = 6;

const FIELDS = {
  rewrite: {
    kind: 'text',
    label: 'Rewrite',
    help: `Rewrite instead of mapping, by one or several of ${Object.keys(REWRITE_TITLES).join(', ')}`,
    initial: '',
    example: 'factor,share',
    place: 'hidden',
  },
  hornerOrder: {
    kind: 'text',
    label: 'Order',
    help: 'The variables of Horner’s form, from the outermost',
    initial: '',
    example: 'x,y,z',
    place: 'hidden',
  },
  approximate: {
    kind: 'toggle',
    label: 'Approximate',
    help: 'Turn the functions into polynomials instead of mapping',
    initial: false,
    place: 'hidden',
  },
} as const satisfies Record<string, Field>;

/** The words of a list such as "x, y, z". */
export function wordsIn(list: unknown): string[] {
  return typeof list === 'string' ? (list.match(/[^\s,;>[\]]+/g) ?? []) : [];
}

/** The Rewrites tab opens on Horner's form. */
export function sequenceIn(rewrite: unknown): string[] {
  const words = wordsIn(rewrite).map((word) => word.toLowerCase());
  return words.length > 0 ? words : ['horner'];
}

export const REWRITE: PolyPart = {
  fields: fieldsWith({ section: 'Rewrites and functions' }, FIELDS),
  stages: [
    {
      id: 'rewrite',
      title: 'Rewrites',
      onDemand: true,
      askedBy: ({ rewrite, hornerOrder }) => !!rewrite || !!hornerOrder,
    },
    {
      id: 'approximate',
      title: 'Functions',
      onDemand: true,
      askedBy: ({ approximate }) => approximate === true,
    },
  ],
  outputs: { poly: 'the rewritten or approximated polynomials' },
  examples: EXAMPLES,
};
