import type { DivisionMove } from '../../../engine/algebra/division';
import type { Factorization } from '../../../engine/algebra/factor/factorize';
import type { FactorMove } from '../../../engine/algebra/factor/moves';
import type { BasisCounts, BasisMove, Member } from '../../../engine/algebra/groebner/buchberger';
import type { Polynomial, Term } from '../../../engine/algebra/polynomial';
import type { Ring } from '../../../engine/algebra/ring';
import type { Operation } from './part';

export interface Named {
  readonly name: string;
  readonly polynomial: Polynomial;
}

export interface Factored extends Named, Factorization {}

export interface SortChapter {
  readonly kind: 'sort';
  readonly subject: Named;
  readonly moves: readonly Term[];
}

export interface DivisionChapter {
  readonly kind: 'division';
  readonly subject: Named;
  readonly divisors: readonly Named[];
  readonly moves: readonly DivisionMove[];
}

export interface BasisChapter {
  readonly kind: 'basis';
  readonly generators: readonly Named[];
  /** Those that joined in the moves that were kept. */
  readonly members: readonly Member[];
  readonly moves: readonly BasisMove[];
}

export interface FactorChapter {
  readonly kind: 'factor';
  readonly subject: Factored;
  readonly moves: readonly FactorMove[];
}

/** One run of one algorithm. Membership, for one, is a basis and then a division. */
export type Chapter = SortChapter | DivisionChapter | BasisChapter | FactorChapter;

export interface Answer {
  readonly polynomials: readonly Named[];
  readonly factored?: readonly Factored[];
  /** Membership's verdict. The polynomials are then the cofactors, or the remainder. */
  readonly isMember?: boolean;
}

export interface Problem {
  readonly operation: Operation;
  readonly ring: Ring;
  readonly given: readonly Named[];
  /** The variables that the ring's order puts before all others. */
  readonly eliminated: readonly string[];
}

/** Move 0 shows the problem. Each chapter has one move to open it, and the last move is the answer. */
export interface Study extends Problem {
  readonly chapters: readonly Chapter[];
  /** Of the last basis. */
  readonly counts?: BasisCounts;
  /** Missing if the budget ran out. */
  readonly answer?: Answer;
}

export interface AlgebraData {
  readonly studies: readonly Study[];
}

export interface Place {
  readonly study: Study;
  readonly phase: 'problem' | 'chapter' | 'answer';
  /** The nearest one, and how many of its moves are made. */
  readonly chapter?: Chapter;
  readonly made: number;
}

export function placeOf({ studies }: AlgebraData, stage: string, move: number): Place {
  const study = studies.find(({ operation }) => operation === stage) ?? studies[0];
  if (move === 0) return { study, phase: 'problem', chapter: study.chapters.at(0), made: 0 };
  let made = move - 1;
  for (const chapter of study.chapters) {
    if (made <= chapter.moves.length) return { study, phase: 'chapter', chapter, made };
    made -= chapter.moves.length + 1;
  }
  const chapter = study.chapters.at(-1);
  return { study, phase: 'answer', chapter, made: chapter?.moves.length ?? 0 };
}
