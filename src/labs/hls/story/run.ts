import { TRANSFER } from '../../../engine/behavior/graph';
import { counted } from '../../../engine/core/words';
import { describeValues } from '../../../engine/rtl/compare';
import { IDLE } from '../../../engine/rtl/datapath';
import type { Mention, Sentence, Telling } from '../../lab';
import { say, series } from '../../sentence';
import type { HlsData } from '../data';
import { resultOfRun, runStateAt } from '../run-state';
import { colorsByName, formulaOf, trackSubject } from '../subjects';
import { RUN } from './pseudocode';

export const NO_VALUES =
  'A DOT graph has no values, so there is no datapath to run or to write as Verilog. Open a C source for that.';

export function tellRun(data: HlsData, move: number): Telling {
  const { run, datapath, binding } = data;
  if (!run) return { sentence: [NO_VALUES] };
  const { graph, finish, starts } = binding.timeline;
  const { cycle, loading } = runStateAt(data, run, move);
  if (!cycle)
    return {
      sentence: say`After reset the controller is idle, and waits for start.`,
      code: RUN,
      lines: [0],
    };
  const colors = colorsByName(binding);
  const part = (name: string): Mention => ({
    text: name,
    subject: trackSubject(name),
    color: colors.get(name),
  });
  const taken = [...loading].map(
    ([register, { value, number }]) =>
      say`${part(datapath.registers[register].name)} takes ${binding.storage.values[value].name} = ${String(number)}`,
  );
  if (cycle.step === IDLE) {
    const opening = run.results.length > 1 ? `Run ${cycle.run + 1} starts` : 'The run starts';
    const inputs = describeValues(datapath.inputs, run.results[cycle.run].inputs);
    return {
      sentence: say`${opening}${inputs && ` with ${inputs}`}${taken.length > 0 ? say`; ${series(taken, taken.length, 3)}` : ''}.`,
      code: RUN,
      lines: [0],
    };
  }

  const work = cycle.runs.flatMap((each): Sentence[] => {
    const { operation, unit } = each.run;
    if (graph.operations[operation].kind === TRANSFER) return [];
    const [who, formula] = [part(datapath.units[unit].name), formulaOf(graph, operation)];
    if (finish.op[operation] === cycle.step)
      return [say`${who} gives ${formula} = ${String(resultOfRun(data, run, each))}`];
    return [say`${who} ${starts[operation] === cycle.step ? 'begins' : 'goes on with'} ${formula}`];
  });
  const doings = work.length > 0 ? work : taken;
  const { outputs, cycles } = run.results[cycle.run];
  const { branch } = datapath.control[cycle.step];
  let ending = '';
  if (cycle.next === IDLE && outputs)
    ending = ` Done after ${counted(cycles, 'cycle')}: ${describeValues(datapath.outputs, outputs)}.`;
  else if (branch)
    ending = ` The condition is ${(cycle.next === branch.to) === branch.when}, so step ${cycle.next} is next.`;
  else if (cycle.next !== cycle.step + 1) ending = ` The controller jumps to step ${cycle.next}.`;
  return {
    sentence: say`In step ${cycle.step}, ${doings.length > 0 ? series(doings, doings.length, ending ? 3 : 4) : 'nothing is due'}.${ending}`,
    code: RUN,
    lines: cycle.next === IDLE ? [2, 3, 5] : [2, 3, 4],
  };
}
