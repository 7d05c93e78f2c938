import { indices } from '../core/arrays';
import {
  busyAfter,
  type Condition,
  type ControlWord,
  type Datapath,
  type Feed,
  IDLE,
  isHeld,
  strandsOf,
} from './datapath';
import { type ModulePorts, portNames } from './names';
import { computed, declared, literal, selectBits, type Signal, wired } from './verilog-terms';

/** A signal that the controller drives. A choice of one needs none. */
type Control = Signal | undefined;

interface UnitSignals {
  readonly result: Signal;
  readonly operands: readonly string[];
  readonly selects: readonly Control[];
  readonly function: Control;
  /** The registers that keep each operand, and the function, while the unit is idle. */
  readonly heldOperands: readonly (string | undefined)[];
  readonly heldFunction?: string;
  /** Loads the registers of the operands, before the unit falls idle. */
  readonly keep: Control;
}

interface RegisterSignals {
  readonly value: Signal;
  readonly input: string;
  readonly load: Signal;
  readonly select: Control;
}

const indent = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

/** The lines that drive `signal`, with the register, if it has one, that keeps its value. */
function holding(
  held: string | undefined,
  signal: Signal,
  lines: readonly string[],
  load?: Signal,
): readonly string[] {
  if (!held) return lines;
  const write = `${load ? `if (${load.name}) ` : ''}${held} <= ${signal.name};`;
  return [`reg ${declared(held, signal)};`, ...lines, `always @(posedge clk) ${write}`];
}

class ModuleWriter {
  private readonly datapath: Datapath;
  private readonly ports: ModulePorts;
  private readonly units: UnitSignals[];
  private readonly registers: RegisterSignals[];
  private readonly step: Signal;
  private readonly next: Signal;
  private readonly bank: string;

  constructor(datapath: Datapath) {
    this.datapath = datapath;
    this.ports = portNames(datapath);
    const { scope } = this.ports;
    const signal = (name: string, bits: number): Signal => ({ name: scope.claim(name), bits });
    const control = (name: string, choices: number): Control =>
      choices > 1 ? signal(name, selectBits(choices)) : undefined;
    this.step = signal('step', selectBits(datapath.control.length));
    this.next = signal('next_step', this.step.bits);
    this.bank = scope.claim('bank');
    this.units = datapath.units.map(({ name, bits, ports, functions }) => ({
      result: signal(name, bits),
      operands: ports.map((_, port) => scope.claim(`${name}_${'abc'[port]}`)),
      selects: ports.map((feeds, port) =>
        control(`${name}_${'abc'[port]}_sel`, feeds.length + Number(isHeld(datapath, feeds))),
      ),
      function: control(`${name}_op`, functions.length),
      heldOperands: ports.map((feeds, port) =>
        isHeld(datapath, feeds) ? scope.claim(`${name}_${'abc'[port]}_held`) : undefined,
      ),
      keep: ports.some((feeds) => isHeld(datapath, feeds)) ? signal(`${name}_keep`, 1) : undefined,
      heldFunction:
        datapath.holds && functions.length > 1 ? scope.claim(`${name}_op_held`) : undefined,
    }));
    this.registers = datapath.registers.map(({ name, bits, feeds }) => ({
      value: signal(name, bits),
      input: scope.claim(`${name}_in`),
      load: signal(`${name}_load`, 1),
      select: control(`${name}_sel`, feeds.length),
    }));
  }

  write(): string {
    const { datapath, ports } = this;
    const header = [
      'input clk',
      'input rst',
      'input start',
      'output reg done',
      ...datapath.inputs.map(({ type }, at) => `input ${declared(ports.inputs[at], type)}`),
      ...datapath.outputs.map(({ type }, at) => `output ${declared(ports.outputs[at], type)}`),
    ];
    const body = [
      ...this.declarations(),
      ...datapath.units.flatMap((_, unit) => this.unit(unit)),
      ...this.registerSection(),
      ...this.controller(),
      '',
      ...datapath.outputs.map(
        ({ feed }, at) => `assign ${ports.outputs[at]} = ${this.feed(feed)};`,
      ),
    ];
    return [
      '// Made by Synthscope. Set the inputs, raise start for one cycle, and hold them until done.',
      `module ${ports.module} (`,
      ...indent(header.map((port, at) => (at < header.length - 1 ? `${port},` : port))),
      ');',
      ...indent(body),
      'endmodule\n',
    ].join('\n');
  }

  private get controls(): Signal[] {
    return [
      ...this.units.flatMap((unit) => [...unit.selects, unit.function, unit.keep]),
      ...this.registers.flatMap(({ load, select }) => [load, select]),
    ].filter((each) => each !== undefined);
  }

  private feed(feed: Feed): string {
    const strands = strandsOf(feed).map((strand) => this.strand(strand));
    return strands.length === 1 ? strands[0] : `{${strands.toReversed().join(', ')}}`;
  }

  private strand({ source, wiring }: Feed): string {
    if (source.kind === 'constant') return literal(source.value, wiring.type.bits);
    const { kind, index } = source;
    if (kind === 'unit') return wired(this.units[index].result, wiring);
    if (kind === 'register') return wired(this.registers[index].value, wiring);
    return wired(
      { name: this.ports.inputs[index], bits: this.datapath.inputs[index].type.bits },
      wiring,
    );
  }

  private declarations(): string[] {
    const { registers, bankBits } = this.datapath;
    const declare = (kind: string, { name, bits }: Signal): string =>
      `${kind} ${declared(name, { bits })};`;
    return [
      ...[this.step, this.next, ...this.controls].map((signal) => declare('reg', signal)),
      ...(bankBits > 0 ? [`reg [${bankBits - 1}:0] ${this.bank};`] : []),
      ...this.registers.map(({ value }, at) =>
        registers[at].offset === undefined
          ? declare('reg', value)
          : `wire ${declared(value.name, value)} = ${this.flipFlops(at)};`,
      ),
    ];
  }

  private flipFlops(register: number): string {
    const { offset, bits } = this.datapath.registers[register];
    return offset === undefined
      ? this.registers[register].value.name
      : `${this.bank}[${offset + bits - 1}:${offset}]`;
  }

  private multiplexer(
    name: string,
    bits: number,
    select: Control,
    choices: readonly string[],
  ): string[] {
    if (!select) return [`wire ${declared(name, { bits })} = ${choices[0] ?? literal(0, bits)};`];
    const arms = choices.map((choice, at) => {
      return `${at < choices.length - 1 ? literal(at, select.bits) : 'default'}: ${name} = ${choice};`;
    });
    return [
      `reg ${declared(name, { bits })};`,
      `always @* case (${select.name})`,
      ...indent(arms),
      'endcase',
    ];
  }

  private unit(index: number): string[] {
    const { name, bits, cycles, pipelined, ports, functions } = this.datapath.units[index];
    const {
      result,
      operands,
      selects,
      function: operation,
      heldOperands,
      heldFunction,
      keep,
    } = this.units[index];
    const stages = indices(pipelined && cycles > 1 ? cycles : 0).map((at) =>
      this.ports.scope.claim(`${name}_stage${at}`),
    );
    const timing = pipelined ? 'pipelined' : 'a multicycle path';
    return [
      '',
      `// Unit ${name}${cycles > 1 ? `: ${cycles} cycles, ${timing}` : ''}`,
      ...ports.flatMap((feeds, port) => {
        const held = heldOperands[port];
        const choices = [...(held ? [held] : []), ...feeds.map((feed) => this.feed(feed))];
        const mux = this.multiplexer(operands[port], bits, selects[port], choices);
        return holding(held, { name: operands[port], bits }, mux, keep);
      }),
      ...(operation ? holding(heldFunction, operation, []) : []),
      ...this.multiplexer(
        stages[0] ?? result.name,
        bits,
        operation,
        functions.map((each) => computed(each, operands, bits)),
      ),
      ...stages
        .slice(1)
        .flatMap((stage, at) => [
          `reg ${declared(stage, { bits })};`,
          `always @(posedge clk) ${stage} <= ${stages[at]};`,
        ]),
      ...(stages.length > 0 ? [`wire ${declared(result.name, { bits })} = ${stages.at(-1)};`] : []),
    ];
  }

  private registerSection(): string[] {
    const { registers } = this.datapath;
    const muxes = registers.flatMap(({ bits, feeds }, at) => {
      const { input, select } = this.registers[at];
      return this.multiplexer(
        input,
        bits,
        select,
        feeds.map((feed) => this.feed(feed)),
      );
    });
    const writes = this.registers.map(
      ({ load, input }, at) => `if (${load.name}) ${this.flipFlops(at)} <= ${input};`,
    );
    const resets = registers.flatMap(({ initial, bits }, at) =>
      initial === undefined ? [] : `if (rst) ${this.flipFlops(at)} <= ${literal(initial, bits)};`,
    );
    if (registers.length === 0) return [];
    return [
      '',
      '// Registers',
      ...muxes,
      'always @(posedge clk) begin',
      ...indent([...writes, ...resets]),
      'end',
    ];
  }

  private when(conditions: readonly Condition[], settings: readonly [Control, number][]): string[] {
    const text = settings
      .flatMap(([signal, value]) =>
        signal ? `${signal.name} = ${literal(value, signal.bits)};` : [],
      )
      .join(' ');
    const tests = conditions.map(({ feed, when }) => `${when ? '' : '!'}${this.feed(feed)}`);
    if (!text) return [];
    return [tests.length > 0 ? `if (${tests.join(' && ')}) begin ${text} end` : text];
  }

  /** A `case` over the steps, after defaults for all it drives, so that nothing is a latch. */
  private decoder(signals: readonly Signal[], actions: (word: ControlWord) => string[]): string[] {
    if (signals.length === 0) return [];
    const arms = this.datapath.control.flatMap((word, step) => {
      const lines = actions(word);
      const opening = `${literal(step, this.step.bits)}: ${step === IDLE ? 'if (start) ' : ''}begin`;
      return lines.length > 0 ? [opening, ...indent(lines), 'end'] : [];
    });
    const kept = new Map(this.units.map((unit) => [unit.function, unit.heldFunction]));
    const defaults = signals.map(
      (signal) => `${signal.name} = ${kept.get(signal) ?? literal(0, signal.bits)};`,
    );
    return [
      'always @* begin',
      ...indent([
        ...defaults,
        `case (${this.step.name})`,
        ...indent([...arms, 'default: ;']),
        'endcase',
      ]),
      'end',
    ];
  }

  private controller(): string[] {
    const { step, next, units, registers } = this;
    const idle = literal(IDLE, step.bits);
    const forUnits = units
      .flatMap((unit) => [...unit.selects, unit.function, unit.keep])
      .filter((each) => each !== undefined);
    const forRegisters = registers.flatMap(({ load, select }) =>
      select ? [load, select] : [load],
    );
    return [
      '',
      '// Controller: what the units do in each step. Step 0 is idle.',
      ...(this.datapath.holds
        ? ['// A unit with nothing to do keeps its operands and its function.']
        : []),
      ...this.decoder(forUnits, (word) => {
        const busy = busyAfter(this.datapath, word);
        return word.runs.flatMap(({ unit, conditions, selects, function: operation }) =>
          this.when(conditions, [
            ...selects.map((choice, port): [Control, number] => [
              units[unit].selects[port],
              units[unit].heldOperands[port] ? choice + 1 : choice,
            ]),
            [units[unit].function, operation],
            [busy.has(unit) ? undefined : units[unit].keep, 1],
          ]),
        );
      }),
      '',
      '// Controller: what the registers take, and which step follows.',
      ...this.decoder([next, ...forRegisters], (word) => [
        ...word.loads.flatMap(({ register, select, conditions }) =>
          this.when(conditions, [
            [registers[register].load, 1],
            [registers[register].select, select],
          ]),
        ),
        ...this.when([], [[next, word.next]]),
        ...(word.branch ? this.when([word.branch], [[next, word.branch.to]]) : []),
      ]),
      'always @(posedge clk) begin',
      `  ${step.name} <= rst ? ${idle} : ${next.name};`,
      `  done <= !rst && ${next.name} == ${idle} && (done || ${step.name} != ${idle});`,
      'end',
    ];
  }
}

/** Verilog-2001 with the structure of the schematic: units, registers, multiplexers, controller. */
export function writeVerilog(datapath: Datapath): string {
  return new ModuleWriter(datapath).write();
}
