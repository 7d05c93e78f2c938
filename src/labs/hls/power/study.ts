/** What the Power stage gives each of its views, and what it takes from them. */
import type { Trace } from '../../../engine/stimulus/trace';
import type { Check } from '../../lab';
import type { Declined } from '../data';
import type { Logged, PipelineOptions } from '../pipeline';
import type { HlsSettings } from '../settings';
import type { Behavior } from '../source';
import type { Told } from '../studies/unrolled';
import type { LoggedSearch } from './search/binder';
import type { PowerBinder } from './settings';
import type { SubwordRun } from './subword/synthesis';

/** A synthesis, and the graph that it is of. */
export interface Built {
  readonly behavior: Behavior;
  readonly synthesis: Logged;
  /** From the low-power binder. */
  readonly searches?: readonly LoggedSearch[];
  readonly notes?: readonly string[];
  /** How subword synthesis came to it, if it did. */
  readonly subword?: SubwordRun;
}

/** What a power binder starts from. The source always has values. */
export interface BinderInput extends Pick<PipelineOptions, 'deadline' | 'solveIlp' | 'recording'> {
  readonly settings: HlsSettings;
  /** Bound as the settings say, or by left edge if they name a power binder. */
  readonly ordinary: Built;
  /** Of the ordinary graph, on the training stimulus. */
  readonly trace: Trace;
}

export interface PowerInput extends BinderInput {
  /** What to call the training stimulus. */
  readonly title: string;
  /** What the other stages show. */
  readonly shown: Built;
  /** The design as a power binder makes it. Each is worked out once. */
  readonly boundBy: (binder: PowerBinder) => Promise<Built>;
}

export interface PowerStudy extends Told {
  readonly checks?: readonly Check[];
}

/** A view's `study.ts`. */
export interface StudyModule {
  readonly study: (input: PowerInput) => PowerStudy | Declined | Promise<PowerStudy | Declined>;
}

/** A view's `report.ts`. The study is always its own. */
export interface StudyReport {
  toJson(study: PowerStudy): Readonly<Record<string, unknown>>;
  toText(study: PowerStudy): string[];
}
