import { applyOperator, isOperator } from '../behavior/operators';
import { filled } from '../core/arrays';
import {
  type Condition,
  type Datapath,
  type Feed,
  feedValue,
  IDLE,
  type Load,
  type Run,
  type Source,
  type Unit,
} from './datapath';

/** What a register holds before it is written, and a unit gives before its result is ready. */
const JUNK = BigInt(`0x${'9e3779b97f4a7c15'.repeat(4)}`);

/** What happened in one clock cycle. Values are bit patterns, without sign. */
export interface Cycle {
  readonly step: number;
  readonly runs: readonly {
    readonly run: Run;
    readonly operands: readonly bigint[];
    readonly result: bigint;
  }[];
  readonly loads: readonly { readonly load: Load; readonly bits: bigint }[];
  readonly next: number;
}

/** What one function of a unit gives for these bit patterns. */
export function unitResult(
  { bits, functions }: Unit,
  chosen: number,
  operands: readonly bigint[],
): bigint {
  const { kind, signed, carries } = functions[chosen];
  const read = signed ? operands.map((value) => BigInt.asIntN(bits, value)) : operands;
  const third = carries || kind === 'select' ? read[2] : 0n;
  return isOperator(kind)
    ? applyOperator(kind, { bits, signed: false }, read[0], read[1], third)
    : JUNK;
}

interface UnitState {
  /** The latest run, its operands, the cycle in which it last ran, and for how many cycles. */
  run?: Run;
  operands: readonly bigint[];
  seen: number;
  held: number;
  /** The results on their way, in a ring, each with the one cycle in which it may be taken. */
  readonly results: bigint[];
  readonly due: number[];
}

/**
 * Runs a datapath cycle by cycle, from its wires and control words alone. A unit of several cycles
 * gives its result only if its operands held still, or went down its pipeline, for that long.
 */
export class Simulator {
  private readonly datapath: Datapath;
  private readonly registers: bigint[];
  private readonly units: UnitState[];
  private bank = 0n;
  private inputs: readonly bigint[] = [];
  private clock = 0;

  /** The datapath as reset leaves it. */
  constructor(datapath: Datapath) {
    this.datapath = datapath;
    this.registers = datapath.registers.map(() => 0n);
    this.units = datapath.units.map(({ cycles }) => ({
      run: undefined,
      operands: [],
      seen: -1,
      held: 0,
      results: filled(cycles, JUNK),
      due: filled(cycles, -1),
    }));
    datapath.registers.forEach(({ bits }, at) =>
      this.store(at, BigInt.asUintN(bits, JUNK >> BigInt(at % 61))),
    );
    datapath.registers.forEach(
      ({ initial }, at) => initial !== undefined && this.store(at, initial),
    );
  }

  /** The outputs of one run, or undefined if it is not done after `mostCycles`. */
  run(
    inputs: readonly bigint[],
    mostCycles: number,
    watch?: (cycle: Cycle) => void,
  ): bigint[] | undefined {
    this.inputs = inputs;
    let step = IDLE;
    for (let cycles = 0; cycles === 0 || step !== IDLE; cycles++) {
      if (cycles > mostCycles) return undefined;
      step = this.cycle(step, watch);
    }
    // The caller need not hold the inputs any longer.
    this.inputs = inputs.map((value) => ~value);
    return this.datapath.outputs.map(({ feed }) => this.valueOf(feed));
  }

  private cycle(step: number, watch?: (cycle: Cycle) => void): number {
    const { control, registers } = this.datapath;
    const word = control[step];
    this.clock++;
    const runs: Cycle['runs'][number][] = [];
    const loads: Cycle['loads'][number][] = [];
    for (const run of word.runs) if (this.allHold(run.conditions)) runs.push(this.operate(run));
    for (const load of word.loads) {
      if (this.allHold(load.conditions))
        loads.push({ load, bits: this.valueOf(registers[load.register].feeds[load.select]) });
    }
    const next = word.branch && this.allHold([word.branch]) ? word.branch.to : word.next;
    for (const { load, bits } of loads) this.store(load.register, bits);
    watch?.({ step, runs, loads, next });
    return next;
  }

  private operate(run: Run): Cycle['runs'][number] {
    const unit = this.datapath.units[run.unit];
    const { cycles, pipelined, ports } = unit;
    const operands = run.selects.map((choice, port) => this.valueOf(ports[port][choice]));
    const result = unitResult(unit, run.function, operands);

    const { clock } = this;
    const state = this.units[run.unit];
    const steady =
      state.run === run &&
      state.seen === clock - 1 &&
      operands.every((value, at) => value === state.operands[at]);
    const contested = state.seen === clock;
    state.held = steady ? state.held + 1 : 1;
    state.run = run;
    state.operands = operands;
    state.seen = clock;
    if (pipelined || state.held >= cycles) {
      const due = clock + (pipelined ? cycles - 1 : 0);
      state.due[due % cycles] = due;
      state.results[due % cycles] = contested ? JUNK : result;
    }
    return { run, operands, result };
  }

  private allHold(conditions: readonly Condition[]): boolean {
    return conditions.every(({ feed, when }) => (this.valueOf(feed) & 1n) === (when ? 1n : 0n));
  }

  private valueOf(feed: Feed): bigint {
    return feedValue(feed, this.read);
  }

  private readonly read = (source: Source): bigint => {
    if (source.kind === 'constant') return source.value;
    const { kind, index } = source;
    if (kind === 'input') return this.inputs[index];
    if (kind === 'unit') {
      const { due, results } = this.units[index];
      const at = this.clock % due.length;
      return due[at] === this.clock ? results[at] : JUNK;
    }
    const { offset, bits } = this.datapath.registers[index];
    return offset === undefined
      ? this.registers[index]
      : BigInt.asUintN(bits, this.bank >> BigInt(offset));
  };

  private store(register: number, value: bigint): void {
    const { offset, bits } = this.datapath.registers[register];
    if (offset === undefined) {
      this.registers[register] = value;
    } else {
      const mask = (1n << BigInt(bits)) - 1n;
      this.bank = (this.bank & ~(mask << BigInt(offset))) | (value << BigInt(offset));
    }
  }
}
