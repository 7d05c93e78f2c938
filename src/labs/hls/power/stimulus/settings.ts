import type { Generator } from '../../../../engine/stimulus/generators';
import { SAMPLED } from '../../../../engine/stimulus/sampling';
import type { Field, Settings, SettingsOf } from '../../../settings';

export const GENERATOR_LABELS: Record<Generator, string> = {
  uniform: 'Uniform noise',
  small: 'Small values',
  sine: 'Sine waves',
  correlated: 'Correlated noise',
  phases: 'Four phases',
};

export const USUAL_RUNS = 256;

const stimulusFile = {
  kind: 'file',
  initial: '',
  empty: 'Generated',
  stage: 'stimulus',
  readBy: ['width', 'runs', 'signals', 'clock', 'edge', 'sampleWhen', 'unknownBits'],
} as const;

const isGenerated = ({ stimulus }: Settings): boolean => !stimulus;

/** What was sampled from a trace or a sound has no columns left to choose. */
const hasColumns = ({ stimulus, otherStimulus }: Settings): boolean =>
  [stimulus, otherStimulus].some(
    (text) => typeof text === 'string' && text !== '' && !text.startsWith(`# ${SAMPLED}`),
  );

export const STIMULUS_FIELDS = {
  stimulus: {
    ...stimulusFile,
    label: 'Stimulus',
    help: 'The inputs on which switching is counted, as CSV, VCD or WAV',
    extensions: ['.csv', '.tsv', '.vcd', '.wav'],
  },
  generator: {
    kind: 'choice',
    label: 'Generator',
    help: 'Makes the stimulus without a file; auto is correlated, or small for a design with loops',
    options: { auto: 'Automatic stimulus', ...GENERATOR_LABELS },
    initial: 'auto',
    place: 'hidden',
  },
  runs: {
    kind: 'number',
    label: 'Runs',
    help: `The runs to generate (${USUAL_RUNS}), or to take from the start of a file (all)`,
    least: 2,
    most: 100_000,
    initial: null,
    empty: 'usual',
    place: 'rare',
  },
  stimulusSeed: {
    kind: 'number',
    label: 'Stimulus seed',
    help: 'Seeds the generator',
    least: 0,
    most: 2 ** 31,
    initial: 1,
    place: 'rare',
    when: isGenerated,
  },
  correlation: {
    kind: 'number',
    label: 'Correlation',
    help: 'The correlation of one sample of correlated noise with the next',
    least: -1,
    most: 1,
    fractional: true,
    initial: 0.95,
    place: 'rare',
    when: isGenerated,
  },
  amplitude: {
    kind: 'number',
    label: 'Amplitude',
    help: 'The peak of sine waves and correlated noise, as a share of full scale',
    least: 0,
    most: 1,
    fractional: true,
    initial: 0.25,
    place: 'rare',
    when: isGenerated,
  },
  signals: {
    kind: 'text',
    label: 'Signals',
    help: 'The signal, column, channel or constant for each input that names do not match',
    initial: '',
    example: 'x=tb.dut.din,y=bus[15:8],a=100',
    place: 'rare',
    when: hasColumns,
  },
  radix: {
    kind: 'choice',
    label: 'CSV numbers',
    help: 'How to read the digits of CSV cells that have no prefix such as 0x or 0b',
    options: { auto: 'Automatic', decimal: 'Decimal', hex: 'Hexadecimal', binary: 'Binary' },
    initial: 'auto',
    place: 'rare',
    when: hasColumns,
  },
  clock: {
    kind: 'text',
    label: 'Clock',
    help: 'The clock of a VCD trace, if its name does not tell; none samples at every change',
    initial: '',
    example: 'tb.clk',
    place: 'hidden',
  },
  edge: {
    kind: 'choice',
    label: 'Edge',
    help: 'The clock edges just before which a VCD trace is sampled',
    options: { rising: 'Rising', falling: 'Falling', both: 'Both' },
    initial: 'rising',
    place: 'hidden',
  },
  sampleWhen: {
    kind: 'text',
    label: 'Only when',
    help: 'A bit of a VCD trace that must be 1 for a sample to count, or 0 with ! before it',
    initial: '',
    example: 'tb.valid',
    place: 'hidden',
  },
  unknownBits: {
    kind: 'choice',
    label: 'Unknown bits',
    help: 'What becomes of a VCD sample with x or z bits; it is reported in any case',
    options: {
      skip: 'Leave the sample out',
      hold: 'Keep the last known bits',
      zero: 'Take them as 0',
      refuse: 'Refuse the trace',
    },
    initial: 'skip',
    place: 'hidden',
  },
  otherStimulus: {
    ...stimulusFile,
    label: 'Other stimulus',
    help: 'A second file, on which the finished datapaths are measured too',
    extensions: [],
    stage: 'measure',
    place: 'rare',
  },
  otherGenerator: {
    kind: 'choice',
    label: 'Other generator',
    help: 'Makes the other stimulus without a file; auto is the first generator with the next seed',
    options: { auto: 'Next seed', ...GENERATOR_LABELS },
    initial: 'auto',
    place: 'hidden',
  },
  holdOperands: {
    kind: 'toggle',
    label: 'Hold operands',
    help: 'Idle units keep their operands under any binder, as under low-power and subword',
    initial: false,
    place: 'rare',
  },
} as const satisfies Record<string, Field>;

export type StimulusSettings = SettingsOf<typeof STIMULUS_FIELDS>;

/** Whether the user has asked for a stimulus. Without that there is still the automatic one. */
export function hasStimulus({ stimulus, generator }: StimulusSettings): boolean {
  return stimulus !== '' || generator !== 'auto';
}

export function hasOtherStimulus({ otherStimulus, otherGenerator }: Settings): boolean {
  return !!otherStimulus || otherGenerator !== 'auto';
}
