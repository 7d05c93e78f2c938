/**
 * Counts the toggles of a finished datapath by simulation. A toggle is a bit that differs between
 * one clock cycle and the next; glitches within a cycle are not seen. The runs follow each other
 * with no pause, and one idle cycle ends the last. Parts have the names of the Verilog's signals.
 */
import { sum } from '../core/arrays';
import type { Datapath } from '../rtl/datapath';
import { type MuxWires, WireSimulator } from '../rtl/wires';
import type { Stimulus } from '../stimulus/stimulus';

export interface UnitToggles {
  readonly name: string;
  /** At all its operands together. This is what a switching activity matrix predicts. */
  readonly inputs: number;
  readonly output: number;
}

export interface RegisterToggles {
  readonly name: string;
  readonly role: 'data' | 'holding' | 'pipeline';
  readonly toggles: number;
}

export interface MuxToggles {
  /** Of its output. */
  readonly name: string;
  /** The output of a unit's multiplexer is that unit's input. */
  readonly feeds: 'unit' | 'register';
  readonly output: number;
  readonly select: number;
}

/** Every wire is in exactly one of these. */
export interface ToggleTotals {
  readonly unitInputs: number;
  readonly unitOutputs: number;
  readonly registers: number;
  /** The outputs of the registers' multiplexers, and the select lines of all. */
  readonly multiplexers: number;
}

/** Whole numbers, over all runs together. */
export interface Toggles {
  readonly runs: number;
  readonly cycles: number;
  readonly units: readonly UnitToggles[];
  readonly registers: readonly RegisterToggles[];
  readonly multiplexers: readonly MuxToggles[];
  readonly totals: ToggleTotals;
  /** The toggles at all unit inputs in each run. */
  readonly byRun: readonly number[];
}

/** A net for a stimulus that no trace has vouched for. */
const MOST_CYCLES_IN_A_RUN = 10_000_000;

function partsOf(
  datapath: Datapath,
  { units, registers, bank }: WireSimulator,
): Pick<Toggles, 'units' | 'registers' | 'multiplexers'> {
  const ports = datapath.units.flatMap((unit, at) =>
    units[at].ports.map((wires, port) => ({
      ...wires,
      name: `${unit.name}_${'abc'[port]}`,
      isMux: !!wires.held || unit.ports[port].length > 1,
    })),
  );
  const stored = datapath.registers.map((register, at) => ({ ...register, ...registers[at] }));
  const named = (
    name: string,
    role: RegisterToggles['role'],
    { toggles }: { toggles: number },
  ): RegisterToggles => ({ name, role, toggles });
  const mux = (
    feeds: MuxToggles['feeds'],
    name: string,
    { output, select }: MuxWires,
  ): MuxToggles => ({ name, feeds, output: output.toggles, select: select.toggles });
  return {
    units: datapath.units.map(({ name }, at) => ({
      name,
      inputs: sum(units[at].ports.map(({ output }) => output.toggles)),
      output: units[at].stages[0].toggles,
    })),
    registers: [
      ...stored.flatMap(({ name, offset, content }) =>
        offset === undefined ? named(name, 'data', content) : [],
      ),
      ...(datapath.bankBits > 0 ? [named('bank', 'data', bank)] : []),
      ...ports.flatMap(({ name, held }) => (held ? named(`${name}_held`, 'holding', held) : [])),
      ...datapath.units.flatMap(({ name }, at) =>
        units[at].stages
          .slice(1)
          .map((wire, stage) => named(`${name}_stage${stage + 1}`, 'pipeline', wire)),
      ),
    ],
    multiplexers: [
      ...ports.flatMap((port) => (port.isMux ? mux('unit', port.name, port) : [])),
      ...stored.flatMap((each) =>
        each.feeds.length > 1 ? mux('register', `${each.name}_in`, each) : [],
      ),
    ],
  };
}

/** Every run must end: give it the stimulus of a `Trace`. `watch` sees each run's outputs. */
export function countToggles(
  datapath: Datapath,
  stimulus: Stimulus,
  watch?: (outputs: readonly bigint[], run: number) => void,
): Toggles {
  const simulator = new WireSimulator(datapath);
  const inputs = simulator.units.flatMap(({ ports }) => ports.map(({ output }) => output));
  let before = 0;
  const byRun = stimulus.map((values, run) => {
    if (!simulator.run(values, MOST_CYCLES_IN_A_RUN))
      throw new Error(`run ${run + 1} does not end`);
    watch?.(simulator.outputs(), run);
    if (run === stimulus.length - 1) simulator.rest();
    const added = sum(inputs.map(({ toggles }) => toggles)) - before;
    before += added;
    return added;
  });
  const { units, registers, multiplexers } = partsOf(datapath, simulator);
  const totals = {
    unitInputs: sum(byRun),
    unitOutputs: sum(units.map(({ output }) => output)),
    registers: sum(registers.map(({ toggles }) => toggles)),
    multiplexers: sum(
      multiplexers.map(({ feeds, output, select }) => select + (feeds === 'unit' ? 0 : output)),
    ),
  };
  return {
    runs: stimulus.length,
    cycles: simulator.clock,
    units,
    registers,
    multiplexers,
    totals,
    byRun,
  };
}
