import type { Demand } from '../bind/demand';
import { buckets, groupBy } from '../core/arrays';
import { ENTRY, replayTrace, type Trace } from './trace';

export interface Write {
  readonly run: number;
  readonly pass: number;
  /** The step at whose end it happens. */
  readonly step: number;
  /** What the register then holds: the value's bits, and zeros above them. */
  readonly bits: bigint;
}

/** For each stored value, what is written to it, in order of time. */
export function writesOf(
  { timeline, storage }: Pick<Demand, 'timeline' | 'storage'>,
  trace: Trace,
): Write[][] {
  const { graph, blockSteps } = timeline;
  const transfersOf = groupBy(storage.transfers, ({ step }) =>
    step === 0 ? ENTRY : blockSteps.findIndex(([, last]) => step <= last),
  );
  const writes = buckets<Write>(storage.values.length);
  replayTrace(graph, trace, ({ run, block, valueOf, holds }, pass) => {
    for (const { step, value, operand, guard } of transfersOf.get(block) ?? []) {
      if (!holds(guard)) continue;
      const bits = BigInt.asUintN(storage.values[value].bits, valueOf(operand));
      writes[value].push({ run, pass, step, bits });
    }
  });
  return writes;
}
