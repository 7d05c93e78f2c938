/** From the signatures of each output to one answer. */
import type { Circuit } from '../circuit/circuit';
import type { Recorder } from '../core/moves';
import { DiagramLimit, withinLimits } from '../diagrams/bdd/limit';
import { type Answer, OUT_OF_WORK, type Pattern, type Verdict } from '../equiv/problem';
import { supportOf } from './cone';
import { type FixMove, fixVariables, type Signer } from './counterexample';
import type { DiagramLimits } from './limits';
import { errorBound, type Point, type Sampling } from './point';

export type CheckOptions = Sampling & DiagramLimits;

/** For the search of a counterexample, which takes a signature for each variable. */
export const REFUTING_WORK = 50_000_000;

/** A function's signature at each point. */
export type Signatures = readonly number[];

export interface Comparison {
  readonly verdict: Verdict;
  /** Of A and of B, where they were finished. */
  readonly signatures: readonly (Signatures | undefined)[];
}

/** The search for a counterexample starts from this output's signatures at this point. */
export interface DifferMove {
  readonly kind: 'differ';
  readonly output: number;
  readonly run: number;
  readonly point: readonly number[];
}

export type VerdictMove =
  | { readonly kind: 'compare'; readonly output: number }
  | DifferMove
  | FixMove;

function firstDifference([inA, inB]: Comparison['signatures']): number {
  return inA && inB ? inA.findIndex((signature, run) => signature !== inB[run]) : -1;
}

export function compareSignatures(signatures: Comparison['signatures']): Comparison {
  if (signatures.includes(undefined)) return { verdict: 'unknown', signatures };
  return { verdict: firstDifference(signatures) >= 0 ? 'refuted' : 'probable', signatures };
}

export interface Evidence {
  readonly circuits: readonly Circuit[];
  readonly points: readonly Point[];
  readonly outputs: readonly Comparison[];
  readonly signersOf: (output: number) => Signer[];
  /** One that is known already. */
  readonly counterexample?: Pattern;
}

export function concludeFrom(
  { circuits, points, outputs, signersOf, counterexample: known }: Evidence,
  { field, runs }: CheckOptions,
  record?: Recorder<VerdictMove>,
): Answer {
  for (const output of outputs.keys()) record?.({ kind: 'compare', output });
  if (known) return { verdict: 'refuted', counterexample: known };
  const output = outputs.findIndex(({ verdict }) => verdict === 'refuted');
  if (output >= 0) {
    const run = firstDifference(outputs[output].signatures);
    record?.({ kind: 'differ', output, run, point: points[run].values });
    const counterexample = withinLimits(() =>
      fixVariables(signersOf(output), points[run], supportOf(circuits, output), record),
    );
    return counterexample instanceof DiagramLimit
      ? OUT_OF_WORK
      : { verdict: 'refuted', counterexample };
  }
  if (outputs.some(({ verdict }) => verdict === 'unknown')) return OUT_OF_WORK;
  if (outputs.every(({ verdict }) => verdict === 'proved')) return { verdict: 'proved' };
  // A bound of 0 would read as a proof, so a circuit of constants counts as having one input.
  const variables = Math.max(1, circuits[0].inputs.length);
  return { verdict: 'probable', errorBound: errorBound(variables, field.size, runs) };
}
