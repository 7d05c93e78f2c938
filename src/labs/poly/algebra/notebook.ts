/** Runs the algorithms of one operation on one budget, and keeps their moves and their checks. */
import { divide, type Division, type DivisionMove } from '../../../engine/algebra/division';
import { factorize } from '../../../engine/algebra/factor/factorize';
import type { FactorMove } from '../../../engine/algebra/factor/moves';
import {
  type Basis,
  type BasisCounts,
  type BasisMove,
  groebnerBasis,
  type Member,
} from '../../../engine/algebra/groebner/buchberger';
import { divisionFault, productFault } from '../../../engine/algebra/verify';
import { giveUp } from '../../../engine/algebra/work';
import type { Budget } from '../../../engine/core/budget';
import { MOST_MOVES, type MoveLog, openLog } from '../../../engine/core/moves';
import type { Checks } from './checks';
import type { Chapter, Factored, Named } from './data';

/** Of all the members that go to the page. */
const MOST_TERMS = 40_000;

export const polynomialsOf = (named: readonly Named[]): Named['polynomial'][] =>
  named.map(({ polynomial }) => polynomial);

/** The first moves, while the members that they bring stay small enough to send and to draw. */
function affordable(moves: readonly BasisMove[], members: readonly Member[]): readonly BasisMove[] {
  let terms = 0;
  const end = moves.findIndex(
    (move) =>
      move.kind === 'join' && (terms += members[move.member].polynomial.terms.length) > MOST_TERMS,
  );
  return end < 0 ? moves : moves.slice(0, end);
}

/** Its methods give up when the budget runs out, so call them inside `withinBudget`. */
export class Notebook {
  readonly chapters: Chapter[] = [];
  /** With the move that shows the answer. */
  kept = 1;
  total = 1;
  counts?: BasisCounts;
  readonly budget: Budget;
  readonly checks: Checks;
  private readonly recording: boolean;

  constructor(budget: Budget, checks: Checks, recording: boolean) {
    this.budget = budget;
    this.checks = checks;
    this.recording = recording;
  }

  sort(subject: Named): void {
    const moves = subject.polynomial.terms;
    this.keep({ kind: 'sort', subject, moves: moves.slice(0, MOST_MOVES) }, moves.length);
  }

  divide(subject: Named, divisors: readonly Named[]): Division {
    const [f, gs] = [subject.polynomial, polynomialsOf(divisors)];
    const [log, record] = openLog<DivisionMove>(this.recording);
    try {
      const division = divide(f, gs, this.budget, record);
      this.checks.run('The division multiplies back', (budget) =>
        divisionFault(f, gs, division, budget),
      );
      return division;
    } finally {
      this.keep({ kind: 'division', subject, divisors, moves: log.moves }, log.total);
    }
  }

  basis(generators: readonly Named[]): Basis {
    const [log, record] = openLog<BasisMove>(this.recording);
    const found = groebnerBasis(polynomialsOf(generators), { budget: this.budget, record });
    this.keepBasis(generators, found.members, log);
    this.counts = found.counts;
    if (found.stopped) giveUp();
    this.checks.basis(polynomialsOf(generators), found);
    return found;
  }

  /** It does not give up, but leaves a factor undecided. */
  factor(named: Named): Factored {
    const [log, record] = openLog<FactorMove>(this.recording);
    const subject = { ...named, ...factorize(named.polynomial, { budget: this.budget, record }) };
    if (subject.tree.length > 0)
      this.keep({ kind: 'factor', subject, moves: log.moves }, log.total);
    this.checks.run('The factors multiply back', (budget) =>
      productFault(named.polynomial, subject, budget),
    );
    return subject;
  }

  private keepBasis(
    generators: readonly Named[],
    all: readonly Member[],
    log: MoveLog<BasisMove>,
  ): void {
    const moves = affordable(log.moves, all);
    const members = all.slice(0, moves.filter(({ kind }) => kind === 'join').length);
    this.keep({ kind: 'basis', generators, members, moves }, log.total);
  }

  /** After a chapter that is cut short, no later one is kept. */
  private keep(chapter: Chapter, moves: number): void {
    if (this.kept === this.total && this.kept < MOST_MOVES) {
      this.chapters.push(chapter);
      this.kept += 1 + chapter.moves.length;
    }
    this.total += 1 + moves;
  }
}
