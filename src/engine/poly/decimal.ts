/** Decimal notation for exact fractions. */
import {
  abs,
  floorOf,
  type Fraction,
  fraction,
  fractionText,
  over,
  plus,
  times,
} from '../algebra/fraction';
import { InputError, type Span } from '../core/diagnostics';
import { grouped } from '../core/words';
import { LIMITS } from './limits';

const LARGEST = 10n ** BigInt(LIMITS.digits);

export function tooLong(span?: Span): InputError {
  return new InputError(`A number here has more than ${grouped(LIMITS.digits)} digits.`, span);
}

export function withinDigits(value: Fraction, span?: Span): Fraction {
  if (abs(value.numerator) >= LARGEST || value.denominator >= LARGEST) throw tooLong(span);
  return value;
}

/** Reads "-12.5e-3" exactly. */
export function decimalValue(text: string): Fraction {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, decimals = ''] = mantissa.split('.');
  const shift = Number(exponent) - decimals.length;
  const digits = BigInt(whole + decimals);
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? fraction(digits, scale) : fraction(digits * scale);
}

/** A double as a decimal of so many significant digits. */
export function rounded(value: number, digits: number): Fraction {
  return decimalValue(value.toPrecision(digits));
}

/** The nearest decimal of so many significant digits, give or take one. */
export function shortened({ numerator, denominator }: Fraction, digits: number): Fraction {
  const shift = digits - String(abs(numerator)).length + String(denominator).length - 1;
  const scale = decimalValue(`1e${shift}`);
  const scaled = plus(times(fraction(numerator, denominator), scale), fraction(1n, 2n));
  return over(fraction(floorOf(scaled)), scale);
}

/** Exact, and as short as it can be: "0.041667", but "1/24", "1/2" and "2.5e-9". */
export function numberText(value: Fraction): string {
  const { numerator, denominator } = value;
  const asFraction = fractionText(value);
  for (let places = 1, scale = 10n; places <= asFraction.length; places++, scale *= 10n) {
    if (denominator === 1n || scale % denominator !== 0n) continue;
    const digits = String((abs(numerator) * scale) / denominator).padStart(places + 1, '0');
    const text = `${numerator < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
    const tiny = /^(-?)0\.(0{5,})(\d)(\d*)$/.exec(text);
    if (tiny) return `${tiny[1]}${tiny[3]}${tiny[4] && '.'}${tiny[4]}e-${tiny[2].length + 1}`;
    return text.length < asFraction.length ? text : asFraction;
  }
  return asFraction;
}
