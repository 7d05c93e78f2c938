/** Reads polynomials over GF(2) as people write them, and the source that names a field. */
import { InputError, type Span } from '../core/diagnostics';
import { clipped, listed } from '../core/words';
import { usualPolynomial } from './catalog';
import { factorsOf, isIrreducible } from './factor';
import {
  degreeOf,
  exponentsOf,
  fromExponents,
  hasTerm,
  inputText,
  monomial,
  type Polynomial,
} from './polynomial';

export const MOST_DEGREE = 1024;
const MOST_CHARACTERS = 100_000;
const EXAMPLE = 'x^8 + x^4 + x^3 + x + 1';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const EXPONENT = String.raw`\s*(?:\^|\*\*)\s*(?:(\d+)|\{\s*(\d+)\s*\}|\(\s*(\d+)\s*\))|([${RAISED}]+)|(\d+)`;
const TERM = new RegExp(
  String.raw`(?:(\d+)(?:\s*[*·×]\s*)?)?(\p{L})(?:${EXPONENT})?|(\d+)|(\.\.\.|…|⋯)`,
  'uy',
);
const SIGN = /\s*[-+−–⊕]\s*/y;
const NAME = /^\s*\p{L}\w*\s*(?:\(\s*\p{L}\s*\)\s*)?=/u;
const DEGREE = new RegExp(
  String.raw`^(?:degree\s*[=:]?\s*|m\s*=\s*|GF\s*\(\s*2\s*(?:\^|\*\*|(?=[${RAISED}])))([\d${RAISED}]+)\s*\)?$`,
  'i',
);

function numberOf(digits: string): number {
  return Number(digits.replaceAll(/\D/g, (digit) => String(RAISED.indexOf(digit))));
}

function checked(exponent: number, span: Span): number {
  if (exponent <= MOST_DEGREE) return exponent;
  throw new InputError(`The degree can be at most ${MOST_DEGREE}.`, span);
}

/** "x^4 + x + 1". Dots stand for all the powers between their neighbors. */
function readTerms(text: string, { from, to }: Span): Polynomial {
  let sum = 0n;
  let variable: string | undefined;
  let previous: number | undefined;
  let dots: Span | undefined;
  const add = (exponent: number, span: Span): void => {
    if (hasTerm(sum, exponent))
      throw new InputError(
        `The term ${inputText(monomial(exponent))} is there twice, and over GF(2) two equal terms cancel. Write it once, or leave it out.`,
        span,
      );
    sum |= monomial(exponent);
  };
  for (let at = from; ; at = SIGN.lastIndex) {
    TERM.lastIndex = at;
    const match = TERM.exec(text);
    if (!match) throw new InputError('Expected a term such as x^3, x or 1.', { from: at, to });
    const span = { from: at, to: TERM.lastIndex };
    const [, factor, letter, ...rest] = match as (string | undefined)[];
    const [constant, ellipsis] = rest.splice(-2);
    const coefficient = Number(factor ?? constant ?? 1);
    if (coefficient > 1)
      throw new InputError('Over GF(2) a coefficient is 0 or 1. Take it modulo 2.', span);
    if (letter && letter.toLowerCase() !== (variable ??= letter.toLowerCase()))
      throw new InputError(`Use one variable: this is ${letter}, and the first ${variable}.`, span);
    if (ellipsis) dots = span;
    else {
      const exponent = letter ? checked(numberOf(rest.find(Boolean) ?? '1'), span) : 0;
      if (dots && previous !== undefined) {
        const [low, high] = [Math.min(previous, exponent), Math.max(previous, exponent)];
        for (let between = low + 1; between < high; between++) add(between, dots);
        dots = undefined;
      }
      if (coefficient === 1) add(exponent, span);
      previous = exponent;
    }
    if (dots && (previous === undefined || span.to >= to))
      throw new InputError('Dots need a term on each side, as in x^10 + ... + x + 1.', dots);
    if (span.to >= to) return sum;
    SIGN.lastIndex = span.to;
    if (!SIGN.test(text)) {
      const next = span.to + text.slice(span.to).search(/\S/);
      throw new InputError(`Expected + here. Write one polynomial, as in ${EXAMPLE}.`, {
        from: next,
        to: next + 1,
      });
    }
  }
}

/** "0x11B" or "0b1011": the coefficients as bits. */
export function readBits(text: string): bigint | undefined {
  const plain = text.replaceAll('_', '');
  return /^0(?:x[\da-f]+|b[01]+)$/i.test(plain) ? BigInt(plain) : undefined;
}

/** A sum of powers of x, or its coefficients as bits. */
export function readPolynomial(text: string): Polynomial {
  const trimmed = text.trim();
  return readBits(trimmed) ?? readTerms(trimmed, { from: 0, to: trimmed.length });
}

/** What a bare number may have been meant as, and how to write that. */
function readingsOf(digits: string): string {
  const shown = clipped(digits, 20);
  const isBinary = /^[01]+$/.test(digits);
  const bits = `0${isBinary ? 'b' : 'x'}${shown} for coefficients in ${isBinary ? 'binary' : 'hexadecimal'}`;
  return Number(digits) <= MOST_DEGREE
    ? `"degree ${shown}" to be offered polynomials, or ${bits}`
    : bits;
}

function readModulus(text: string, span: Span): Polynomial {
  const written = text.slice(span.from, span.to);
  if (/^\d[\da-f]*$/i.test(written) && !/^(?:[01]$|0b)/i.test(written))
    throw new InputError(`A number alone is unclear. Write ${readingsOf(written)}.`, span);
  if (/^(?:degree|GF)\b/i.test(written))
    throw new InputError(
      `Give the degree as a whole number from 2 to ${MOST_DEGREE}, as in "degree 8" or GF(2^8).`,
      span,
    );
  if (!/^[([]?\s*\d+(?:[\s,]+\d+)+\s*[)\]]?$/.test(written))
    return readBits(written) ?? readTerms(text, span);
  const exponents = (written.match(/\d+/g) ?? []).map((digits) => checked(Number(digits), span));
  const polynomial = fromExponents(exponents);
  if (exponentsOf(polynomial).length === exponents.length) return polynomial;
  throw new InputError('List each exponent once, as in 8, 4, 3, 1, 0.', span);
}

/** A polynomial that makes no field. */
function refusal(polynomial: Polynomial, span: Span): InputError {
  const degree = degreeOf(polynomial);
  const factors = factorsOf(polynomial).map(
    ({ factor, power }) =>
      (factor === 2n ? 'x' : `(${inputText(factor)})`) + (power > 1 ? `^${power}` : ''),
  );
  const ways = [inputText(usualPolynomial(degree)), `write "degree ${degree}" to be offered more`];
  return new InputError(
    `The polynomial is reducible, so it makes no field. It is ${factors.join(' ')}. Try ${listed(ways, 'or')}.`,
    span,
  );
}

export interface FieldSource {
  /** Irreducible. */
  readonly polynomial: Polynomial;
  /** Set when the source gave only the degree. */
  readonly isOffered: boolean;
  readonly span: Span;
}

/** A polynomial, the list of its exponents, or a degree, among comments. */
export function readField(source: string): FieldSource {
  if (source.length > MOST_CHARACTERS)
    throw new InputError(`This is too long. The source is one polynomial, such as ${EXAMPLE}.`);
  const blank = (part: string): string => ' '.repeat(part.length);
  const bare = source.replaceAll(/(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)|[\u200b\ufeff$]/g, blank);
  const text = (DEGREE.test(bare.trim()) ? bare : bare.replace(NAME, blank))
    .trimEnd()
    .replace(/=\s*0;?$|;$/, '')
    .trimEnd();
  const span = { from: text.length - text.trimStart().length, to: text.length };
  if (text === '')
    throw new InputError(`Write a polynomial such as ${EXAMPLE}, or a degree, as in "degree 8".`);
  const asked = DEGREE.exec(text.trim())?.[1];
  const given = asked === undefined ? readModulus(text, span) : undefined;
  const degree = checked(given === undefined ? numberOf(asked ?? '') : degreeOf(given), span);
  if (degree < 2) throw new InputError('The degree must be at least 2, as in x^2 + x + 1.', span);
  if (given && !isIrreducible(given)) throw refusal(given, span);
  return { polynomial: given ?? usualPolynomial(degree), isOffered: !given, span };
}
