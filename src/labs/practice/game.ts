/**
 * What an exercise gives the frame. Each is a folder `labs/LAB/practice/KIND`, and is named in its
 * lab's `withExercises`:
 *
 * - `game.ts`: `pose`, which runs in the worker and on the command line.
 * - `Board.tsx`: `Board`, which draws a state and turns gestures into moves.
 * - `generate.ts`: `generate`, which makes a fresh design.
 */
import type { ReactNode } from 'react';
import type { Check, Design, JobContext, Mark, Result, Sentence } from '../lab';

/** A legal move has the state after it. An illegal one has only the checker's reason. */
export interface Played<State> {
  readonly state?: State;
  /** The move as advice spells it, if it can be written in several ways. */
  readonly spelled?: string;
  readonly sentence: Sentence;
  readonly subject?: string;
}

export interface Advice {
  /** Legal moves that end the exercise as well as we can. None at the end or in a dead end. */
  readonly moves: readonly string[];
  /** The first of them and its reason, or why there is none. */
  readonly why: Sentence;
  readonly subject?: string;
}

export interface Standing {
  readonly complete: boolean;
  /** How far the work is, such as "4 of 11 placed". */
  readonly progress: string;
  /** The measure so far. Less is better. */
  readonly value: number;
}

export interface Goal {
  /** What `value` counts, as a label. */
  readonly measure: string;
  /** The least value that we know an answer for, and one that no answer beats. */
  readonly best: number;
  readonly bound: number;
}

/** `board` and the states are plain data. No function changes a state that it is given. */
export interface Game<Board = unknown, State = unknown> {
  readonly task: Sentence;
  readonly summary: string;
  readonly marks?: readonly Mark[];
  readonly goal: Goal;
  /** What is posed and no more, as plain data: equal problems have equal fingerprints. */
  readonly problem: unknown;
  /** What the picture needs beside a state. */
  readonly board: Board;
  readonly start: State;
  /** The moves that an answer needs, if that is known. Moves beyond them do not dilute help. */
  readonly length?: number;
  /** `move` is any text that a user or a link may bring. */
  play(state: State, move: string): Played<State>;
  advise(state: State): Advice | Promise<Advice>;
  standing(state: State): Standing;
  /** Judges a complete answer afresh, with the problem's own checker. */
  verify(state: State): readonly Check[];
}

export interface GameModule {
  /** Gives a result without an output, or throws an `InputError`, if the design poses no problem. */
  readonly pose: (design: Design, context: JobContext) => Promise<Game | Result>;
}

export interface BoardProps<Board = unknown, State = unknown> {
  readonly board: Board;
  readonly state: State;
  /** What the last move or hint was about, and whether that move was refused. */
  readonly subject?: string;
  readonly refused: boolean;
  readonly play: (move: string) => void;
}

export interface BoardModule {
  readonly Board: (props: BoardProps) => ReactNode;
}
