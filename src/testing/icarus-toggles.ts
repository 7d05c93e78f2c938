import type { Datapath } from '../engine/rtl/datapath';
import { portNames } from '../engine/rtl/names';
import { writeVerilog } from '../engine/rtl/verilog';
import { declared, literal } from '../engine/rtl/verilog-terms';
import type { Stimulus } from '../engine/stimulus/stimulus';
import { inScratch } from './judges';
import { digitsIn, readPlainVcd, statesAtEdges } from './plain-vcd';

/** Applies the runs with no pause between them, from just after reset to one idle cycle. */
function dumpingBench(datapath: Datapath, stimulus: Stimulus): string {
  const { module, inputs } = portNames(datapath);
  const types = datapath.inputs.map(({ type }) => type);
  const runs = stimulus.map((row) => {
    const settings = inputs.map((name, at) => `${name} = ${literal(row[at], types[at].bits)};`);
    return `${settings.join(' ')} start = 1; @(negedge clk) start = 0; while (!done) @(negedge clk);`;
  });
  const ports = ['clk', 'rst', 'start', 'done', ...inputs].map((name) => `.${name}(${name})`);
  return `module bench;
    reg clk = 0, rst = 1, start = 0;
    wire done;
    ${inputs.map((name, at) => `reg ${declared(name, types[at])};`).join(' ')}
    ${module} dut (${ports.join(', ')});
    always #5 clk = !clk;
    initial begin
      @(posedge clk) @(negedge clk) rst = 0;
      $dumpfile("trace.vcd"); $dumpvars(1, dut);
      ${runs.join('\n')}
      @(negedge clk) $finish;
    end
  endmodule`;
}

/** The toggles of every signal of the emitted Verilog, from clock edge to clock edge in Icarus's VCD. */
export function icarusToggles(datapath: Datapath, stimulus: Stimulus): Map<string, number> {
  const vcd = readPlainVcd(
    inScratch(
      { 'design.v': writeVerilog(datapath), 'bench.v': dumpingBench(datapath, stimulus) },
      ['iverilog', '-o', 'sim', 'design.v', 'bench.v'],
      ['vvp', '-n', 'sim'],
      ['cat', 'trace.vcd'],
    ),
  );
  const named = new Map(
    vcd.variables.map((each) => [each.path.replace(/^bench\.dut\.|\[.*/g, ''), each]),
  );
  const clock = named.get('clk');
  const states = clock ? statesAtEdges(vcd, clock) : [];
  return new Map(
    [...named].map(([name, variable]) => {
      const samples = states.map((state) => digitsIn(state, variable));
      let toggles = 0;
      for (let at = 1; at < samples.length; at++) {
        for (let bit = 0; bit < variable.size; bit++)
          toggles += Number(['01', '10'].includes(samples[at - 1][bit] + samples[at][bit]));
      }
      return [name, toggles];
    }),
  );
}
