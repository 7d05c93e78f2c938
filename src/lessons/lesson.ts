/** What a lesson is made of. Its texts are functions of the engine's results, so they hold no figure. */
import type { Source } from '../labs/lab';
import type { Settings } from '../labs/settings';
import type { Facts } from './facts';

/** A piece of a design's first source, and what takes its place. */
export type Replacement = readonly [string, string];

/** A design and a stage of it. The settings are those that differ from its origin's. */
export type Scene = {
  readonly stage: string;
  readonly settings?: Settings;
  readonly replace?: Replacement;
} & (
  | { readonly lab: string; readonly example: string }
  | { readonly lab: string; readonly source: Source }
  /** What another scene's result hands on to a lab. */
  | { readonly lab: string; readonly from: Scene }
);

export interface Step {
  readonly title: string;
  readonly scene: Scene;
  /** The stage's start, or the first or last move whose sentence matches. Without it, the stage's end. */
  readonly move?: 'start' | RegExp | { readonly last: RegExp };
  /** Scenes that the text compares this one with. */
  readonly beside?: readonly Scene[];
  readonly text: (facts: Facts, ...beside: Facts[]) => string;
  /** A step in an exercise's stage needs none: there the student makes the moves. */
  readonly task?: Question | Change;
}

/** Asks for a number that the engine finds in another scene. */
export interface Question {
  readonly about: Scene;
  readonly answer: (facts: Facts) => number;
  readonly why: (facts: Facts) => string;
}

/** Asks for a change of the design that brings a result about. */
export interface Change {
  /** The settings that may change. Without them, the sources may. */
  readonly settings?: readonly string[];
  /** What the changed design still lacks, if anything. */
  readonly lacks: (now: Facts, before: Facts) => string | undefined;
  /** One way to do it. */
  readonly solution: Pick<Scene, 'settings' | 'replace'>;
  readonly outcome: (now: Facts, before: Facts) => string;
}

/** What a file in `texts` exports. */
export interface LessonModule {
  readonly steps: readonly Step[];
}
