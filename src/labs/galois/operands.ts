/** The elements that the user types, and their product through the gates. */
import { InputError } from '../../engine/core/diagnostics';
import { Random } from '../../engine/core/random';
import { clipped } from '../../engine/core/words';
import { coordinatesOf, elementOf } from '../../engine/galois/basis';
import type { Modulus } from '../../engine/galois/modulus';
import type { Multiplier } from '../../engine/galois/multiplier';
import { simulate } from '../../engine/galois/netlist';
import { readBits, readPolynomial } from '../../engine/galois/parse';
import { degreeOf, type Polynomial } from '../../engine/galois/polynomial';
import type { Product } from './data';
import type { GaloisSettings } from './settings';

interface Typed {
  readonly value: bigint;
  readonly isNumber: boolean;
}

function readValue(text: string, what: string, { degree }: Modulus): Typed {
  const refuse = (reason: string): InputError =>
    new InputError(`${what}, "${clipped(text, 40)}", cannot be used. ${reason}`);
  const number = /^\d+$/.test(text) ? BigInt(text) : readBits(text);
  let value: bigint;
  try {
    if (number === undefined && /^0[xb]/i.test(text)) throw new InputError('A digit is wrong.');
    value = number ?? readPolynomial(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The rest of the message is advice on a field's polynomial.
    const [fault] = error.message.split(/(?<=\.) /);
    throw refuse(`${fault} It should be like 0x57, 0b1011 or x^2 + 1.`);
  }
  if (degreeOf(value) < degree) return { value, isNumber: number !== undefined };
  const hint = /^[01]+$/.test(text) ? ' Write binary digits after 0b.' : '';
  throw refuse(`It needs ${degreeOf(value) + 1} bits, and this field has ${degree}.${hint}`);
}

export function normalElementOf(settings: GaloisSettings, field: Modulus): Polynomial | undefined {
  const text = settings.normalElement.trim();
  const isUsed = settings.method === 'normal' || settings.basis === 'normal';
  return text && isUsed ? readValue(text, 'The normal element', field).value : undefined;
}

export function multiplyThrough(
  { netlist, bases }: Multiplier,
  field: Modulus,
  settings: GaloisSettings,
): Product {
  const faults: string[] = [];
  const random = new Random(field.degree);
  const [a, b] = (['a', 'b'] as const).map((port) => {
    const text = settings[port].trim();
    const sample = coordinatesOf(bases[port], random.bits(field.degree) | 2n);
    if (!text) return sample;
    try {
      const { value, isNumber } = readValue(text, `The operand ${port}`, field);
      return isNumber ? value : coordinatesOf(bases[port], value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
      return sample;
    }
  });
  const { values, p } = simulate(netlist, a, b);
  const elements = { a: elementOf(bases.a, a), b: elementOf(bases.b, b), p: elementOf(bases.p, p) };
  const expected = field.multiply(elements.a, elements.b);
  return { bits: { a, b, p }, elements, expected, values, faults };
}
