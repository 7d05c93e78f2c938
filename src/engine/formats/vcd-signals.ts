/** The variables of a VCD file as signals, which have full names and may be declared in pieces. */
import { groupBy, leastBy, sum } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { clipped, listed } from '../core/words';
import type { VcdVariable } from './vcd';

/** Some neighboring digits of one variable. */
export interface Piece {
  readonly code: string;
  /** Positions in its value, counted from the left. */
  readonly from: number;
  readonly to: number;
  /** The indices of the first and the last of them, as the design numbers its bits. */
  readonly left: number;
  readonly right: number;
}

export interface VcdSignal {
  readonly path: string;
  readonly scope: string;
  readonly depth: number;
  readonly name: string;
  /** The most significant comes first. */
  readonly pieces: readonly Piece[];
}

const RANGE = /^(.+)\[(-?\d+)(?::(-?\d+))?\]$/;

export function bitsOf({ pieces }: VcdSignal): number {
  return sum(pieces.map(({ from, to }) => to - from));
}

function signalOf({ scopes, reference, size, code }: VcdVariable): VcdSignal {
  const [, stem, first, last = first] = RANGE.exec(reference) ?? [];
  // In `memory[3]` of 8 bits, the index belongs to the name.
  const isRange = Math.abs(Number(first) - Number(last)) + 1 === size;
  const name = isRange ? stem : reference;
  const [left, right] = isRange ? [Number(first), Number(last)] : [size - 1, 0];
  return {
    name,
    path: [...scopes, name].join('.'),
    scope: scopes.join('.'),
    depth: scopes.length,
    pieces: [{ code, from: 0, to: size, left, right }],
  };
}

/** ModelSim and Questa declare each bit of a vector alone. The highest index is taken as its top. */
export function signalsOf(variables: readonly VcdVariable[]): VcdSignal[] {
  return [...groupBy(variables.map(signalOf), ({ path }) => path).values()].map((parts) => {
    const pieces: Piece[] = [];
    const top = ({ left, right }: Piece): number => Math.max(left, right);
    for (const piece of parts.flatMap((part) => part.pieces).toSorted((a, b) => top(b) - top(a))) {
      const above = pieces.at(-1);
      if (!above || top(piece) < Math.min(above.left, above.right)) pieces.push(piece);
    }
    return { ...parts[0], pieces };
  });
}

function sliced(signal: VcdSignal, first: number, last: number): VcdSignal {
  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  const pieces = signal.pieces.flatMap(({ code, left, right }) => {
    const [from, to] =
      left >= right
        ? [left - Math.min(left, high), left - Math.max(right, low) + 1]
        : [Math.max(left, low) - left, Math.min(right, high) - left + 1];
    return from < to ? { code, from, to, left, right } : [];
  });
  const range = first === last ? `[${first}]` : `[${first}:${last}]`;
  const slice = { ...signal, pieces, path: signal.path + range };
  if (bitsOf(slice) === high - low + 1) return slice;
  const whole = `${signal.pieces[0].left}:${signal.pieces[signal.pieces.length - 1].right}`;
  throw new InputError(`${signal.path} has the bits [${whole}], and so no ${range}.`);
}

function named(signals: readonly VcdSignal[], wanted: string): VcdSignal | undefined {
  const ending = (fold: (text: string) => string): VcdSignal[] =>
    signals.filter(({ path }) => fold(`.${path}`).endsWith(fold(`.${wanted}`)));
  const exact = ending((text) => text);
  const found = exact.length > 0 ? exact : ending((text) => text.toLowerCase());
  const outermost = leastBy(found, ({ depth }) => depth);
  const rivals = found.filter(({ depth }) => depth === outermost?.depth);
  if (new Set(rivals.map(({ pieces }) => pieces[0].code)).size < 2) return outermost;
  const paths = listed(
    rivals.map(({ path }) => path),
    'or',
    4,
  );
  throw new InputError(`${wanted} may be ${paths}. Give more of its path.`);
}

/** By its path or the end of its path, perhaps with a range of bits. The outermost wins. */
export function findSignal(signals: readonly VcdSignal[], text: string): VcdSignal {
  const wanted = text.replace(/^\//, '').replaceAll('/', '.').replace(/\s+\[/g, '[');
  const whole = named(signals, text) ?? named(signals, wanted);
  if (whole) return whole;
  const [, stem, first, last = first] = RANGE.exec(wanted) ?? [];
  const vector = stem ? named(signals, stem) : undefined;
  if (vector) return sliced(vector, Number(first), Number(last));
  const part = (stem ?? wanted).replace(/.*\./, '').toLowerCase();
  const alike = signals.filter(({ name }) => name.toLowerCase().includes(part));
  const offered = (alike.length > 0 ? alike : signals).map(({ path }) => path);
  throw new InputError(
    `The trace has no signal ${clipped(text, 80)}. It has ${listed(offered, 'and', 6) || 'none'}.`,
  );
}
