import type { BindMove } from '../../engine/bind/moves';
import { MOST_MOVES, type MoveLog } from '../../engine/core/moves';
import type { Output } from '../lab';
import type { Declined, HlsData } from './data';
import { POWER_STAGES } from './power/stages';
import type { AnyOrderStudy } from './studies/any-order';
import type { BitsStudy } from './studies/bits';
import type { MemoryStudy } from './studies/memory';
import type { Told } from './studies/unrolled';

/** A study's content, unless it was declined or not asked for. */
export function accepted<Study extends object>(
  study: Study | Declined | undefined,
): Study | undefined {
  return study && !('declined' in study) ? study : undefined;
}

/** A binder that takes the registers along tells of both in one list. */
export function bindLog({ logs }: HlsData, stage: 'units' | 'registers'): MoveLog<BindMove> {
  const joint = logs.units.moves.some(({ kind }) => kind === 'cluster' || kind === 'improve');
  return stage === 'registers' && joint && logs.registers.total === 0 ? logs.units : logs[stage];
}

export type BitsMove =
  | { kind: 'width'; operation: number }
  | { kind: 'pack'; panel: number; placed: number };

/** First each result that the analysis narrows; then each value in each packing. */
export function bitsMoves({ widths }: HlsData, { panels }: BitsStudy): BitsMove[] {
  const narrowed = widths.flatMap(({ declared, neededBits }, operation) =>
    neededBits < declared ? operation : [],
  );
  return [
    ...narrowed.map((operation): BitsMove => ({ kind: 'width', operation })),
    ...panels.flatMap(({ order }, panel) =>
      order.map((_, at): BitsMove => ({ kind: 'pack', panel, placed: at + 1 })),
    ),
  ];
}

export function memoryMoves({ parts }: MemoryStudy): { part: number; served: number }[] {
  return parts.flatMap(({ served }, part) => served.map((_, at) => ({ part, served: at })));
}

/** The equations' moves, then one for each node of the run, then the tally. */
export function anyOrderMoveCount({ moves, run }: AnyOrderStudy): number {
  return moves.length + run.executions.length + 1;
}

export function moveCounts(data: HlsData): Output['moves'] {
  const { logs, run, studies } = data;
  const ofLog = (log?: MoveLog<unknown>): [number, number] => [
    log?.moves.length ?? 0,
    log?.total ?? 0,
  ];
  const ofStudy = <Study extends object>(
    id: string,
    study: Study | Declined | undefined,
    count: (study: Study) => number,
  ): Output['moves'] => {
    const content = accepted(study);
    const total = content ? count(content) : 0;
    return study ? { [id]: [Math.min(total, MOST_MOVES), total] } : {};
  };
  return {
    graph: ofLog(logs.graph),
    schedule: ofLog(logs.schedule),
    units: ofLog(bindLog(data, 'units')),
    registers: ofLog(bindLog(data, 'registers')),
    datapath: ofLog(run?.cycles),
    verilog: [0, 0],
    ...Object.fromEntries(
      POWER_STAGES.flatMap(({ id }) =>
        Object.entries(ofStudy(id, studies[id], ({ total }: Told) => total)),
      ),
    ),
    ...ofStudy('gates', studies.gates, ({ total }: Told) => total),
    ...ofStudy('proof', studies.proof, ({ total }: Told) => total),
    ...ofStudy('bits', studies.bits, (study: BitsStudy) => bitsMoves(data, study).length),
    ...ofStudy('any-order', studies['any-order'], anyOrderMoveCount),
    ...ofStudy('memory', studies.memory, (study: MemoryStudy) => memoryMoves(study).length),
    ...ofStudy('trade-offs', studies['trade-offs'], ({ points }) => points.length),
  };
}
