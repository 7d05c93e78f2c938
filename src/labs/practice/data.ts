import type { Sentence } from '../lab';
import type { Goal, Standing } from './game';
import type { Turn } from './replay';

export interface Grade extends Goal, Standing {
  /** From 0 to 1: how near the best the answer is, times the share of it that is the student's. */
  readonly score: number;
  /** Counts of moves: those that stand, by whom they are from, and then all refusals and hints. */
  readonly own: number;
  readonly helped: number;
  readonly refused: number;
  readonly hints: number;
}

export interface PracticeData {
  readonly lab: string;
  readonly kind: string;
  /** The same for all who were posed the same problem. */
  readonly fingerprint: string;
  readonly task: Sentence;
  readonly board: unknown;
  /** The start, and then one for each move of the attempt. */
  readonly turns: readonly (Pick<Turn, 'kind' | 'sentence' | 'subject'> & {
    readonly state: unknown;
  })[];
  readonly canUndo: boolean;
  readonly grade: Grade;
}
