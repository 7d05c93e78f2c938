/** Phrases that the figures, the report, the story and the pictures share. */
import { superscript } from '../../engine/algebra/field';
import { grouped, listed } from '../../engine/core/words';
import { type Basis, PORTS, type Ports } from '../../engine/galois/basis';
import { type Formula, type Formulas, printedNormalXors } from '../../engine/galois/formulas';
import type { Content } from '../../engine/galois/lut-cover';
import type { Cost } from '../../engine/galois/netlist';
import { exponentsOf, hexText, type Polynomial, typeset } from '../../engine/galois/polynomial';

export const COST_LABELS = { and: 'AND', xor: 'XOR', xorDepth: 'XOR depth' };
export const COSTS = ['and', 'xor', 'xorDepth'] as const;

export const CONTENT_LABELS: Record<Content, string> = {
  transposition: 'a transposition',
  pair: 'two other products',
  product: 'only one product',
  products: 'a sum of sums',
  bits: 'a sum of operand bits',
};

export function fieldName(degree: number): string {
  return `GF(2${superscript(degree)})`;
}

export function powerText(exponent: number, base = 'x'): string {
  return ['1', base][exponent] ?? base + superscript(exponent);
}

/** The conjugate β^(2^index). */
export function conjugateText(index: number): string {
  return index <= 10 ? powerText(2 ** index, 'β') : `β^2${superscript(index)}`;
}

/** Hexadecimal digits; of many, the first and the last few. */
export function bitsText(bits: bigint): string {
  const text = hexText(bits);
  return text.length > 20 ? `${text.slice(0, 10)}…${text.slice(-6)}` : text;
}

/** A polynomial if that is short, and else its coefficients as a number. */
export function elementText(element: Polynomial): string {
  const text = typeset(element);
  return exponentsOf(element).length <= 8 || text.length <= 40 ? text : bitsText(element);
}

/** "a0 + a3", and with many terms "a0 + a3 + … + a9". */
export function sumText(terms: readonly string[], most = 6): string {
  const shown =
    terms.length > most ? [...terms.slice(0, most - 2), '…', ...terms.slice(-1)] : terms;
  return shown.join(' + ');
}

/** The sign between a measured value and its formula's. */
export function relationOf(measured: number, { value, bound }: Formula): string {
  if (bound === 'most') return measured <= value ? '≤' : '>';
  if (bound === 'least') return measured >= value ? '≥' : '<';
  return measured === value ? '=' : measured < value ? '<' : '>';
}

/** "XOR 48 (m² − 1 = 48)". */
export function costTexts(cost: Cost, formulas: Formulas = {}): string[] {
  return COSTS.map((key) => {
    const formula = formulas[key];
    return `${COST_LABELS[key]} ${grouped(cost[key])}${formula ? ` (${workedText(formula)})` : ''}`;
  });
}

/** The thesis's count for Massey-Omura, told apart from ours. */
export function printedXorsText(degree: number, complexity: number): string {
  return `The thesis counts ${workedText(printedNormalXors(degree, complexity))} XORs, which m copies of h do not reach.`;
}

/** "m² − 1 = 48", or "at most 2·lg m = 6". */
export function workedText({ text, value, bound }: Formula): string {
  return `${bound ? `at ${bound} ` : ''}${text} = ${grouped(value)}`;
}

/** "a, b and p in the polynomial basis". */
export function portsText(bases: Ports<Basis>): string {
  const kinds = [...new Set(PORTS.map((port) => bases[port].kind))];
  const phrases = kinds.map(
    (kind) => `${listed(PORTS.filter((port) => bases[port].kind === kind))} in the ${kind} basis`,
  );
  return phrases.join(', ');
}
