import type { Port } from '../../../../engine/behavior/graph';
import { indices, sum } from '../../../../engine/core/arrays';
import { counted, grouped } from '../../../../engine/core/words';
import { describeValues } from '../../../../engine/rtl/compare';
import { flipsOf, type Stimulus, togglesByBit } from '../../../../engine/stimulus/stimulus';
import type { Telling } from '../../../lab';
import { told } from '../../studies/unrolled';
import type { PowerInput, PowerStudy } from '../study';

/** The player visits this many runs, spread over a longer stimulus. */
const MOST_VISITED = 512;

export interface StimulusStudy extends PowerStudy {
  readonly title: string;
  readonly inputs: readonly Port[];
  readonly stimulus: Stimulus;
  /** For each input and bit, from the lowest, the share of the runs in which it toggles. */
  readonly rates: readonly (readonly number[])[];
  /** The run of each move but the last, which sums up. */
  readonly visited: readonly number[];
}

export function study({ ordinary, trace: { stimulus }, title }: PowerInput): StimulusStudy {
  const { inputs } = ordinary.behavior.graph;
  const runs = stimulus.length;
  const bits = sum(inputs.map(({ type }) => type.bits));
  const rates = inputs.map(({ type }, input) =>
    togglesByBit(stimulus, input, type.bits).map((toggles) => toggles / Math.max(1, runs - 1)),
  );
  const visits = Math.min(runs, MOST_VISITED);
  const visited = indices(visits).map((at) => Math.floor((at * runs) / visits));
  const tell = (run: number | undefined): Telling => {
    if (inputs.length === 0)
      return { sentence: ['The design has no inputs, so only its state differs from run to run.'] };
    if (run === undefined) {
      const mean = sum(rates.flat()).toFixed(1);
      return {
        sentence: [
          `Over ${counted(runs, 'run')} of ${title}, ${mean} of the ${counted(bits, 'input bit')} toggle from one run to the next. Uniform noise would toggle ${bits / 2}.`,
        ],
      };
    }
    const flipped = sum(
      inputs.map(({ type }, input) => flipsOf(stimulus, run, input, type.bits).length),
    );
    const change =
      run === 0
        ? 'It is the first, so nothing toggles yet.'
        : `It differs from the run before in ${grouped(flipped)} of its ${counted(bits, 'bit')}.`;
    return {
      sentence: [`Run ${grouped(run + 1)} has ${describeValues(inputs, stimulus[run])}. ${change}`],
    };
  };
  const opening = `The stimulus is ${title}: a value for each input in each of ${counted(runs, 'run')}. State carries over from one run to the next.`;
  return {
    title,
    inputs,
    stimulus,
    rates,
    visited,
    ...told({ sentence: [opening] }, [...visited, undefined], tell),
  };
}
