/**
 * Samples a VCD trace as flip-flops would: each input takes the value that its signal had just
 * before an edge of the clock. Without a clock, there is a sample whenever an input has changed.
 */
import type { Port } from '../behavior/graph';
import { wrap } from '../behavior/types';
import { InputError } from '../core/diagnostics';
import { counted, grouped, listed } from '../core/words';
import { type VcdListener, VcdReader } from '../formats/vcd';
import { bitsOf, type VcdSignal } from '../formats/vcd-signals';
import { Keeper } from './keeper';
import { fitsBits } from './mapping';
import type { Sampling, SamplingOptions } from './sampling';
import { lineLength, type Table } from './table';
import { type Choices, chooseSignals, NO_CLOCK } from './vcd-match';

/** Gives a signal's digits, from those of the watched variables. */
type Probe = (values: readonly string[]) => string;

interface Tap {
  readonly input: Port;
  readonly signal: VcdSignal;
  readonly probe: Probe;
  readonly isUnsigned: boolean;
  /** The last sample without unknown bits. */
  known?: string;
  overflows?: boolean;
  /** Whether a top bit of 1 has been spread over a wider input. */
  isExtended?: boolean;
}

const EDGES = { rising: ['01'], falling: ['10'], both: ['01', '10'] };

const FATES: Record<SamplingOptions['unknownBits'], string> = {
  skip: 'Those samples are left out.',
  hold: 'Those bits keep their last known value, and samples before they have one are left out.',
  zero: 'Those bits are taken as 0, as you asked.',
  refuse: '',
};

class Sampler implements VcdListener {
  readonly codes: string[] = [];
  readonly keeper: Keeper<bigint[]>;
  private readonly options: SamplingOptions;
  private readonly choices: Choices;
  private readonly taps: (Tap | bigint)[];
  private readonly clock?: Probe;
  private readonly gate?: Probe;
  private now: string[] = [];
  /** As the last time stamp left them. */
  private before: readonly string[] = [];
  private moments = 0;
  private readonly unknown = { samples: 0, first: '', paths: new Set<string>() };

  constructor(choices: Choices, { inputs, options }: Sampling) {
    this.options = options;
    this.choices = choices;
    this.keeper = new Keeper(lineLength(inputs), options.runs);
    this.taps = choices.sources.map((signal, at) =>
      typeof signal === 'bigint'
        ? signal
        : {
            input: inputs[at],
            signal,
            probe: this.probe(signal),
            isUnsigned: choices.unsigned[at],
          },
    );
    this.clock = choices.clock && this.probe(choices.clock);
    this.gate = choices.gate && this.probe(choices.gate.signal);
    this.before = this.now;
  }

  change(watched: number, digits: string): void {
    if (this.now[watched] === digits) return;
    if (this.now === this.before) this.now = [...this.before];
    this.now[watched] = digits;
  }

  settle(time: string): void {
    const { before, now, clock, keeper } = this;
    this.before = now;
    if (now === before || keeper.isFull) return;
    if (clock && !EDGES[this.options.edge].includes(clock(before) + clock(now))) return;
    const values = clock ? before : now;
    if (this.gate && this.gate(values) !== this.choices.gate?.digit) return;
    this.moments++;
    this.sample(values, time);
  }

  table(file: string): Table {
    const { clock, gate } = this.choices;
    const edge = this.options.edge === 'both' ? 'edge' : `${this.options.edge} edge`;
    const moment =
      (clock ? `${edge} of ${clock.path}` : 'change of an input') +
      (gate ? ` while ${gate.signal.path} is ${gate.digit}` : '');
    if (this.moments === 0)
      throw new InputError(
        `The trace has no ${moment}. Choose another clock, or --clock ${NO_CLOCK} to sample at every change.`,
      );
    const { samples, first, paths } = this.unknown;
    const unknown = `Unknown bits (x or z) are in ${grouped(samples)} of ${counted(this.moments, 'sample')}, from time ${first} on, in ${listed([...paths], 'and', 4)}.`;
    const { kept, notes } = this.keeper.result('sample');
    if (kept.length === 0)
      throw new InputError(`${unknown} Choose other signals, or give --unknown-bits zero.`);
    const taps = this.taps.filter((tap) => typeof tap !== 'bigint');
    const pairs = listed(
      taps.map(({ input, signal }) => `${input.name} is ${signal.path}`),
      'and',
      6,
    );
    return {
      file,
      stimulus: kept,
      notes: [
        `${file} is sampled at each ${moment}${pairs && `: ${pairs}`}.`,
        ...(samples > 0 ? [`${unknown} ${FATES[this.options.unknownBits]}`] : []),
        ...taps.flatMap(widthNotes),
        ...notes,
      ],
    };
  }

  private probe({ pieces }: VcdSignal): Probe {
    const places = pieces.map(({ code }) =>
      this.codes.includes(code) ? this.codes.indexOf(code) : this.codes.push(code) - 1,
    );
    return (values) =>
      pieces.reduce(
        (digits, { from, to }, at) =>
          digits + (values[places[at]]?.slice(from, to) ?? 'x'.repeat(to - from)),
        '',
      );
  }

  private sample(values: readonly string[], time: string): void {
    let isClean = true;
    const words = this.taps.map((tap) => {
      if (typeof tap === 'bigint') return '';
      const digits = tap.probe(values);
      // Bits above the input's own do not reach the design.
      if (!digits.includes('x', digits.length - tap.input.type.bits)) return (tap.known = digits);
      isClean = false;
      return this.resolved(tap, digits, time);
    });
    if (!isClean) this.unknown.samples++;
    if (words.includes(undefined)) return;
    this.keeper.offer(() =>
      this.taps.map((tap, at) => (typeof tap === 'bigint' ? tap : valueOf(tap, words[at] ?? ''))),
    );
  }

  /** Digits with unknown bits, as the user wants them; undefined to leave the sample out. */
  private resolved(tap: Tap, digits: string, time: string): string | undefined {
    const { unknownBits } = this.options;
    const { known, signal } = tap;
    if (unknownBits === 'refuse')
      throw new InputError(
        `At time ${time}, ${signal.path} has unknown bits. Give --unknown-bits skip to leave such samples out.`,
      );
    this.unknown.first ||= time;
    this.unknown.paths.add(signal.path);
    if (unknownBits === 'zero') return digits.replaceAll('x', '0');
    if (unknownBits === 'skip' || !known) return undefined;
    return (tap.known = digits.replace(/x/g, (_, at: number) => known[at]));
  }
}

/** A trace does not say whether a signal has a sign, so it is read as its input would read it. */
function valueOf(tap: Tap, digits: string): bigint {
  const { type } = tap.input;
  const pattern = BigInt(`0b${digits.replaceAll('x', '0')}`);
  const signed = BigInt.asIntN(digits.length, pattern);
  const value = type.signed && digits.length > 1 && !tap.isUnsigned ? signed : pattern;
  tap.overflows ||= !fitsBits(pattern, type) && !fitsBits(signed, type);
  tap.isExtended ||= value < 0n && digits.length < type.bits;
  return wrap(value, type);
}

function widthNotes({ input: { name, type }, signal, overflows, isExtended }: Tap): string[] {
  const bits = bitsOf(signal);
  if (overflows)
    return [
      `${signal.path} has values that do not fit ${name}, which takes their low ${counted(type.bits, 'bit')}.`,
    ];
  return isExtended
    ? [
        `${signal.path} has ${bits} bits and ${name} has ${type.bits}, so its top bit is taken as a sign. If it is none, give ${name} the signal unsigned(${signal.path}).`,
      ]
    : [];
}

export async function sampleVcd(texts: AsyncIterable<string>, sampling: Sampling): Promise<Table> {
  let sampler: Sampler | undefined;
  const reader = new VcdReader(
    (variables) => (sampler = new Sampler(chooseSignals(variables, sampling), sampling)),
  );
  for await (const text of texts) {
    reader.push(text);
    if (sampler?.keeper.isFull) return sampler.table(sampling.file);
  }
  reader.end();
  if (!sampler) throw new Error('the reader ended without declarations');
  const table = sampler.table(sampling.file);
  const cut = reader.isCut ? ['The trace ends in the middle of a change, which is left out.'] : [];
  return { ...table, notes: [...table.notes, ...cut] };
}
