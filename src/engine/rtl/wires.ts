/**
 * Runs a datapath as its Verilog does: every wire has a value in every clock cycle, also in units
 * that are idle. Each wire is set once in a cycle, to its settled value, and counts its toggles.
 * Flip-flops without a reset start unknown, and a bit that is unknown before or after is no toggle.
 */
import { indices } from '../core/arrays';
import { hamming } from '../stimulus/stimulus';
import {
  busyAfter,
  type Condition,
  type ControlWord,
  type Datapath,
  type Feed,
  feedValue,
  IDLE,
  isHeld,
  type Run,
  type Source,
} from './datapath';
import { unitResult } from './simulate';

const ones = (bits: number): bigint => (1n << BigInt(bits)) - 1n;

export class Wire {
  toggles = 0;
  value = 0n;
  /** A mask of the bits that have no value. */
  unknown: bigint;

  constructor(bits: number) {
    this.unknown = ones(bits);
  }

  set(value: bigint, unknown = 0n): void {
    const mask = unknown | this.unknown;
    if (value !== this.value) this.toggles += hamming(value | mask, this.value | mask);
    this.value = value;
    this.unknown = unknown;
  }

  follow({ value, unknown }: Wire): void {
    this.set(value, unknown);
  }
}

export interface MuxWires {
  readonly output: Wire;
  readonly select: Wire;
}

export interface UnitWires {
  readonly ports: readonly (MuxWires & { readonly held?: Wire })[];
  /** The output of its logic, and then the registers of its pipeline. The last is its result. */
  readonly stages: readonly Wire[];
  function: number;
  /** The cycle for which its wires are set. */
  settled: number;
}

export interface RegisterWires extends MuxWires {
  /** Its flip-flops, which for a slice are the whole bank. */
  readonly content: Wire;
}

const NO_ACTIONS: ControlWord = { runs: [], loads: [], next: IDLE };

const muxWires = (bits: number): MuxWires => ({ output: new Wire(bits), select: new Wire(32) });

export class WireSimulator {
  readonly units: readonly UnitWires[];
  readonly registers: readonly RegisterWires[];
  readonly bank: Wire;
  clock = 0;
  private readonly datapath: Datapath;
  /** For each step, the units that need not keep their operands at its end. */
  private readonly goingOn: readonly ReadonlySet<number>[];
  private inputs: readonly bigint[] = [];
  private running: (Run | undefined)[] = [];

  /** The datapath as reset leaves it. */
  constructor(datapath: Datapath) {
    this.datapath = datapath;
    this.goingOn = datapath.control.map((word) => busyAfter(datapath, word));
    this.bank = new Wire(datapath.bankBits);
    this.units = datapath.units.map(({ bits, ports, cycles, pipelined }) => ({
      ports: ports.map((feeds) => ({
        ...muxWires(bits),
        held: isHeld(datapath, feeds) ? new Wire(bits) : undefined,
      })),
      stages: indices(pipelined ? cycles : 1).map(() => new Wire(bits)),
      function: 0,
      settled: -1,
    }));
    this.registers = datapath.registers.map(({ bits, offset }) => ({
      ...muxWires(bits),
      content: offset === undefined ? new Wire(bits) : this.bank,
    }));
    datapath.registers.forEach(({ initial }, at) => {
      if (initial !== undefined) this.store([[at, { value: initial, unknown: 0n }]]);
    });
  }

  /** One run, from the cycle that takes `start`. False if it is not done after `mostCycles`. */
  run(inputs: readonly bigint[], mostCycles: number): boolean {
    this.inputs = inputs;
    const limit = this.clock + mostCycles;
    let step = IDLE;
    do {
      const word = this.datapath.control[step];
      const [loading, goingOn] = [this.settle(word), this.goingOn[step]];
      step = word.branch && this.allHold([word.branch]) ? word.branch.to : word.next;
      this.tick(loading, goingOn);
    } while (step !== IDLE && this.clock <= limit);
    return step === IDLE;
  }

  /** The idle cycle after the last run. */
  rest(): void {
    this.settle(NO_ACTIONS);
  }

  outputs(): bigint[] {
    return this.datapath.outputs.map(({ feed }) => feedValue(feed, this.valueOf));
  }

  /** Sets every wire for one cycle, and gives the registers that load at its end. */
  private settle({ runs, loads }: ControlWord): number[] {
    const running: (Run | undefined)[] = [];
    for (const run of runs) if (this.allHold(run.conditions)) running[run.unit] = run;
    this.running = running;
    this.units.forEach((_, unit) => this.resultOf(unit));
    const chosen = new Map<number, number>();
    for (const { register, select, conditions } of loads)
      if (this.allHold(conditions)) chosen.set(register, select);
    this.datapath.registers.forEach(({ feeds }, at) => {
      const choice = chosen.get(at) ?? 0;
      this.registers[at].select.set(BigInt(choice));
      if (feeds.length > 0) this.drive(this.registers[at].output, feeds[choice]);
    });
    return [...chosen.keys()];
  }

  /** The clock edge. */
  private tick(loading: readonly number[], goingOn: ReadonlySet<number>): void {
    this.store(loading.map((register) => [register, this.registers[register].output]));
    for (const [unit, { ports, stages }] of this.units.entries()) {
      if (this.running[unit] && !goingOn.has(unit))
        for (const { held, output } of ports) held?.follow(output);
      for (let at = stages.length - 1; at > 0; at--) stages[at].follow(stages[at - 1]);
    }
    this.clock++;
  }

  private store(writes: readonly [number, Pick<Wire, 'value' | 'unknown'>][]): void {
    let { value, unknown } = this.bank;
    for (const [register, taken] of writes) {
      const { offset, bits } = this.datapath.registers[register];
      if (offset === undefined) {
        this.registers[register].content.set(taken.value, taken.unknown);
      } else {
        const shift = BigInt(offset);
        const others = ~(ones(bits) << shift);
        value = (value & others) | (taken.value << shift);
        unknown = (unknown & others) | (taken.unknown << shift);
      }
    }
    this.bank.set(value, unknown);
  }

  /** Settles a unit when it is first read, since one unit may feed another within a cycle. */
  private resultOf(index: number): Wire {
    const wires = this.units[index];
    const { ports, stages } = wires;
    if (wires.settled !== this.clock) {
      wires.settled = this.clock;
      const unit = this.datapath.units[index];
      const run = this.running[index];
      ports.forEach(({ output, select, held }, port) => {
        const choice = run?.selects[port];
        // With a holding register, that is choice 0 and the feeds follow it.
        select.set(BigInt(choice === undefined ? 0 : held ? choice + 1 : choice));
        if (held && choice === undefined) output.follow(held);
        else this.drive(output, unit.ports[port][choice ?? 0]);
      });
      wires.function = run?.function ?? (this.datapath.holds ? wires.function : 0);
      const operands = ports.map(({ output }) => output.value);
      const read = run ? ports.slice(0, run.selects.length) : ports;
      if (read.some(({ output }) => output.unknown !== 0n)) stages[0].set(0n, ones(unit.bits));
      else stages[0].set(unitResult(unit, wires.function, operands));
    }
    return stages[stages.length - 1];
  }

  private drive(wire: Wire, feed: Feed): void {
    wire.set(feedValue(feed, this.valueOf), feedValue(feed, this.unknownOf));
  }

  private allHold(conditions: readonly Condition[]): boolean {
    return conditions.every(
      ({ feed, when }) => (feedValue(feed, this.valueOf) & 1n) === BigInt(when),
    );
  }

  private read(
    { kind, index }: Exclude<Source, { kind: 'constant' }>,
    part: 'value' | 'unknown',
  ): bigint {
    if (kind === 'input') return part === 'value' ? this.inputs[index] : 0n;
    if (kind === 'unit') return this.resultOf(index)[part];
    const { offset, bits } = this.datapath.registers[index];
    const content = this.registers[index].content[part];
    return offset === undefined ? content : BigInt.asUintN(bits, content >> BigInt(offset));
  }

  private readonly valueOf = (source: Source): bigint =>
    source.kind === 'constant' ? source.value : this.read(source, 'value');

  private readonly unknownOf = (source: Source): bigint =>
    source.kind === 'constant' ? 0n : this.read(source, 'unknown');
}
