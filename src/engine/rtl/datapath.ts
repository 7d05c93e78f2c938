import type { Constant, Port } from '../behavior/graph';
import { applyWiring, type Wiring } from '../behavior/wiring';
import { sum } from '../core/arrays';

export type Source =
  | Constant
  | { readonly kind: 'input' | 'register' | 'unit'; readonly index: number };

/** A source as one multiplexer input sees it. */
export interface Feed {
  readonly source: Source;
  readonly wiring: Wiring;
  /** A register may take several fragments at once: these, from bit 0 up, and then this one. */
  readonly below?: readonly Feed[];
}

/** The feeds that lie side by side in one, from bit 0 up. */
export function strandsOf({ below = [], ...top }: Feed): Feed[] {
  return [...below, top];
}

/** Holds when the lowest bit of `feed` has the truth `when`. */
export interface Condition {
  readonly feed: Feed;
  readonly when: boolean;
}

export interface UnitFunction {
  readonly kind: string;
  readonly signed: boolean;
  /** A sum or a difference that takes the third input as its carry or borrow. */
  readonly carries?: boolean;
}

export interface Unit {
  readonly name: string;
  readonly bits: number;
  readonly cycles: number;
  readonly pipelined: boolean;
  readonly functions: readonly UnitFunction[];
  /** For each operand, the inputs of its multiplexer. */
  readonly ports: readonly (readonly Feed[])[];
}

export interface Register {
  readonly name: string;
  readonly bits: number;
  readonly feeds: readonly Feed[];
  readonly isFlag: boolean;
  readonly initial?: bigint;
  /** Set if the register is a slice of the bank, from this bit up. Slices overlap. */
  readonly offset?: number;
}

/** Each action of a control word happens only if its conditions hold, tested in order. */
export interface Run {
  readonly conditions: readonly Condition[];
  readonly unit: number;
  readonly function: number;
  readonly selects: readonly number[];
  readonly operation: number;
  /** This many of the selects, the last ones, only put zeros on inputs that it does not read. */
  readonly spare?: number;
}

/** The feeds that a run's function reads. */
export function operandFeeds({ ports }: Unit, { selects, spare = 0 }: Run): Feed[] {
  return selects.slice(0, selects.length - spare).map((choice, port) => ports[port][choice]);
}

export interface Load {
  readonly conditions: readonly Condition[];
  readonly register: number;
  readonly select: number;
  readonly value: number;
}

/** The controller's state while no run is going on. Its word acts on the edge that takes `start`. */
export const IDLE = 0;

export interface ControlWord {
  readonly runs: readonly Run[];
  readonly loads: readonly Load[];
  readonly next: number;
  readonly branch?: Condition & { readonly to: number };
}

export interface OutputPort extends Port {
  readonly feed: Feed;
  readonly isReturn?: boolean;
}

/** Units, registers and multiplexers, and the controller as one word for each step. */
export interface Datapath {
  readonly name: string;
  readonly inputs: readonly Port[];
  readonly outputs: readonly OutputPort[];
  readonly units: readonly Unit[];
  readonly registers: readonly Register[];
  readonly bankBits: number;
  readonly control: readonly ControlWord[];
  /**
   * Idle units keep their operands and their function, so that nothing in them switches. Each unit
   * input has a register with its last value, which its multiplexer takes unless told otherwise.
   */
  readonly holds?: boolean;
}

/** Whether a unit input has a holding register. A lone constant needs none. */
export function isHeld({ holds }: Datapath, feeds: readonly Feed[]): boolean {
  return !!holds && (feeds.length > 1 || feeds[0].source.kind !== 'constant');
}

/**
 * The units that are sure to have new operands in the cycle after this word's. Only the others that
 * work now must load their holding registers, which would else toggle as much as the units do.
 */
export function busyAfter(
  { control, units }: Datapath,
  { next, branch }: ControlWord,
): Set<number> {
  const [busy, alsoBusy] = [next, branch?.to ?? next].map((step) =>
    control[step].runs
      .filter(
        ({ unit, selects, conditions }) =>
          conditions.length === 0 && selects.length === units[unit].ports.length,
      )
      .map(({ unit }) => unit),
  );
  return new Set(busy.filter((unit) => alsoBusy.includes(unit)));
}

/** What a feed carries, given what each source does. */
export function feedValue(feed: Feed, read: (source: Source) => bigint): bigint {
  const { source, wiring, below } = feed;
  const own = source.kind === 'constant' ? read(source) : applyWiring(wiring, read(source));
  if (!below) return own;
  return below.reduceRight(
    (above, strand) => (above << BigInt(strand.wiring.type.bits)) | feedValue(strand, read),
    own,
  );
}

/** All constants at one input count as one source, a small ROM. */
export function sourceKey(source: Source): string {
  return source.kind === 'constant' ? 'constant' : `${source.kind}${source.index}`;
}

/** The different sources among the feeds of one input. */
export function sourceCountOf(feeds: readonly Feed[]): number {
  const keyOf = (feed: Feed): string =>
    strandsOf(feed)
      .map(({ source }) => sourceKey(source))
      .join();
  return new Set(feeds.map(keyOf)).size;
}

/** The sources of every unit and register input that has more than one. */
export function muxInputsOf({ units, registers }: Datapath): number {
  const inputs = [...units.flatMap(({ ports }) => ports), ...registers.map(({ feeds }) => feeds)];
  return sum(inputs.map(sourceCountOf).filter((size) => size > 1));
}

export function registerBitsOf({ registers, bankBits }: Datapath): number {
  return bankBits + sum(registers.map(({ bits, offset }) => (offset === undefined ? bits : 0)));
}
