/** Reduces each output modulo 2^m, compares two if asked, and offers the reduced forms to mapping. */
import { groupBy, leastBy, sum } from '../../../engine/core/arrays';
import { Budget } from '../../../engine/core/budget';
import { InputError, inSetting } from '../../../engine/core/diagnostics';
import { openLog } from '../../../engine/core/moves';
import { clipped, counted, grouped, listed } from '../../../engine/core/words';
import { costOf } from '../../../engine/poly/cost';
import { dagOf } from '../../../engine/poly/dag';
import { type Form, pruned } from '../../../engine/poly/expression';
import { expandModulo, ringOf } from '../../../engine/poly/ring/expand';
import { reduce, type ReduceMove } from '../../../engine/poly/ring/reduce';
import {
  difference,
  exprOfTerms,
  type Ring,
  type Term,
  termsText,
} from '../../../engine/poly/ring/terms';
import { compareModulo, runModulo } from '../../../engine/poly/ring/verify';
import { findWitness } from '../../../engine/poly/ring/witness';
import type { Check, Figure } from '../../lab';
import type { SettingsOf } from '../../settings';
import type { PartInput, PartResult } from '../part';
import type { Comparison, OutputMove, Reduction, RingData } from './data';
import type { RING_FIELDS } from './part';
import { pointText } from './words';

const WORK = 10_000_000;
/** With a time limit, memory is what bounds the work. */
const LIFTED_WORK = 100_000_000;

const TOO_LARGE: PartResult<RingData> = {
  status: 'unknown',
  diagnostics: [
    {
      severity: 'error',
      message:
        'The canonical form has too many terms to work out. Give the inputs fewer bits, lower the degrees, or set a time limit.',
    },
  ],
};

/** The lines that one output needs, with that output last. */
function formOf(source: Form, name: string): Form {
  return pruned(source.map((line) => ({ ...line, isOutput: line.name === name })));
}

function lineOf(name: string, terms: readonly Term[], ring: Ring): Form {
  return [{ name, expr: exprOfTerms(terms, ring), isOutput: true }];
}

function pairNamed(text: string, reductions: readonly Reduction[]): Reduction[] {
  const names = text.split(/[\s,=]+/).filter(Boolean);
  const pair = names.flatMap((name) => reductions.find((each) => each.name === name) ?? []);
  if (names.length === 2 && pair.length === 2) return pair;
  const known = listed(
    reductions.map(({ name }) => clipped(name, 30)),
    'and',
    8,
  );
  throw new InputError(`Compare takes two outputs with a comma between. The outputs are ${known}.`);
}

function compared(pair: Reduction[], source: Form, ring: Ring, budget: Budget): Comparison {
  const terms = difference(pair[0].after, pair[1].after, ring.bits);
  const reduced = reduce(terms, ring, { budget }) ?? terms;
  if (reduced.length === 0) return { pair, difference: reduced };
  const point = findWitness(reduced, ring.bits);
  const values = pair.map(({ name }) => runModulo(dagOf(formOf(source, name)), ring, point));
  return { pair, difference: reduced, witness: { point, values } };
}

/** Each claim is a name and two forms. */
function sameFunctions(
  name: string,
  claims: readonly (readonly [Form, Form])[],
  ring: Ring,
): Check {
  const agreements = claims.map(([a, b]) => compareModulo(a, b, ring));
  const mismatch = agreements.find((each) => each.mismatch)?.mismatch;
  if (mismatch) return { name, passed: false, detail: `not at ${pointText(mismatch, ring)}` };
  const points = counted(sum(agreements.map((each) => each.points)), 'input');
  const isProof = agreements.every((each) => each.isProof);
  const detail = isProof ? `proved by the ${points} that decide it` : `tested on ${points}`;
  return { name, passed: true, detail };
}

function comparisonCheck({ pair, witness }: Comparison, source: Form, ring: Ring): Check {
  if (witness)
    return { name: 'The counterexample replays', passed: witness.values[0] !== witness.values[1] };
  const [a, b] = pair.map(({ name }) => formOf(source, name));
  return sameFunctions('The two formulas agree as written', [[a, b]], ring);
}

function figuresOf({ reductions, comparison, ring }: RingData): Figure[] {
  const [before, after] = (['before', 'after'] as const).map((side) =>
    grouped(sum(reductions.map((reduction) => reduction[side].length))),
  );
  const help = `Of the expanded source, and of its canonical form modulo 2^${ring.bits}`;
  const terms = { label: 'Terms', value: `${before} → ${after}`, help };
  if (!comparison) return [terms];
  const verdict: Figure = {
    label: comparison.pair.map(({ name }) => clipped(name, 12)).join(' = '),
    value: comparison.witness ? 'Refuted' : 'Proved',
    verdict: comparison.witness ? 'refuted' : 'proved',
    help: 'Two polynomials are one function just when their canonical forms are the same',
  };
  return [verdict, terms];
}

function twinNotes({ reductions, ring }: RingData): string[] {
  const groups = [...groupBy(reductions, ({ after }) => termsText(after, ring)).values()];
  return groups
    .filter((group) => group.length > 1)
    .slice(0, 3)
    .map((group) => {
      const names = listed(
        group.map(({ name }) => clipped(name, 30)),
        'and',
        5,
      );
      return `${names} are the same function modulo 2^${ring.bits}.`;
    });
}

/** The canonical forms, and for each output the form that takes least area as it stands. */
function offersOf({ reductions, ring }: RingData, { library }: PartInput, budget: Budget): Form[] {
  const canonical = reductions.flatMap(({ name, after }) => lineOf(name, after, ring));
  const cheapest = reductions.flatMap(({ name, before, after }) => {
    const lean = reduce(before, ring, { budget, wholeTerms: true }) ?? before;
    const forms = [before, lean, after].map((terms) => lineOf(name, terms, ring));
    return leastBy(forms, (form) => costOf(dagOf(form), library).area) ?? [];
  });
  return [cheapest, canonical];
}

export function runPart(input: PartInput): PartResult<RingData> {
  // Settings are checked against the schema on their way in, and this part runs only with a modulus.
  const { moduloBits, compare } = input.settings as SettingsOf<typeof RING_FIELDS>;
  const { source, deadline } = input;
  const ring = ringOf(source, moduloBits ?? 1);
  const budget = new Budget(deadline.explicit ? LIFTED_WORK : WORK, deadline);
  const [log, record] = openLog<OutputMove>(true);
  let removals = 0;
  const reductions = [...expandModulo(source.lines, ring)].map(([name, before], output) => {
    const note = (move: ReduceMove): void => {
      if (move.removed) removals++;
      record?.({ ...move, output });
    };
    return { name, before, after: reduce(before, ring, { budget }, note) ?? [] };
  });
  const comparison = compare.trim()
    ? compared(
        inSetting('compare', () => pairNamed(compare, reductions)),
        source.lines,
        ring,
        budget,
      )
    : undefined;
  if (budget.spent) return TOO_LARGE;

  const data: RingData = { ring, reductions, moves: log.moves, removals, comparison };
  const claims = reductions.map(
    ({ name, after }) => [formOf(source.lines, name), lineOf(name, after, ring)] as const,
  );
  const checks = [
    sameFunctions('The canonical form is the same function', claims, ring),
    ...(comparison ? [comparisonCheck(comparison, source.lines, ring)] : []),
  ];
  const hasFailed = checks.some(({ passed }) => !passed);
  return {
    status: hasFailed ? 'failed' : comparison?.witness ? 'refuted' : 'done',
    diagnostics: [],
    offers: offersOf(data, input, budget),
    output: {
      summary: '',
      figures: figuresOf(data),
      checks,
      notes: comparison ? [] : twinNotes(data),
      artifacts: [],
      marks: [],
      words: [],
      moves: { reduce: [log.moves.length, log.total], ...(comparison && { same: [2, 2] }) },
      data,
    },
  };
}
