/** Which signals of a trace are a design's inputs, and which is its clock. */
import type { Port } from '../behavior/graph';
import { groupBy, leastBy, sum } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { listed } from '../core/words';
import type { VcdVariable } from '../formats/vcd';
import { bitsOf, findSignal, signalsOf, type VcdSignal } from '../formats/vcd-signals';
import { nameDistance, namesOf, UNLIKE, wishesOf } from './mapping';
import type { Sampling } from './sampling';

export const NO_CLOCK = 'none';
/** A form lists this many signals, the outermost ones. */
const MOST_OFFERED = 5000;

const UNSIGNED = /^\$?unsigned\((.+)\)$/;

/** From the plainest name for a clock to the least likely. */
const CLOCK_NAMES = [
  /^(?:clk|clock)$/i,
  /^(?:i_?|[ahp]|sys_?)?(?:clk|clock)(?:_in?)?$/i,
  /^(?:clk|clock)|(?:clk|clock)$/i,
];

interface Matches {
  readonly inputs: readonly (VcdSignal | undefined)[];
  readonly clock?: VcdSignal;
}

/** Sorts by the first number, then by the second, then by depth. */
const rank = (first: number, second: boolean, { depth }: VcdSignal): number =>
  (2 * first + Number(second)) * 1000 + depth;

/** Prefers the scope that has most of the inputs, since that is likely the design's instance. */
function matchSignals(inputs: readonly Port[], signals: readonly VcdSignal[]): Matches {
  const byName = [...groupBy(signals, ({ name }) => name)];
  const candidates = inputs.map((input) =>
    byName.flatMap(([name, bearers]) => {
      const distance = nameDistance(input.name, name);
      return distance < UNLIKE ? bearers.map((signal) => ({ input, signal, distance })) : [];
    }),
  );
  const [home] =
    leastBy(
      groupBy(candidates.flat(), ({ signal }) => signal.scope),
      ([, found]) => {
        const best = [...groupBy(found, ({ input }) => input).values()].map((own) =>
          Math.min(...own.map(({ distance }) => distance)),
        );
        return rank(sum(best) - best.length * inputs.length * UNLIKE, false, found[0].signal);
      },
    ) ?? [];
  const clocks = signals.flatMap((signal) => {
    const likeness = CLOCK_NAMES.findIndex((pattern) => pattern.test(signal.name));
    return likeness >= 0 && bitsOf(signal) === 1 ? { signal, likeness } : [];
  });
  return {
    inputs: candidates.map(
      (found) =>
        leastBy(found, ({ signal, distance }) =>
          rank(distance + (signal.scope === home ? 0 : UNLIKE), false, signal),
        )?.signal,
    ),
    clock: leastBy(clocks, ({ signal, likeness }) => rank(likeness, signal.scope !== home, signal))
      ?.signal,
  };
}

export interface Choices {
  readonly sources: readonly (VcdSignal | bigint)[];
  /** For each input, whether the user has said that its signal has no sign. */
  readonly unsigned: readonly boolean[];
  readonly clock?: VcdSignal;
  readonly gate?: { readonly signal: VcdSignal; readonly digit: string };
}

/** The signals that the user names, and for the rest those that the names suggest. */
export function chooseSignals(
  variables: readonly VcdVariable[],
  { inputs, options, found }: Sampling,
): Choices {
  const signals = signalsOf(variables);
  const matches = matchSignals(inputs, signals);
  found?.({
    format: 'vcd',
    sources: signals
      .toSorted((a, b) => a.depth - b.depth)
      .slice(0, MOST_OFFERED)
      .map((signal) => ({ name: signal.path, bits: bitsOf(signal) })),
    inputs: inputs.map(({ name, type }, at) => ({ name, type, usual: matches.inputs[at]?.path })),
    usualClock: matches.clock?.path,
  });
  const wishes = wishesOf(options.signals, inputs);
  const sources = wishes.flatMap((wish, at) =>
    typeof wish === 'string'
      ? findSignal(signals, wish.replace(UNSIGNED, '$1'))
      : (wish ?? matches.inputs[at] ?? []),
  );
  const missing = inputs.filter((_, at) => wishes[at] === undefined && !matches.inputs[at]);
  if (missing.length > 0) {
    const wide = signals.filter((signal) => bitsOf(signal) > 1);
    const offered = (wide.length > 0 ? wide : signals).map(({ path }) => path);
    throw new InputError(
      `The trace has no signal named like ${namesOf(missing)}. Choose a signal or a constant for each, ` +
        `as in --signals ${missing[0].name}=${offered[0] ?? 0}. It has ${listed(offered, 'and', 6) || 'none'}.`,
    );
  }
  const bit = (text: string, role: string): VcdSignal => {
    const signal = findSignal(signals, text.trim());
    if (bitsOf(signal) === 1) return signal;
    throw new InputError(`${role} must be one bit, and ${signal.path} has ${bitsOf(signal)}.`);
  };
  const { clock, sampleWhen } = options;
  const isLow = /^[!~]/.test(sampleWhen);
  return {
    sources,
    unsigned: wishes.map((wish) => typeof wish === 'string' && UNSIGNED.test(wish)),
    clock: clock === NO_CLOCK ? undefined : clock ? bit(clock, 'The clock') : matches.clock,
    gate: sampleWhen
      ? { signal: bit(sampleWhen.slice(Number(isLow)), 'The condition'), digit: isLow ? '0' : '1' }
      : undefined,
  };
}
