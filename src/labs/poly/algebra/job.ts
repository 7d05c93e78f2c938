/** Runs the operations of algebra that are asked for. */
import { DEFAULT_WORK, withinBudget } from '../../../engine/algebra/work';
import { sum } from '../../../engine/core/arrays';
import { Budget } from '../../../engine/core/budget';
import { counted, grouped } from '../../../engine/core/words';
import type { Figure, JobContext, Remedy } from '../../lab';
import type { PartInput, PartResult } from '../part';
import { Checks } from './checks';
import type { AlgebraData, Problem, Study } from './data';
import { Notebook } from './notebook';
import { SOLVERS } from './operations';
import { type AlgebraSettings, isOperation } from './part';
import { readProblem, SettingError } from './problem';
import { answerLines, fieldText, isComplete, stopText } from './words';

function answerFigures({ operation, answer }: Study): Figure[] {
  const count = (label: string, value: number, help: string): Figure[] => [
    { label, value: grouped(value), help },
  ];
  if (!answer)
    return [{ label: 'Answer', value: 'Unknown', verdict: 'unknown', help: 'The budget ran out' }];
  const { polynomials, factored, isMember } = answer;
  if (isMember !== undefined) {
    const [value, verdict] = isMember
      ? (['Proved', 'proved'] as const)
      : (['Refuted', 'refuted'] as const);
    const help = 'A polynomial is in an ideal just when its remainder by a Gröbner basis is 0';
    return [{ label: 'In the ideal', value, verdict, help }];
  }
  if (factored) {
    const factors = factored.flatMap((each) => each.factors);
    const help = 'Each as often as it divides, without constants';
    const [figure] = count('Factors', sum(factors.map(({ multiplicity }) => multiplicity)), help);
    const isProved = factors.every(({ isIrreducible }) => isIrreducible);
    return [{ ...figure, quality: isProved ? 'irreducible' : 'there may be more' }];
  }
  if (operation === 'basis' || operation === 'eliminate')
    return count('Polynomials', polynomials.length, 'In the reduced basis of the answer');
  const terms = sum(polynomials.map(({ polynomial }) => polynomial.terms.length));
  return count('Terms', terms, 'In the answer');
}

function figuresOf(study: Study): Figure[] {
  const field = { label: 'Field', value: fieldText(study.ring), help: 'Of the coefficients' };
  if (!study.counts) return [...answerFigures(study), field];
  const { divided, vanished, coprime, chain } = study.counts;
  return [
    ...answerFigures(study),
    field,
    {
      label: 'Pairs divided',
      value: grouped(divided),
      help: `S-polynomials that were divided by the basis. The remainder was 0 for ${grouped(vanished)}`,
    },
    {
      label: 'Skipped',
      value: grouped(coprime + chain),
      help: `${counted(coprime, 'pair')} with coprime leading monomials, and ${grouped(chain)} by the chain criterion`,
    },
  ];
}

function remediesFor({ ring, counts }: Study, { deadline }: PartInput): Remedy[] {
  const offers: [boolean, Remedy][] = [
    [!!counts && ring.order === 'lex', { label: 'Use grevlex', settings: { order: 'grevlex' } }],
    [!!counts && !ring.characteristic, { label: 'Use GF(32003)', settings: { prime: 32_003 } }],
    [!deadline.explicit, { label: 'Allow 60 seconds', settings: { timeLimit: 60 } }],
  ];
  return offers.flatMap(([helps, remedy]) => (helps ? remedy : []));
}

function solve(problem: Problem, { deadline }: PartInput, checks: Checks, recording: boolean) {
  const budget = new Budget(deadline.explicit ? Infinity : DEFAULT_WORK, deadline);
  const book = new Notebook(budget, checks, recording);
  const answer = withinBudget(() => SOLVERS[problem.operation](problem, book));
  const study: Study = { ...problem, chapters: book.chapters, counts: book.counts, answer };
  return { study, moves: [book.kept, book.total] as const };
}

function runStudies(input: PartInput, context: JobContext): PartResult<AlgebraData> {
  // Settings are checked against the schema on their way in.
  const settings = input.settings as AlgebraSettings;
  const read = context.studies
    .filter(isOperation)
    .map((operation) => readProblem(input.source, operation, settings));
  const checks = new Checks(input.deadline);
  const runs = read.map(({ problem }) => solve(problem, input, checks, context.recording));
  const studies = runs.map(({ study }) => study);
  const stopped = studies.find((study) => !isComplete(study));
  const isRefuted = studies.some(({ answer }) => answer?.isMember === false);
  const hasFailed = checks.finished.some(({ passed }) => !passed);
  const text = `${studies.flatMap(answerLines).join('\n')}\n`;
  const artifact = { id: 'answer', title: 'The answer (.poly)', file: 'answer.poly', text };
  return {
    status: hasFailed ? 'failed' : isRefuted ? 'refuted' : stopped ? 'unknown' : 'done',
    diagnostics: stopped
      ? [{ severity: 'warning', message: stopText(stopped, input.deadline.hit) }]
      : [],
    remedies: stopped && remediesFor(stopped, input),
    output: {
      summary: '',
      figures: [...new Map(studies.flatMap(figuresOf).map((each) => [each.label, each])).values()],
      checks: checks.finished,
      notes: [...new Set(read.flatMap(({ notes }) => notes)), ...checks.notes],
      artifacts: studies.some(({ answer }) => answer) ? [artifact] : [],
      marks: [],
      words: [],
      moves: Object.fromEntries(runs.map(({ study, moves }) => [study.operation, moves])),
      data: { studies },
    },
  };
}

export function runPart(input: PartInput, context: JobContext): PartResult<AlgebraData> {
  try {
    return runStudies(input, context);
  } catch (error) {
    if (!(error instanceof SettingError)) throw error;
    return { status: 'invalid', diagnostics: [error.diagnostic], remedies: [error.remedy] };
  }
}
