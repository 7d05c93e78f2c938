import type { Diagnostic, Span } from '../engine/core/diagnostics';
import type { IlpSolver } from '../engine/core/ilp';
import type { Hire } from './crew';
import type { ExerciseInfo } from './exercises';
import type { Schema, Settings } from './settings';

export interface Source {
  readonly name: string;
  readonly text: string;
}

/** What a link, a saved file and the command line all describe. */
export interface Design {
  readonly lab: string;
  readonly sources: readonly Source[];
  readonly settings: Settings;
}

/** Where the viewer stands. Without a move, it is at the stage's end. */
export interface Position {
  readonly stage: string;
  readonly move?: number;
}

export interface Example extends Position {
  readonly id: string;
  readonly title: string;
  readonly group: string;
  readonly source: Source;
  /** For a lab that compares two. */
  readonly second?: Source;
  /** Those that differ from the initial ones. */
  readonly settings: Settings;
}

/** The light part of a lab. Its job, story and view are files of their own, loaded when needed. */
export interface Lab {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly extensions: readonly string[];
  /** Whether a text looks like one of its formats, whatever the file is called. */
  readonly recognizes?: (text: string) => boolean;
  /** The settings that a source calls for, in place of the initial ones. */
  readonly settingsFor?: (source: Source) => Settings | undefined;
  /** What to call each source, in a lab that takes more than one. */
  readonly sourceLabels?: readonly string[];
  /** In a lab that takes further sources beside the one in the editor, the most in all. */
  readonly mostSources?: number;
  /** A flag whose value is the source itself, in a lab whose sources are one short line. */
  readonly sourceFlag?: {
    readonly flag: string;
    readonly example: string;
    readonly help: string;
    /** A flag that takes a number: `--degree 8` stands for the source `degree 8`. */
    readonly shorthand?: { readonly flag: string; readonly help: string };
  };
  readonly schema: Schema;
  readonly stages: readonly StageInfo[];
  /** The artifacts that the command line can write, by flag, with their help. */
  readonly outputs: Readonly<Record<string, string>>;
  /** Set by `withExercises`. */
  readonly exercises?: readonly ExerciseInfo[];
  /** The first is what the app opens on. */
  readonly examples: readonly Example[];
}

export interface StageInfo {
  readonly id: string;
  readonly title: string;
  /** A side study, which the job works out only when it is asked for. */
  readonly onDemand?: boolean;
  /** Whether these settings, given as flags, ask for this study. */
  readonly askedBy?: (settings: Settings) => boolean;
  /** Makes this a view of another stage. Its tab is then in a second row, under that stage's. */
  readonly within?: string;
  /** In a stage with views, what that row calls the stage itself. */
  readonly viewTitle?: string;
  /** Shows the stage only under these settings. */
  readonly when?: (settings: Settings) => boolean;
}

/** What one of the folders of a large lab adds to it. */
export type LabPart = Pick<Lab, 'stages' | 'examples'> & Pick<Schema, 'fields'>;

export interface Figure {
  readonly label: string;
  readonly value: string;
  /** How good the value is: "optimal", or the bound that it misses. */
  readonly quality?: string;
  /** Set on the figure that answers the lab's question. */
  readonly verdict?: 'proved' | 'refuted' | 'probable' | 'unknown';
  readonly help: string;
}

export interface Check {
  readonly name: string;
  readonly passed: boolean;
  readonly detail?: string;
}

export interface Artifact {
  /** Its key among the lab's outputs. Those that share one differ in their files' extensions. */
  readonly id: string;
  readonly title: string;
  readonly file: string;
  readonly text: string;
  /** The content, in place of `text`, of a binary file. */
  readonly bytes?: Uint8Array<ArrayBuffer>;
}

/** Carries a result into another lab. Settings that are not given start as that lab's own. */
export interface Handoff extends Design {
  readonly label: string;
  /** The stage that it opens on. */
  readonly stage?: string;
  /** The only stage that has a button for it. The labs' menu always has it. */
  readonly offeredAt?: string;
}

/** A piece of the source that stands for something in the pictures, or has a hover text. */
export interface Mark {
  readonly span: Span;
  /** The index of its source, if that is not the first. */
  readonly source?: number;
  readonly subject?: string;
  readonly hover: string;
}

export interface Output<Data = unknown> {
  /** The folder in `labs` whose story, report and view serve it, if that is not its lab's. */
  readonly folder?: string;
  readonly summary: string;
  /** In a lab of several sources, a few words on each. */
  readonly sourceSummaries?: readonly string[];
  readonly figures: readonly Figure[];
  /** The last is the one that says most. */
  readonly checks: readonly Check[];
  readonly notes: readonly string[];
  readonly artifacts: readonly Artifact[];
  readonly handoffs?: readonly Handoff[];
  readonly marks: readonly Mark[];
  /** Words that the editor offers, with what each is. */
  readonly words: readonly (readonly [word: string, detail: string])[];
  /** For each stage that was worked out, the moves that were kept, and those made in all. */
  readonly moves: Readonly<Record<string, readonly [kept: number, total: number]>>;
  /** For the lab's story and view. */
  readonly data: Data;
}

export interface Remedy {
  readonly label: string;
  readonly settings: Settings;
}

export interface Result<Data = unknown> {
  /** `failed`: a check failed. `invalid`: the input is at fault. `unknown`: a limit ran out. */
  readonly status: 'done' | 'failed' | 'refuted' | 'infeasible' | 'unknown' | 'invalid';
  readonly diagnostics: readonly Diagnostic[];
  readonly remedies?: readonly Remedy[];
  readonly output?: Output<Data>;
}

export interface Progress<Data = unknown> {
  readonly message: string;
  readonly soFar?: Result<Data>;
}

export interface JobContext {
  readonly solveIlp: IlpSolver;
  /** Workers for a job that runs in parallel. */
  readonly hire?: Hire;
  /** Whether to record moves. */
  readonly recording: boolean;
  /** Set when somebody waits after each keystroke. It may shorten a test, but changes no result. */
  readonly hurried?: boolean;
  /** The on-demand stages to work out. */
  readonly studies: readonly string[];
  readonly report?: (progress: Progress) => void;
  /** Outlives the job, for work that the next one may need again. */
  readonly memory?: Map<string, unknown>;
}

export interface JobModule {
  readonly runJob: (design: Design, context: JobContext) => Promise<Result>;
}

/** A word of a sentence that names something in the pictures. */
export interface Mention {
  readonly text: string;
  readonly subject?: string;
  readonly color?: number;
}

export type Sentence = readonly (string | Mention)[];

export interface Pseudocode {
  readonly title: string;
  readonly lines: readonly string[];
}

/** One move in words. Move 0 is the state before the first. */
export interface Telling {
  readonly sentence: Sentence;
  /** What the move is about. */
  readonly subject?: string;
  readonly code?: Pseudocode;
  /** The lines of the pseudocode that the move ran. */
  readonly lines?: readonly number[];
}

/** A lab's results in words. A result's data is always the lab's own. */
export interface StoryModule<Data = unknown> {
  tell(output: Output<Data>, stage: string, move: number): Telling;
}

export interface ReportModule<Data = unknown> {
  toJson(output: Output<Data>): Readonly<Record<string, unknown>>;
  /** What follows the figures and checks in a readable report. */
  toText(output: Output<Data>): string[];
  /** Settings that the job could not use, but that did not stop it. */
  faults(output: Output<Data>): string[];
}
