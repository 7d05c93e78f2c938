import { sum } from '../../../../engine/core/arrays';
import { counted } from '../../../../engine/core/words';
import { extentOf } from '../../../../engine/stimulus/stimulus';
import type { StimulusStudy } from './study';

export function toJson({ title, inputs, stimulus, rates }: StimulusStudy): Record<string, unknown> {
  const columns = inputs.map(({ name, type }, at) => ({
    name,
    bits: type.bits,
    toggles: sum(rates[at]),
    values: stimulus.map((row) => String(row[at])),
  }));
  return { stimulus: { title, runs: stimulus.length, inputs: columns } };
}

export function toText({ title, inputs, stimulus, rates }: StimulusStudy): string[] {
  const lines = inputs.map(({ name, type }, at) => {
    const [least, most] = extentOf(stimulus, at);
    return `  ${name}: ${least} to ${most}; ${sum(rates[at]).toFixed(2)} of ${counted(type.bits, 'bit')} toggle in a run`;
  });
  return ['', `Stimulus: ${counted(stimulus.length, 'run')} of ${title}`, ...lines];
}
