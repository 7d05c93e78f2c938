import type { WidthFacts } from '../../engine/behavior/widths';
import type { BindMove } from '../../engine/bind/moves';
import type { GraphClass } from '../../engine/core/chordal';
import type { MoveLog } from '../../engine/core/moves';
import type { Frames } from '../../engine/schedule/frames';
import type { ScheduleMove } from '../../engine/schedule/moves';
import type { Counts, Synthesis } from '../../engine/synthesize';
import type { Activity } from './power/activity';
import type { PowerStage } from './power/stages';
import type { PowerStudy } from './power/study';
import type { Run } from './run';
import type { HlsSettings } from './settings';
import type { AnyOrderStudy } from './studies/any-order';
import type { BitsStudy } from './studies/bits';
import type { GatesStudy } from './studies/gates';
import type { MemoryStudy } from './studies/memory';
import type { ProofStudy } from './studies/proof';
import type { TradeOffStudy } from './studies/trade-offs';

/** A study that the design is too large for. */
export interface Declined {
  readonly declined: string;
}

export interface Studies extends Readonly<Partial<Record<PowerStage, PowerStudy | Declined>>> {
  readonly gates?: GatesStudy | Declined;
  readonly proof?: ProofStudy | Declined;
  readonly bits?: BitsStudy | Declined;
  readonly 'any-order'?: AnyOrderStudy | Declined;
  readonly memory?: MemoryStudy | Declined;
  readonly 'trade-offs'?: TradeOffStudy;
}

export interface Logs {
  readonly graph: MoveLog<ScheduleMove>;
  readonly schedule: MoveLog<ScheduleMove>;
  readonly units: MoveLog<BindMove>;
  readonly registers: MoveLog<BindMove>;
}

/** All that the lab's story, pictures and report read. */
export interface HlsData extends Synthesis {
  readonly settings: HlsSettings;
  readonly counts: Counts;
  /** Whether the schedule's goal is proved to be met by the hardware as bound. */
  readonly optimal: boolean;
  /** ASAP and ALAP, within the latency limit or else the critical path. */
  readonly frames: Frames;
  readonly frameLatency: number;
  readonly widths: readonly WidthFacts[];
  /** What kind of graph the conflicts of each pool make, unless it is too large to tell. */
  readonly graphClasses: readonly (GraphClass | undefined)[];
  readonly logs: Logs;
  readonly run?: Run;
  /** With a stimulus, a power binder or a view of Power. */
  readonly activity?: Activity;
  readonly studies: Studies;
}
