import { greatest } from '../core/arrays';
import type { Vector } from './compare';
import type { Datapath } from './datapath';
import { NameScope, portNames } from './names';
import { declared, literal } from './verilog-terms';

/**
 * A testbench that applies `vectors` in order, checks the handshake and every output, and prints
 * PASS or FAIL. It changes the inputs once `done` is high, to check that the outputs stay.
 */
export function writeTestbench(datapath: Datapath, vectors: readonly Vector[]): string {
  const { module, inputs, outputs, scope } = portNames(datapath);
  const [errors, runs, cycles, dut, task] = ['errors', 'runs', 'cycles', 'dut', 'check_run'].map(
    (name) => scope.claim(name),
  );
  const all = ['clk', 'rst', 'start', 'done', ...inputs, ...outputs];
  const plain = (name: string): string => name.replace(/^\\| $/g, '');
  const wanted = outputs.map((name) => scope.claim(`${plain(name)}_wanted`));
  const fail = (message: string, values = ''): string =>
    `begin ${errors} = ${errors} + 1; $display("run %0d: ${message}", ${runs}${values}); end`;
  const calls = vectors.map((vector) => {
    const settings = [
      ...datapath.inputs.map(
        ({ type }, at) => `${inputs[at]} = ${literal(vector.inputs[at], type.bits)};`,
      ),
      ...datapath.outputs.map(
        ({ type }, at) => `${wanted[at]} = ${literal(vector.outputs[at], type.bits)};`,
      ),
    ];
    return `    ${settings.join(' ')} ${task};`;
  });
  return [
    '// Made by Synthscope. The wanted values come from the C source, not from the datapath.',
    `module ${new NameScope().claim(`${plain(module)}_tb`)};`,
    '  reg clk = 0, rst = 1, start = 0;',
    '  wire done;',
    ...datapath.inputs.map(({ type }, at) => `  reg ${declared(inputs[at], type)};`),
    ...datapath.outputs.flatMap(({ type }, at) => [
      `  wire ${declared(outputs[at], type)};`,
      `  reg ${declared(wanted[at], type)};`,
    ]),
    `  integer ${errors} = 0, ${runs} = 0, ${cycles};`,
    '',
    `  ${module} ${dut} (${all.map((name) => `.${name}(${name})`).join(', ')});`,
    '  always #5 clk = !clk;',
    '',
    `  task ${task};`,
    '    begin',
    `      ${runs} = ${runs} + 1;`,
    '      start = 1;',
    '      @(negedge clk) start = 0;',
    `      if (done !== 1'b0) ${fail('done is not low after start')}`,
    `      for (${cycles} = 0; done !== 1'b1 && ${cycles} < ${greatest(vectors.map((each) => each.cycles))}; ${cycles} = ${cycles} + 1) @(negedge clk);`,
    ...inputs.map((name) => `      ${name} = ~${name};`),
    '      @(negedge clk);',
    `      if (done !== 1'b1) ${fail('done is not high')}`,
    ...outputs.map(
      (name, at) =>
        `      if (${name} !== ${wanted[at]}) ${fail(`${plain(name)} is %0d, not %0d`, `, ${name}, ${wanted[at]}`)}`,
    ),
    '    end',
    '  endtask',
    '',
    '  initial begin',
    '    @(posedge clk) @(negedge clk) rst = 0;',
    ...calls,
    `    if (${errors} == 0 && ${runs} > 0) $display("PASS: %0d runs", ${runs});`,
    `    else $display("FAIL: %0d errors in %0d runs", ${errors}, ${runs});`,
    '    $finish;',
    '  end',
    'endmodule\n',
  ].join('\n');
}
