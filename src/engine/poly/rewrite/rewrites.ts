/** All the rewrites, and the forms that guide a search for a mapping. */
import { InputError } from '../../core/diagnostics';
import type { Budget } from '../../core/budget';
import { dagOf } from '../dag';
import { type Form, pruned } from '../expression';
import type { Library } from '../library';
import { formText } from '../print';
import { eliminate } from './eliminate';
import { factor } from './factor';
import { reduceHeight } from './height';
import { horner } from './horner';
import type { Rewrite, RewriteOptions } from './rewrite';
import { share } from './share';
import { substitute } from './substitute';
import { expand } from './sum-of-products';

export const REWRITES = {
  expand,
  factor,
  horner,
  height: reduceHeight,
  eliminate,
  substitute,
  share,
} as const satisfies Record<string, Rewrite>;

export type RewriteName = keyof typeof REWRITES;

export const REWRITE_NAMES = Object.keys(REWRITES) as RewriteName[];

/** The quick ones come first, in case the budget ends. */
const GUIDES: readonly (readonly RewriteName[])[] = [
  [],
  ['share'],
  ['horner'],
  ['horner', 'share'],
  ['height', 'share'],
  ['expand'],
  ['expand', 'height', 'share'],
  ['expand', 'horner', 'share'],
  ['substitute', 'horner', 'share'],
  ['factor'],
  ['factor', 'share'],
  ['factor', 'height', 'share'],
  ['expand', 'factor', 'share'],
];

/** Distinct forms of the same outputs, the first as it is written. Those past a limit are left out. */
export function rewrittenForms(
  given: Form,
  library: Library,
  budget: Budget,
): { rewrites: readonly RewriteName[]; form: Form }[] {
  const reached = new Map<string, Form | undefined>([['', pruned(given)]]);
  const formAfter = (rewrites: readonly RewriteName[]): Form | undefined => {
    const key = rewrites.join();
    if (reached.has(key)) return reached.get(key);
    const before = formAfter(rewrites.slice(0, -1));
    reached.set(
      key,
      before && !budget.spent
        ? attempt(rewrites[rewrites.length - 1], before, { library, budget })
        : undefined,
    );
    return reached.get(key);
  };
  const seen = new Set<string>();
  return GUIDES.flatMap((rewrites) => {
    const form = formAfter(rewrites);
    const isNew = form && seen.size < seen.add(formText(form)).size;
    return isNew ? { rewrites, form } : [];
  });
}

/** Undefined if the rewrite passes a limit on the size of formulas. */
export function attempt(name: RewriteName, form: Form, options: RewriteOptions): Form | undefined {
  try {
    const result = REWRITES[name](form, options);
    options.budget.spend(dagOf(result).nodes.length);
    return result;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
