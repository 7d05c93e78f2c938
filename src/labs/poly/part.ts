/**
 * What a part gives the lab. Each part is a folder, and has a line in `parts.ts`:
 *
 * - `part.ts`: a `PolyPart`. It is light.
 * - `job.ts`: a `PartJob`.
 * - `story.ts`: `tell`. `report.ts`: `toJson`, `toText` and `faults`. `view.tsx`: `Stage`. Each is
 *   given the part's own output.
 */
import type { Deadline } from '../../engine/core/budget';
import type { SeriesOptions } from '../../engine/poly/approximate/fit';
import type { Form } from '../../engine/poly/expression';
import type { Library } from '../../engine/poly/library';
import type { PolySource } from '../../engine/poly/read';
import type { Design, JobContext, Lab, LabPart, Output, Result } from '../lab';
import type { Settings } from '../settings';

export interface PolyPart extends LabPart, Partial<Pick<Lab, 'outputs' | 'settingsFor'>> {
  /** Whether it is in the usual job. A study of a part without this runs instead of that job. */
  readonly runs?: (settings: Settings) => boolean;
  /** Set if it reads lines such as `x^2 = y`. For any other part they are an error. */
  readonly takesRelations?: boolean;
}

export interface PartInput {
  readonly design: Design;
  readonly settings: Settings;
  readonly source: PolySource;
  readonly library: Library;
  /** How calls become polynomials. */
  readonly series: SeriesOptions;
  readonly deadline: Deadline;
  /** Forms that earlier parts allow in place of the source's. */
  readonly offers: readonly Form[];
}

export interface PartResult<Data = unknown> extends Result<Data> {
  readonly offers?: readonly Form[];
}

export interface PartJob {
  readonly runPart: (input: PartInput, context: JobContext) => PartResult | Promise<PartResult>;
}

export interface PolyData {
  /** The outputs of the parts that ran, by folder, in the order in which they ran. */
  readonly parts: Readonly<Record<string, Output>>;
}
