/**
 * Turns an execution into gates. On the datapath's side each use of a unit becomes a copy of it,
 * wired as that step's control word sets the multiplexers. Registers become plain wires, and a
 * load under a condition becomes a multiplexer. Gates that no output needs are left out.
 */
import { typeFor } from '../../behavior/ranges';
import { rangeOf } from '../../behavior/types';
import type { Circuit } from '../../circuit/circuit';
import { Builder, HIGH, LOW, wordPorts } from '../../circuit/generators/builder';
import { indices } from '../../core/arrays';
import type { Claim, Execution } from './execution';
import { type Bus, isLess, multiplex, operatorGates, resized } from './operator-gates';
import { OutOfWork, type Term, type TermId } from './terms';
import type { Use } from './unroll';

export const MOST_GATES = 400_000;

export type Side = 'datapath' | 'source';

export interface GateOptions {
  /** With a dot, this goes before the names of a use's gates. */
  readonly nameOf?: (use: Use) => string;
  /** Gives an earlier term that is known to be equal, whose gates then serve for both. */
  readonly leaderOf?: (id: TermId) => TermId;
  /** Whether to turn a value outside a variable's range into one inside. */
  readonly keepsRanges?: boolean;
}

export function hasNarrowRange({ type, range }: Term): boolean {
  return range.join() !== rangeOf(type).join();
}

export function constantBus(value: bigint): Bus {
  const { bits, signed } = typeFor([value, value]);
  return { word: indices(bits).map((bit) => ((value >> BigInt(bit)) & 1n ? HIGH : LOW)), signed };
}

function inRange(gates: Builder, bus: Bus, { range }: Term): Bus {
  const [least, most] = range.map(constantBus);
  const isOutside = gates.or('outside', isLess(gates, bus, least), isLess(gates, most, bus));
  return { ...bus, word: multiplex(gates, isOutside, resized(least, bus.word.length), bus.word) };
}

/**
 * A circuit for each of the sides, with the same inputs, and a word of outputs for each claim.
 * The inputs are the execution's variables, and then any unknown bits that the datapath reads.
 * Throws `OutOfWork` past `MOST_GATES`.
 */
export function toGates(
  design: string,
  { terms: { list }, variables, uses }: Execution,
  claims: readonly Claim[],
  sides: readonly Side[],
  { leaderOf = (id) => id, keepsRanges = false, nameOf }: GateOptions = {},
): Circuit[] {
  const coneOf = (side: Side): TermId[] => {
    const cone = new Set(claims.map((claim) => leaderOf(claim[side])));
    for (const id of cone) for (const operand of list[id].operands) cone.add(leaderOf(operand));
    return [...cone].sort((a, b) => a - b);
  };
  const names = new Map(uses.toReversed().map((use) => [use.term, nameOf?.(use)]));
  const gates = new Builder();
  const buses = new Map<TermId, Bus>();
  const busOf = (id: TermId): Bus => buses.get(leaderOf(id)) ?? constantBus(0n);
  const build = (id: TermId): Bus => {
    const term = list[id];
    const { kind, type, range, name = '', operands } = term;
    if (kind === 'constant') return constantBus(range[0]);
    gates.prefix = `${names.get(id) ?? kind + id}.`;
    if (kind === 'variable') {
      const bus = { word: gates.inputWord(name, type.bits), signed: type.signed };
      return keepsRanges && hasNarrowRange(term) ? inRange(gates, bus, term) : bus;
    }
    const { bits, signed } = typeFor(range);
    const word = operatorGates(gates, kind, type, operands.map(busOf));
    return { word: resized({ word, signed: false }, bits), signed };
  };
  for (const id of [...variables, ...sides.flatMap(coneOf)]) {
    if (!buses.has(id)) buses.set(id, build(id));
    if (gates.size > MOST_GATES) throw new OutOfWork();
  }
  return sides.map((side) =>
    gates.finish(
      `${design}_${side === 'source' ? side : 'gates'}`,
      claims.flatMap((claim) =>
        wordPorts(claim.port, resized(busOf(claim[side]), claim.type.bits)),
      ),
    ),
  );
}
