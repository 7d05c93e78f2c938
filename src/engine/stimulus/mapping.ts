/** Which signal, column or channel of a file feeds each input of a design. */
import type { Port } from '../behavior/graph';
import { describeType, type IntType, rangeOf, wrap } from '../behavior/types';
import { InputError } from '../core/diagnostics';
import { clipped, listed } from '../core/words';
import { readInteger } from '../formats/csv-numbers';

/** From `x=tb.din,a=100`. A comma inside brackets belongs to a name. */
export function readPairs(text: string): Map<string, string> {
  const entries = text.split(/,(?![^([]*[)\]])/).filter((entry) => entry.trim() !== '');
  return new Map(
    entries.map((entry) => {
      const [input, ...source] = entry.split('=');
      return [input.trim(), source.join('=').trim()];
    }),
  );
}

export function writePairs(pairs: ReadonlyMap<string, string>): string {
  return [...pairs].flatMap(([input, source]) => (source ? `${input}=${source}` : [])).join(',');
}

export const namesOf = (named: readonly { readonly name: string }[]): string =>
  listed(
    named.map(({ name }) => clipped(name, 40)),
    'and',
    8,
  ) || 'none';

/** Whether the bits of `type` can hold a value, read with a sign or without. */
export function fitsBits(value: bigint, { bits }: IntType): boolean {
  return BigInt.asIntN(bits, value) === value || BigInt.asUintN(bits, value) === value;
}

export function misfit(value: bigint, { name, type }: Port): string {
  return `${clipped(String(value), 30)} does not fit ${name}, which is ${describeType(type)}: give it ${rangeOf(type).join(' to ')}.`;
}

/** The name or the constant that the user gave an input, if any. */
export type Wish = string | bigint | undefined;

export function wishesOf(text: string, inputs: readonly Port[]): Wish[] {
  const pairs = readPairs(text);
  for (const [name, source] of pairs) {
    if (!source)
      throw new InputError(
        `The signals are pairs such as x=tb.din, with commas between, and "${clipped(name, 40)}" is not one.`,
      );
    if (!inputs.some((input) => input.name === name))
      throw new InputError(
        `The signals name ${clipped(name, 40)}, which is no input. The inputs are ${namesOf(inputs)}.`,
      );
  }
  return inputs.map((input) => {
    const source = pairs.get(input.name);
    const constant = source && /^[-−+\d]/.test(source) ? readInteger(source) : undefined;
    if (constant === undefined) return source;
    if (!fitsBits(constant, input.type)) throw new InputError(misfit(constant, input));
    return wrap(constant, input.type);
  });
}

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const withoutAffix = (name: string): string =>
  name.replace(/^(?:io_)?(?:i|in|io)_|_(?:i|in)$/i, '');

export const UNLIKE = 3;

/** 0 for the same name, 1 for the same letters and digits, 2 for `x_i` or `in_x`, else `UNLIKE`. */
export function nameDistance(input: string, name: string): number {
  if (input === name) return 0;
  const wanted = plain(input);
  return wanted === plain(name) ? 1 : wanted === plain(withoutAffix(name)) ? 2 : UNLIKE;
}
