/** The Rewrites stage: applies the rewrites in turn, and checks the result. */
import { Budget } from '../../../engine/core/budget';
import { InputError, inSetting } from '../../../engine/core/diagnostics';
import { clipped, listed } from '../../../engine/core/words';
import { type Cost, costOf } from '../../../engine/poly/cost';
import { dagOf } from '../../../engine/poly/dag';
import { allNames, type Form, pruned } from '../../../engine/poly/expression';
import { exprText } from '../../../engine/poly/print';
import {
  attempt,
  REWRITE_NAMES,
  type RewriteName,
  REWRITES,
} from '../../../engine/poly/rewrite/rewrites';
import { agreeAtPoints, expandAlike, POINTS } from '../../../engine/poly/verify';
import type { Check, JobContext, Output } from '../../lab';
import type { PartInput } from '../part';
import type { RewriteData, Rewriting, Scene } from './data';
import { costNotes, exitsOf, Film, frameOf, sourceText } from './frames';
import { MOST_REWRITES, REWRITE_TITLES, sequenceIn, wordsIn } from './part';
import { costFigures } from './words';

const WORK = 10_000_000;
const RIVAL_WORK = 1_000_000;
/** Past this many nodes, the other rewrites are not tried for comparison. */
const LARGEST_RIVALED = 1000;

function sequenceOf(setting: unknown): RewriteName[] {
  const words = sequenceIn(setting);
  if (words.length > MOST_REWRITES) throw new InputError(`Give at most ${MOST_REWRITES} rewrites.`);
  return words.map((word) => {
    const name = REWRITE_NAMES.find((each) => each === word);
    if (name) return name;
    throw new InputError(
      `There is no rewrite "${clipped(word, 30)}". There are ${listed(REWRITE_NAMES)}.`,
    );
  });
}

/** What each rewrite reaches by itself. `first` is the end of the one that has run. */
function rivalsOf(
  form: Form,
  order: string[],
  first: Scene,
  { library, deadline }: PartInput,
): Rewriting['rivals'] {
  const isSmall = dagOf(form).nodes.length <= LARGEST_RIVALED;
  const costs = REWRITE_NAMES.flatMap((name): [RewriteName, Cost][] => {
    if (name === first.rewrite) return [[name, first.frame.cost]];
    if (!isSmall) return [];
    const budget = new Budget(RIVAL_WORK, deadline);
    const result = attempt(name, form, { library, order, budget });
    return result && !budget.spent ? [[name, costOf(dagOf(result), library)]] : [];
  });
  return Object.fromEntries(costs);
}

function checksOf(before: Form, after: Form): { checks: Check[]; notes: string[] } {
  const tested = {
    name: 'Agrees with the source at random points',
    passed: agreeAtPoints(before, after),
    detail: `a test at ${POINTS} points`,
  };
  const passed = expandAlike(before, after);
  if (passed === undefined)
    return {
      checks: [tested],
      notes: ['The forms are too large to expand, so they are only tested.'],
    };
  return { checks: [tested, { name: 'Expands back to the source', passed }], notes: [] };
}

export function rewriteSource(
  given: Form,
  input: PartInput,
  { recording }: JobContext,
): Output<RewriteData> {
  const { source, library, settings, deadline } = input;
  const sequence = inSetting('rewrite', () => sequenceOf(settings.rewrite));
  const order = wordsIn(settings.hornerOrder);
  const start = pruned(given);
  const before = frameOf(start, library);
  const notes: string[] = [];
  const strangers = order.filter((name) => !allNames(start).includes(name));
  if (sequence.includes('horner') && strangers.length > 0)
    notes.push(`The order names ${clipped(listed(strangers), 60)}, which no formula uses.`);

  const scenes: Scene[] = [];
  let form = given;
  for (const name of sequence) {
    const film = recording ? new Film(name, library) : undefined;
    const budget = new Budget(deadline.explicit ? Infinity : WORK, deadline);
    form = REWRITES[name](form, { library, order, budget }, film?.record);
    scenes.push(...(film?.finish(form) ?? []));
    if (budget.spent) {
      const limit = deadline.hit ? 'the time limit' : 'its bound on work, which a time limit lifts';
      notes.push(
        `${REWRITE_TITLES[name]} stopped at ${limit}. The result is right, but may not be finished.`,
      );
    }
  }
  const cost = costOf(dagOf(form), library);
  const text = sourceText(form, source);
  const firstEnd = scenes.find(({ kind }) => kind === 'done');
  const rewriting: Rewriting = {
    sequence,
    before,
    scenes,
    cost,
    text,
    lines: form.map(({ name, expr }) => [name, exprText(expr)]),
    rivals: firstEnd ? rivalsOf(given, order, firstEnd, input) : {},
  };
  const checked = checksOf(start, form);
  return {
    summary: '',
    figures: costFigures(before.cost, cost),
    checks: checked.checks,
    notes: [...notes, ...checked.notes, ...costNotes(form, input)],
    ...exitsOf(text, 'rewritten', input),
    marks: [],
    words: [],
    moves: { rewrite: [scenes.length, scenes.length] },
    data: { rewriting },
  };
}
